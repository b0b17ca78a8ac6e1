/** A link or a file that cannot be used. Its message names the cause, for the user. */
export class ShareError extends Error {
  override name = 'TweaklensError';
}

export function atLine(line: number, cause: string): ShareError {
  return new ShareError(`Line ${line}: ${cause}.`);
}
