import { css, html, type LitElement, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { messageOf } from '../../../src/base/errors.js';
import { copyText } from '../../../src/page/clipboard.js';
import { iconButton, icons } from './icon.js';
import { textButton } from './text-button.js';

export interface Notice {
  text: string;
  /** A warning or an error stays until it is dismissed. */
  tone?: 'changed' | 'error';
  action?: { label: string; run(): void };
  /** Text that could not be copied, for the user to copy by hand. */
  toCopy?: string;
}

export const statusStyles = css`
  .notice {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    min-height: calc(var(--tl-button) + 8px);
    padding: 4px 10px;
    border-top: 1px solid var(--tl-line);
    overflow-wrap: anywhere;
  }
  .notice > span {
    padding: 4px 0;
  }
  .notice textarea {
    width: 100%;
    height: 4.5em;
    margin-bottom: 6px;
    padding: 6px;
    border-radius: 6px;
    background: var(--tl-bg);
    resize: none;
  }
  .status {
    position: relative;
    flex: none;
  }
  /* One that passes floats over the content, so the button that raised it does not move. */
  .status .passing {
    position: absolute;
    inset: auto 10px 8px;
    z-index: 1;
    padding-right: 4px;
    border: 1px solid var(--tl-fill);
    border-radius: 10px;
    background: var(--tl-bg);
    box-shadow: 0 4px 14px #0003;
    pointer-events: none;
  }
  .status .passing button {
    pointer-events: auto;
  }
`;

export function renderNotice({ text, tone, action, toCopy }: Notice, dismiss?: () => void): TemplateResult {
  return html`<div class="notice ${tone ? '' : 'passing'}">
    <span class="grow ${tone ?? ''}">${text}</span>
    ${action && textButton(action.label, action.run)}
    ${dismiss && iconButton('Dismiss', icons.close, dismiss)}
    ${
      toCopy === undefined
        ? nothing
        : html`<textarea
            class="mono"
            readonly
            aria-label="Text to copy"
            .value=${toCopy}
            @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
          ></textarea>`
    }
  </div>`;
}

/** A tool's line of feedback. Render it just above the footer. */
export class Status implements ReactiveController {
  private notice: Notice | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostDisconnected(): void {
    if (this.notice && !this.notice.tone) this.show();
  }

  /** Shows a notice in place of the last one, or with none, clears it. */
  show(notice?: Notice): void {
    clearTimeout(this.#timer);
    this.notice = notice;
    if (notice && !notice.tone) this.#timer = setTimeout(() => this.show(), notice.action ? 8000 : 2500);
    this.host.requestUpdate();
  }

  readonly fail = (error: unknown): void => this.show({ text: messageOf(error), tone: 'error' });

  /** Copies text and says how it went. Call it straight from a click. */
  async copy(
    text: string | Promise<string>,
    done: string | ((text: string) => Notice | Promise<Notice>),
  ): Promise<void> {
    try {
      const copied = await copyText(text, this.host.shadowRoot ?? this.host);
      const ready = await text;
      if (copied) this.show(typeof done === 'string' ? { text: done } : await done(ready));
      else
        this.show({ text: 'The browser would not copy. Copy it from here:', tone: 'changed', toCopy: ready });
    } catch (error) {
      this.fail(error);
    }
  }

  render(): TemplateResult {
    const { notice } = this;
    return html`<div class="status" role="status">
      ${notice && renderNotice(notice, notice.tone && (() => this.show()))}
    </div>`;
  }
}
