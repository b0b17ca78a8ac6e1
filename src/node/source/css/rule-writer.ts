// Saves the edits that are made in a stylesheet's rule.
import { quote } from '../../../base/errors.js';
import type { Origin } from '../../../tools/styles/edit-place.js';
import type { AppFiles } from '../app-files.js';
import type { PlacedEdit, Plan, Replacement, Writer } from '../change.js';
import { readOwnFile } from '../project-files.js';
import { Skip } from '../skip.js';
import { agreementOf, declarationsOf, winnersOf } from './agreement.js';
import { inAuthorsForm } from './author-form.js';
import { Drafts, propertyFor } from './drafts.js';
import { RuleFinder, type RulePlace } from './find-rule.js';
import { isOneValue, isWorkedOut } from './one-value.js';
import { longhandsOf, partOf } from './shorthands.js';
import type { SourceRule } from './source-rules.js';
import { type Block, blocksOf, offsetOf, type Spot, valueAt } from './style-blocks.js';
import { wordsOf } from './value-words.js';

/** The Sass or Less variable that gives the edited property its value, if that is a literal of the app's. */
function variableOf(
  app: AppFiles,
  { definitions }: RuleFinder,
  rule: SourceRule,
  place: RulePlace,
): (Spot & { name: string }) | undefined {
  const property = propertyFor(place);
  const [declared, ...others] = new Set(winnersOf(declarationsOf(rule), property));
  if (!declared || others.length || !place.seen) return undefined;
  const meaning = (word: string): string => definitions.meaning(word, declared);
  const part = partOf({ property: declared.property, value: valueAt(declared).value, meaning }, property);
  const source = definitions.source(part ?? '', declared);
  if (
    !source ||
    app.workspace.whyForeign(source.block.file) ||
    isWorkedOut(valueAt(source).value, source.block.language)
  )
    return undefined;
  // Another value may have been configured for it on the way.
  return agreementOf(rule, place.seen, definitions) === 'same' ? source : undefined;
}

function assertOneValue(value: string, { language }: Block): void {
  if (!isOneValue(value, language)) throw new Skip('it is not one CSS value', `: ${quote(value)}`);
}

function rulesOf(text: string, file: string): number {
  let count = 0;
  for (const { root } of blocksOf(text, file)) root.walkRules(() => void count++);
  return count;
}

function planFor(changes: (Replacement & Spot)[]): Plan {
  const [first] = changes;
  if (!first || changes.some(({ block }) => block.file !== first.block.file))
    throw new Skip('it is declared more than once', ', in several files');
  const { file, text: before } = first.block;
  return {
    file,
    before,
    at: offsetOf(first),
    replacements: changes.map(({ start, end, code }) => ({ start, end, code })),
    verify(after) {
      if (rulesOf(after, file) !== rulesOf(before, file)) throw new Skip('it is not one CSS value');
    },
  };
}

/** Makes an edit in the drafts. Returns the function that gives its plan, once the others are made too. */
function draft(
  app: AppFiles,
  finder: RuleFinder,
  drafts: Drafts,
  { place, value: raw }: PlacedEdit<RulePlace>,
): () => Plan {
  const [rule, value] = [finder.find(place), raw.trim()];
  try {
    const variable = variableOf(app, finder, rule, place);
    const offer = variable && { name: variable.name, place: finder.placeOf(variable) };
    if (place.variable === undefined) {
      readOwnFile(app, rule.block.file);
      for (const { block } of [rule, ...rule.declarations]) assertOneValue(value, block);
      const touched = drafts.edit(rule, place, value);
      return () => ({ ...planFor(drafts.replacementsFor(touched)), variable: offer });
    }
    if (variable?.name !== place.variable)
      throw new Skip(
        'its file has changed since the page loaded it',
        `: ${place.variable} does not give this value`,
      );
    assertOneValue(value, variable.block);
    const { start, end, value: old } = valueAt(variable);
    // It may stand for one word of a shorthand, here or elsewhere.
    if (wordsOf(old).length === 1 && wordsOf(value).length > 1 && longhandsOf(place.property).length > 1)
      throw new Skip(
        'it is not one CSS value',
        `: ${variable.name} has one word, and ${quote(value)} has more`,
      );
    return () => ({
      ...planFor([{ ...variable, start, end, code: inAuthorsForm(old, value, place.units) }]),
      variable: offer,
    });
  } catch (error) {
    if (error instanceof Skip) error.place ??= finder.placeOf(declaredAt(rule, place));
    throw error;
  }
}

const declaredAt = (rule: SourceRule, { seen, property }: RulePlace): Spot =>
  (seen &&
    [property, seen.property].flatMap((name) => winnersOf(declarationsOf(rule), name)).find(Boolean)) ??
  rule;

function originOf(app: AppFiles, finder: RuleFinder, place: RulePlace): Origin {
  try {
    const rule = finder.find(place);
    const spot = declaredAt(rule, place);
    return {
      owner: app.workspace.whyForeign(rule.block.file) ? 'library' : 'app',
      place: finder.placeOf(spot),
      selector: rule.selectors.join(', '),
      ...(spot !== rule && { written: valueAt(spot).value }),
    };
  } catch (error) {
    if (!(error instanceof Skip)) throw error;
    return error.place ? { owner: 'app', place: error.place } : { owner: 'unknown' };
  }
}

function orSkip<Result>(work: () => Result): Result | Skip {
  try {
    return work();
  } catch (error) {
    return Skip.of(error);
  }
}

export const ruleWriter: Writer<RulePlace> = {
  async plan(app, edits) {
    const finder = new RuleFinder(app);
    const drafts = new Drafts(finder);
    const breadth = ({ place }: PlacedEdit<RulePlace>): number => longhandsOf(place.property).length;
    // An edit of one side holds against an edit of all.
    const made = edits
      .toSorted((a, b) => breadth(b) - breadth(a))
      .map((edit) => [edit.path, orSkip(() => draft(app, finder, drafts, edit))] as const);
    return new Map(made.map(([path, finish]) => [path, finish instanceof Skip ? finish : orSkip(finish)]));
  },
  async origins(app, places) {
    const finder = new RuleFinder(app);
    return places.map((place) => originOf(app, finder, place));
  },
};
