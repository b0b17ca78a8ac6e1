import { callListener } from '../../base/listeners.js';
import { getSetup } from '../../base/setup.js';
import type { Conditional } from '../../core/declare.js';
import { getStore } from '../../core/store.js';
import { freePath, pathPart } from '../drop-in/free-path.js';
import { warnUnsupported } from '../drop-in/unsupported.js';
import { Controller, type Panel, type Parent } from './controller.js';
import { FunctionController } from './controllers.js';
import { ButtonRow, ValueRow } from './rows.js';
import { Traffic } from './traffic.js';

type Item = Controller | Parent;

/** What the GUIs around an item hand down to it. */
interface Around {
  path: string;
  isHidden: boolean;
  isFolded: boolean;
  isChanged: boolean;
}

const never = (): boolean => false;

function rootOf(item: Item): Parent {
  return item.parent ? rootOf(item.parent) : (item as Parent);
}

/**
 * Shows GUIs as tweaks. A row's path is its titles and its name, and those are chained on after `add`.
 * So rows are declared in a microtask, and saved edits reach the app then.
 */
export class TweakPanel implements Panel {
  private readonly traffic = new Traffic();
  private readonly rows = new Map<Controller, ValueRow | ButtonRow>();
  /** The path that each item would like, and the one that it has, which is numbered if that was taken. */
  private readonly paths = new WeakMap<Item, { wanted: string; given: string }>();
  private readonly groups = new Set<string>();
  private readonly destroyed = new WeakSet<Item>();
  private readonly changedItems = new Set<Item>();
  private readonly changedRoots = new Set<Parent>();
  private isQueued = false;

  /** For a GUI or a folder. */
  opened(gui: Parent & { destroy(): void }): void {
    if (!gui.parent) this.changed(gui);
    this.endWithModule(gui);
  }

  added(controller: Controller): void {
    const { traffic } = this;
    const made = this.endWithModule(controller);
    if (controller instanceof FunctionController)
      this.rows.set(controller, new ButtonRow(() => traffic.press(() => controller.fire())));
    else {
      const row = new ValueRow(controller, traffic.deliver);
      [row.made, row.isRebuilt] = [made, traffic.isCallingApp];
      this.rows.set(controller, row);
      traffic.rows.add(row);
    }
    this.changed(controller);
  }

  changed(item: Item): void {
    this.changedItems.add(item);
    this.changedRoots.add(rootOf(item));
    if (!this.isQueued) queueMicrotask(this.flush);
    this.isQueued = true;
  }

  refresh(controller: Controller): void {
    const row = this.rows.get(controller);
    if (row instanceof ValueRow) this.traffic.refresh(row);
  }

  removed(item: Item): void {
    this.destroyed.add(item);
    if (!(item instanceof Controller)) this.groups.delete(this.paths.get(item)?.given ?? '');
    this.paths.delete(item);
    const row = this.rows.get(item as Controller);
    this.rows.delete(item as Controller);
    row?.leave();
    if (!(row instanceof ValueRow)) return;
    this.traffic.rows.delete(row);
    this.traffic.listen(row, false);
  }

  unsupported(name: string, instead?: string): void {
    warnUnsupported('lil-gui and dat.GUI', name, instead);
  }

  /** A hot reload takes back what the old module made. Returns the error whose stack says where that was. */
  private endWithModule(item: Item & { destroy(): void }): Error | undefined {
    const dev = getSetup()?.dev;
    const origin = dev && new Error();
    dev?.listening(Object.assign(() => this.destroyed.has(item) || item.destroy(), { origin }));
    return origin;
  }

  private readonly flush = (): void => {
    // An `onChange` may build the GUI again, with new objects. Telling of the same edit again would never end.
    const told = new Set<string | undefined>();
    for (const root of this.changedRoots) {
      this.changedRoots.delete(root);
      if (this.destroyed.has(root)) continue;
      const ahead = this.seatAll(root).filter((row) => row.isAhead);
      const quiet = ahead.filter(({ entry }) => told.has(entry?.path));
      for (const { entry } of ahead) told.add(entry?.path);
      for (const { controller } of quiet) controller._callOnChange = () => undefined;
      if (ahead.length) this.traffic.give(ahead, false);
      for (const { controller } of quiet) Reflect.deleteProperty(controller, '_callOnChange');
    }
    this.changedItems.clear();
    this.isQueued = false;
  };

  /** Returns the rows with a value that it has declared. */
  private seatAll(root: Parent): ValueRow[] {
    const { entries } = getStore();
    const seated: ValueRow[] = [];
    // The panel lists rows in the order of their declaration, so those after a new or renamed one move up behind it.
    let isShifted = false;
    const seat = (controller: Controller, around: Around): void => {
      const row = this.rows.get(controller);
      const before = row?.entry;
      if (row && (this.changedItems.delete(controller) || around.isChanged)) {
        const path = this.pathOf(controller, around.path, pathPart(controller._name, 'Unnamed'));
        callListener(path, () => row.seat({ path, state: stateOf(controller, around) }));
        if (row.entry)
          (row.entry as Conditional).when = controller._hidden || around.isHidden ? never : undefined;
        if (row instanceof ValueRow) {
          this.traffic.listen(row, controller._listening);
          seated.push(row);
        }
      }
      if (row?.entry !== before) isShifted = true;
      else if (isShifted && before && entries.get(before.path) === before && entries.delete(before.path))
        entries.set(before.path, before);
    };
    const visit = (gui: Parent, outer: Around): void => {
      const around = {
        path: this.pathOf(gui, outer.path, pathPart(gui._title, gui.parent ? 'Folder' : 'Controls')),
        isHidden: outer.isHidden || gui._hidden,
        // The closed overlay stands for a closed GUI. A folder of only folders has no heading, so they fold for it.
        isFolded: !!gui.parent && (gui._closed || (outer.isFolded && !gui.parent.controllers.length)),
        isChanged: this.changedItems.delete(gui) || outer.isChanged,
      };
      for (const child of gui.children) {
        if (child instanceof Controller) seat(child, around);
        else visit(child, around);
      }
    };
    visit(root, { path: '', isHidden: false, isFolded: false, isChanged: false });
    return seated;
  }

  private pathOf(item: Item, group: string, name: string): string {
    const wanted = group ? `${group}/${name}` : name;
    const known = this.paths.get(item);
    if (known?.wanted === wanted) return known.given;
    const { entries, cells } = getStore();
    const isRow = item instanceof Controller;
    if (known && !isRow) this.groups.delete(known.given);
    const given = freePath(wanted, (path) =>
      isRow ? path !== known?.given && (entries.has(path) || cells.has(path)) : this.groups.has(path),
    );
    if (!isRow) this.groups.add(given);
    this.paths.set(item, { wanted, given });
    return given;
  }
}

function stateOf({ _hidden, _disabled }: Controller, { isHidden, isFolded }: Around): object {
  return {
    ...((_hidden || isHidden) && { when: true }),
    ...(_disabled && { disabled: true }),
    ...(isFolded && { folded: true }),
  };
}
