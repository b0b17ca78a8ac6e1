import { realNow } from '../../../base/real-time.js';
import { report } from '../../../base/errors.js';
import { keepForTab, readForTab } from '../../../base/storage/tab-shelf.js';
import { isInGesture } from '../../../core/hands.js';
import { getStore } from '../../../core/store.js';
import { endReplay, firstPaint, stepsFor } from '../first-paint.js';
import { EDITS_GROUP } from '../group.js';
import { forgetText } from './edited-text.js';
import { ForcedStates } from './forced-states.js';
import { LiveEdit } from './live-edit.js';
import { Notes } from './notes.js';
import { lookAgain } from './page-rules.js';
import { PageWatch } from './page-watch.js';
import { Painter } from './painter.js';
import { isEditPath } from './paths.js';
import { partsOf } from './shorthands.js';
import { treesIn } from './trees.js';

const SETTLE_MS = 100;
/** How long the page may take to lose a value again, once its save is undone. */
const UNDO_MS = 10_000;

const sizeOf = ({ target }: LiveEdit): number =>
  target && target.in !== 'text' ? partsOf(target.property).length : 0;

/** Keeps the store's page edits in force. With none, and no forced state, it observes nothing. */
export class LiveEdits {
  readonly all = new Map<string, LiveEdit>();
  readonly notes = new Notes();
  readonly forced = new ForcedStates();
  private readonly painter = new Painter();
  private watch: PageWatch | undefined;
  private followers = 0;
  private stopFollowing: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isSyncing = false;
  /** Edits that had ended and came back, and when. */
  private readonly returned = new Map<string, number>();

  follow(signal: AbortSignal): void {
    if (signal.aborted) return;
    if (!this.followers++) this.stopFollowing = getStore().watchers.add(this.storeChanged);
    signal.addEventListener('abort', () => {
      if (--this.followers) return;
      this.stopFollowing?.();
      this.forced.end();
      this.sync(false);
    });
    this.sync(true);
  }

  /** @param isPageNew Whether every target is to be looked for again. */
  sync(isPageNew: boolean, fresh?: string): void {
    if (this.isSyncing) return;
    this.isSyncing = true;
    lookAgain();
    try {
      endReplay(EDITS_GROUP);
      const isStale = this.watch?.catchUp() || isPageNew;
      const isEdited = this.readStore();
      const edit = this.all.get(fresh ?? '');
      if (edit) edit.isFresh = true;
      this.watchWhileNeeded();
      if (isStale || isEdited || edit) this.paint(isStale);
    } catch (error) {
      report('the edits made in Inspect could not be applied', error);
    } finally {
      this.isSyncing = false;
    }
  }

  /** Draws again, for what the store does not hold. */
  repaint(): void {
    this.sync(true);
    getStore().announce();
  }

  private readonly storeChanged = (): void => this.sync(false);

  /** Returns whether anything has changed. */
  private readStore(): boolean {
    const store = getStore();
    const layers = [
      store.edits.values,
      store.triedOn?.values ?? new Map<string, unknown>(),
      ...store.testValues,
    ];
    const paths = new Set(layers.flatMap((values) => [...values.keys()].filter(isEditPath)));
    let isChanged = false;
    for (const [path, edit] of this.all) {
      // Its row stays for as long as someone drags or types in it.
      if (paths.has(path) || isInGesture()) paths.add(path);
      else {
        edit.undeclare();
        isChanged = this.all.delete(path);
      }
    }
    for (const path of paths) {
      const edit = this.all.get(path) ?? new LiveEdit(path, this.notes);
      isChanged ||= !this.all.has(path) || edit.value !== store.editAt(path);
      edit.value = store.editAt(path);
      this.all.set(path, edit);
    }
    if (isChanged) this.notes.follow(paths);
    return isChanged;
  }

  private watchWhileNeeded(): void {
    if (this.followers && (this.all.size || this.forced.isOn))
      this.watch ??= new PageWatch(() => this.sync(true), forgetText);
    else {
      this.watch?.stop();
      clearTimeout(this.timer);
      this.watch = this.timer = undefined;
    }
  }

  private paint(isStale: boolean): void {
    // A shorthand goes in before its parts.
    const edits = [...this.all.values()].sort((a, b) => sizeOf(b) - sizeOf(a));
    if (isStale) this.forced.renew();
    for (const edit of edits) {
      const { target, found } = edit;
      if (!target || (found && !isStale && !edit.isWaiting)) continue;
      edit.locate(treesIn(target.host, target.host ? this.watch?.inner : undefined));
      if (target.in === 'inline')
        for (const element of edit.found?.elements() ?? []) this.watch?.watchStyle(element);
    }
    const writes = edits.map((edit) => edit.writes());
    this.painter.paint(writes.flat());
    for (const [at, { path, value, target }] of edits.entries())
      if (!target?.host) firstPaint().keep(path, value, () => writes[at]?.flatMap(stepsFor) ?? []);
    firstPaint().tidy();
    this.watch?.ignore();
    for (const edit of edits) edit.declare(this.storeChanged);
    if (this.watch) this.timer ??= setTimeout(() => this.settle(), SETTLE_MS);
  }

  /** Ends the edits that the source has taken over, and looks again for text that was waiting. */
  private settle(): void {
    this.timer = undefined;
    this.sync(false);
    const store = getStore();
    const ended = readForTab<Record<string, string>>('ended-edits') ?? {};
    let isPending = isInGesture();
    for (const [path, edit] of isPending ? [] : this.all) {
      const value = store.edits.values.get(path);
      if (typeof value !== 'string') continue;
      const isSpent = edit.isSpent(value);
      // Undoing a save brings its edit back before the page has lost the value.
      if (ended[path] === value && !this.returned.has(path)) this.returned.set(path, realNow());
      const isBack = realNow() < (this.returned.get(path) ?? -Infinity) + UNDO_MS;
      isPending ||= edit.isWaiting || (isSpent && isBack);
      if (isSpent && isBack) continue;
      this.returned.delete(path);
      if (isSpent || path in ended)
        keepForTab('ended-edits', Object.assign(ended, { [path]: isSpent ? value : undefined }));
      if (!isSpent) continue;
      // Not by `store.edit`, which would end the trying on of a set.
      store.edits.set(path, undefined);
      store.announce();
    }
    this.sync(isPending && !isInGesture());
    if (isPending && this.watch) this.timer ??= setTimeout(() => this.settle(), SETTLE_MS);
  }
}
