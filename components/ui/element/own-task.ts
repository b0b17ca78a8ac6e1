/** Awaited in `scheduleUpdate`, it gives a render a task of its own, apart from the input that caused it. */
export const ownTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
