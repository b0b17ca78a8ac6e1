/** Logs a failure that must not reach the app as an exception. */
export function report(what: string, error: unknown): void {
  console.error(`Tweaklens: ${what}`, error);
}

/** What `work` gives, or `undefined` if it throws. For a failure that needs no report. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What a thrown value has to say. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : typeof error === 'string' ? error : quote(error);
}

/** Any value, short enough to name in a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value ? 'an object' : String(value);
}
