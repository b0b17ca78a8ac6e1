import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import type { Compiler } from 'webpack';
import type { SourcePosition } from '../../server/host.js';
import { evaluatedModule, unmappedLine } from './unmapped-line.js';

/** A source map in a script. Under the `eval` kinds each module has one, followed by its address. */
const INLINE_MAP = /sourceMappingURL=data:[^,]*base64,([\w+/=]+)(?:\\n\/\/# sourceURL=([^\\"]+))?/g;

/** The file behind `webpack://app/./src/card.js?1a2b`. */
const fileOf = (root: string, source: string): string =>
  join(root, source.replace(/^webpack(-internal)?:\/\/[^/]*\/|\?.*$/g, ''));

let last: { text: string; map: SourceMap } | undefined;

/** A stack's frames mostly lie in one bundle, whose map takes long to read. */
function parsedMap(text: string): SourceMap {
  if (last?.text !== text) last = { text, map: new SourceMap(JSON.parse(text) as SourceMapPayload) };
  return last.map;
}

function readOutput({ outputFileSystem, outputPath }: Compiler, name: string): Promise<string | undefined> {
  return new Promise((resolve) =>
    outputFileSystem?.readFile(join(outputPath, name), (_error, bytes) => resolve(bytes?.toString())),
  );
}

async function findMap(compiler: Compiler, scripts: string[], url: string): Promise<string | undefined> {
  for (const name of scripts) {
    const isTheScript = url.split('?')[0]?.endsWith(`/${name}`);
    const beside = isTheScript && (await readOutput(compiler, `${name}.map`));
    if (beside) return beside;
    for (const [, map = '', module] of ((await readOutput(compiler, name)) ?? '').matchAll(INLINE_MAP))
      if (module ? module === url : isTheScript) return Buffer.from(map, 'base64').toString();
  }
  return undefined;
}

/**
 * Where a frame of a browser's stack lies in the source. With no source map, only its file is known.
 * @param scripts The names of the scripts that the last compilation made.
 */
export async function sourcePosition(
  compiler: Compiler,
  scripts: string[],
  frame: string,
): Promise<SourcePosition | undefined> {
  const [, url, row, column] = /((?:https?|webpack[\w-]*):\/\/\S+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
  if (!url) return undefined;
  const map = await findMap(compiler, scripts, url);
  const { originalSource = url, originalLine = 0 }: Partial<SourceMapping> = map
    ? parsedMap(map).findEntry(Number(row) - 1, Number(column) - 1)
    : {};
  const file = fileOf(compiler.context, originalSource);
  if (!file.startsWith(compiler.context) || !existsSync(file)) return undefined;
  if (map) return { file, line: originalLine + 1 };
  for (const name of scripts) {
    const compiled = evaluatedModule((await readOutput(compiler, name)) ?? '', url);
    const line = compiled && unmappedLine(compiled, Number(row), readFileSync(file, 'utf8'));
    if (line) return { file, line };
  }
  return { file, line: 1, isLineUnknown: true };
}
