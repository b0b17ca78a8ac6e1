import { quote, report } from '../../src/base/errors.js';
import { abortedWith, listenFirst } from '../../src/page/listen.js';
import { clearLog } from '../../src/page/log/log.js';
import type { InfoRows, Overlay, OverlayOptions } from '../../src/page/overlay/types.js';
import { listenInFrames } from '../../src/page/triggers/frame-keys.js';
import { builtInTools } from './built-in-tools.js';
import { awaitGestures, type LoadGestures } from './gesture-input.js';
import { awaitInput, createLauncher, launcherStyles } from './launcher.js';
import type { LoadLazyParts } from './load-once.js';
import { readSettings, type Settings } from './settings.js';
import { Surface, type SurfaceOwner } from './surface.js';
import type { OverlayWindow } from './tl-window.js';
import type { ClosedTool, RunningTool } from './tool-slot.js';

/** The mounted overlay: its triggers, its launcher and its tools, and the window while it is open. */
export class LiveOverlay extends EventTarget implements Overlay, SurfaceOwner {
  readonly takes: SurfaceOwner['takes'];
  readonly #life = new AbortController();
  readonly #surface: Surface;
  readonly #launcher: HTMLElement;
  readonly #builtIns: ClosedTool[];
  #settings: Settings;
  #gestureLife: AbortController | undefined;
  #tools: (RunningTool & { life: AbortController })[] = [];
  /** Set from the moment that the window is asked for, while its code may still be loading. */
  #opening: Promise<OverlayWindow | undefined> | undefined;
  #window: OverlayWindow | undefined;

  constructor(
    private options: OverlayOptions,
    private readonly load: LoadLazyParts,
    private readonly loadGestures: LoadGestures,
  ) {
    super();
    const { signal } = this.#life;
    this.#settings = readSettings(options);
    // This listens before the shield does, so that the hotkey also works in our own fields.
    this.#listenForHotkey(signal);
    this.#surface = new Surface(signal, this);
    this.#surface.addStyles(launcherStyles);
    this.#launcher = createLauncher(signal);
    this.takes = awaitInput(this.#launcher, this.#trigger, this.loadStage);
    this.#builtIns = builtInTools(load);
  }

  get isOpen(): boolean {
    return !!this.#opening;
  }

  get infoRows(): InfoRows {
    return this.#settings.info;
  }

  get destroyed(): boolean {
    return this.#life.signal.aborted;
  }

  /** Lays options over the ones given so far. */
  configure(options: OverlayOptions): void {
    const { info, tools } = this.#settings;
    const merged = { ...this.options, ...options, info: { ...info, ...options.info } };
    this.#settings = readSettings({ ...merged, tools: [...new Set([...tools, ...(options.tools ?? [])])] });
    this.options = merged;
    this.#surface.area.style.colorScheme = this.#settings.colorScheme;
    this.#gestureLife?.abort();
    this.#gestureLife = abortedWith(this.#life.signal);
    awaitGestures(this.#settings.gestures, this.#trigger, this.loadGestures, this.#gestureLife.signal);
    this.#showSurface();
    const builtIns = this.#builtIns.map((tool) =>
      tool.id === 'console' && merged.console === false ? { ...tool, start: undefined } : tool,
    );
    this.#startTools([...builtIns, ...this.#settings.tools]);
  }

  readonly open = async (id?: string): Promise<void> => {
    if (this.destroyed) return;
    // As an event handler, this is given the event.
    const wanted = typeof id === 'string' ? id : undefined;
    const ids = this.#tools.map(({ tool }) => tool.id);
    if (wanted !== undefined && !ids.includes(wanted)) {
      throw new TypeError(`${quote(wanted)} is not a tool; use one of ${ids.join(', ')}`);
    }
    const opening = (this.#opening ??= this.#openWindow());
    const window = await opening;
    if (this.#opening === opening) await window?.show(wanted);
  };

  readonly close = (): void => {
    const window = this.#window;
    this.#opening = this.#window = undefined;
    if (!window) return;
    if (this.#settings.launcher) this.#surface.area.append(this.#launcher);
    window.dispose();
    this.#showSurface();
    this.dispatchEvent(new CustomEvent('close'));
  };

  readonly toggle = async (): Promise<void> => (this.isOpen ? this.close() : this.open());

  readonly destroy = (): void => {
    if (this.destroyed) return;
    this.close();
    this.#life.abort();
    // Nothing that the app logged or passed in stays referenced, even if it keeps this object.
    clearLog();
    this.#settings = readSettings((this.options = {}));
    this.#tools = [];
  };

  readonly loadStage: LoadLazyParts = async () => {
    const parts = await this.load();
    parts.stageOn(this.#surface);
    return parts;
  };

  readonly #trigger = (): void => {
    this.toggle().catch((error: unknown) => report('the window could not open', error));
  };

  async #openWindow(): Promise<OverlayWindow | undefined> {
    const parts = await this.loadStage().catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    // It may have been closed, or closed and opened again, while the code was loading.
    if (!this.isOpen || this.#window) return this.#window;
    const window = (this.#window = parts.createWindow(this, this.#tools));
    this.#surface.area.append(window);
    this.#showSurface();
    this.dispatchEvent(new CustomEvent('open'));
    return window;
  }

  #showSurface(): void {
    const showLauncher = this.#settings.launcher && !this.#window;
    if (!showLauncher) this.#launcher.remove();
    else if (!this.#launcher.parentNode) this.#surface.area.append(this.#launcher);
    this.#surface.show(showLauncher || !!this.#window);
  }

  #listenForHotkey(signal: AbortSignal): void {
    const pressed = (event: KeyboardEvent): void => {
      if (!this.#settings.isHotkey(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!event.repeat) this.#trigger();
    };
    listenFirst('keydown', pressed, { signal });
    listenInFrames(pressed, signal);
  }

  #startTools(all: RunningTool['tool'][]): void {
    const before = this.#tools;
    const byId = new Map(all.map((tool) => [tool.id, tool]));
    this.#tools = [...byId.values()].map(
      (tool) => before.find((known) => known.tool === tool) ?? { tool, life: abortedWith(this.#life.signal) },
    );
    for (const known of before) if (!this.#tools.includes(known)) known.life.abort();
    for (const running of this.#tools) if (!before.includes(running)) void this.#start(running);
    this.#window?.setTools(this.#tools);
  }

  async #start(running: RunningTool & { life: AbortController }): Promise<void> {
    try {
      await running.tool.start?.({ signal: running.life.signal, overlay: this });
    } catch (error) {
      running.startFailure = { error };
      report(`the tool "${running.tool.id}" could not start`, error);
    }
  }
}
