import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { isFileName } from '../../../src/core/files/file-name.js';
import { keepImage, titleOfFile } from '../../../src/core/files/keep-file.js';
import { image } from '../../../src/core/kinds/image.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { defineElement } from '../element/define-element.js';
import { icon } from '../look/icon.js';
import { checkers } from './swatch.js';
import { TypedField } from './typed-field.js';

const PICTURE = 'M2.5 3h11v10h-11zM2.5 11l3.5-3.5 3 3 1.5-1.5 3 3M10.5 6h.01';

/** An image: a typed URL, or a file that is dropped, pasted or picked. */
export class ImageField extends TypedField<string> {
  static override styles = [
    TypedField.styles,
    css`
      .row {
        padding-right: 3px;
      }
      .row > .pick {
        width: calc(var(--tl-row) + 6px);
        margin-left: 4px;
        overflow: hidden;
        border-radius: 6px;
      }
      img {
        position: absolute;
        width: 100%;
        height: 100%;
        background: ${checkers};
        object-fit: cover;
      }
      .pick:focus-visible {
        outline-offset: 0;
      }
      .entry:placeholder-shown {
        min-width: 13ch;
      }
      .dropping .row {
        box-shadow: inset 0 0 0 2px var(--tl-accent);
      }
    `,
  ];

  /** What shows the value, if anything does. */
  @property() url = '';
  /** The value is a file that this browser does not have. */
  @property({ type: Boolean }) isLost = false;
  override placeholder = 'URL or file';
  @state() private isOver = false;
  @state() private failure = '';
  @state() private brokenUrl = '';
  /** The value that `failure` was said of. */
  private failedAt: string | undefined;
  private newest: File | undefined;

  protected override format(): string {
    return isFileName(this.value) ? titleOfFile(this.value) : this.value;
  }

  protected read(text: string): Reading<string> {
    if (text === this.format()) return { value: this.value };
    return image.accepts(text, {}) ? { value: text.trim() } : { problem: 'Type the URL of an image.' };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.value !== this.failedAt) this.failure = '';
  }

  private fail(text = ''): void {
    [this.failure, this.failedAt] = [text, this.value];
  }

  private async take([file, ...more]: File[]): Promise<void> {
    this.newest = file;
    try {
      if (!file || more.length) throw new Error('Give one image at a time.');
      const { name, warning } = await keepImage(file);
      if (this.newest !== file) return;
      this.commit(name);
      this.fail(warning);
    } catch (error) {
      this.fail(`${messageOf(error)} Nothing was changed.`);
    }
  }

  /** The tab would take a file for a set of tweaks, and the browser would leave the page to show it. */
  private claim(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    this.isOver = event.type === 'dragover';
  }

  private onDrop(event: DragEvent): void {
    this.claim(event);
    const files = Array.from(event.dataTransfer?.files ?? []);
    const [url] = event.dataTransfer?.getData('text/uri-list').match(/^[^#\s].*/m) ?? [];
    if (!files.length && image.accepts(url, {})) this.commit(url);
    else void this.take(files);
  }

  private onPaste(event: ClipboardEvent): void {
    const files = Array.from(event.clipboardData?.files ?? []);
    if (!files.length) return;
    this.claim(event);
    void this.take(files);
  }

  private onPicked(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) void this.take(Array.from(input.files));
    // So that the same file can be chosen again.
    input.value = '';
  }

  protected override renderControl(): TemplateResult {
    const { url } = this;
    const picture = html`<img alt="" draggable="false" src=${url} @error=${() => (this.brokenUrl = url)} />`;
    return html`${super.renderControl()}
      <button
        type="button"
        class="pick icon-button"
        aria-label="Choose a file for ${this.label}"
        title="Choose, drop or paste a file"
        @click=${() => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click()}
      >
        ${url && url !== this.brokenUrl ? picture : icon(PICTURE)}
      </button>`;
  }

  override render(): TemplateResult {
    const { url, isLost } = this;
    const remark = isLost
      ? 'This browser does not have the file, so the default is used.'
      : url && url === this.brokenUrl && 'This image could not be loaded.';
    return html`<div
      class=${this.isOver ? 'dropping' : ''}
      @dragover=${this.claim}
      @dragleave=${this.claim}
      @drop=${this.onDrop}
      @paste=${this.onPaste}
    >
      ${super.render()}
      <input type="file" hidden accept="image/*" @change=${this.onPicked} />
      ${this.failure ? html`<p class="note message error" role="alert">${this.failure}</p>` : nothing}
      ${remark ? html`<p class="note message changed">${remark}</p>` : nothing}
    </div>`;
  }
}

defineElement('tl-image-field', ImageField);
