import { html, type TemplateResult } from 'lit';
import type { ConsoleSource } from '../../../../src/tools/console/console-source.js';
import './tl-storage-view.js';

export const storageView = ({ storage }: ConsoleSource): TemplateResult =>
  html`<tl-storage-view class="whole" .source=${storage}></tl-storage-view>`;
