// Edits made in Inspect, each handed to the writer for its kind of place.
import type { EditPlace, Origin, Preview } from '../../tools/styles/edit-place.js';
import type { AppFiles } from './app-files.js';
import type { PlacedEdit, Plan, Writer } from './change.js';
import { readOwnFile } from './project-files.js';
import { replaced } from './replace.js';
import { Skip } from './skip.js';

/** A writer loads when a request first needs it. */
const WRITERS: { kinds: EditPlace['in'][]; load(): Promise<Writer> }[] = [
  { kinds: ['rule'], load: async () => (await import('./css/rule-writer.js')).ruleWriter },
  {
    kinds: ['utility', 'inline', 'text'],
    load: async () => (await import('./markup/markup-writer.js')).markupWriter,
  },
];

export async function planEdits(app: AppFiles, edits: PlacedEdit[]): Promise<Map<string, Plan | Error>> {
  const plans = new Map<string, Plan | Error>(
    edits.map(({ path }) => [path, new Skip('its place in the source is not known')]),
  );
  for (const writer of WRITERS) {
    const own = edits.filter(({ place }) => writer.kinds.includes(place.in));
    try {
      if (own.length)
        for (const [path, plan] of await (await writer.load()).plan(app, own)) plans.set(path, plan);
    } catch (error) {
      for (const { path } of own) plans.set(path, Skip.of(error));
    }
  }
  return plans;
}

export async function originsOf(app: AppFiles, places: EditPlace[]): Promise<Origin[]> {
  const found = new Map<EditPlace, Origin | undefined>();
  for (const writer of WRITERS) {
    const own = places.filter((place) => writer.kinds.includes(place.in));
    const origins = own.length ? await (await writer.load()).origins(app, own) : [];
    own.forEach((place, index) => found.set(place, origins[index]));
  }
  return places.map((place) => found.get(place) ?? { owner: 'unknown' });
}

/** The whole lines that a plan changes. */
function diffOf({ before, replacements, at }: Plan, after: string): { before: string; after: string } {
  const ends = replacements.length ? replacements.flatMap(({ start, end }) => [start, end]) : [at];
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const from = before.slice(0, first).lastIndexOf('\n') + 1;
  const rest = before.length - last - before.slice(last).search(/\r?\n|$/);
  const lines = (text: string): string =>
    text.slice(from, text.length - rest).replace(/^\uFEFF|\r(?=\n)/g, '');
  return { before: lines(before), after: lines(after) };
}

export async function preview(app: AppFiles, edits: Omit<PlacedEdit, 'path'>[]): Promise<Preview[]> {
  const plans = await planEdits(
    app,
    edits.map((edit, index) => ({ ...edit, path: String(index) })),
  );
  return [...plans.values()].map((plan): Preview => {
    try {
      if (plan instanceof Error) throw plan;
      const { file, before, at, variable, alsoSets } = plan;
      readOwnFile(app, file);
      const after = replaced(before, plan.replacements, app.nameOf(file)).toString();
      plan.verify?.(after);
      return { place: app.placeAt(file, before, at), diff: diffOf(plan, after), variable, alsoSets };
    } catch (error) {
      const { message: reason, advice, place } = Skip.of(error);
      return { place, reason, advice };
    }
  });
}
