// lil-gui's API with nothing drawn. It is all that a production build has. Elsewhere a `Panel` shows it as tweaks.
import { type Controller, type Loose, type Panel, takeOut } from './controller.js';
import {
  BooleanController,
  ColorController,
  FunctionController,
  NumberController,
  OptionController,
  StringController,
} from './controllers.js';
import { DatNames, USE_SETS } from './dat-names.js';
import { defineLooseElements } from './loose-elements.js';

declare module './controller.js' {
  interface Classes {
    GUI: GUI;
  }
}

export interface GuiOptions {
  /** The group that its rows are in. Default: `'Controls'`. */
  title?: string;
  /** Whether its folders start folded. */
  closeFolders?: boolean;
  parent?: GUI;
  /** dat.GUI's `title`. */
  name?: string;
  /** The rows are in the overlay, so these have no effect. */
  container?: Node | null;
  autoPlace?: boolean;
  width?: number;
  injectStyles?: boolean;
  touchStyles?: boolean | number;
  /** dat.GUI's. */
  closed?: boolean;
  closeOnTop?: boolean;
  hideable?: boolean;
  load?: unknown;
  preset?: string;
}

type Change = { object: Loose; property: string; value: Loose; controller: Controller };
type OnChange = (this: GUI, change: Change) => unknown;

const changeOf = (controller: Controller): Change => ({
  object: controller.object,
  property: controller.property,
  value: controller.getValue(),
  controller,
});

/** dat.GUI has no such argument, and counts to 255. So does a plain color with a channel that no lamp would have. */
function scaleOf(color: unknown): number {
  const isPlain = Array.isArray(color) || color?.constructor === Object;
  const channels = isPlain ? Object.values(color as object).slice(0, 3) : [];
  return channels.every(Number.isInteger) && channels.some((channel) => channel > 31) ? 255 : 1;
}

/** A panel, or a folder in one. Each method that sets something returns the GUI. */
export class GUI extends DatNames {
  parent: GUI | undefined;
  root: GUI;
  children: (GUI | Controller)[] = [];
  controllers: Controller[] = [];
  folders: GUI[] = [];
  _title: string;
  _closed = false;
  _hidden = false;
  _onChange: OnChange | undefined;
  _onFinishChange: OnChange | undefined;
  _onOpenClose: ((this: GUI, changed: GUI) => unknown) | undefined;
  _closeFolders: boolean;
  _panel: Panel | undefined;
  /** dat.GUI's. It has no effect. */
  width: number;
  /** Empty elements, which an app may put on its page and style. */
  declare domElement: HTMLElement;
  declare $title: HTMLElement;
  declare $children: HTMLElement;

  static {
    const tags = { domElement: 'div', $title: 'div', $children: 'div', __ul: 'ul', __closeButton: 'div' };
    defineLooseElements(this.prototype, tags, ({ _panel }, name) =>
      _panel?.unsupported(`gui.${name}`, 'It is an empty element, and the rows are in the overlay.'),
    );
  }

  constructor(options: GuiOptions = {}) {
    super();
    const { parent, name, title = name ?? 'Controls', closeFolders = false, width = 245 } = options;
    this.parent = parent;
    this.root = parent?.root ?? this;
    this._title = title;
    this._closeFolders = closeFolders;
    this.width = width;
    this._panel = parent ? parent._panel : this.openPanel();
    parent?.children.push(this);
    parent?.folders.push(this);
    if (options.closed) this.close();
    if (options.container) this._panel?.unsupported('container', 'The rows are in the overlay.');
    if (options.load) this._panel?.unsupported('load', USE_SETS);
    if (options.preset) this._panel?.unsupported('preset', USE_SETS);
  }

  /**
   * Adds a row for a property. Its value decides on the control, unless the third argument lists choices.
   * @example gui.add(params, 'speed', 0, 10, 0.1)
   * @example gui.add(params, 'size', { Small: 1, Large: 4 })
   */
  add<Target>(
    object: Target,
    property: keyof Target,
    minOrOptions?: number | object,
    max?: number,
    step?: number,
  ): Controller {
    const key = property as string;
    if (Object(minOrOptions) === minOrOptions)
      return new OptionController(this, object, key, minOrOptions as object);
    const value = object[property];
    if (typeof value === 'number')
      return new NumberController(this, object, key, minOrOptions as number, max, step);
    if (typeof value === 'boolean') return new BooleanController(this, object, key);
    if (typeof value === 'string') return new StringController(this, object, key);
    if (typeof value === 'function') return new FunctionController(this, object, key);
    console.error(`gui.add failed: ${String(key)} is not a number, a boolean, a string or a function`, value);
    return undefined as never;
  }

  /**
   * Adds a row for a color: a text, a number, `[r, g, b]`, or an object with `r`, `g` and `b`, such as a `THREE.Color`.
   * @param rgbScale What a channel is at its brightest. Default: 1.
   */
  addColor<Target>(object: Target, property: keyof Target, rgbScale?: number): Controller {
    return new ColorController(this, object, property as string, rgbScale ?? scaleOf(object[property]));
  }

  addFolder(title: string): GUI {
    const folder = this.makeFolder({ parent: this, title });
    return this.root._closeFolders ? folder.close() : folder;
  }

  /** The values by their names, for `load`. Throws if two have one name. */
  save(recursive = true): Loose {
    const byName = (what: string, pairs: [string, unknown][]): object => {
      const all: Record<string, unknown> = {};
      for (const [name, value] of pairs) {
        if (Object.hasOwn(all, name)) throw new Error(`Cannot save GUI with duplicate ${what} "${name}"`);
        all[name] = value;
      }
      return all;
    };
    const values = this.withValues().map((one): [string, unknown] => [one._name, one.save()]);
    const controllers = byName('property', values);
    const inner = recursive ? this.folders.map((one): [string, unknown] => [one._title, one.save()]) : [];
    return { controllers, folders: byName('folder', inner) };
  }

  load({ controllers, folders }: Loose, recursive = true): this {
    for (const controller of controllers ? this.withValues() : [])
      if (Object.hasOwn(controllers, controller._name)) controller.load(controllers[controller._name]);
    for (const folder of recursive && folders ? [...this.folders] : [])
      if (Object.hasOwn(folders, folder._title)) folder.load(folders[folder._title]);
    return this;
  }

  reset(recursive = true): this {
    for (const controller of recursive ? this.controllersRecursive() : this.controllers) controller.reset();
    return this;
  }

  /** Unfolds a folder. The overlay's window stays as it is. */
  open(open = true): this {
    if (this._closed === !open) return this;
    this._closed = !open;
    this._panel?.changed(this);
    this.callOnOpenClose(this);
    return this;
  }

  close(): this {
    return this.open(false);
  }

  openAnimated(open = true): this {
    return this.open(open);
  }

  show(show = true): this {
    if (this._hidden === !show) return this;
    this._hidden = !show;
    this._panel?.changed(this);
    return this;
  }

  hide(): this {
    return this.show(false);
  }

  title(title: string): this {
    this._title = title;
    this._panel?.changed(this);
    return this;
  }

  /** `callback` hears of each change in it, also in its folders. */
  onChange(callback: OnChange): this {
    this._onChange = callback;
    return this;
  }

  onFinishChange(callback: OnChange): this {
    this._onFinishChange = callback;
    return this;
  }

  /** `callback` gets the GUI or the folder that was opened or closed. */
  onOpenClose(callback: (this: GUI, changed: GUI) => unknown): this {
    this._onOpenClose = callback;
    return this;
  }

  /** Removes its rows. Saved edits stay. */
  destroy(): void {
    takeOut(this.parent?.children ?? [], this);
    takeOut(this.parent?.folders ?? [], this);
    for (const child of [...this.children]) child.destroy();
    this._panel?.removed(this);
  }

  controllersRecursive(): Controller[] {
    return [...this.controllers, ...this.folders.flatMap((folder) => folder.controllersRecursive())];
  }

  foldersRecursive(): GUI[] {
    return [...this.folders, ...this.folders.flatMap((folder) => folder.foldersRecursive())];
  }

  _callOnChange(controller: Controller): void {
    this.parent?._callOnChange(controller);
    this._onChange?.(changeOf(controller));
  }

  _callOnFinishChange(controller: Controller): void {
    this.parent?._callOnFinishChange(controller);
    this._onFinishChange?.(changeOf(controller));
  }

  /** For `import dat from 'dat.gui'`, and then `new dat.GUI()`. */
  static get GUI(): typeof GUI {
    return this;
  }

  /** Called once for each GUI that is no folder. */
  protected openPanel(): Panel | undefined {
    return undefined;
  }

  /** Not `this.constructor`: an app's subclass may take other arguments. */
  protected makeFolder(options: GuiOptions): GUI {
    return new GUI(options);
  }

  private withValues(): Controller[] {
    return this.controllers.filter((controller) => !(controller instanceof FunctionController));
  }

  private callOnOpenClose(changed: GUI): void {
    this.parent?.callOnOpenClose(changed);
    this._onOpenClose?.(changed);
  }
}
