import { defineEmbeddedTools } from '../../../components/overlay/embedded-tool.js';

defineEmbeddedTools(async () => (await import('../../../components/overlay/lazy-parts.js')).parts);

// From here on, `npm run derive` writes this file from scripts/lists.js.
declare global {
  interface HTMLElementTagNameMap {
    /** `group`: The path of the one group to show. Default: all. */
    'tl-tweak-panel': HTMLElement & { group: string };
    'tl-inspect-panel': HTMLElement;
    'tl-measure-panel': HTMLElement;
    'tl-compare-panel': HTMLElement;
    'tl-console-panel': HTMLElement;
    'tl-replay-panel': HTMLElement;
    'tl-info-panel': HTMLElement;
  }
}
