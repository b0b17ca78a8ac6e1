import { html, LitElement, nothing, type TemplateResult } from 'lit';
import type { Ask } from '../../src/link/remote/connection.js';
import type { Change } from '../../src/link/remote/screen/changes.js';
import { ScreenCopy } from '../../src/link/remote/screen/screen-copy.js';
import { type PickedField, ScreenInput } from '../../src/link/remote/screen/screen-input.js';
import { Watching } from '../../src/link/remote/screen/watching.js';
import { paintedRect } from '../../src/page/geometry.js';
import { abortedWith } from '../../src/page/listen.js';
import { dataProperty } from '../ui/element/data-property.js';
import { defineElement } from '../ui/element/define-element.js';
import { setStyle } from '../ui/element/set-style.js';
import { whileConnected } from '../ui/element/while-connected.js';
import { baseStyles, toolStyles } from '../ui/look/base-styles.js';
import { renderNotice, statusStyles } from '../ui/look/status.js';
import { renderPicker } from './field-picker.js';
import { screenStyles } from './screen-styles.js';

/** A device's screen, live. It is watched only while it can be seen. Fires `tl-shape` with its width over its height. */
export class DeviceScreen extends LitElement {
  static override styles = [baseStyles, toolStyles, statusStyles, screenStyles];

  @dataProperty() ask: Ask | undefined;
  /** Differs each time that the device has joined, and is unset while it is away. */
  @dataProperty() connection: number | undefined;

  private signal = AbortSignal.abort();
  private watched: { life: AbortController; watching: Watching; connection: number } | undefined;
  private copy: ScreenCopy | undefined;
  /** The connection on which the copy was made. */
  private copiedOn: number | undefined;
  private isInView = false;
  private room = { width: 0, height: 0 };
  private problem: string | undefined;
  private picked: PickedField | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      this.signal = signal;
      const inView = new IntersectionObserver((entries) => {
        this.isInView = !!entries.at(-1)?.isIntersecting;
        this.requestUpdate();
      });
      inView.observe(this);
      document.addEventListener('visibilitychange', () => this.requestUpdate(), { signal });
      signal.addEventListener(
        'abort',
        () => (inView.disconnect(), this.copy?.remove(), (this.copy = undefined)),
      );
    });
  }

  private find<Part extends HTMLElement>(name: string): Part {
    return this.renderRoot.querySelector(`.${name}`) as Part;
  }

  override firstUpdated(): void {
    new ResizeObserver(([entry]) => {
      this.room = entry?.contentRect ?? this.room;
      this.requestUpdate();
    }).observe(this.find('room'));
    new ScreenInput(this.find('glass'), {
      copy: () => this.copy,
      act: (input) => this.watched?.watching.act(input),
      pick: (field) => this.pick(field),
    });
  }

  override updated(): void {
    const { ask } = this;
    const connection = this.isInView && !document.hidden ? this.connection : undefined;
    if (connection === this.watched?.connection) return;
    this.watched?.life.abort();
    this.watched = undefined;
    if (this.problem) this.tell(undefined);
    if (!ask || connection === undefined) return;
    const life = abortedWith(this.signal);
    const viewer = { show: this.show, fail: (problem: string) => this.tell(problem) };
    this.watched = { life, connection, watching: new Watching(ask, viewer, life.signal) };
  }

  private readonly show = (changes: Change[], isNew: boolean): void => {
    const focused = this.shadowRoot?.activeElement as HTMLElement | null;
    const pageFocus = document.activeElement as HTMLElement | null;
    if (isNew) {
      this.copy?.remove();
      this.copiedOn = this.watched?.connection;
      [this.copy, this.picked] = [new ScreenCopy(this.find('copy')), undefined];
    }
    this.copy?.show(changes);
    // A dialog that opens in the copy takes the focus.
    if (this.shadowRoot?.activeElement === this.copy?.frame) (focused ?? pageFocus)?.focus();
    if (!changes.length && !this.problem) return;
    const { width = 1, height = 1 } = this.copy?.view ?? {};
    if (this.copy?.view) this.dispatchEvent(new CustomEvent('tl-shape', { detail: width / height }));
    this.tell(undefined);
  };

  private tell(problem: string | undefined): void {
    this.problem = problem;
    this.requestUpdate();
  }

  private pick(field: PickedField | undefined): void {
    this.picked = field;
    this.requestUpdate();
    if (field) void this.updateComplete.then(() => this.find('picker').focus());
  }

  private readonly fillPicked = (text: string): void => {
    if (this.picked && this.copy)
      this.watched?.watching.act({ verb: 'fill', id: this.copy.idOf(this.picked), text });
  };

  /** The copy cannot have the focus, so a ring shows where typing goes. */
  private renderFocus(): unknown {
    const focused = this.copy?.elementOf(this.copy.view?.focused ?? -1);
    if (!focused?.isConnected || focused.localName === 'body') return nothing;
    const { x, y, width, height } = paintedRect(focused);
    const outer = this.find('phone').getBoundingClientRect();
    const box = { left: x - outer.x, top: y - outer.y, width, height };
    const styles = Object.fromEntries(Object.entries(box).map(([name, size]) => [name, `${size}px`]));
    return html`<div class="focus" ${setStyle(styles)}></div>`;
  }

  override render(): TemplateResult {
    const { width = 0, height = 0 } = this.copy?.view ?? {};
    const scale = Math.min(1, this.room.width / width, this.room.height / height) || 0;
    const isAway = this.connection === undefined;
    return html`<div class="room">
        <div
          class="phone ${this.copiedOn !== this.connection || this.problem ? 'stale' : ''}"
          ${setStyle({ width: `${width * scale}px`, height: `${height * scale}px` })}
        >
          <div class="copy" ${setStyle({ transform: `scale(${scale})` })}></div>
          ${this.renderFocus()}
          <textarea
            class="glass"
            aria-label="The device’s screen"
            aria-describedby="hint"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
          ></textarea>
        </div>
      </div>
      ${this.picked && renderPicker(this.picked, this.fillPicked, () => (this.pick(undefined), this.find('glass').focus()))}
      <p id="hint" class="note dim" ?hidden=${!!this.picked}>
        ${width ? 'Click, scroll and type here. Esc and then Tab leaves.' : 'Waiting for the screen…'}
      </p>
      <div role="status">
        ${this.problem && !isAway ? renderNotice({ text: this.problem, tone: 'error' }) : nothing}
      </div>`;
  }
}

defineElement('tl-device-screen', DeviceScreen);
