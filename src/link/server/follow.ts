// The page's side of values on the server. It is loaded once the server has declared something.
import { realNow } from '../../base/real-time.js';
import { pageWide } from '../../base/page-wide.js';
import { sameData } from '../../base/same-data.js';
import { getSetup, type SaveResult } from '../../base/setup.js';
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { isInGesture } from '../../core/hands.js';
import { getStore } from '../../core/store.js';
import { reopenAfterReload } from '../../page/overlay/reload.js';
import { post } from '../post.js';
import { Carrier } from './carrier.js';
import { noteFor } from './note-for.js';
import { serverNotes } from './notes.js';
import { findRefresh } from './routers.js';
import { ServerRow } from './rows.js';
import { fetchSavedDefaults } from './saved.js';
import { Streak } from './streak.js';
import type { Visit, Visits } from './visit.js';

/** Edits that follow one another this fast, as from a held key, share one refresh. */
const SETTLE_MS = 250;
/** A router that has not finished by now is not waited for. */
const PATIENCE_MS = 30_000;
const RELOADED = 'server-reload';

type Overlay = { isOpen?: boolean };
type Server = Visits & { carrier: Carrier };

/** Keeps the server's rows in the panel, the edits in the cookies, and the page up to date with both. */
class Follower {
  private readonly store = getStore();
  private readonly rows = new Map<string, ServerRow>();
  /** What the page before this one left, if we reloaded it. */
  private readonly reloaded = readForTab<{ streak: number }>(RELOADED);
  private readonly streak = new Streak(this.reloaded?.streak);
  private readonly loadedPath = new URL(
    performance.getEntriesByType('navigation')[0]?.name ?? '',
    location.href,
  ).pathname;
  private server: Server | undefined;
  private looking: Promise<void> = Promise.resolve();
  private lastSave: SaveResult | undefined;
  private hasDocument = false;
  private isLookQueued = false;
  /** Whether the edits have changed since the last refresh began. */
  private isDue = true;
  private isRefreshing = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly overlay: Overlay) {
    keepForTab(RELOADED, null);
    this.store.watchers.add(this.update);
    // All tabs share the cookies, so they are those of the tab in use.
    const resume = (): void => {
      if (document.hidden) return;
      this.server?.carrier.distrust();
      this.update();
    };
    for (const event of ['focus', 'pageshow', 'visibilitychange']) addEventListener(event, resume);
  }

  /** Asks the server what this browser's requests have declared since the last time. */
  look(): Promise<void> {
    if (this.isLookQueued) return this.looking;
    this.isLookQueued = true;
    return (this.looking = this.looking.then(async () => {
      this.isLookQueued = false;
      // A server that has stopped is the host's to report.
      const answer = await post<Visits>('visits', { after: this.server?.now }).catch(() => undefined);
      if (answer) this.take(answer);
    }));
  }

  private take(answer: Visits): void {
    const isFirst = !this.server;
    const loadedAt = answer.now - realNow();
    this.server = { ...answer, carrier: this.server?.carrier ?? new Carrier(answer.name) };
    // A document may be another tab's, or an older one that Back has taken from the browser's cache.
    const visits = answer.visits.filter(({ isDocument, page, began }) =>
      isDocument && page === this.loadedPath ? true : began >= loadedAt && (isFirst || !isDocument),
    );
    for (const visit of visits) {
      for (const use of visit.uses) {
        const row = this.rows.get(use.entry.path) ?? new ServerRow(use);
        this.rows.set(row.path, row);
        row.take(use, visit);
        row.show();
      }
    }
    // A document that streams may be told of late.
    const own = !this.hasDocument && visits.find(({ isDocument }) => isDocument);
    if (own) this.hasDocument = this.isDue = true;
    if (own && this.reloaded) this.takeOverUnstored(own);
    this.update();
  }

  /** A reload of ours is no new session, so a flag that may not be stored stays forced. */
  private takeOverUnstored({ edits }: Visit): void {
    const unstored = edits.filter(
      ([path]) => this.store.cells.get(path)?.declaration.options.persist === false,
    );
    if (unstored.length) this.store.edit(unstored);
  }

  private readonly update = (): void => {
    if (!this.server) return;
    const { carrier, room } = this.server;
    // A hot reload has taken it out. If the server still has it, the next request brings it back.
    for (const path of [...this.rows.keys()].filter((known) => !this.store.entries.has(known))) {
      this.rows.delete(path);
      serverNotes().delete(path);
    }
    const rows = [...this.rows.values()];
    const before = carrier.edits;
    carrier.update(new Set(rows.flatMap((row) => (row.isRead ? [...row.cells.keys()] : []))), room);
    if (!sameData([...before].sort(), [...carrier.edits].sort())) {
      // The person may have said no to leaving the page.
      if (carrier.isHandingOver) carrier.isHandingOver = this.isRefreshing = false;
      this.isDue = true;
      clearTimeout(this.timer);
      this.timer = undefined;
    }
    // A refresh that is under way may yet bring the edits of a moment ago.
    if (!this.isRefreshing && !this.stale.length) this.isDue = false;
    if (this.isDue) this.timer ??= setTimeout(this.refresh, SETTLE_MS);
    const save = getSetup()?.dev?.result;
    if (save && save !== this.lastSave) void fetchSavedDefaults(save, rows, () => this.look());
    this.lastSave = save;
    this.writeNotes(this.server);
  };

  private get stale(): ServerRow[] {
    const edits = this.server?.carrier.edits ?? new Map();
    return [...this.rows.values()].filter((row) => row.isStale(edits));
  }

  private readonly refresh = async (): Promise<void> => {
    this.timer = undefined;
    // The end of each of these brings another `update`.
    if (!this.isDue || this.isRefreshing || isHeldUp()) return;
    this.isDue = false;
    this.isRefreshing = true;
    if (this.streak.extend() && (await this.needsReload()) && this.reload()) return;
    this.streak.refreshEnded();
    this.isRefreshing = false;
    this.update();
  };

  /** Lets the framework's router do what it can, and says whether that was too little. */
  private async needsReload(): Promise<boolean> {
    const refresh = findRefresh();
    if (!refresh) return true;
    const path = location.pathname;
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    // If it throws, the values are still stale.
    await Promise.race([(async () => refresh())().catch(() => undefined), patience]);
    await this.look();
    const isLeft = (row: ServerRow): boolean => row.reading?.page === path && !row.isSeenByPage;
    if (this.isDue || path !== location.pathname || !this.stale.some(isLeft)) return false;
    this.isDue = isHeldUp();
    return !this.isDue;
  }

  /** Returns whether it does. */
  private reload(): boolean {
    // A set that is being tried on would be lost. So would the count of reloads, with no storage.
    if (this.store.triedOn || !this.server) return false;
    keepForTab(RELOADED, { streak: this.streak.length });
    if (!readForTab(RELOADED)) return false;
    this.server.carrier.isHandingOver = true;
    if (this.overlay.isOpen) reopenAfterReload();
    location.reload();
    return true;
  }

  private writeNotes({ carrier, isPaired }: Server): void {
    const notes = serverNotes();
    const stale = new Set(this.isDue || this.isRefreshing ? [] : this.stale);
    for (const [path, row] of this.rows) {
      const note = noteFor(row, { isStale: stale.has(row), isPaired, refused: carrier.refused });
      if (sameData(note, notes.get(path))) continue;
      if (note) notes.set(path, note);
      else notes.delete(path);
      this.store.revision++;
      this.store.announce();
    }
  }
}

const isHeldUp = (): boolean => isInGesture() || document.hidden;

/** Call it whenever the server says that a request has declared something. */
export function followServer(overlay: Overlay): Promise<void> {
  return pageWide('follower.v1', () => new Follower(overlay)).look();
}
