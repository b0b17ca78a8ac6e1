import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { getStore } from '../../core/store.js';
import type { Edits } from './messages.js';

/** The least time between two messages to one device, which keeps a fast drag within the server's rate. */
const PAUSE_MS = 12;

/** The edits that devices have not confirmed yet. They outlast a reload of the remote page. */
export class Outbox {
  private readonly waiting = new Map(
    (readForTab<[string, Edits][]>('outbox') ?? []).map(([device, edits]) => [device, new Map(edits)]),
  );
  private readonly sending = new Set<string>();

  /** @param send Resolves once the device has made the edits. */
  constructor(private readonly send: (device: string, edits: Edits) => Promise<unknown>) {}

  for(device: string): Edits {
    return [...(this.waiting.get(device) ?? [])];
  }

  add(device: string, edits: Edits): void {
    this.waiting.set(device, new Map([...this.for(device), ...edits]));
    this.keep();
  }

  discard(device: string): void {
    this.waiting.delete(device);
    this.keep();
  }

  /** Sends until nothing is left. If it rejects, what was not confirmed still waits. */
  async flush(device: string): Promise<void> {
    if (this.sending.has(device)) return;
    this.sending.add(device);
    try {
      for (let edits = this.for(device); edits.length; edits = this.for(device)) {
        const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
        await this.send(device, edits);
        const left = this.waiting.get(device);
        for (const [path, value] of edits) if (left?.get(path) === value) left.delete(path);
        this.keep();
        await pause;
      }
    } finally {
      this.sending.delete(device);
    }
  }

  private keep(): void {
    const mayBeStored = ([path]: Edits[number]): boolean =>
      getStore().cells.get(path)?.declaration.options.persist !== false;
    keepForTab(
      'outbox',
      [...this.waiting.keys()].map((device) => [device, this.for(device).filter(mayBeStored)]),
    );
  }
}
