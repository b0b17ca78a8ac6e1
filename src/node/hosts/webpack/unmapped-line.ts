import { attempt } from '../../../base/errors.js';

/** The code of a module under `devtool: 'eval'`, which is webpack's default in development and has no source map. */
export function evaluatedModule(script: string, url: string): string | undefined {
  const at = script.indexOf(`//# sourceURL=${url}`);
  const line = script.slice(script.lastIndexOf('\n', at) + 1, at);
  const code = at < 0 ? undefined : /^.*?eval\((?:[\w.]+\()?(".*)$/.exec(line)?.[1];
  return code && attempt(() => JSON.parse(`${code}"`) as string);
}

/** What compilers leave of a line: its plain strings and the names of the methods that it calls. */
const traceOf = (line: string): string =>
  [...line.replace(/\/\*.*?\*\//g, '').matchAll(/(["'`])((?:(?!\1)[^\\])*)\1|\.(\w+)\(/g)]
    .map(([, , text, method]) => text ?? method)
    .join('\n');

/** The line of the source that a line of compiled code was, if as many lines of both look like it. Both count from 1. */
export function unmappedLine(compiled: string, row: number, source: string): number | undefined {
  const trace = traceOf(compiled.split('\n')[row - 1] ?? '');
  const alike = (text: string): number[] =>
    text.split('\n').flatMap((line, index) => (traceOf(line) === trace ? index + 1 : []));
  const [rows, lines] = [alike(compiled), alike(source)];
  return trace && rows.length === lines.length ? lines[rows.indexOf(row)] : undefined;
}
