import { css, html, nothing, type TemplateResult } from 'lit';
import { followDrag } from '../../../src/page/drag.js';
import { clockTime, LONGEST_SHOWN, piecesOf } from '../../../src/page/log/format.js';
import type { Line, Piece } from '../../../src/page/log/log.js';
import { nudge, splitAtNumbers } from '../../../src/tools/console/prompt.js';
import type { Caller } from '../../../src/tools/console/source-lines.js';
import { iconButton, icons } from '../../ui/look/icon.js';

const PIXELS_PER_STEP = 4;

export const lineStyles = css`
  .line {
    padding: 6px 10px 0;
    border-top: 1px solid var(--tl-line);
    font: 0.96em/1.4 var(--tl-mono);
  }
  .line.warn {
    color: var(--tl-edit);
  }
  .line:is(.error, .fault) {
    color: var(--tl-error);
  }
  .line:is(.warn, .error, .fault) {
    background: color-mix(in srgb, currentColor 6%, transparent);
  }
  .line.fault {
    font-weight: 700;
  }
  .said {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .about {
    gap: 1ch;
    min-height: 24px;
    font: 0.9em/1.5 var(--tl-font);
    white-space: nowrap;
  }
  .about button {
    min-width: 24px;
    height: 24px;
  }
  .about .icon-button {
    width: 24px;
    margin: 0 -4px;
  }
  .error .object,
  .fault .object {
    color: inherit;
  }
  .object {
    color: var(--tl-tag);
    text-align: left;
  }
  .number {
    color: var(--tl-accent);
    text-decoration: underline dotted;
    cursor: ew-resize;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
`;

export interface LineActions {
  /** Shows an object in the object view. */
  open(name: string, piece: Omit<Piece, 'text'>): void;
  /** Runs a new version of a line's code. */
  run(code: string, line: Line): void;
  /** The file and line that a line came from. */
  callerOf(line: Line): Caller;
  showStack(line: Line): void;
  /** Set under the dev server. */
  openFrame?(frame: string): void;
}

/** A number in entered code. Dragging it, or an arrow key, runs the line again. */
function renderNumber(line: Line, at: number, text: string, actions: LineActions): TemplateResult {
  const run = (code: string): void => {
    if (code !== line.code) actions.run(code, line);
  };
  const drag = (down: PointerEvent): void => {
    const { code = '' } = line;
    followDrag(down, {
      begins: () => true,
      move: (dx) => run(nudge(code, at, Math.round(dx / PIXELS_PER_STEP))),
    });
  };
  const step = (event: KeyboardEvent): void => {
    const steps = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key];
    if (!steps) return;
    event.preventDefault();
    run(nudge(line.code ?? '', at, event.shiftKey ? steps * 10 : steps));
  };
  return html`<span
    class="number"
    role="spinbutton"
    tabindex="0"
    aria-label="Number ${(at + 1) / 2}"
    aria-valuenow=${text}
    @pointerdown=${drag}
    @keydown=${step}
    >${text}</span
  >`;
}

function renderPiece({ text, object, root }: Piece, { open }: LineActions): unknown {
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return object || root
    ? html`<button
        type="button"
        class="object"
        .textContent=${shown}
        @click=${() => open('value', { object, root })}
      ></button>`
    : shown;
}

export function lineRow(line: Line, actions: LineActions): TemplateResult {
  const { level, category, code, count } = line;
  const { name: caller, frame } = actions.callerOf(line);
  const entered =
    code === undefined
      ? []
      : [
          '› ',
          splitAtNumbers(code).map((part, at) => (at % 2 ? renderNumber(line, at, part, actions) : part)),
          '\n',
        ];
  const said = [entered, piecesOf(line).map((piece) => renderPiece(piece, actions))];
  const about = [clockTime(line.time), level, category, count > 1 && `×${count}`].filter(Boolean).join(' · ');
  return html`<div class="line ${level}">
    <div class="said">${said}</div>
    <div class="about across dim">
      <span class="clipped grow">${about}</span>
      ${caller ? html`<button type="button" class="clipped" title="Show the stack" @click=${() => actions.showStack(line)}>${caller}</button>` : nothing}
      ${caller && actions.openFrame ? iconButton(`Open ${caller} in the editor`, icons.code, () => actions.openFrame?.(frame)) : nothing}
    </div>
  </div>`;
}
