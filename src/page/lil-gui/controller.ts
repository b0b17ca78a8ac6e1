// Names with `_` and `$` are lil-gui's, which documents them, and those with `__` are dat.GUI's.
import { defineLooseElements } from './loose-elements.js';

/** What shows a GUI. A production build has none. */
export interface Panel {
  added(controller: Controller): void;
  /** Its name, limits or state have changed. For a GUI or a folder, that goes for all that is in it. */
  changed(item: Controller | Parent): void;
  /** Its value may have changed. */
  refresh(controller: Controller): void;
  removed(item: Controller | Parent): void;
  unsupported(name: string, instead?: string): void;
}

/** What a controller and a panel know of a GUI. */
export interface Parent {
  parent: Parent | undefined;
  children: (Parent | Controller)[];
  controllers: Controller[];
  _title: string;
  _closed: boolean;
  _hidden: boolean;
  _panel: Panel | undefined;
  add(object: object, property: never, options: object): Controller;
  _callOnChange(controller: Controller): void;
  _callOnFinishChange(controller: Controller): void;
}

/** Apps fill this in by importing the entry point, so that `controller.parent` is a whole GUI to them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is filled by declaration merging
export interface Classes {}
export type Gui = Classes extends { GUI: infer Whole } ? Whole : Parent;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in lil-gui's types, which apps are written against
export type Loose = any;
export type Callback = (this: Loose, value: Loose) => unknown;

export function takeOut<Item>(list: Item[], item: Item): void {
  const at = list.indexOf(item);
  if (at >= 0) list.splice(at, 1);
}

/** Ties one property of an object to a row. Each method that sets something returns the controller. */
export class Controller {
  /** The value when the controller was made. */
  initialValue: Loose;
  _name: string;
  _disabled = false;
  _hidden = false;
  _listening = false;
  _onChange: Callback | undefined;
  _onFinishChange: Callback | undefined;
  /** Elements that are on no page. */
  declare domElement: HTMLElement;
  declare $name: HTMLElement;
  declare $widget: HTMLElement;
  declare $disable: HTMLElement;
  declare $input: HTMLInputElement;
  declare __li: HTMLElement;
  private isUnfinished = false;

  static {
    const plain = { domElement: 'div', $name: 'div', $widget: 'div', $disable: 'div', __li: 'li' };
    const inputs = {
      $input: 'input',
      $text: 'input',
      __input: 'input',
      $select: 'select',
      __select: 'select',
      $button: 'button',
    };
    defineLooseElements(this.prototype, { ...plain, ...inputs }, ({ parent }, name) =>
      parent._panel?.unsupported(`controller.${name}`, 'It is an element that is not the row.'),
    );
  }

  constructor(
    public parent: Gui,
    public object: Loose,
    public property: string,
  ) {
    this._name = property;
    this.initialValue = this.getValue();
    parent.children.push(this);
    parent.controllers.push(this);
    parent._panel?.added(this);
  }

  /** Sets the row's label, which is also the end of its path. */
  name(name: string): this {
    this._name = name;
    return this.changed();
  }

  /** `callback` gets each new value, also a saved edit at start-up. */
  onChange(callback: Callback): this {
    this._onChange = callback;
    return this;
  }

  /** `callback` gets the value when a drag or some typing has ended. */
  onFinishChange(callback: Callback): this {
    this._onFinishChange = callback;
    return this;
  }

  getValue(): Loose {
    return this.object[this.property];
  }

  /** Assigns the property and calls `onChange`, unless it has this value. */
  setValue(value: Loose): this {
    if (this.getValue() === value) return this;
    this.object[this.property] = value;
    this._callOnChange();
    return this.updateDisplay();
  }

  /** Has the row show a value that the app has assigned itself. */
  updateDisplay(): this {
    this.parent._panel?.refresh(this);
    return this;
  }

  /** Has the row follow the property on every frame. */
  listen(listen = true): this {
    this._listening = listen;
    return this.changed();
  }

  /** Goes back to `initialValue`. */
  reset(): this {
    this.setValue(this.initialValue);
    this._callOnFinishChange();
    return this;
  }

  save(): Loose {
    return this.getValue();
  }

  load(value: Loose): this {
    this.setValue(value);
    this._callOnFinishChange();
    return this;
  }

  enable(enabled = true): this {
    return this.disable(!enabled);
  }

  disable(disabled = true): this {
    if (disabled === this._disabled) return this;
    this._disabled = disabled;
    return this.changed();
  }

  show(show = true): this {
    if (this._hidden === !show) return this;
    this._hidden = !show;
    return this.changed();
  }

  hide(): this {
    return this.show(false);
  }

  /** Puts a list of choices in its place, at the end of the folder, and returns that controller. */
  options(options: object): Controller {
    const list = (this.parent as Parent).add(this.object, this.property as never, options).name(this._name);
    this.destroy();
    return list;
  }

  /** For a number. */
  min(_min: number): this {
    return this;
  }

  /** For a number. */
  max(_max: number): this {
    return this;
  }

  /** For a number. */
  step(_step: number): this {
    return this;
  }

  /** For a number: rounds what the row shows of the app's values. */
  decimals(_decimals: number): this {
    return this;
  }

  /** Removes the row. A saved edit stays. */
  destroy(): void {
    this._listening = false;
    takeOut(this.parent.children, this);
    takeOut(this.parent.controllers, this);
    this.parent._panel?.removed(this);
  }

  _callOnChange(): void {
    this.parent._callOnChange(this);
    this._onChange?.(this.getValue());
    this.isUnfinished = true;
  }

  _callOnFinishChange(): void {
    if (this.isUnfinished) {
      this.parent._callOnFinishChange(this);
      this._onFinishChange?.(this.getValue());
    }
    this.isUnfinished = false;
  }

  /** dat.GUI's `destroy`. */
  remove(): void {
    this.destroy();
  }

  /** dat.GUI's: whether the value differs from `initialValue`. */
  isModified(): boolean {
    return this.initialValue !== this.getValue();
  }

  get __gui(): Gui {
    return this.parent;
  }

  protected changed(): this {
    this.parent._panel?.changed(this);
    return this;
  }
}
