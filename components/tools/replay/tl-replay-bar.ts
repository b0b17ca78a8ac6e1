import { css, html, LitElement, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { keepForTab, readForTab } from '../../../src/base/storage/tab-shelf.js';
import { arrowStep, followDrag } from '../../../src/page/drag.js';
import { paintedRect, type Point } from '../../../src/page/geometry.js';
import { listenFirst } from '../../../src/page/listen.js';
import type { Overlay } from '../../../src/page/overlay/types.js';
import { keepSwitch, perOverlay } from '../../../src/page/per-overlay.js';
import { isPhone } from '../../../src/page/screen.js';
import { SCREEN_AREA } from '../../../src/page/stage.js';
import { resumeRecording } from '../../../src/tools/replay/record/recording.js';
import { setOpenFlow } from '../../../src/tools/replay/session/open-flow.js';
import { player, playingOf } from '../../../src/tools/replay/session/player.js';
import { addScreenCheck, liveRecording, saveRecording } from '../../../src/tools/replay/session/recorder.js';
import { defineElement } from '../../ui/element/define-element.js';
import { setStyle } from '../../ui/element/set-style.js';
import type { ViewContext } from '../../ui/element/show-element.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { textButton } from '../../ui/look/text-button.js';
import { keepPageFocus, onAnyChange, progress, replayIcons, runButtons } from './controls.js';
import { dotStyles } from './replay-styles.js';

const PLACE = 'replay-bar';

const styles = css`
  .safe {
    ${unsafeCSS(SCREEN_AREA)}
    zoom: var(--tl-magnify);
  }
  /* Pulled back by its own size as it nears the far edges, so any share from 0 to 1 is in view. */
  section {
    --x: clamp(0, var(--tl-x), 1);
    --y: clamp(0, var(--tl-y), 1);
    position: absolute;
    top: calc(12px + var(--y) * (100% - 24px));
    left: calc(12px + var(--x) * (100% - 24px));
    width: max-content;
    max-width: min(320px, 100% - 88px);
    padding: 4px;
    border-radius: 12px;
    background: var(--tl-bg);
    box-shadow:
      0 0 0 1px var(--tl-line),
      0 8px 24px #0004;
    translate: calc(var(--x) * -100%) calc(var(--y) * -100%);
    pointer-events: auto;
  }
  .grip {
    flex: 1 1 auto;
    gap: 8px;
    min-height: var(--tl-button);
    padding: 0 8px;
    border-radius: 8px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    cursor: grab;
    touch-action: none;
  }
  .note {
    padding: 2px 8px 4px;
  }
`;

/** The controls of a recording or a run, while the Record tab is not showing. */
export class ReplayBar extends LitElement {
  static override styles = [baseStyles, dotStyles, styles];

  overlay: Overlay | undefined;
  /** As shares of the room that it has. */
  @state() private place: Point = { x: 0, y: 1, ...readForTab<Point>(PLACE) };
  /** It is at the other end of the screen, since the run acts under its place. */
  @state() private isAside = false;
  @state() private problem: string | undefined;
  private dodged: Element | undefined;

  private get box(): HTMLElement | null {
    return this.renderRoot.querySelector('section');
  }

  /** On a phone, the window lies over the bottom of the screen. */
  private get shownAt(): Point {
    const { x, y } = this.place;
    if (isPhone() && this.overlay?.isOpen) return { x, y: 0 };
    return { x, y: this.isAside ? Number(y < 0.5) : y };
  }

  protected override updated(): void {
    const element = player().isBusy && player().run?.element;
    if (!player().isBusy) this.isAside = false;
    if (!element || element === this.dodged || !this.box) return;
    this.dodged = element;
    const [own, { x, y, width, height }] = [this.box.getBoundingClientRect(), paintedRect(element)];
    const overlaps = x < own.right && x + width > own.left && y < own.bottom && y + height > own.top;
    if (overlaps && height < innerHeight / 2) this.isAside = !this.isAside;
  }

  /** Returns the function that pulls the bar from where it is now. */
  private take(): (dx: number, dy: number) => void {
    const { shownAt, box } = this;
    const across = (box?.parentElement?.clientWidth ?? 0) - (box?.offsetWidth ?? 0) - 24;
    const down = (box?.parentElement?.clientHeight ?? 0) - (box?.offsetHeight ?? 0) - 24;
    const share = (value: number): number => Math.min(1, Math.max(0, value));
    return (dx, dy) => {
      this.isAside = false;
      this.place = { x: share(shownAt.x + dx / across), y: share(shownAt.y + dy / down) };
      keepForTab(PLACE, this.place);
    };
  }

  private nudge(event: KeyboardEvent): void {
    const step = arrowStep(event, 10);
    if (step) this.take()(...step);
  }

  private check(): void {
    this.problem = undefined;
    addScreenCheck().catch((error: unknown) => (this.problem = messageOf(error)));
  }

  private async stopRecording(): Promise<void> {
    this.problem = undefined;
    setOpenFlow((await saveRecording())?.id);
    await this.overlay?.open('replay');
  }

  private renderButtons(): unknown {
    if (liveRecording()) {
      return html`${iconButton('Check screen', replayIcons.check, () => this.check())}
      ${iconButton('Stop recording', replayIcons.stop, () => void this.stopRecording())}`;
    }
    if (player().isBusy) return runButtons(this.overlay);
    return html`${this.overlay && textButton('Show', () => this.overlay?.open('replay'))}
    ${iconButton('Dismiss', icons.close, () => player().forget())}`;
  }

  override render(): TemplateResult {
    const [recording, { run, notice, isBusy }, { x, y }] = [liveRecording(), player(), this.shownAt];
    const words = recording
      ? (this.problem ?? recording.problem)
      : (notice ?? (isBusy ? run?.waitsFor : run?.results.at(-1)?.reason));
    return html`<div class="safe">
      <section aria-label=${recording ? 'Recording' : 'Replay'} ${setStyle({ '--tl-x': x, '--tl-y': y })}>
        <div class="across" @mousedown=${keepPageFocus}>
          <button
            type="button"
            class="grip across ${recording || isBusy ? '' : 'error'}"
            aria-description="Drag it, or use the arrow keys, to move this bar"
            @pointerdown=${(event: PointerEvent) => followDrag(event, { move: this.take() })}
            @keydown=${this.nudge}
          >
            ${recording ? html`<span class="dot"></span>` : nothing}${progress() || 'Not played'}
          </button>
          ${this.renderButtons()}
        </div>
        <div role="status">${words && html`<p class="note">${words}</p>`}</div>
      </section>
    </div>`;
  }
}

defineElement('tl-replay-bar', ReplayBar);

/** Shows the bar when it is needed, and brings the window back when there is something to see in it. */
const barOn = perOverlay((stage) => {
  const bar = document.createElement('tl-replay-bar') as ReplayBar;
  const keep = keepSwitch(stage, bar, 4);
  const tabs = new Set<AbortSignal>();
  let seen: unknown;
  let before = { isBusy: false, isAsking: false };
  let isLeaving = false;

  const update = (): void => {
    // A run stops as its page goes. A tab that opened then would take it from the next page.
    if (isLeaving) return;
    const { run, isBusy, notice, question } = player();
    const playing = playingOf(run);
    const hasEnded = before.isBusy && !isBusy && playing?.mode === 'once' && !bar.overlay?.isOpen;
    const asks = !!question && !before.isAsking;
    before = { isBusy, isAsking: !!question };
    const news = notice ?? (playing && run?.status === 'failed' ? run : undefined);
    if (tabs.size) seen = news;
    else if (playing && (isBusy || news !== seen)) setOpenFlow(playing.flowId);
    if (hasEnded || asks) void bar.overlay?.open('replay');
    keep(!tabs.size && (!!liveRecording() || isBusy || (!!news && news !== seen)));
    bar.requestUpdate();
  };
  onAnyChange(update, stage.signal);
  const onPageChange = ({ type }: Event): void => {
    isLeaving = type === 'pagehide';
    before = { isBusy: false, isAsking: false };
    update();
  };
  listenFirst('pagehide pageshow', onPageChange, { signal: stage.signal });
  stage.signal.addEventListener('abort', () => {
    if (playingOf(player().run)) player().stop();
    void saveRecording();
  });

  return (overlay: Overlay | undefined, tab?: AbortSignal): void => {
    bar.overlay = overlay ?? bar.overlay;
    for (const type of ['open', 'close']) overlay?.addEventListener(type, update, { signal: stage.signal });
    if (tab) tabs.add(tab);
    tab?.addEventListener('abort', () => tabs.delete(tab) && !stage.signal.aborted && update());
    update();
  };
});

/**
 * Goes on with what the last page left, and from now on shows the bar.
 * @param isTab Whether the caller is the Record tab, which stands in for the bar until `signal` aborts.
 */
export async function resume({ overlay, signal }: ViewContext, isTab = false): Promise<void> {
  if (signal.aborted) return;
  resumeRecording();
  barOn()?.(overlay, isTab ? signal : undefined);
  await player().resume(isTab ? undefined : signal);
}
