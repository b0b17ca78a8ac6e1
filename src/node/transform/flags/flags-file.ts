import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { decodeText, tidyText } from '../../../core/share/decode-text.js';
import { type JsonObject, readJsonObject } from '../../../core/share/read-json.js';
import { HEADER, writeDeclarations } from './declarations.js';

export interface FlagsPlace {
  root: string;
  mode: string;
}

/** The first of these that exists is the project's flags file. */
export const flagsFiles = ({ root, mode }: FlagsPlace): string[] =>
  [`flags.${mode}.json`, 'flags.default.json', 'flags.json'].map((name) => join(root, name));

export function readFlags(place: FlagsPlace): JsonObject {
  const file = flagsFiles(place).find(existsSync);
  if (!file) {
    const names = flagsFiles(place).map((path) => basename(path));
    throw new Error(`tweaklens: there is none of ${names.join(', ')} in ${place.root}.`);
  }
  try {
    return readJsonObject(tidyText(decodeText(readFileSync(file))));
  } catch (cause) {
    throw new Error(`tweaklens: ${basename(file)}: ${messageOf(cause)}`, { cause });
  }
}

/** An expression for the values. It parses text, so that a key named __proto__ stays a key. */
export const valuesCode = ({ values }: JsonObject): string =>
  `JSON.parse(${JSON.stringify(JSON.stringify(values))})`;

/** Writes the module of typed declarations, unless it says the same already. */
export function declareFlags(config: JsonObject, file: string): void {
  const [text, old] = [writeDeclarations(config), existsSync(file) ? readFileSync(file, 'utf8') : undefined];
  if (old && !old.startsWith(HEADER))
    throw new Error(`tweaklens: flagDeclarations would overwrite ${file}, which it did not write.`);
  mkdirSync(dirname(file), { recursive: true });
  if (text !== old) writeFileSync(file, text);
}
