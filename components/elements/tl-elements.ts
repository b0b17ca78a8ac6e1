import { defineEmbeddedTools } from './embedded-tool.js';

defineEmbeddedTools(() => import('../overlay/lazy-parts.js'));

declare global {
  interface HTMLElementTagNameMap {
    /** `group` is the path of the one group to show. Default: all. */
    'tl-tweak-panel': HTMLElement & { group: string };
    'tl-inspect-panel': HTMLElement;
    'tl-measure-panel': HTMLElement;
    'tl-compare-panel': HTMLElement;
    'tl-console-panel': HTMLElement;
    'tl-info-panel': HTMLElement;
  }
}
