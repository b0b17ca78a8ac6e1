import { messageOf } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { fileDelivery } from '../../core/files/keep-file.js';
import { hands } from '../../core/hands.js';
import { history } from '../../core/history.js';
import { getStore } from '../../core/store.js';
import type { TweakValue } from '../../core/types.js';
import type { PageFacts } from '../../tools/info/report.js';
import type { Hot, Places } from '../protocol.js';
import { type Ask, Connection } from './connection.js';
import type { About, Answer, Edits, Question } from './messages.js';
import { ConsoleMirror } from './mirror-console.js';
import { TweaksMirror } from './mirror-tweaks.js';
import { Outbox } from './outbox.js';
import { sendFile } from './send-file.js';

const LOOK_MS = 100;
const INFO_MS = 1000;
/** A phone that falls asleep does not close its socket. It only goes quiet. */
const QUIET_MS = 2000;
const NOTHING_SEEN = { load: '', declared: 0, changed: 0, logged: 0 };

export interface DeviceRow extends About {
  isConnected: boolean;
  /** Its socket has closed. */
  isGone: boolean;
  /** How many edits it has yet to get. */
  waiting: number;
}

interface Choices {
  chosen?: About;
  toAll?: boolean;
}

/** The remote page's model. The chosen device owns the values; this asks it what has changed, and sends it edits. */
export class RemoteControl {
  readonly changes = new Listeners('the remote page');
  readonly console: ConsoleMirror;
  facts: PageFacts = { rows: [], userAgent: '' };
  pairingLink: string | undefined;
  /** What last went wrong, until it is dismissed. */
  problem: string | undefined;
  private choices = readForTab<Choices>('remote') ?? {};
  private readonly connection: Connection;
  private readonly tweaks: TweaksMirror;
  private readonly outbox: Outbox;
  /** Every device met, by id, with the connection on which it last got all the edits. */
  private readonly known = new Map<string, About & { caughtUp?: number }>();
  private seen: Question<'look'> = NOTHING_SEEN;
  /** The look that is under way. */
  private looking: { since: number } | undefined;
  private factsAt = 0;
  private triedOn = getStore().triedOn;

  constructor(hot: Hot) {
    this.connection = new Connection(hot, () => this.devicesChanged());
    this.outbox = new Outbox((device, edits) =>
      this.connection.ask(device, 'edit', { edits, isBusy: hands().isBusy && device === this.chosen?.id }),
    );
    this.tweaks = new TweaksMirror(this.ask);
    this.console = new ConsoleMirror(this.ask, this.tell);
    if (this.chosen) this.known.set(this.chosen.id, this.chosen);
  }

  start(signal: AbortSignal): void {
    getStore().watchers.add(() => this.sendChanges(), signal);
    fileDelivery.send = async (name, record) => {
      const wanted = this.connection.devices.filter(({ id }) => this.toAll || id === this.chosen?.id);
      if (!wanted.length) throw new Error('The device is not connected.');
      for (const { id } of wanted)
        await sendFile((piece) => this.connection.ask(id, 'file', piece), name, record);
    };
    const timer = setInterval(() => this.tick(), LOOK_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    void this.tell(this.connection.join().then(({ pairingLink }) => (this.pairingLink = pairingLink)));
  }

  get chosen(): About | undefined {
    return this.choices.chosen;
  }

  get toAll(): boolean {
    return !!this.choices.toAll;
  }

  get isServerLost(): boolean {
    return this.connection.isLost;
  }

  /** Whether the chosen device has been heard from, so that there is something to show. */
  get isShowing(): boolean {
    return this.seen !== NOTHING_SEEN;
  }

  /** One that has gone is listed while it is chosen or has edits to get. */
  get devices(): DeviceRow[] {
    const isQuiet = !!this.looking && Date.now() - this.looking.since > QUIET_MS;
    return [...this.known.values()]
      .map((about) => ({
        ...about,
        isConnected: this.isListed(about.id) && !(isQuiet && about.id === this.chosen?.id),
        isGone: !this.isListed(about.id) && !this.isServerLost,
        waiting: this.outbox.for(about.id).length,
      }))
      .filter(({ id, waiting }) => this.isListed(id) || waiting || id === this.chosen?.id);
  }

  /** Differs each time that the device has joined, and is unset while it is not connected. */
  connectionOf(device: string): number | undefined {
    return this.connection.devices.find(({ id }) => id === device)?.connection;
  }

  /** Goes on asking this device when another is chosen. */
  askerOf(device: string): Ask {
    return (call, question) => this.connection.ask(device, call, question);
  }

  choose(id: string): void {
    if (id === this.chosen?.id) return;
    this.keep({ chosen: this.known.get(id) });
    [this.seen, this.looking, this.factsAt] = [NOTHING_SEEN, undefined, 0];
    getStore().tryOn((this.triedOn = undefined));
    this.tweaks.clear();
    this.console.forget();
    history.clear();
    this.tick();
  }

  /** Turned on, it gives the other devices the chosen one's edits, and from then on each change. */
  sendToAll(toAll: boolean): void {
    for (const device of this.known.values()) device.caughtUp = undefined;
    this.keep({ toAll });
    this.tick();
  }

  /** For a device that will not come back. */
  forget(id: string): void {
    this.known.delete(id);
    this.outbox.discard(id);
    if (id === this.chosen?.id) this.choose(this.connection.devices[0]?.id ?? '');
    this.changes.emit();
  }

  reload(): void {
    void this.tell(this.ask('reload', {}));
  }

  async placesOf(paths: string[]): Promise<Places> {
    return (await this.ask('places', { paths })).places;
  }

  dismissProblem(): void {
    this.problem = undefined;
    this.changes.emit();
  }

  private readonly ask: Ask = (call, question) => this.connection.ask(this.chosen?.id ?? '', call, question);

  private readonly tell = async (asked: Promise<unknown>): Promise<void> => {
    await asked.catch((error: unknown) => (this.problem = messageOf(error)));
    this.changes.emit();
  };

  /** For what is tried again anyway. That a device has gone shows in the list. */
  private async attempt(device: string, asked: Promise<unknown>): Promise<void> {
    await this.tell(asked.catch((error: unknown) => this.isListed(device) && Promise.reject(error)));
  }

  private isListed(device: string): boolean {
    return this.connection.devices.some(({ id }) => id === device);
  }

  private keep(choices: Choices): void {
    keepForTab('remote', (this.choices = { ...this.choices, ...choices }));
    this.changes.emit();
  }

  private devicesChanged(): void {
    for (const about of this.connection.devices)
      this.known.set(about.id, { ...this.known.get(about.id), ...about });
    const [first] = this.connection.devices;
    if (!this.chosen && first) this.choose(first.id);
    this.changes.emit();
  }

  private tick(): void {
    for (const { id, connection } of this.connection.devices) {
      const device = this.known.get(id);
      if (device && this.toAll && this.isShowing && device.caughtUp !== connection) {
        device.caughtUp = connection;
        if (id !== this.chosen?.id) this.outbox.add(id, this.tweaks.edits);
      }
      if (this.outbox.for(id).length) void this.attempt(id, this.outbox.flush(id));
    }
    const id = this.chosen?.id ?? '';
    if (this.looking) this.changes.emit();
    else if (this.isListed(id)) void this.attempt(id, this.look(id));
  }

  private async look(id: string): Promise<void> {
    const looking = (this.looking = { since: Date.now() });
    try {
      const answer = await this.ask('look', { ...this.seen, isBusy: hands().isBusy });
      if (this.looking !== looking) return;
      this.show(id, answer);
      if (Date.now() - this.factsAt < INFO_MS) return;
      const facts = await this.ask('info', {});
      if (this.looking === looking) [this.facts, this.factsAt] = [facts, Date.now()];
    } finally {
      if (this.looking === looking) this.looking = undefined;
    }
  }

  private show(id: string, look: Answer<'look'>): void {
    const { seen, title, url, changed, declared } = look;
    const wasShowing = this.isShowing;
    const isNewLoad = seen.load !== this.seen.load;
    if (isNewLoad) {
      // The device has reloaded, so nothing waits for a reload any more.
      this.tweaks.showDeclarations({ entries: [], providers: [] });
      this.console.forget();
      this.triedOn = undefined;
    }
    this.seen = seen;
    // Edits are held against today's defaults. At a load they come first, as on the device.
    if (declared && !isNewLoad) this.tweaks.showDeclarations(declared);
    const changes = changed ? this.tweaks.showValues(changed, this.outbox.for(id)) : [];
    if (wasShowing) this.post(changes, id);
    if (declared && isNewLoad) this.tweaks.showDeclarations(declared);
    this.tweaks.hidden = new Set(look.hidden);
    this.console.show(look);
    const about = this.known.get(id);
    if (about && (this.chosen?.title !== title || this.chosen.url !== url))
      this.keep({ chosen: Object.assign(about, { title, url }) });
  }

  private sendChanges(): void {
    this.post(this.tweaks.takeEdits());
    const { triedOn } = getStore();
    if (triedOn === this.triedOn) return;
    this.triedOn = triedOn;
    const set = triedOn && { name: triedOn.name, values: [...triedOn.values] as [string, TweakValue][] };
    void this.tell(this.ask('tryOn', { set }));
  }

  private post(edits: Edits, except?: string): void {
    if (!edits.length) return;
    for (const [id, { caughtUp }] of this.known) {
      const isWanted = id === this.chosen?.id || (this.toAll && caughtUp !== undefined);
      if (!isWanted || id === except) continue;
      this.outbox.add(id, edits);
      if (this.isListed(id)) void this.attempt(id, this.outbox.flush(id));
    }
    this.changes.emit();
  }
}
