import { messageOf, report } from '../../src/base/errors.js';
import { surfaceHolder } from '../../src/page/surface-holder.js';
import { defineElement } from '../ui/element/define-element.js';
import { tokens } from '../ui/look/tokens.js';
import { type LoadLazyParts, loadOnce } from './load-once.js';
import { tags } from './tags.js';
import { Surface } from './surface.js';

const styles = `${tokens}
:host { position: relative; display: flex; max-width: 340px; max-height: 560px; color-scheme: light dark }
:host([hidden]) { display: none }
.frame {
  all: initial; color-scheme: inherit; direction: ltr; display: flex; flex: 1; flex-direction: column; min-width: 0;
  border: 1px solid var(--tl-line); border-radius: 14px; background: var(--tl-bg); color: var(--tl-text);
  font: 12px/1.3 var(--tl-font);
}`;

/** Defines a tag for each tool. A tool's code loads when its element is first in a page. */
export function defineEmbeddedTools(load: LoadLazyParts): void {
  if (typeof document === 'undefined' || typeof ResizeObserver === 'undefined') return;
  // With no overlay mounted, pins and designs still need a place over the page.
  surfaceHolder().create ??= () => new Surface(new AbortController().signal);

  for (const [tag, id, drawsOnPage] of tags) {
    const sheet = new CSSStyleSheet();
    // What a tool draws on the page lies under `.frame`, so the host has to be above the page.
    sheet.replaceSync(drawsOnPage ? `${styles} :host { z-index: 2147483000 }` : styles);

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
        loadOnce(load)
          .then(({ tabs }) => tabs[id].load())
          .then((view) => signal.aborted || view.default(frame, { signal, group: this.group }))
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
    defineElement(tag, EmbeddedTool);
  }
}
