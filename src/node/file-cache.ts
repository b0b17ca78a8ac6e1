import { readFileSync, statSync } from 'node:fs';

/** What has been worked out from files, kept for as long as each stays the same on disk. */
export class FileCache<Result> {
  private readonly known = new Map<string, { stamp: string; result: Result }>();

  constructor(private readonly make: (text: string, file: string) => Result) {}

  /** Nothing, for a file that is gone or cannot be read. */
  get(file: string): Result | undefined {
    let stamp: string;
    let text = '';
    try {
      const { mtimeMs, ctimeMs, size, ino } = statSync(file);
      // A clock may be too coarse to tell two writes apart, so a fresh file is compared by its text.
      const isFresh = Math.abs(Date.now() - mtimeMs) < 2000;
      if (isFresh) text = readFileSync(file, 'utf8');
      stamp = [mtimeMs, ctimeMs, size, ino, text].join();
      const known = this.known.get(file);
      if (known?.stamp === stamp) return known.result;
      if (!isFresh) text = readFileSync(file, 'utf8');
    } catch {
      this.known.delete(file);
      return undefined;
    }
    const result = this.make(text, file);
    this.known.set(file, { stamp, result });
    return result;
  }
}
