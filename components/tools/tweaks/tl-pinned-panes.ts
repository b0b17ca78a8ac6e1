import { css, html, LitElement, type TemplateResult, unsafeCSS } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { clamp } from '../../../src/base/numbers.js';
import { isWithin, labelOf } from '../../../src/core/paths.js';
import { getStore } from '../../../src/core/store.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { keepSwitch, perOverlay } from '../../../src/page/per-overlay.js';
import { SCREEN_AREA } from '../../../src/page/stage.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { GROUP } from '../../../src/tools/styles/group.js';
import { type PinnedGroup, pinnedGroups, setPinned } from '../../../src/tools/tweaks/pinned-groups.js';
import { defineElement } from '../../ui/element/define-element.js';
import { undoByKey } from '../../ui/element/undo-keys.js';
import { setStyle } from '../../ui/element/set-style.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import './tl-tweak-list.js';

/** Dropped with this share of it off the screen, a pane tucks itself away. */
const TUCK_SHARE = 0.3;

const styles = css`
  .safe {
    ${unsafeCSS(SCREEN_AREA)}
    zoom: var(--tl-magnify);
  }
  section,
  .tucked {
    --tl-width: min(calc(var(--tl-row) * 4 + 130px), 100% - 16px);
    --tl-top: clamp(8px, var(--tl-y), 100% - 140px);
    position: absolute;
    top: var(--tl-top);
    border-radius: 12px;
    background: var(--tl-bg);
    box-shadow:
      0 0 0 1px var(--tl-line),
      0 8px 24px #0004;
    pointer-events: auto;
  }
  section {
    left: clamp(8px, var(--tl-x), 100% - var(--tl-width) - 8px);
    display: flex;
    flex-direction: column;
    width: var(--tl-width);
    max-height: min(40%, 100% - var(--tl-top) - 8px);
    min-height: 0;
  }
  section.dragged {
    left: var(--tl-x);
  }
  header {
    display: flex;
    flex: none;
    padding: 2px 4px 0;
  }
  .title {
    padding-left: 8px;
    border-radius: 8px;
    font-weight: 600;
    text-align: left;
    cursor: grab;
    touch-action: none;
  }
  .tucked {
    width: var(--tl-button);
    max-height: 130px;
    padding: 12px 0;
    font-weight: 600;
    writing-mode: vertical-rl;
  }
  .left {
    left: 0;
    border-radius: 0 12px 12px 0;
  }
  .right {
    right: 0;
    border-radius: 12px 0 0 12px;
  }
`;

const paneOf = ({ currentTarget }: Event) => (currentTarget as Element).closest('section') as HTMLElement;

/** The pinned groups, each in a small pane that stays while the window is closed. */
export class PinnedPanes extends LitElement {
  static override styles = [baseStyles, styles];

  private dragged: PinnedGroup | undefined;

  /** The screen's width, in the panes' own pixels. */
  private get room(): number {
    return (this.renderRoot.querySelector('.safe') ?? this).clientWidth;
  }

  private put(pin: PinnedGroup, focus?: string): void {
    setPinned(pin.path, pin);
    this.requestUpdate();
    if (focus === undefined) return;
    const selector = `[data-group="${CSS.escape(pin.path)}"]${focus}`;
    void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(selector)?.focus());
  }

  private drag(down: PointerEvent, pin: PinnedGroup): void {
    const { offsetLeft, offsetTop, offsetWidth } = paneOf(down);
    const move = (dx: number, dy: number): void => {
      this.dragged = { path: pin.path, x: offsetLeft + dx, y: offsetTop + dy };
      this.requestUpdate();
    };
    const end = (): void => {
      const { dragged, room } = this;
      this.dragged = undefined;
      if (!dragged) return;
      const isLeft = dragged.x < -offsetWidth * TUCK_SHARE;
      const isRight = dragged.x > room - offsetWidth * (1 - TUCK_SHARE);
      this.put({
        ...dragged,
        x: clamp(dragged.x, 0, room - offsetWidth),
        tucked: isLeft ? 'left' : isRight ? 'right' : undefined,
      });
    };
    followDrag(down, { move, end });
  }

  private nudge(event: KeyboardEvent, pin: PinnedGroup): void {
    const step = arrowStep(event, 10);
    const { offsetLeft, offsetTop } = paneOf(event);
    if (step) this.put({ path: pin.path, x: offsetLeft + step[0], y: offsetTop + step[1] });
  }

  private renderPane(saved: PinnedGroup): TemplateResult {
    const pin = this.dragged?.path === saved.path ? this.dragged : saved;
    const { path, x, y, tucked } = pin;
    const name = labelOf(path);
    // The one that was last pinned or moved is on top.
    const level = pinnedGroups().findIndex((other) => other.path === path);
    const place = setStyle({ '--tl-x': `${x}px`, '--tl-y': `${y}px`, 'z-index': level });
    if (tucked) {
      const show = (): void => this.put({ ...pin, tucked: undefined }, ' .title');
      return html`<button
        type="button"
        class="tucked clipped ${tucked}"
        data-group=${path}
        aria-label="Show ${name}"
        ${place}
        @click=${show}
      >
        ${name}
      </button>`;
    }
    const side = x + 130 < this.room / 2 ? 'left' : 'right';
    return html`<section
      class=${pin === this.dragged ? 'dragged' : ''}
      data-group=${path}
      aria-label="${name}, pinned"
      ${place}
    >
      <header>
        <button
          type="button"
          class="title grow clipped"
          aria-label="Move ${name}"
          @pointerdown=${(event: PointerEvent) => this.drag(event, pin)}
          @keydown=${(event: KeyboardEvent) => this.nudge(event, pin)}
        >
          ${name}
        </button>
        ${iconButton(`Tuck ${name} away`, icons[side], () => this.put({ ...pin, tucked: side }, ''))}
        ${iconButton(`Unpin ${name}`, icons.close, () => setPinned(path))}
      </header>
      <tl-tweak-list .group=${path}></tl-tweak-list>
    </section>`;
  }

  override render(): TemplateResult {
    // In a fixed order, since moving a pane in the DOM would take its focus.
    const pins = pinnedGroups().sort((a, b) => (a.path < b.path ? -1 : 1));
    return html`<div class="safe" @keydown=${undoByKey}>
      ${repeat(
        pins,
        ({ path }) => path,
        (pin) => this.renderPane(pin),
      )}
    </div>`;
  }
}

defineElement('tl-pinned-panes', PinnedPanes);

/** Shows the pinned groups, from the first call on. */
export const showPinnedGroups = perOverlay((stage) => {
  const panes = document.createElement('tl-pinned-panes') as PinnedPanes;
  const keep = keepSwitch(stage, panes, 3);
  const store = getStore();
  let revision: number | undefined;
  const update = (): void => {
    if (revision === store.revision) return;
    revision = store.revision;
    keep(pinnedGroups().length > 0);
    panes.requestUpdate();
  };
  store.watchers.add(update, stage.signal);
  if (pinnedGroups().some(({ path }) => isWithin(path, GROUP))) {
    void cssVariables().want();
    void cssVariables().follow(stage.signal);
  }
  update();
  return panes;
});

export function pinGroup(path: string): void {
  const step = 16 + 32 * pinnedGroups().length;
  setPinned(path, { x: step, y: step });
  showPinnedGroups();
}
