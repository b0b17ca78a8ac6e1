import { SourceMap, type SourceMapPayload } from 'node:module';
import type { ViteDevServer } from 'vite';
import type { SourcePosition } from '../../server/host.js';
import { pageModulesOf } from './module-graph.js';

/** Where a frame of a browser's stack lies in the source. Only a module that the server has served is found. */
export async function sourcePosition(
  server: ViteDevServer,
  frame: string,
): Promise<SourcePosition | undefined> {
  const [, path, row, column] = /https?:\/\/[^/]+(\/[^\s]*):(\d+):(\d+)\)?$/.exec(frame) ?? [];
  if (!path) return undefined;
  const url = decodeURI(path).replace(server.config.base, '/');
  const module = await pageModulesOf(server).getModuleByUrl(url);
  if (!module?.file || module.file.includes('\0')) return undefined;
  const map = module.transformResult?.map;
  // With no map, the transforms have kept the lines.
  const entry = map?.mappings
    ? new SourceMap(map as SourceMapPayload).findEntry(Number(row) - 1, Number(column) - 1)
    : {};
  return { file: module.file, line: 'originalLine' in entry ? Number(entry.originalLine) + 1 : Number(row) };
}
