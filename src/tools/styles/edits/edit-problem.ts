import { quote } from '../../../base/errors.js';
import { outsideUrl } from '../outside-url.js';
import { valueProblem } from '../value-problem.js';
import { readPath } from './paths.js';

/** The text of these is code, or markup for another parser. */
export const HOLDS_CODE = /^(script|style|template|noscript|iframe|noembed|noframes|xmp)$/i;

/** Why a value may not be an edit at a path, if it may not. */
export function editProblem(path: string, value: unknown, original = ''): string | undefined {
  const target = readPath(path);
  if (!target) return 'it is neither a style nor a text';
  if (typeof value !== 'string') return `${quote(value)} is not text`;
  if (target.in !== 'text')
    return valueProblem(target.property, value) ?? outsideUrl(target.property, value, original);
  const { tag } = target.element;
  return HOLDS_CODE.test(tag) ? `the text of <${tag}> is code` : undefined;
}
