import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Addresses, SourcePosition } from '../../server/host.js';
import type { NextConfig } from './next-config.js';

const FRAME = /(?:https?:\/\/\S+\/_next\/(static\/[^\s?]+)\S*?|(webpack-internal:\/\/.+)):(\d+):(\d+)\)?$/;

/** React gives what a server component made or logged a stack of its own, with the server's addresses. */
const SERVER_FRAME = /((?:about|rsc):\/\/React\/.+):(\d+):(\d+)\)?$/;

interface App {
  root: string;
  config: NextConfig;
  addresses: Addresses | undefined;
}

/** Where a frame of a browser's stack lies in the source. Next.js is asked, as its own error overlay does. */
export async function sourcePosition(
  frame: string,
  { root, config, addresses }: App,
): Promise<SourcePosition | undefined> {
  const onServer = SERVER_FRAME.exec(frame)?.slice(1);
  const [chunk, module, line, column] = onServer ? ['', ...onServer] : (FRAME.exec(frame)?.slice(1) ?? []);
  const origin = addresses?.local[0] ?? addresses?.network[0];
  const output = resolve(root, config.distDir ?? '.next', 'dev');
  const script = chunk ? resolve(output, decodeURIComponent(chunk)) : undefined;
  if (!line || !origin || (script && !script.startsWith(output))) return undefined;
  const asked = { file: script ? pathToFileURL(script).href : module, line1: +line, column1: Number(column) };
  const response = await fetch(new URL('/__nextjs_original-stack-frames', origin), {
    method: 'POST',
    body: JSON.stringify({
      frames: [asked],
      isServer: !!onServer,
      isEdgeServer: false,
      isAppDirectory: !!onServer,
    }),
  });
  const answer: unknown = response.ok && (await response.json());
  // Not at the top, where every start of Next.js would wait for it.
  const v = await import('valibot');
  const traced = v.tuple([
    v.object({ value: v.object({ originalStackFrame: v.object({ file: v.string(), line1: v.number() }) }) }),
  ]);
  if (!v.is(traced, answer)) return undefined;
  const found = answer[0].value.originalStackFrame;
  // Turbopack names it from where the command was started, and webpack from the app's folder.
  const folders = module ? [root, process.cwd()] : [process.cwd(), root];
  const file = folders.map((folder) => resolve(folder, found.file)).find(existsSync);
  return file && !file.startsWith(output) ? { file, line: found.line1 } : undefined;
}
