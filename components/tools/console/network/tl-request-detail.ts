import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { counted } from '../../../../src/base/counted.js';
import { attempt } from '../../../../src/base/errors.js';
import { getSetup } from '../../../../src/base/setup.js';
import { clockTime } from '../../../../src/page/log/format.js';
import type { Line } from '../../../../src/page/log/log.js';
import {
  type Body,
  type Exchange,
  hasFailed,
  type Message,
  type Pair,
  queryOf,
} from '../../../../src/tools/console/network/exchange.js';
import { statusText } from '../../../../src/tools/console/network/words.js';
import { SourceLines } from '../../../../src/tools/console/source-lines.js';
import { defineElement } from '../../../ui/element/define-element.js';
import { segments, segmentStyles } from '../../../ui/fields/segments.js';
import '../../../ui/lists/tl-object-tree.js';
import { baseStyles, toolStyles } from '../../../ui/look/base-styles.js';
import { iconButton, icons } from '../../../ui/look/icon.js';
import { Status, statusStyles } from '../../../ui/look/status.js';
import { figuresOf } from './request-row.js';

/** A library such as axios stands between the app and the request. */
const CALLERS = 30;
/** Laying out more would hold up a phone. */
const [LONGEST_SHOWN, LONGEST_MESSAGE_SHOWN] = [50_000, 1000];

type Part = 'Reply' | 'Request' | 'Headers' | 'Stack';
const PARTS = (['Reply', 'Request', 'Headers', 'Stack'] as const).map((value) => ({ value, label: value }));

const styles = css`
  .summary {
    flex: none;
    gap: 8px;
    min-height: var(--tl-button);
    padding: 0 10px 2px 14px;
  }
  .summary .link {
    max-width: 45%;
    min-height: 24px;
    font-weight: 400;
  }
  [role='radiogroup'] {
    flex: none;
    margin: 0 10px 4px;
    border-radius: 6px;
    background: var(--tl-field);
  }
  .segment {
    flex: 1 1 auto;
  }
  .scroller {
    padding: 0 14px 10px;
  }
  h4 {
    margin: 8px 0 4px;
    font: inherit;
    font-weight: 600;
  }
  .text {
    margin: 0;
    padding: 2px 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    -webkit-user-select: text;
    user-select: text;
  }
  .note {
    padding-inline: 0;
  }
  .message {
    padding: 4px 0;
    border-bottom: 1px solid var(--tl-line);
  }
  tl-object-tree {
    height: 100%;
    min-height: 160px;
    margin: 0 -14px;
  }
  * ~ tl-object-tree {
    height: 75%;
  }
`;

const note = (text: unknown): unknown => (text ? html`<p class="note dim">${text}</p>` : nothing);

function plain(text: string, longest = LONGEST_SHOWN): TemplateResult {
  const more = text.length - longest;
  return html`<p class="text mono" .textContent=${text.slice(0, longest)}></p>
    ${note(more > 0 && `${counted(more, 'more character')} in an export.`)}`;
}

function pairs(title: string, all: Pair[]): unknown {
  // prettier-ignore
  const pair = ([name, value]: Pair) => html`<p class="text mono"><span class="tag">${name}:</span> ${value.slice(0, LONGEST_SHOWN)}</p>`;
  return all.length
    ? html`<h4>${title}</h4>
        ${all.map(pair)}`
    : nothing;
}

function renderBody({ text = '', fields = [], note: why }: Body, name: string): unknown {
  const content = (): unknown => {
    const value = /^\s*[[{]/.test(text) && attempt((): unknown => JSON.parse(text));
    if (!value) return text ? plain(text) : nothing;
    return html`<tl-object-tree
      label=${name}
      open
      .roots=${[{ id: name, name, held: { value } }]}
    ></tl-object-tree>`;
  };
  const form = fields.map(({ name, value, isFile }): Pair => [name, isFile ? `the file ${value}` : value]);
  return html`${note(why ?? (!text && !form.length && 'The body is empty.'))}${pairs('Form', form)}${guard([text], content)}`;
}

function renderMessages(messages: Message[], count: number): unknown {
  const message = ({ isSent, time, event, text }: Message): TemplateResult =>
    html`<div class="message">
      <span class=${isSent ? 'tag' : 'dim'}
        >${[isSent ? '↑ Sent' : '↓ Received', event, clockTime(time)].filter(Boolean).join(' · ')}</span
      >
      ${plain(text, LONGEST_MESSAGE_SHOWN)}
    </div>`;
  const dropped = count - messages.length;
  return html`${note(!count && 'No message yet.')}${messages.toReversed().map(message)}
  ${note(dropped && `Dropped: ${counted(dropped, 'older message')}.`)}`;
}

/** One request: its reply, what was sent, its headers and the code that made it. */
export class RequestDetail extends LitElement {
  static override styles = [baseStyles, toolStyles, segmentStyles, statusStyles, styles];

  @property({ attribute: false }) exchange!: Exchange;
  @state() private shown: Part = 'Reply';
  @state() private stack: string[] | undefined;
  private readonly status = new Status(this);
  private readonly sources = new SourceLines(() => this.requestUpdate(), CALLERS);
  private made: Line | undefined;

  /** The call, in the shape that source lines are looked up for. */
  private get line(): Line {
    return (this.made ??= { sent: { pieces: [], frames: this.exchange.frames } } as Partial<Line> as Line);
  }

  private readonly choose = (part: Part): void => {
    this.shown = part;
    if (part === 'Stack') void this.sources.stackOf(this.line).then((stack) => (this.stack = stack));
  };

  private renderReply(): unknown {
    const { reply, messages = [], count, error, status } = this.exchange;
    if (count !== undefined) return renderMessages(messages, count);
    if (reply) return renderBody(reply, 'reply');
    if (error === 'Failed')
      return note('No reply came. The server may be down, or may not allow this origin (CORS).');
    return note(error ? 'No reply came.' : status ? 'No body has been read.' : 'Waiting for the reply.');
  }

  private renderPart(): unknown {
    const { url, request, redirectedTo, requestHeaders, replyHeaders, frames } = this.exchange;
    if (this.shown === 'Reply') return this.renderReply();
    if (this.shown === 'Stack')
      return frames.length
        ? (this.stack ?? frames).map((frame) => plain(frame))
        : note('No script was seen making this request.');
    if (this.shown === 'Headers')
      return html`${pairs('Reply headers', replyHeaders)}${pairs('Request headers', requestHeaders)}
      ${note('A page cannot see cookies, or the headers that the browser adds.')}`;
    return html`${plain(url)}${note(redirectedTo && `Redirected to ${redirectedTo}`)}${pairs('Query', queryOf(url))}
    ${
      request
        ? html`<h4>Body</h4>
            ${renderBody(request, 'body')}`
        : nothing
    }`;
  }

  override render(): TemplateResult {
    const { exchange } = this;
    const [dev, { name, frame }] = [getSetup()?.dev, this.sources.callerOf(this.line)];
    return html`<div class="summary across">
        <span class="grow dim">
          <span class="mono ${hasFailed(exchange) ? 'error' : ''}">${statusText(exchange)}</span>
          ${figuresOf(exchange).map((figure) => ` · ${figure}`)}
          ${exchange.rule ? html` · <span class="changed">${exchange.rule}</span>` : nothing}
        </span>
        ${name ? html`<button type="button" class="link clipped" title="Show the stack" @click=${() => this.choose('Stack')}>${name}</button>` : nothing}
        ${name && dev ? iconButton(`Open ${name} in the editor`, icons.code, () => dev.openFrame(frame).catch(this.status.fail)) : nothing}
      </div>
      ${segments({ name: 'Part' }, PARTS, this.shown, this.choose)}
      <div class="scroller" role="group" aria-label=${this.shown} tabindex="0">${this.renderPart()}</div>
      ${this.status.render()}`;
  }
}

defineElement('tl-request-detail', RequestDetail);
