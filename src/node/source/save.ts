import { quote } from '../../base/errors.js';
import type { SaveResult } from '../../base/setup.js';
import { splitNumber } from '../../base/split-number.js';
import { isTweakValue } from '../../core/kinds/kind.js';
import type { TweakValue } from '../../core/types.js';
import type { SaveRequest } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import { parseModules } from '../transform/parse.js';
import type { AppFiles } from './app-files.js';
import type { Change, PlacedEdit } from './change.js';
import { codeChanges } from './code-changes.js';
import { CodeSearch } from './code-search.js';
import { controllerChanges } from './controllers/controller-changes.js';
import type { Located } from './controllers/find-default.js';
import { variableChanges } from './css/variable-changes.js';
import { type Entry, type Journal, note } from './journal.js';
import { planEdits } from './page-edits.js';
import { readOwnFile, replaceContent } from './project-files.js';
import { replaced } from './replace.js';
import { Skip } from './skip.js';
import { addMissingParts } from './write-default.js';

type Request = SaveRequest & { controllers: Record<string, Located> };

/** Makes each value the default at its sites, or says why not. A value is planned for all of its sites or for none. */
export async function save(app: AppFiles, request: Request, journal: Journal): Promise<SaveResult> {
  const result: SaveResult = { written: [], skipped: [] };
  const skip = (path: string, error: unknown): void => {
    const { message: reason, advice, expression } = Skip.of(error);
    result.skipped.push({ path, reason, advice, ...(expression && { expression }) });
  };
  const byFile = new Map<string, Change[]>();
  for (const change of await planAll(app, request, skip))
    byFile.set(change.file, [...(byFile.get(change.file) ?? []), change]);
  const files: Entry['files'] = [];
  for (const [file, changes] of byFile) {
    try {
      files.push(writeFile(app, file, changes));
      result.written.push(...changes.map(({ path, value, where }) => ({ path, value, where })));
    } catch (error) {
      for (const { path } of changes) skip(path, error);
    }
  }
  note(journal, request.id, { written: result.written, files });
  return result;
}

/** The row of a CSS variable holds a number without its unit. */
function withUnit(value: TweakValue, place: PlacedEdit['place']): string {
  const seen = typeof value === 'number' && place.in === 'rule' ? place.seen?.value : undefined;
  return `${value}${splitNumber(seen?.trim() ?? '')?.unit ?? ''}`;
}

async function planAll(
  app: AppFiles,
  { values, defaults, encoded, places, controllers, replace }: Request,
  skip: (path: string, error: unknown) => void,
): Promise<Change[]> {
  const search = new CodeSearch(app);
  const changes: Change[] = [];
  const placed: PlacedEdit[] = [];
  for (const [path, value] of Object.entries(values)) {
    try {
      if (!isTweakValue(value))
        throw new Skip('the value does not fit', `: ${quote(value)} is not text, a number, true or false`);
      const edit = {
        path,
        value,
        seen: defaults[path],
        agreed: replace?.[path],
        isEncoded: encoded?.includes(path),
        together: values,
      };
      const place = places && Object.hasOwn(places, path) ? places[path] : undefined;
      if (place && 'problem' in place) throw Skip.from(place.problem);
      const controller = Object.hasOwn(controllers, path) && controllers[path];
      if (controller) changes.push(...controllerChanges(app, search, edit, controller));
      else if (place && 'in' in place) placed.push({ path, value: withUnit(value, place), place });
      else if (readVariablePath(path)) changes.push(...variableChanges(app, edit, place));
      else changes.push(...codeChanges(app, search, edit));
    } catch (error) {
      skip(path, error);
    }
  }
  for (const [path, plan] of await planEdits(app, placed)) {
    if (plan instanceof Error) skip(path, plan);
    else {
      const where = app.nameOf(plan.file, app.placeAt(plan.file, plan.before, plan.at).line);
      changes.push({ ...plan, path, value: values[path] ?? '', where });
    }
  }
  return changes;
}

function writeFile(app: AppFiles, file: string, changes: Change[]): Entry['files'][number] {
  const before = readOwnFile(app, file);
  if (changes.some((change) => change.before !== before))
    throw new Skip('its file has changed since the page loaded it', ` (${app.nameOf(file)})`);
  const plans = changes.filter((change) => 'replacements' in change);
  const replacements = [
    ...changes.flatMap((change) => ('replacement' in change ? change.replacement : [])),
    ...plans.flatMap((plan) => plan.replacements),
  ];
  const text = replaced(before, replacements, app.nameOf(file));
  addMissingParts(
    text,
    changes.filter((change) => 'missing' in change),
  );
  const after = text.toString();
  // These prove that it still parses.
  if (changes.some((change) => !('replacements' in change) && !readVariablePath(change.path)))
    parseModules(after, file);
  for (const plan of plans) plan.verify?.(after);
  if (after !== before) replaceContent(file, after);
  return { file, before, after };
}
