import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { followDrag } from '../../../src/page/drag.js';
import { clockTime, DEEPEST, LONGEST_SHOWN, piecesOf } from '../../../src/page/log/format.js';
import type { Line, Piece } from '../../../src/page/log/log.js';
import { type Groups, isGroup } from '../../../src/tools/console/groups.js';
import { safeStyles } from '../../../src/tools/console/safe-styles.js';
import { nudge, splitAtNumbers } from '../../../src/tools/console/prompt.js';
import type { Caller } from '../../../src/tools/console/source-lines.js';
import { setStyle } from '../../ui/element/set-style.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';

const PIXELS_PER_STEP = 4;

export interface LineActions {
  /** Shows an object in the object view. */
  open(name: string, piece: Omit<Piece, 'text'>): void;
  /** Runs a new version of a line's code. */
  run(code: string, line: Line): void;
  /** The file and line that a line came from. */
  callerOf(line: Line): Caller;
  showStack(line: Line): void;
  groups: Pick<Groups, 'isOpen' | 'toggle'>;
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

function renderTable([headings = [], ...rows]: string[][]): TemplateResult {
  const row = (cells: string[]): TemplateResult =>
    html`<tr>
      ${cells.map((cell) => html`<td .textContent=${cell}></td>`)}
    </tr>`;
  // prettier-ignore
  return html`<div class="table" tabindex="0"><table><tr>${headings.map((name) => html`<th .textContent=${name}></th>`)}</tr>${rows.map(row)}</table></div>`;
}

function renderPiece({ text, object, root, css, table }: Piece, { open }: LineActions): unknown {
  if (table) return renderTable(table);
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return object || root
    ? html`<button
        type="button"
        class="object"
        .textContent=${shown}
        @click=${() => open('value', { object, root })}
      ></button>`
    : css
      ? keyed(css, html`<span ${setStyle(safeStyles(css))} .textContent=${shown}></span>`)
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
  const text = html`<div class="said">${said}</div>`;
  const fold = (): TemplateResult =>
    html`<button
      type="button"
      class="fold"
      aria-label="Group"
      aria-expanded=${actions.groups.isOpen(line)}
      @click=${() => actions.groups.toggle(line)}
    >
      ${icon(icons.chevron)}
    </button>`;
  return html`<div class="line ${level}" ${setStyle({ '--depth': Math.min(line.depth, DEEPEST) })}>
    ${isGroup(line) ? html`<div class="group">${fold()}${text}</div>` : text}
    <div class="about across dim">
      <span class="clipped grow">${about}</span>
      ${caller ? html`<button type="button" class="clipped" title="Show the stack" @click=${() => actions.showStack(line)}>${caller}</button>` : nothing}
      ${caller && actions.openFrame ? iconButton(`Open ${caller} in the editor`, icons.code, () => actions.openFrame?.(frame)) : nothing}
    </div>
  </div>`;
}
