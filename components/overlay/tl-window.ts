import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../src/base/errors.js';
import { clamp } from '../../src/base/numbers.js';
import { isComposing } from '../../src/page/focus.js';
import { readPreference, writePreference } from '../../src/page/overlay/preferences.js';
import { forgetReload } from '../../src/page/overlay/reload.js';
import type { Overlay } from '../../src/page/overlay/types.js';
import { rememberFocus } from '../../src/page/remember-focus.js';
import { defineElement } from '../ui/element/define-element.js';
import { baseStyles } from '../ui/look/base-styles.js';
import { icon, iconButton, icons } from '../ui/look/icon.js';
import { textButton } from '../ui/look/text-button.js';
import { type RunningTool, tabOf, ToolSlot } from './tool-slot.js';
import { type Grip, WindowFrame } from './window-frame.js';
import { windowStyles } from './window-styles.js';

/** How much of the next tab shows beside the chosen one, in pixels. */
const PEEK = 24;

/** The floating window: a title bar of tabs over the one tool that is showing. It knows no tool by name. */
export class OverlayWindow extends LitElement {
  static override styles = [baseStyles, windowStyles];

  overlay!: Overlay;
  #tools: readonly RunningTool[] = [];
  #selectedId = readPreference('tab');
  /** Unset while collapsed: a tool that is not showing does no work. */
  #showing: ToolSlot | undefined;
  #disposed = false;
  #hasLeftFirstTab = false;
  readonly #frame = new WindowFrame(this);
  readonly #giveFocusBack = rememberFocus();

  get #selected(): RunningTool | undefined {
    return this.#tools.find(({ tool }) => tool.id === this.#selectedId) ?? this.#tools[0];
  }

  private get collapsed(): boolean {
    return this.hasAttribute('collapsed');
  }

  setTools(tools: readonly RunningTool[]): void {
    this.#tools = tools;
    this.requestUpdate();
    if (this.#showing) void this.#select(this.#selected);
  }

  /** Shows a tool, or the last one used, and takes the focus. Resolves once the tool is on screen. */
  async show(id?: string): Promise<void> {
    const shown = this.#select(this.#tools.find(({ tool }) => tool.id === id) ?? this.#selected);
    await this.updateComplete;
    if (!this.matches(':focus-within')) this.#query('.window')?.focus({ preventScroll: true });
    await shown;
  }

  /** Ends the window. Leaving the document does not, since that also happens when the overlay moves. */
  dispose(): void {
    this.#giveFocusBack(this.getRootNode() as ShadowRoot);
    this.#disposed = true;
    this.#showing?.stop();
    this.remove();
  }

  async #select(running: RunningTool | undefined, again = false): Promise<void> {
    if (!running || this.#disposed) return;
    if (running !== this.#selected) writePreference('tab', running.tool.id);
    this.#selectedId = running.tool.id;
    if (again || this.#showing?.running !== running) {
      this.#showing?.stop();
      this.#showing = new ToolSlot(running, this.overlay, () =>
        Promise.resolve().then(() => this.updateComplete),
      );
    }
    this.removeAttribute('collapsed');
    this.requestUpdate();
    await this.#showing.ready;
    this.requestUpdate();
    await this.updateComplete;
  }

  readonly #toggleCollapsed = (): void => {
    if (this.collapsed) return void this.#select(this.#selected);
    this.#showing?.stop();
    this.#showing = undefined;
    this.setAttribute('collapsed', '');
    this.requestUpdate();
  };

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    // Left alone, Escape would also close the page's modal dialog.
    event.preventDefault();
    this.overlay.close();
  }

  async #onTabKeydown(event: KeyboardEvent): Promise<void> {
    const at = this.#tools.findIndex((running) => running === this.#selected);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    void this.#select(this.#tools.at(next % this.#tools.length));
    await this.updateComplete;
    this.#query('[aria-selected=true]')?.focus();
  }

  #onBarPointerdown(event: PointerEvent): void {
    if (!(event.target as Element).closest('.icon-button')) this.#frame.drag(event, 'move');
  }

  /** See `askForRoom`. */
  #giveRoom(event: CustomEvent<AbortSignal>): void {
    event.stopPropagation();
    this.setAttribute('roomy', '');
    event.detail.addEventListener('abort', () => this.removeAttribute('roomy'));
  }

  #query(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }

  /** Keeps the chosen tab in view, with some of its neighbors. `scrollIntoView` could move the page too. */
  protected override updated(): void {
    const [tabs, chosen] = [this.#query('[role=tablist]'), this.#query('[aria-selected=true]')];
    if (!tabs || !chosen) return;
    // The first tab starts in view, and measuring would lay the window out once more as it opens.
    this.#hasLeftFirstTab ||= chosen !== tabs.firstElementChild;
    if (!this.#hasLeftFirstTab) return;
    const room = tabs.clientWidth - chosen.offsetWidth;
    const peek = Math.min(PEEK, room / 2);
    tabs.scrollLeft = clamp(tabs.scrollLeft, chosen.offsetLeft - room + peek, chosen.offsetLeft - peek);
  }

  override render(): TemplateResult {
    const { collapsed } = this;
    return html`<div
      class="window"
      role="dialog"
      aria-label="Tweaklens"
      tabindex="-1"
      @keydown=${this.#onKeydown}
      @tl-room=${this.#giveRoom}
    >
      <div class="bar" @pointerdown=${this.#onBarPointerdown}>
        <div role="tablist" aria-label="Tools" @keydown=${this.#onTabKeydown} @wheel=${scrollSideways}>
          ${this.#tools.map((running) => this.#renderTab(running))}
        </div>
        <button
          type="button"
          class="move"
          aria-label="Move window"
          aria-description="Use the arrow keys"
          @keydown=${(event: KeyboardEvent) => this.#frame.nudge(event, 'move')}
        ></button>
        <button
          type="button"
          class="icon-button"
          aria-label="Collapse"
          aria-expanded=${!collapsed}
          title=${collapsed ? 'Expand' : 'Collapse'}
          @click=${this.#toggleCollapsed}
        >
          ${icon(collapsed ? icons.expand : icons.collapse)}
        </button>
        ${iconButton('Close', icons.close, this.overlay.close)}
      </div>
      ${this.#showing ? [this.#renderTool(this.#showing), this.#renderGrips()] : nothing}
    </div>`;
  }

  #renderTab(running: RunningTool): TemplateResult {
    const { title, icon: path = icons.expand } = tabOf(running);
    const selected = running === this.#selected;
    return html`<button
      type="button"
      role="tab"
      class="icon-button"
      aria-label=${title}
      aria-selected=${selected}
      title=${title}
      tabindex=${selected ? 0 : -1}
      @click=${() => this.#select(running)}
    >
      ${selected ? html`<span class="clipped">${title}</span>` : nothing}${icon(path)}
    </button>`;
  }

  #renderTool({ running, container, failure }: ToolSlot): TemplateResult {
    const [tool, { startFailure }] = [tabOf(running), running];
    return html`<div role="tabpanel" class="scroller" aria-label=${tool.title}>
      ${startFailure && renderFailure(`${tool.title} could not start`, messageOf(startFailure.error))}
      ${
        failure === undefined
          ? container
          : renderFailure(`${tool.title} failed`, failure, () => this.#select(running, true))
      }
    </div>`;
  }

  #renderGrips(): TemplateResult {
    const drag = (grip: Grip) => (event: PointerEvent) => this.#frame.drag(event, grip);
    return html`${(['w', 'e', 's', 'sw'] as const).map(
        (grip) => html`<div class="grip ${grip}" @pointerdown=${drag(grip)}></div>`,
      )}
      <button
        type="button"
        class="grip se"
        aria-label="Resize window"
        aria-description="Use the arrow keys"
        @pointerdown=${drag('se')}
        @keydown=${(event: KeyboardEvent) => this.#frame.nudge(event, 'se')}
      ></button>`;
  }
}

/** Most mice have no wheel for that direction. */
const scrollSideways = {
  passive: true,
  handleEvent: ({ currentTarget, deltaY }: WheelEvent) => (currentTarget as Element).scrollBy(deltaY, 0),
};

function renderFailure(title: string, message: string, retry?: () => void): TemplateResult {
  return html`<div class="failure" role="alert">
    <b>${title}</b>
    <span class="error mono">${message}</span>
    ${retry && textButton('Try again', retry)}
  </div>`;
}

defineElement('tl-window', OverlayWindow);

export function createWindow(overlay: Overlay, tools: readonly RunningTool[]): OverlayWindow {
  const window = document.createElement('tl-window') as OverlayWindow;
  window.overlay = overlay;
  window.setTools(tools);
  forgetReload();
  return window;
}
