import { quote } from '../base/errors.js';

export function isPath(path: unknown): path is string {
  return typeof path === 'string' && !/(^|\/)\s*(\/|$)/.test(path);
}

export function assertPath(path: unknown): void {
  if (!isPath(path)) throw new TypeError(`${quote(path)} is not a tweak path; write one like "Card/Radius"`);
}
