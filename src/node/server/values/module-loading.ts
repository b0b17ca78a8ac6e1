import { readFileSync, statSync } from 'node:fs';

/** What evaluates a module in Node, Vite, vite-node, Turbopack and webpack. */
const LOADERS = new Set([
  'Module._compile',
  'ModuleJob.run',
  'ModuleJobSync.runSync',
  'runInlinedModule',
  'runViteModule',
  'instantiateModule',
  'runModule',
  '__webpack_require__',
]);

/** Whether the running code is the top level of a module, or was called by that. It runs once, for one request. */
export function isModuleLoading(): boolean {
  const frames = callSites().filter((frame) => !/^(node:internal\/process|$)/.test(scriptOf(frame)));
  const isLoader = (frame: NodeJS.CallSite): boolean => {
    const [name, script] = [frame.getFunctionName() ?? '', scriptOf(frame)];
    if (script.startsWith('node:')) return LOADERS.has(`${frame.getTypeName()}.${name.split('.').at(-1)}`);
    return LOADERS.has(name);
  };
  return frames.some(isLoader) || isAsyncModule(frames.at(-1));
}

const scriptOf = (frame: NodeJS.CallSite): string => frame.getScriptNameOrSourceURL() ?? '';

/** Once a module has awaited, there may be no loader on its stack. Its own frame, or its wrapper's, is the last. */
function isAsyncModule(outermost: NodeJS.CallSite | undefined): boolean {
  if (!outermost) return false;
  const [script, line] = [scriptOf(outermost), outermost.getEnclosingLineNumber() ?? 0];
  if (script.startsWith('webpack-internal:')) return line === 1;
  if (line === 1 && outermost.getEnclosingColumnNumber() === 1) return !outermost.getFunctionName();
  return /[\\/]chunks[\\/]/.test(script) && wrapperLines(script).has(line);
}

const chunks = new Map<string, { changed: number; lines: Set<number> }>();

function wrapperLines(file: string): Set<number> {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return new Set();
  const known = chunks.get(file);
  if (known?.changed === changed) return known.lines;
  const text = readFileSync(file, 'utf8').split('\n');
  const lines = new Set(
    text.flatMap((line, at) => (line.includes('__turbopack_context__.a(') ? at + 1 : [])),
  );
  chunks.set(file, { changed, lines });
  return lines;
}

/** As objects, which skips the source maps that a framework would apply to the text. */
function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 200 });
  try {
    const { stack } = new Error();
    return Array.isArray(stack) ? stack : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
