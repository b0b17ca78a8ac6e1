import { counted } from '../../../base/counted.js';
import type { Outcome } from './strip.js';

const WORDS: Record<Outcome['result'], string> = {
  inlined: 'became its value',
  removed: 'removed',
  constant: 'became a constant handle',
  stayed: 'left to the inert runtime',
};

/** What a build did to each call, by file. A file's scripts may come apart, each with its query. */
export function writeReport(files: ReadonlyMap<string, Outcome[]>): string {
  const lines = [...files]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([file, outcomes]) =>
      outcomes.map(
        ({ line, what, result, why }) =>
          `  ${file.replace(/\?.*/, '')}:${line}  ${what}: ${WORDS[result]}${why ? `, as ${why}` : ''}`,
      ),
    );
  const stayed = [...files.values()].flat().filter(({ result }) => result === 'stayed').length;
  return [
    `tweaklens: ${counted(lines.length - stayed, 'call')} compiled away, ${stayed} stayed`,
    ...lines,
  ].join('\n');
}
