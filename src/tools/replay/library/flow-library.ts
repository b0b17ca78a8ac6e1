import { attempt } from '../../../base/errors.js';
import { Listeners } from '../../../base/listeners.js';
import { pageWide } from '../../../base/page-wide.js';
import { isRecord } from '../../../base/same-data.js';
import { newId, notSaving } from '../../../base/storage/idb-shelf.js';
import { problemWith } from '../../../core/share/link.js';
import type { TweakValues } from '../../../core/types.js';
import { checkFlow } from '../files/check-flow.js';
import type { Flow } from '../flow.js';
import {
  dropPicture,
  flowShelf,
  isNewer,
  keepPicture,
  pictureIds,
  VERSION,
  withoutPictures,
} from './pictures.js';

export interface StoredFlow {
  readonly id: string;
  readonly flow: Flow;
  /** The edits that were in force when it was recorded. */
  readonly madeWith: TweakValues;
}

function toStored(id: string, record: unknown): StoredFlow | undefined {
  if (!isRecord(record) || record.version !== VERSION) return undefined;
  const madeWith = problemWith(record.madeWith) ? {} : (record.madeWith as TweakValues);
  return attempt(() => ({ id, flow: checkFlow(record.flow), madeWith }));
}

/** The user's flows. A change shows at once, and is then stored. */
export class FlowLibrary {
  /** Newest first. */
  all: readonly StoredFlow[] = [];
  /** How many records are damaged or from a newer version. They are left as they are. */
  unreadable = 0;
  /** Why flows are not being saved, if they are not. */
  problem: string | undefined;
  readonly watchers = new Listeners('the flows');
  private readonly unsaved = new Set<string>();

  /** Reads them again, since another tab may have changed them. */
  async load(): Promise<void> {
    const before = this.all;
    const records = await flowShelf.list('flow').catch(this.failed);
    if (!records) return;
    if (this.all !== before) return this.load();
    const read = records.flatMap(([id, record]) => toStored(id, record) ?? []);
    this.unreadable = records.length - read.length;
    this.show([
      ...read.filter(({ id }) => !this.unsaved.has(id)),
      ...before.filter(({ id }) => this.unsaved.has(id)),
    ]);
  }

  find(id: string | undefined): StoredFlow | undefined {
    return this.all.find((stored) => stored.id === id);
  }

  /** Its title gets a number if another flow has it. */
  async add(flow: Flow, madeWith: TweakValues = {}): Promise<StoredFlow> {
    await this.load();
    const wanted = flow.title.trim() || 'Untitled';
    let title = wanted;
    for (let count = 2; this.all.some((other) => other.flow.title === title); count++)
      title = `${wanted} ${count}`;
    const stored = { id: newId(), flow: { ...flow, title }, madeWith };
    await this.put(stored.id, stored);
    return stored;
  }

  /** Adds a flow that was read from a file, with its pictures. */
  async import(flow: Flow): Promise<StoredFlow> {
    return this.add(await withoutPictures(flow, this.failed));
  }

  /** Replaces a flow, or with none, removes it. Gives the function that undoes that. */
  async change(stored: StoredFlow, flow: Flow | undefined): Promise<() => Promise<void>> {
    await this.put(stored.id, flow && { ...stored, flow });
    const kept = pictureIds(flow);
    const gone = pictureIds(stored.flow).filter((id) => !kept.includes(id));
    const pictures = await Promise.all(gone.map(async (id) => [id, await dropPicture(id)] as const));
    return async () => {
      for (const [id, picture] of pictures) if (picture) await keepPicture(id, picture).catch(this.failed);
      await this.put(stored.id, stored);
    };
  }

  readonly failed = (error: unknown): undefined => {
    this.problem = notSaving(error, 'flow');
    this.watchers.emit();
    return undefined;
  };

  private show(all: StoredFlow[]): void {
    this.all = all.sort((a, b) => (a.id < b.id ? 1 : -1));
    this.watchers.emit();
  }

  private async put(id: string, stored: StoredFlow | undefined): Promise<void> {
    this.unsaved.add(id);
    this.show([...this.all.filter((other) => other.id !== id), ...(stored ? [stored] : [])]);
    try {
      // Another tab may run a newer version, and have rewritten it since it was read.
      if (isNewer(await flowShelf.read(['flow', id]))) return;
      if (!stored) await flowShelf.remove(['flow', id]);
      else
        await flowShelf.write([
          ['flow', id],
          { version: VERSION, flow: stored.flow, madeWith: stored.madeWith },
        ]);
      if (this.find(id) === stored) this.unsaved.delete(id);
    } catch (error) {
      this.failed(error);
    }
  }
}

export const flowLibrary = (): FlowLibrary => pageWide('flows.v1', () => new FlowLibrary());
