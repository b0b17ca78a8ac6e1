import { html, type TemplateResult } from 'lit';
import type { ConsoleSource } from '../../../../src/tools/console/console-source.js';
import './tl-network-view.js';

export const networkView = ({ network }: ConsoleSource): TemplateResult =>
  html`<tl-network-view class="whole" .source=${network}></tl-network-view>`;
