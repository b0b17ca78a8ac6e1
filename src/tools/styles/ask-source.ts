// What Inspect asks the dev server about the source. Each rejects, with the cause, if there is none or it refuses.
import { getSetup } from '../../base/setup.js';
import type { SourcePlace } from '../../page/source/source-place.js';
import type { EditPlace, Origin, Preview } from './edit-place.js';

async function ask<Answer>(action: string, body: object): Promise<Answer> {
  const dev = getSetup()?.dev;
  if (!dev) throw new Error('This page has no dev server.');
  return dev.ask(action, body);
}

/** What one save of these edits would do for each. Nothing is written. */
export const previewEdits = (edits: { value: string; place: EditPlace }[]): Promise<Preview[]> =>
  ask('preview', { edits });

/** Where each is written. Ask for all of an element's rows at once. */
export const originsOf = (places: EditPlace[]): Promise<Origin[]> => ask('origins', { places });

export const openPlace = (place: SourcePlace): Promise<unknown> => ask('open-place', { place });
