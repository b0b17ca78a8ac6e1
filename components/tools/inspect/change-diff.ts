import { css, html, type TemplateResult } from 'lit';
import { diffLines } from '../../../src/tools/inspect/changes/diff-lines.js';

export const diffStyles = css`
  .diff {
    overflow: hidden;
    border-radius: 6px;
    font: 0.94em/1.6 var(--tl-mono);
  }
  .diff > * {
    display: block;
    padding: 1px 8px 1px calc(2ch + 8px);
    background: light-dark(#e3f6e6, #1a3322);
    text-decoration: none;
    text-indent: -2ch;
    overflow-wrap: anywhere;
  }
  .diff > del {
    background: light-dark(#fdeaea, #3b2023);
  }
  .diff mark {
    border-radius: 3px;
    background: light-dark(#aee6b9, #255c35);
    color: inherit;
  }
  .diff del mark {
    background: light-dark(#f8c2c0, #6e2d31);
  }
`;

/** The lines that change, with the words that differ marked. */
export function changeDiff(before: string, after: string): TemplateResult {
  return html`<div class="diff" role="group" aria-label="Diff">
    ${diffLines(before, after).map(({ sign, lead, changed, tail }) => {
      const line = html`${sign} ${lead}<mark>${changed}</mark>${tail}`;
      return sign === '-' ? html`<del>${line}</del>` : html`<ins>${line}</ins>`;
    })}
  </div>`;
}
