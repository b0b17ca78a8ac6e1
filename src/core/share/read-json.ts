import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { quote } from '../../base/errors.js';
import { sameData } from '../../base/same-data.js';
import { isTweakValue } from '../kinds/kind.js';
import { partPath } from '../paths.js';
import type { TweakValue } from '../types.js';
import { atLine, ShareError } from './share-error.js';

export const FILE_VERSION = 1;
const DEEPEST = 32;

export type Found = [path: string, value: TweakValue, line: () => number];

/** JSON that may have comments and trailing commas, and must be an object. */
function parseObject(
  written: string,
  example = '{ "Card/Radius": 20 }',
): { root: Node; lineAt(offset: number): number } {
  // Chat apps and web pages turn indentation into other kinds of space.
  const text = written.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[\u00A0\u2000-\u200B\u202F\u3000]/g, (found) =>
    found[0] === '"' ? found : ' ',
  );
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  assertShallow(text, lineAt);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) throw atLine(lineAt(error.offset), explain(error, text));
  if (root?.type !== 'object')
    throw atLine(lineAt(root?.offset ?? 0), `expected an object such as ${example}`);

  return { root, lineAt };
}

export interface JsonObject {
  values: Record<string, unknown>;
  /** A value as it is written, which tells `1.0` from `1`. */
  textAt(keys: string[]): string;
}

/** Any JSON object. It throws where `JSON.parse` would drop or change a value in silence. */
export function readJsonObject(text: string, example?: string): JsonObject {
  const { root, lineAt } = parseObject(text, example);
  const textOf = (node?: Node): string => (node ? text.slice(node.offset, node.offset + node.length) : '');
  const check = (node: Node): void => {
    if (node.type === 'number' && !Number.isFinite(node.value))
      throw atLine(lineAt(node.offset), `${textOf(node)} is too large a number`);
    const seen = new Map<string, unknown>();
    for (const [key, inner] of node.type === 'object' ? fields(node) : []) {
      if (seen.has(key) && !sameData(seen.get(key), getNodeValue(inner)))
        throw atLine(lineAt(inner.offset), `${quote(key)} is given twice, with two values`);
      seen.set(key, getNodeValue(inner));
    }
    node.children?.forEach(check);
  };
  check(root);
  return {
    values: getNodeValue(root) as Record<string, unknown>,
    textAt: (keys) => textOf(findNodeAtLocation(root, keys)),
  };
}

const fields = (node: Node): [string, Node][] =>
  (node.children ?? []).map(({ children = [] }) => [String(children[0]?.value), children[1] as Node]);

/** The values in one of our files, or in a bare object of paths. */
export function readJson(text: string): Found[] {
  const { root, lineAt } = parseObject(text);
  const top = new Map(fields(root));
  const version: unknown = top.get('tweaklens')?.value;
  if (typeof version === 'number' && version > FILE_VERSION) {
    throw new ShareError(
      `This file is from a newer Tweaklens (file version ${version}). Update Tweaklens to open it.`,
    );
  }
  const values = top.has('tweaklens') ? top.get('values') : root;
  if (values?.type !== 'object' || (top.has('tweaklens') && String(version) !== String(FILE_VERSION))) {
    throw atLine(
      lineAt(top.get('tweaklens')?.offset ?? 0),
      `expected "tweaklens": ${FILE_VERSION} and an object of "values"`,
    );
  }

  const read = (path: string, node: Node): Found[] => {
    const line = (): number => lineAt(node.offset);
    if (node.type === 'object')
      return fields(node).flatMap(([key, inner]) => read(partPath(path, key), inner));
    if (isTweakValue(node.value)) return [[path, node.value, line]];
    const what = node.type === 'array' ? 'a list' : String(node.value);
    throw atLine(line(), `${quote(path)} is ${what}, and must be text, a number, true or false`);
  };
  return fields(values).flatMap(([path, node]) => read(path, node));
}

/** Before the parser, which would recurse. */
function assertShallow(text: string, lineAt: (offset: number) => number): void {
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const mark = scanner.getTokenLength() === 1 ? text.charAt(scanner.getTokenOffset()) : ' ';
    depth = Math.max(0, depth + Number('{['.includes(mark)) - Number('}]'.includes(mark)));
    if (depth > DEEPEST)
      throw atLine(lineAt(scanner.getTokenOffset()), `this is nested over ${DEEPEST} levels deep`);
  }
}

function explain({ error, offset, length }: ParseError, text: string): string {
  const found = text.slice(offset, offset + length);
  if (/^[“”‘’']/.test(found)) return `${quote(found)} needs straight double quotes`;
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return offset >= text.trimEnd().length ? `the text ends early (${cause})` : `${cause} at ${quote(found)}`;
}
