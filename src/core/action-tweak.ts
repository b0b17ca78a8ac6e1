import { messageOf, quote, report } from '../base/errors.js';
import { Listeners } from '../base/listeners.js';
import { sameData } from '../base/same-data.js';
import { ownedByApp } from '../base/setup.js';
import type { Cell } from './cell.js';
import type { Store } from './store.js';
import type { Action, StopOptions, TweakOptions } from './types.js';

export interface ActionDeclaration {
  readonly run: (() => unknown) | undefined;
  readonly options: TweakOptions;
}

declare module './store.js' {
  interface Shapes {
    action: ActionTweak;
  }
}

export class ActionTweak implements Action {
  readonly shape = 'action';
  readonly cells: Cell[] = [];
  options: TweakOptions = {};
  /** How many runs have not ended yet. */
  running = 0;
  /** What the last run threw. */
  error: string | undefined;
  /** Whether it has run to its end since the page loaded. */
  hasRun = false;
  private body: ActionDeclaration['run'];
  private readonly listeners: Listeners;

  constructor(
    readonly path: string,
    private readonly store: Store,
    declaration: ActionDeclaration,
  ) {
    this.listeners = new Listeners(path);
    this.redeclare(declaration);
  }

  redeclare({ run, options }: ActionDeclaration): void {
    if (run !== undefined && typeof run !== 'function') {
      throw new TypeError(`${this.path}: ${quote(run)} is not a function`);
    }
    this.body = run;
    if (sameData(this.options, options)) return;
    this.options = options;
    this.store.revision++;
    this.store.announce();
  }

  readonly run = async (): Promise<void> => {
    const { body } = this;
    this.error = undefined;
    this.running++;
    this.store.announce();
    // The wrapper turns a throw into a rejection, so the listeners run either way.
    const outcome = (async () => body?.())();
    this.listeners.emit();
    try {
      await outcome;
      this.hasRun = true;
    } catch (error) {
      this.error = messageOf(error) || 'Failed';
      report(`${this.path} failed`, error);
    }
    this.running--;
    this.store.announce();
  };

  readonly onRun = (listener: () => void, options?: StopOptions): (() => void) =>
    ownedByApp(this.listeners.add(listener, options?.signal));

  readonly dispose = (): void => this.store.remove(this);
}
