import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../src/base/counted.js';
import type { Setup } from '../../src/base/setup.js';
import { keepForTab, readForTab } from '../../src/base/storage/tab-shelf.js';
import { linkToServer } from '../../src/link/client.js';
import type { Hot } from '../../src/link/protocol.js';
import { type DeviceRow, RemoteControl } from '../../src/link/remote/remote-control.js';
import { RemoteFlows } from '../../src/link/remote/remote-flows.js';
import '../tools/console/tl-console-tab.js';
import '../tools/info/tl-info-tab.js';
import '../tools/tweaks/tl-tweaks-tab.js';
import { defineElement } from '../ui/element/define-element.js';
import { silenceLitBanner } from '../ui/element/lit-banner.js';
import { setStyle } from '../ui/element/set-style.js';
import { whileConnected } from '../ui/element/while-connected.js';
import { switchRow } from '../ui/fields/setting-rows.js';
import { baseStyles } from '../ui/look/base-styles.js';
import { iconButton, icons } from '../ui/look/icon.js';
import { qrCode, qrStyles } from '../ui/look/qr-code.js';
import { renderNotice, statusStyles } from '../ui/look/status.js';
import { tokens } from '../ui/look/tokens.js';
import { renderFlows } from './flows-view.js';
import { remoteStyles } from './remote-styles.js';
import './tl-device-screen.js';

/** The page at the dev server's route: the connected devices, and the tools of the chosen one. */
export class RemotePage extends LitElement {
  static override styles = [unsafeCSS(tokens), baseStyles, statusStyles, qrStyles, remoteStyles];

  private readonly flows: RemoteFlows;
  private pairingCode: TemplateResult | undefined;
  /** The width of the device's screen over its height. */
  private shape = 0.5;
  private isScreenOn = readForTab<boolean>('screen') ?? true;

  constructor(private readonly control: RemoteControl) {
    super();
    this.flows = new RemoteFlows(control);
    whileConnected(this, (signal) => {
      control.changes.add(() => this.requestUpdate(), signal);
      control.start(signal);
      this.flows.changes.add(() => this.requestUpdate(), signal);
      this.flows.start(signal);
    });
  }

  private renderDevice({ id, browser, title, url, isConnected, isGone, waiting }: DeviceRow): TemplateResult {
    const { pathname = '', hash = '' } = URL.canParse(url) ? new URL(url) : {};
    return html`<div class="side-by-side">
      <button
        type="button"
        class="device well ${isConnected ? '' : 'away'}"
        aria-current=${id === this.control.chosen?.id}
        @click=${() => this.control.choose(id)}
      >
        <b class="clipped">${browser}</b>
        <span class="dim clipped">${[title, pathname + hash].filter(Boolean).join(' · ')}</span>
        ${isConnected ? nothing : html`<span class="changed">Away${waiting ? `, with ${counted(waiting, 'edit')} to get` : ''}</span>`}
      </button>
      ${isGone ? iconButton(`Forget ${browser}`, icons.close, () => this.control.forget(id)) : nothing}
    </div>`;
  }

  private async drawPairingCode(): Promise<void> {
    const { pairingLink } = this.control;
    if (pairingLink) this.pairingCode ??= await qrCode(pairingLink, 'QR code of the pairing link');
    this.requestUpdate();
  }

  private renderDevices(): TemplateResult {
    const { control } = this;
    const { problem, isServerLost, pairingLink } = control;
    const lost = 'The dev server cannot be reached. Edits are kept until it is back.';
    return html`<section aria-label="Devices" ${setStyle({ 'grid-area': 'devices' })}>
      <h1>Tweaklens Remote</h1>
      <div class="scroller rows">
        ${repeat(
          control.devices,
          ({ id }) => id,
          (device) => this.renderDevice(device),
        )}
        ${switchRow('Send edits to all devices', control.toAll, (on) => control.sendToAll(on))}
        ${switchRow('Show the screen', this.isScreenOn, (on) => this.showScreen(on))}
        ${renderFlows(
          this.flows,
          control.chosen?.id ?? '',
          control.devices.some(({ isConnected }) => isConnected),
        )}
        <details @toggle=${this.drawPairingCode}>
          <summary class="dim">Pair a phone</summary>
          ${this.pairingCode}
          <p class="note dim">
            ${pairingLink ? 'Scan it once. Whoever has this code can write to the project.' : 'Restart the dev server with --host, so that a phone can reach it.'}
          </p>
        </details>
      </div>
      <div role="status">
        ${isServerLost ? renderNotice({ text: lost, tone: 'changed' }) : nothing}
        ${problem && renderNotice({ text: problem, tone: 'error' }, () => control.dismissProblem())}
        ${this.flows.problem && renderNotice({ text: this.flows.problem, tone: 'error' }, () => this.flows.dismissProblem())}
      </div>
    </section>`;
  }

  private showScreen(on: boolean): void {
    keepForTab('screen', (this.isScreenOn = on));
    this.requestUpdate();
  }

  private renderScreen(device: string): TemplateResult {
    const reshape = ({ detail }: CustomEvent<number>): void => {
      if (detail !== this.shape) this.requestUpdate();
      this.shape = detail;
    };
    return html`<tl-device-screen
      .ask=${this.control.askerOf(device)}
      .connection=${this.control.connectionOf(device)}
      @tl-shape=${reshape}
    ></tl-device-screen>`;
  }

  private renderTools(): unknown {
    const { chosen, isShowing, facts, console } = this.control;
    if (!isShowing) {
      const text = chosen
        ? `Waiting for ${chosen.browser}…`
        : 'Open the app in another tab, or on a paired phone.';
      return html`<section class="waiting"><p class="empty dim">${text}</p></section>`;
    }
    const tool = (title: string, view: TemplateResult): TemplateResult =>
      html`<section aria-label=${title} ${setStyle({ 'grid-area': title.toLowerCase() })}>
        <h2>${title}</h2>
        ${view}
      </section>`;
    return keyed(chosen?.id, [
      this.isScreenOn && chosen ? tool('Screen', this.renderScreen(chosen.id)) : nothing,
      tool('Tweaks', html`<tl-tweaks-tab></tl-tweaks-tab>`),
      tool('Console', html`<tl-console-tab .source=${console}></tl-console-tab>`),
      tool('Info', html`<tl-info-tab .facts=${() => facts}></tl-info-tab>`),
    ]);
  }

  override render(): TemplateResult {
    const layout = !this.isScreenOn ? '' : this.shape > 0.9 ? 'with-screen wide' : 'with-screen tall';
    return html`<main class=${layout} ${setStyle({ '--shape': this.shape })}>
      ${this.renderDevices()}${this.renderTools()}
    </main>`;
  }
}

defineElement('tl-remote-page', RemotePage);

/** @param setup The page's own, which must be in place. */
export function showRemotePage(hot: Hot, setup: Setup): void {
  silenceLitBanner();
  // First, since the store asks for it when it is made.
  setup.remote = { url: () => control.chosen?.url ?? location.href, reload: () => control.reload() };
  const control = new RemoteControl(hot);
  setup.dev = linkToServer((paths) => control.placesOf(paths));
  document.body.append(new RemotePage(control));
}
