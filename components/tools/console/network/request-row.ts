import { css, html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../../../src/base/counted.js';
import { hasFailed, type Summary } from '../../../../src/tools/console/network/exchange.js';
import { shortUrl, sizeText, statusText, timeText } from '../../../../src/tools/console/network/words.js';
import { setStyle } from '../../../ui/element/set-style.js';

export const ROW_HEIGHT = 50;
/** The time that fills a bar. The scale is logarithmic and the same for all, so no bar moves when another is added. */
const FULL_BAR_MS = 10_000;

export const rowStyles = css`
  .request {
    height: ${ROW_HEIGHT}px;
    padding: 2px 10px;
  }
  .request button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: center;
    align-items: center;
    gap: 1px 10px;
    width: 100%;
    height: 100%;
    padding: 0 10px;
    text-align: left;
  }
  .request .about {
    font-size: 0.92em;
  }
  .request .outcome {
    text-align: right;
  }
  .bar {
    display: flex;
    justify-self: end;
    width: 48px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--tl-fill);
  }
  .bar i {
    background: var(--tl-accent);
  }
  .bar i:first-child {
    opacity: 0.55;
  }
`;

const share = (ms: number): number =>
  Math.min(100, (100 * Math.log1p(ms / 10)) / Math.log1p(FULL_BAR_MS / 10));

/** Its size, its time and its messages, as far as they are known. */
export function figuresOf({ size, duration, count, kind }: Summary): string[] {
  const messages = count !== undefined && counted(count, 'message');
  const time = duration !== undefined && kind !== 'beacon' && timeText(duration);
  return [messages, size !== undefined && sizeText(size), time].filter((figure) => figure !== false);
}

export function requestRow(request: Summary, origin: string, open: () => void): TemplateResult {
  const { key, method, url, kind, rule, duration = 0, wait = duration } = request;
  return html`<div class="request" role="listitem">
    <button type="button" class="well" data-key=${key} @click=${open}>
      <span class="clipped mono"
        ><span class="dim">${method}</span>
        <span class="tag">${shortUrl(url, origin).slice(0, 200)}</span></span
      >
      <span class="outcome mono ${hasFailed(request) ? 'error' : ''}">${statusText(request)}</span>
      <span class="about clipped dim">
        ${rule ? html`<span class="changed">${rule}</span> · ` : nothing}${[kind, ...figuresOf(request)].join(' · ')}
      </span>
      <span class="bar">
        <i ${setStyle({ width: `${share(wait)}%` })}></i>
        <i ${setStyle({ width: `${Math.max(0, share(duration) - share(wait))}%` })}></i>
      </span>
    </button>
  </div>`;
}
