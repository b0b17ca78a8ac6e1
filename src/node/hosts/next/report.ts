import { readFileSync } from 'node:fs';
import { messageOf } from '../../../base/errors.js';
import { AppFiles, SCRIPT_FILE } from '../../source/app-files.js';
import { writeReport } from '../../transform/strip/report.js';
import { type Outcome, strip } from '../../transform/strip/strip.js';

/** What a build does to each call in the app's source. The loader cannot tell: it runs elsewhere, or not at all. */
export function reportOn(root: string): string {
  const app = new AppFiles(root, {});
  const outcomes = new Map<string, Outcome[]>();
  for (const file of app.own(SCRIPT_FILE)) {
    const code = readFileSync(file, 'utf8');
    try {
      outcomes.set(app.nameOf(file), strip(code, file, '').outcomes);
    } catch (error) {
      const why = `it could not be read (${messageOf(error)})`;
      outcomes.set(app.nameOf(file), [{ line: 1, what: 'the whole file', result: 'stayed', why }]);
    }
  }
  return writeReport(outcomes);
}
