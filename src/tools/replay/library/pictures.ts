// The pictures of screen checks. They are kept apart from their flows, which are copied at each page load of a run.
import { pageWide } from '../../../base/page-wide.js';
import { isRecord } from '../../../base/same-data.js';
import { IdbShelf, newId } from '../../../base/storage/idb-shelf.js';
import { type Flow, isOwnStep, type ScreenPicture, type SnapshotParameters } from '../flow.js';

export const VERSION = 1;
export const flowShelf = new IdbShelf('flows');

/** What the store has refused. */
const unsaved = (): Map<string, ScreenPicture> => pageWide('pictures.v1', () => new Map());

export const isNewer = (record: unknown): boolean => isRecord(record) && Number(record.version) > VERSION;

const isPicture = (record: unknown): record is ScreenPicture =>
  isRecord(record) && record.version === VERSION && typeof record.png === 'string';

export async function readPicture(id: string): Promise<ScreenPicture | undefined> {
  const record = await flowShelf.read(['picture', id]).catch(() => undefined);
  const stored = isPicture(record)
    ? { png: record.png, scale: record.scale, hasFocus: record.hasFocus }
    : undefined;
  return unsaved().get(id) ?? stored;
}

/** Rejects if the store does. The picture then lasts until a reload. */
export async function keepPicture(id: string, picture: ScreenPicture): Promise<void> {
  unsaved().set(id, picture);
  if (isNewer(await flowShelf.read(['picture', id]))) return;
  await flowShelf.write([['picture', id], { version: VERSION, ...picture }]);
  unsaved().delete(id);
}

/** Gives the picture that was there. */
export async function dropPicture(id: string): Promise<ScreenPicture | undefined> {
  const picture = await readPicture(id);
  unsaved().delete(id);
  if (picture) await flowShelf.remove(['picture', id]).catch(() => undefined);
  return picture;
}

export const pictureIds = (flow: Flow | undefined): string[] =>
  flow?.steps.flatMap((step) => (isOwnStep(step, 'tweaklens.snapshot') ? step.parameters.id : [])) ?? [];

async function mapChecks(
  flow: Flow,
  change: (check: SnapshotParameters) => Promise<SnapshotParameters>,
): Promise<Flow> {
  const steps = flow.steps.map(async (step) =>
    isOwnStep(step, 'tweaklens.snapshot') ? { ...step, parameters: await change(step.parameters) } : step,
  );
  return { ...flow, steps: await Promise.all(steps) };
}

/** A flow as it goes into a file. */
export const withPictures = (flow: Flow): Promise<Flow> =>
  mapChecks(flow, async (check) => ({ ...check, picture: await readPicture(check.id) }));

/** Stores a file's pictures. They get new ids, so that a file cannot replace the picture of another flow. */
export const withoutPictures = (flow: Flow, failed: (error: unknown) => void): Promise<Flow> =>
  mapChecks(flow, async ({ picture, ...check }) => {
    const id = newId();
    if (picture) await keepPicture(id, picture).catch(failed);
    return { ...check, id };
  });
