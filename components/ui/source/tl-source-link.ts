import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { getSetup } from '../../../src/base/setup.js';
import { type Definition, definitionOf, nearestPlace } from '../../../src/page/source/around.js';
import { MARK, placeOf } from '../../../src/page/source/marks.js';
import type { SourcePlace } from '../../../src/page/source/source-place.js';
import { openPlace } from '../../../src/tools/styles/ask-source.js';
import { defineElement } from '../element/define-element.js';
import { whileShowing } from '../element/while-connected.js';
import { baseStyles } from '../look/base-styles.js';
import { textButton } from '../look/text-button.js';

const TICK_MS = 300;

const styles = css`
  :host {
    display: block;
    flex: none;
  }
  .where {
    gap: 8px;
    min-height: calc(var(--tl-button) + 8px);
    padding: 4px 10px 2px 12px;
  }
  .places {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .place {
    display: flex;
    max-width: 100%;
    white-space: pre;
  }
  /* The folders give way before the file's name does. */
  .file {
    flex: none;
    max-width: calc(100% - 4ch);
  }
  button.place {
    align-self: flex-start;
    align-items: center;
    min-height: 24px;
  }
  button.place:hover {
    text-decoration: underline;
  }
  .button {
    flex: none;
  }
  .error {
    margin: 0;
    padding: 0 12px 6px;
  }
`;

function renderPlace({ file, line }: SourcePlace): TemplateResult {
  const cut = file.lastIndexOf('/') + 1;
  return html`<span class="clipped dim">${file.slice(0, cut)}</span
    ><span class="file clipped">${file.slice(cut)}</span>:${line}`;
}

/** A file and a line, with a button that opens it under a dev server. It takes no room while there is none. */
export class SourceLink extends LitElement {
  static override styles = [baseStyles, styles];

  @property({ attribute: false }) place: SourcePlace | undefined;
  /** In place of `place`: shows where this is written, and which component that is. */
  @property({ attribute: false }) element: Element | undefined;
  /** With `element`: shows where this component around it is defined. */
  @property() component: string | undefined;
  @state() private nearest: SourcePlace | undefined;
  @state() private definition: Definition | undefined;
  @state() private failure = '';
  private seenMark: string | null | undefined;
  private looks = 0;

  constructor() {
    super();
    // A hot update may move the lines and keep the element.
    whileShowing(this, TICK_MS, () => this.mark !== this.seenMark && void this.look());
  }

  private get mark(): string | null | undefined {
    return this.element?.closest(`[${MARK}]`)?.getAttribute(MARK);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('place')) this.failure = '';
    if (!changed.has('element') && !changed.has('component')) return;
    [this.nearest, this.definition, this.failure] = [this.element && placeOf(this.element), undefined, ''];
    void this.look();
  }

  private async look(): Promise<void> {
    const [{ element, component }, turn] = [this, ++this.looks];
    this.seenMark = this.mark;
    if (!element) return;
    const found = await Promise.all([
      component ? undefined : nearestPlace(element),
      definitionOf(element, component),
    ]);
    if (turn === this.looks) [this.nearest, this.definition] = found;
  }

  private open(place: SourcePlace): void {
    this.failure = '';
    openPlace(place).catch((error: unknown) => (this.failure = messageOf(error)));
  }

  /** A file that is one component says nothing more. */
  private renderOwner(): unknown {
    const { name, place } = this.definition ?? {};
    if (!place || this.component || /\.(vue|svelte|astro)$/.test(place.file)) return nothing;
    return html`<button
      type="button"
      class="place dim"
      title="Open ${name} in the editor"
      @click=${() => this.open(place)}
    >
      <span class="clipped">in ${name}, line ${place.line}</span>
    </button>`;
  }

  override render(): unknown {
    const { element, component, failure } = this;
    const place = this.place ?? (component ? this.definition?.place : this.nearest);
    if (!place) return nothing;
    const isBorrowed = element && !component && !placeOf(element);
    return html`<div class="where across">
        <div class="places grow">
          <span class="place" title="${place.file}:${place.line}:${place.column}"
            >${isBorrowed ? html`<span class="dim">Inside </span>` : nothing}${renderPlace(place)}</span
          >
          ${this.renderOwner()}
        </div>
        ${getSetup()?.dev ? textButton('Open in editor', () => this.open(place)) : nothing}
      </div>
      ${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}`;
  }
}

defineElement('tl-source-link', SourceLink);
