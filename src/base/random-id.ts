/** Not for secrets. `crypto.randomUUID` is missing on plain HTTP, where a phone reaches a dev server. */
export const randomId = (): string => Math.random().toString(36).slice(2);
