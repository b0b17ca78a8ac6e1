import { messageOf, report } from '../../src/base/errors.js';
import { getSetup } from '../../src/base/setup.js';
import { takeIncomingLink } from '../../src/core/share/incoming-link.js';
import { stageHolder } from '../../src/page/stage.js';
import { defineElement } from '../ui/element/define-element.js';
import { tokens } from '../ui/look/tokens.js';
import type { LoadLazyParts } from './lazy-parts.js';
import { Surface } from './surface.js';

type Show = (container: HTMLElement, context: { signal: AbortSignal }) => unknown;
type LoadView = (parts: Awaited<ReturnType<LoadLazyParts>>, group: string) => Promise<{ default: Show }>;

const VIEWS: Record<`tl-${string}`, LoadView> = {
  'tl-tweak-panel': (parts, group) => (group || takeIncomingLink(), parts.tweaksView(group)),
  'tl-inspect-panel': (parts) => parts.inspectView(),
  'tl-measure-panel': (parts) => parts.measureView(),
  'tl-compare-panel': (parts) => parts.compareView(),
  'tl-console-panel': (parts) => parts.consoleView(),
  'tl-info-panel': (parts) => parts.infoView(() => getSetup()?.options.info ?? {}),
};

// What a tool draws on the page lies under `.frame`, so the host has to be above the page.
const styles = `${tokens}
:host { position: relative; display: flex; max-width: 340px; max-height: 560px; color-scheme: light dark }
:host([hidden]) { display: none }
:host(:is(tl-inspect-panel, tl-measure-panel, tl-compare-panel)) { z-index: 2147483000 }
.frame {
  all: initial; color-scheme: inherit; direction: ltr; display: flex; flex: 1; flex-direction: column; min-width: 0;
  border: 1px solid var(--tl-line); border-radius: 14px; background: var(--tl-bg); color: var(--tl-text);
  font: 12px/1.3 var(--tl-font);
}`;

/** Defines a tag for each tool. A tool's code loads when its element is first in a page. */
export function defineEmbeddedTools(load: LoadLazyParts): void {
  if (typeof document === 'undefined' || typeof ResizeObserver === 'undefined') return;
  // With no overlay mounted, pins and designs still need a place over the page.
  stageHolder().create ??= () => new Surface(() => false, new AbortController().signal);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);

  for (const [tag, loadView] of Object.entries(VIEWS)) {
    class EmbeddedTool extends HTMLElement {
      static observedAttributes = ['group'];
      private showing: AbortController | undefined;

      get group(): string {
        return this.getAttribute('group') ?? '';
      }

      set group(path: string) {
        this.setAttribute('group', path);
      }

      attributeChangedCallback(): void {
        if (this.showing) this.connectedCallback();
      }

      connectedCallback(): void {
        this.disconnectedCallback();
        const { signal } = (this.showing = new AbortController());
        const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
        const frame = Object.assign(document.createElement('div'), { className: 'frame' });
        root.adoptedStyleSheets = [sheet];
        root.replaceChildren(frame);
        load()
          .then((parts) => loadView(parts, this.group))
          .then((view) => signal.aborted || view.default(frame, { signal }))
          .catch((error: unknown) => {
            frame.textContent = messageOf(error);
            report(`<${tag}> failed`, error);
          });
      }

      disconnectedCallback(): void {
        this.showing?.abort();
        this.showing = undefined;
      }
    }
    defineElement(tag as `tl-${string}`, EmbeddedTool);
  }
}
