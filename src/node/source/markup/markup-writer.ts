import { quote } from '../../../base/errors.js';
import type { EditPlace, Origin } from '../../../tools/styles/edit-place.js';
import type { AppFiles } from '../app-files.js';
import type { PlacedEdit, Plan, Writer } from '../change.js';
import { isOneValue } from '../css/one-value.js';
import { Skip } from '../skip.js';
import { catalogOf } from '../tailwind/app-catalog.js';
import { planClasses } from '../tailwind/plan-classes.js';
import type { MarkupFile } from './markup-file.js';
import { MarkupFiles } from './markup-files.js';
import { type Draft, WrittenClasses } from './write-classes.js';
import { WrittenStyle } from './write-inline.js';
import { findText, writeText } from './write-text.js';

type MarkupPlace = Exclude<EditPlace, { in: 'rule' }>;
type Edits<In> = PlacedEdit<Extract<MarkupPlace, { in: In }>>[];
type Drafts = Map<PlacedEdit, Draft & Pick<Plan, 'alsoSets'>>;

/** Writes Tailwind classes, inline styles and text, where an element's tag has them. */
export const markupWriter: Writer<MarkupPlace> = {
  async plan(app, edits) {
    const files = new MarkupFiles(app);
    const groups = new Map<string, PlacedEdit<MarkupPlace>[]>();
    for (const edit of edits) {
      const key = JSON.stringify([edit.place.in, edit.place.element]);
      groups.set(key, [...(groups.get(key) ?? []), edit]);
    }
    const plans = new Map<string, Plan | Error>();
    for (const group of groups.values()) {
      // Each is tried alone first, so that one which cannot be written does not hold back the others.
      const possible: typeof group = [];
      for (const edit of group) {
        await planTogether(files, [edit], plans);
        if (!(plans.get(edit.path) instanceof Error)) possible.push(edit);
      }
      if (possible.length > 1) await planTogether(files, possible, plans);
    }
    return plans;
  },

  async origins(app, places) {
    const files = new MarkupFiles(app);
    const origins: Origin[] = [];
    for (const place of places)
      origins.push(
        await originOf(files, place).catch((error: unknown): Origin => {
          const { place: at } = Skip.of(error);
          return { owner: at && place.element.place ? 'app' : 'unknown', place: at };
        }),
      );
    return origins;
  },
};

async function planTogether(
  files: MarkupFiles,
  edits: PlacedEdit<MarkupPlace>[],
  plans: Map<string, Plan | Error>,
): Promise<void> {
  try {
    for (const [{ path }, { file, ...draft }] of await draftsFor(files, edits))
      plans.set(path, {
        ...draft,
        file: file.path,
        before: file.text,
        verify: (after) => file.verify(after),
      });
  } catch (error) {
    const skip = Skip.of(error);
    for (const { path, place } of edits) {
      skip.place ??= place.element.place;
      plans.set(path, skip);
    }
  }
}

/** @param edits Of one kind, and of one element. */
async function draftsFor(files: MarkupFiles, edits: PlacedEdit<MarkupPlace>[]): Promise<Drafts> {
  const { place } = edits[0] ?? {};
  if (!place) return new Map();
  const uses = await files.usesOf(place.element);
  if (place.in === 'text')
    return new Map(
      (edits as Edits<'text'>).map((edit) => [edit, writeText(uses, edit.place.seen, edit.value)]),
    );
  // Vue ends a declaration at a semicolon even within quotes.
  const isCut = (value: string): boolean => uses[0].file.language === 'vue' && /;(?![^(]*\))/.test(value);
  const odd = edits.find(({ value }) => !isOneValue(value, 'css') || isCut(value));
  if (odd) throw new Skip('it is not one CSS value', `: ${quote(odd.value)}`);
  if (place.in === 'inline') return new WrittenStyle(files, uses).draft(edits as Edits<'inline'>);
  const classEdits = (edits as Edits<'utility'>).map((edit) => ({
    ...edit.place,
    value: edit.value.trim(),
    edit,
  }));
  const written = new WrittenClasses(files, uses, place.element);
  const steps = planClasses(await catalogOf(files.app), place.element.classes, classEdits, written);
  const drafts = written.draft(steps);
  return new Map(
    classEdits.map((one) => {
      // The edits of its four sides may have taken the place of this one.
      const own = steps.flatMap((step, at) =>
        step.edits.includes(one) && drafts[at] ? { ...drafts[at], step } : [],
      );
      const { file, at } = own[0] ?? { file: uses[0].file, at: uses[0].tag.start };
      if (own.some((draft) => draft.file !== file))
        throw file.skip('its classes are written in several files', at);
      const also = own.flatMap(({ step }) => Object.entries(step.alsoSets));
      const replacements = own.flatMap((draft) => draft.replacements);
      return [
        one.edit,
        { file, at, replacements, ...(also.length && { alsoSets: Object.fromEntries(also) }) },
      ];
    }),
  );
}

const originIn = (app: AppFiles, { path, text }: MarkupFile, at: number, written?: string): Origin => ({
  owner: 'app',
  place: app.placeAt(path, text, at),
  written,
});

async function originOf(files: MarkupFiles, place: MarkupPlace): Promise<Origin> {
  const uses = await files.usesOf(place.element);
  if (place.in === 'text') {
    const { file, at } = findText(uses, place.seen);
    return originIn(files.app, file, at);
  }
  if (place.in === 'utility' && place.utility) {
    const [{ file, words, start }] = new WrittenClasses(files, uses, place.element).holdersOf(place.utility);
    return originIn(files.app, file, words.find(({ name }) => name === place.utility)?.start ?? start);
  }
  const found = place.in === 'inline' ? new WrittenStyle(files, uses).winnerFor(place) : undefined;
  return originIn(files.app, (found ?? uses[0]).file, (found ?? uses[0].tag).start, found?.value);
}
