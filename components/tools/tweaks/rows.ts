import { html, nothing, type TemplateResult } from 'lit';
import type { ActionTweak } from '../../../src/core/action-tweak.js';
import { type Cell, judge, type Owner } from '../../../src/core/cell.js';
import { history } from '../../../src/core/history.js';
import { compoundOf } from '../../../src/core/kinds/kind.js';
import { labelOf } from '../../../src/core/paths.js';
import { resetsFor } from '../../../src/core/resets.js';
import type { RowState } from '../../../src/core/row-state.js';
import { getStore, type Store } from '../../../src/core/store.js';
import { serverNotes } from '../../../src/link/server/notes.js';
import { reloadAndReopen } from '../../../src/page/overlay/reload.js';
import { plainPath } from '../../../src/tools/styles/plain-path.js';
import { OFF_SCREEN } from '../../../src/tools/tweaks/off-screen.js';
import { hasCurve, type Heading, type Row } from '../../../src/tools/tweaks/outline.js';
import { controlOf } from '../../controls/index.js';
import { onDemand, type Renderer } from '../../ui/element/on-demand.js';
import { setStyle } from '../../ui/element/set-style.js';
import type { FieldInput } from '../../ui/fields/field.js';
import { foldButton } from '../../ui/lists/fold.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';
import type { SourceActions } from './source-actions.js';

/** What a row needs of its panel. */
export interface RowContext {
  store: Store;
  source?: SourceActions;
  pin?(path: string): void;
  copy?(text: string): void;
  /** The groups that hold an edit. */
  editedGroups: ReadonlySet<string>;
  toggleFold(path: string): void;
  /** Whether the app has had its time to notice a change made at `since`. If not, the panel comes back to it. */
  isOverdue(since: number): boolean;
}

const curveRow = onDemand(async () => (await import('./curve-row.js')).curveRow);
const monitorRow = onDemand(async () => (await import('./tl-monitor.js')).monitorRow);
const flagNote = onDemand(async () => (await import('./flag-note.js')).flagNote);

/** Loads what the declared tweaks' rows still lack, if anything, so that each has its height when it first shows. */
export function loadRows({ entries }: Store): Promise<unknown> | undefined {
  const needed = new Set<Pick<Renderer<never>, 'load'> | undefined>();
  for (const entry of entries.values()) {
    for (const cell of entry.cells) needed.add(controlOf(cell));
    if (entry.shape === 'monitor') needed.add(monitorRow);
    if (entry.shape === 'flag') needed.add(flagNote);
    if (entry.shape === 'template' && hasCurve(entry)) needed.add(curveRow);
  }
  const loading = [...needed].flatMap((renderer) => renderer?.load?.() ?? []);
  return loading.length ? Promise.all(loading) : undefined;
}

export function renderRow(row: Row, context: RowContext): TemplateResult {
  const indent = setStyle({ '--tl-depth': Math.min(row.depth, 5) });
  switch (row.type) {
    case 'heading':
      return html`<div class="item" data-group=${row.path} ${indent}>${renderHeading(row, context)}</div>`;
    case 'cell':
      return html`<div class="item" data-path=${wholeOf(row.cell).path} ${indent}>
        ${unlessDisabled(row.cell.owner, renderCell(row.cell, context), row.cell.value)}
      </div>`;
    case 'action':
      return html`<div class="item" data-path=${row.action.path} ${indent}>
        ${unlessDisabled(row.action, renderAction(row.action))}
      </div>`;
    case 'monitor':
      return html`<div class="item" data-path=${row.key.path} ${indent}>
        ${monitorRow(row.key)}${note(row.key.options.hint)}
      </div>`;
    case 'curve':
      return html`<div class="item" data-path=${row.template.path} ${indent}>
        ${curveRow(row.template, context.copy)}
      </div>`;
  }
}

/** Screen readers skip what is inert, so the group around it has the name and the value. */
function unlessDisabled(
  { path, options }: Pick<Owner, 'path' | 'options'>,
  row: TemplateResult,
  value: unknown = '',
): TemplateResult {
  return (options as RowState).disabled
    ? html`<div role="group" aria-disabled="true" aria-label="${labelOf(path)} ${value}">
        <div inert>${row}</div>
      </div>`
    : row;
}

/** Whether a change is waiting for the reload that its declaration asks for. */
export function awaitsReload({ declaration, value, valueAtLoad, path }: Cell): boolean {
  const entry = getStore().entries.get(path);
  return entry?.shape === 'flag' ? entry.awaitsReload : !!declaration.options.reload && value !== valueAtLoad;
}

function renderHeading({ path, names, count, folded, hint }: Heading, context: RowContext): TemplateResult {
  const shown = plainPath(path).split('/');
  const name = shown.pop()?.trim();
  const edited = context.editedGroups.has(path);
  const reset = (event: Event): void => {
    // The button is about to go, and must not take the focus with it.
    ((event.currentTarget as Element).previousElementSibling as HTMLElement).focus();
    history.edit(resetsFor(context.store, path));
  };
  const outer = shown.slice(shown.length + 1 - names.length).map((group) => `${group} / `);
  const title = html`<span class="dim">${outer}</span>${name}`;
  return html`<div class="heading across ${edited && folded ? 'edited' : ''}">
      ${foldButton(title, !folded, () => context.toggleFold(path), folded ? count : undefined)}
      ${edited ? iconButton(`Reset ${name}`, icons.reset, reset) : nothing}
      ${context.pin && !folded && path !== OFF_SCREEN ? iconButton(`Pin ${name}`, icons.pin, () => context.pin?.(path)) : nothing}
    </div>
    ${folded ? nothing : note(hint)}`;
}

/** What a cell's row shows: that cell, or all the parts of a vector or a range. */
function wholeOf(cell: Cell): Pick<Owner, 'path' | 'cells' | 'options'> {
  return compoundOf(cell.owner)
    ? cell.owner
    : { path: cell.path, cells: [cell], options: cell.declaration.options };
}

function renderCell(cell: Cell, context: RowContext): TemplateResult {
  const { store, source } = context;
  const entry = store.entries.get(cell.path);
  const whole = wholeOf(cell);
  const problem = whole.cells.find((part) => part.problem)?.problem;
  const input = ({ detail }: FieldInput<unknown>): void => {
    const verdict = judge(cell.declaration, detail);
    if ('value' in verdict) history.edit([[cell.path, verdict.value]], cell.path);
  };
  return html`<div @tl-input=${input} @tl-reset=${() => history.edit([[cell.path, undefined]])}>
      ${controlOf(cell)(cell, store.triedOn || entry?.shape === 'flag' ? undefined : source?.renderRowButtons(whole))}
    </div>
    ${note(whole.options.hint)}
    ${entry?.shape === 'flag' ? flagNote(entry) : note(store.testValue(cell.path) !== undefined && 'Set by a test')}
    ${note(problem && `The saved edit is not used: ${problem}.`, 'error')} ${renderStaleness(cell, context)}`;
}

function renderStaleness(cell: Cell, context: RowContext): unknown {
  const { path, unseen, cells } = cell.owner;
  // A template says it once, under its last part, where the line moves none of its sliders.
  const isLast = cell === cells.at(-1);
  const server = isLast && serverNotes().get(path);
  if (server)
    return server.tone === 'stale'
      ? offerReload(server.text)
      : note(server.text, server.tone === 'plain' ? 'dim' : 'changed');
  if (cell.declaration.options.reload)
    return note(wholeOf(cell).cells.some(awaitsReload) && 'Takes effect after a reload.', 'changed');
  return unseen && isLast && context.isOverdue(unseen.since)
    ? offerReload('The app has not seen this change.')
    : nothing;
}

function offerReload(text: string): TemplateResult {
  return html`<p class="note changed">
    ${text} <button type="button" class="link" @click=${reloadAndReopen}>Reload</button>
  </p>`;
}

function renderAction(action: ActionTweak): TemplateResult {
  const { path, running, error, hasRun, options } = action;
  // Not `disabled`, which would drop the focus.
  return html`<button
      type="button"
      class="action button across"
      aria-busy=${running > 0}
      aria-disabled=${running > 0}
      aria-description=${options.hint ?? nothing}
      @click=${() => action.running || action.run()}
    >
      ${running ? icon(icons.spinner) : nothing}${labelOf(path)}
    </button>
    ${note(options.hint)}${error === undefined ? nothing : html`<p class="note error" role="alert">${error}</p>`}
    ${note(options.reload && hasRun && 'Takes effect after a reload.', 'changed')}`;
}

function note(text: string | false | undefined, tone = 'dim'): unknown {
  return text ? html`<p class="note ${tone}">${text}</p>` : nothing;
}
