import type { Controller, Gui, Loose, Panel } from './controller.js';

export const USE_SETS = 'Edits are saved anyway, and sets take the place of presets.';

/** What dat.GUI's `GUI` has beyond lil-gui's, in terms of that. */
export abstract class DatNames {
  abstract root: Gui;
  abstract controllers: Controller[];
  abstract folders: Gui[];
  abstract _title: string;
  abstract _closed: boolean;
  abstract _panel: Panel | undefined;
  abstract title(title: string): this;
  abstract open(open?: boolean): this;
  abstract reset(): this;
  abstract controllersRecursive(): Controller[];

  /** It has no effect. The overlay has its own hotkey. */
  static toggleHide(): void {}

  get __controllers(): Controller[] {
    return this.controllers;
  }

  get __folders(): Record<string, Gui> {
    return Object.fromEntries(this.folders.map((folder) => [folder._title, folder]));
  }

  get name(): string {
    return this._title;
  }

  set name(name: string) {
    this.title(name);
  }

  get closed(): boolean {
    return this._closed;
  }

  set closed(closed: boolean) {
    this.open(!closed);
  }

  set preset(_name: string) {
    this._panel?.unsupported('gui.preset', USE_SETS);
  }

  set useLocalStorage(_use: boolean) {
    this._panel?.unsupported('gui.useLocalStorage', USE_SETS);
  }

  getRoot(): Gui {
    return this.root;
  }

  remove(controller: Controller): void {
    controller.destroy();
  }

  removeFolder(folder: Gui): void {
    folder.destroy();
  }

  updateDisplay(): void {
    for (const controller of this.controllersRecursive()) controller.updateDisplay();
  }

  listen(controller: Controller): void {
    controller.listen();
  }

  revert(gui: Pick<DatNames, 'reset'> = this): void {
    gui.reset();
  }

  onResize(): void {}

  remember(..._objects: object[]): void {
    this._panel?.unsupported('gui.remember()', USE_SETS);
  }

  saveAs(_name: string): void {
    this._panel?.unsupported('gui.saveAs()', USE_SETS);
  }

  getSaveObject(): Loose {
    this._panel?.unsupported('gui.getSaveObject()', USE_SETS);
    return { preset: 'Default', closed: this._closed, remembered: {}, folders: {} };
  }
}
