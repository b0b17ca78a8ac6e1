import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../../src/base/counted.js';
import { pageUrl } from '../../../src/base/page-url.js';
import { getSetup, type SaveResult } from '../../../src/base/setup.js';
import { changedValues } from '../../../src/core/changed-values.js';
import { history } from '../../../src/core/history.js';
import { writeLink } from '../../../src/core/share/link.js';
import { isPhone } from '../../../src/page/screen.js';
import { isVariable, listChanges } from '../../../src/tools/inspect/changes/change-list.js';
import { changesAsText, refusalOf, withStop } from '../../../src/tools/inspect/changes/hand-over.js';
import { previews } from '../../../src/tools/inspect/changes/previews.js';
import { isOrphan, type PageEdit, summarize } from '../../../src/tools/inspect/page-edits.js';
import type { ListedEdit } from '../../../src/tools/styles/edits/facts.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';
import { linkCopied } from '../../ui/look/link-copied.js';
import { textButton } from '../../ui/look/text-button.js';
import { changeDiff, diffStyles } from './change-diff.js';
import { type Inspector, pageEdits } from './inspect-view.js';
import { placeLink, placeLinkStyles } from './place-link.js';

const styles = css`
  :host {
    display: block;
    flex: none;
    background: var(--tl-bg);
  }
  ul {
    max-height: min(240px, 30dvh);
    margin: 0;
    padding: 2px 10px 0;
    border-top: 1px solid var(--tl-line);
    list-style: none;
  }
  li {
    padding-bottom: 2px;
    overflow-wrap: anywhere;
  }
  .about {
    gap: 8px;
    font-size: 0.92em;
  }
  .about .icon-button {
    margin: 0 -4px;
  }
  .target {
    min-height: 24px;
    text-align: left;
  }
  .note {
    padding: 4px 0 0;
  }
  .result {
    gap: 6px;
    padding: 4px 6px 4px 12px;
    border-top: 1px solid var(--tl-line);
    overflow-wrap: anywhere;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 4px;
    padding: 6px 10px;
  }
  ul + .footer {
    border-top: 0;
  }
  .count {
    flex: 1 0 auto;
    gap: 2px;
    min-height: var(--tl-button);
    border-radius: 6px;
    white-space: nowrap;
  }
  .count[aria-expanded='false'] .icon {
    rotate: 180deg;
  }
`;

/** The edits of the page: the diff of the last one or of all, and the ways to keep them. */
export class Changes extends LitElement {
  static override styles = [baseStyles, diffStyles, placeLinkStyles, styles];

  @property({ attribute: false }) inspector!: Inspector;
  @property({ type: Number }) tick = 0;
  @state() private listsAll = false;
  @state() private isSaving = false;
  private changes: ListedEdit[] = [];
  /** The paths of the edits that were made last. */
  private latest: string[] = [];
  private result: SaveResult | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => previews.watchers.add(() => this.requestUpdate(), signal));
  }

  protected override willUpdate(): void {
    const before = new Map(this.changes.map(({ path, after }) => [path, after]));
    this.changes = listChanges();
    const paths = this.changes
      .filter(({ path, after }) => before.get(path) !== after)
      .map(({ path }) => path);
    if (paths.length) this.latest = paths.slice(-2);
    const result = getSetup()?.dev?.result;
    if (result !== this.result) previews.doubt();
    // What a save left out is what the person has to see next.
    if (result !== this.result && result?.skipped.length) this.listsAll = true;
    if (
      paths.length &&
      this.hasUpdated &&
      result === this.result &&
      result &&
      !result.isUndo &&
      !this.isSaving
    )
      getSetup()?.dev?.dismissResult();
    this.result = result;
    void previews.update();
  }

  private async save(): Promise<void> {
    this.inspector.keepFocus();
    if (this.isSaving) return;
    this.isSaving = true;
    const paths = this.changes.filter(({ problem }) => !problem).map(({ path }) => path);
    await getSetup()?.dev?.save(paths).catch(this.inspector.status.fail);
    this.isSaving = false;
  }

  private change(change: () => void): void {
    this.inspector.keepFocus();
    this.inspector.edit(change);
  }

  private copyAsText(changes: readonly ListedEdit[], passing: readonly PageEdit[]): void {
    void this.inspector.status.copy(changesAsText(changes, passing), 'Edits copied as text');
  }

  private renderChange(change: ListedEdit): TemplateResult {
    const { path, target, property: name, before, after, element, problem } = change;
    const preview = previews.of(path);
    const refusal = refusalOf(path);
    const line = (value: string | undefined): string => (!value ? '' : name ? `${name}: ${value};` : value);
    const diff = preview && 'diff' in preview ? preview.diff : { before: line(before), after: line(after) };
    return html`<li>
      <div class="about across">
        ${
          element && !isVariable(change)
            ? html`<button
                type="button"
                class="target grow clipped mono tag"
                title="Select it"
                @click=${() => this.inspector.select(element, 'Elements')}
              >
                ${target}
              </button>`
            : html`<span class="grow clipped mono tag">${target}</span>`
        }
        ${preview?.place && placeLink(this.inspector, preview.place)}
        ${this.listsAll ? iconButton(`Undo ${name ?? 'text'}`, icons.close, () => this.change(() => history.edit([[path, undefined]]))) : nothing}
      </div>
      ${changeDiff(diff.before, diff.after)}
      ${problem && html`<p class="note changed">Kept, but ${problem}.</p>`}
      ${
        refusal &&
        html`<p class="note">
          <span class="changed">Cannot be saved: ${withStop(refusal.reason)}</span>
          <span class="dim">${refusal.advice}</span>
          <button type="button" class="link" @click=${() => this.copyAsText([change], [])}>
            Copy this edit
          </button>
        </p>`
      }
    </li>`;
  }

  private renderPassing(edit: PageEdit): TemplateResult {
    return html`<li>
      <div class="about across">
        <span class="grow clipped mono"
          ><span class="tag">${edit.elementName}</span>${isOrphan(edit) ? ' (removed)' : ''}</span
        >
        <span class="dim">until a reload</span>
        ${iconButton(`Undo ${edit.name}`, icons.close, () => this.change(() => pageEdits.undo(edit)))}
      </div>
      <div class="mono">${summarize(edit)}</div>
    </li>`;
  }

  private renderResult({ written, skipped, isUndo }: SaveResult): TemplateResult {
    const places = [...new Set(written.map(({ where }) => where))].join(', ');
    const unlisted = skipped.filter(({ path }) => !this.changes.some((change) => change.path === path));
    const dismiss = (): void => this.change(() => getSetup()?.dev?.dismissResult());
    return html`<div class="result across">
      <div class="grow">
        <b
          >${isUndo ? 'Took back' : 'Wrote'}
          ${counted(written.length, 'value')}${skipped.length ? `, skipped ${skipped.length}` : ''}</b
        >
        <span class="dim">${places}</span>
        ${[...new Set(unlisted.map(({ reason, advice }) => `${withStop(reason)} ${advice}`))].map((why) => html`<p class="note error">${why}</p>`)}
      </div>
      ${iconButton('Dismiss', icons.close, dismiss)}
    </div>`;
  }

  private renderFooter(count: number): TemplateResult {
    const { changes, listsAll, inspector } = this;
    const hasServer = !!getSetup()?.dev;
    const copyLink = (): void => {
      try {
        void inspector.status.copy(writeLink(changedValues(), pageUrl()), linkCopied);
      } catch (error) {
        inspector.status.fail(error);
      }
    };
    const copyText = (): void => this.copyAsText(changes, pageEdits.all);
    return html`<div class="footer">
      ${
        count
          ? html`<button
              type="button"
              class="count across changed"
              aria-expanded=${listsAll}
              @click=${() => (this.listsAll = !listsAll)}
            >
              ${count} changed${icon(icons.chevron)}
            </button>`
          : html`<span class="count across dim">No changes</span>`
      }
      ${iconButton('Undo', icons.reset, () => inspector.edit(() => history.undo()), { disabled: !history.canUndo })}
      ${iconButton('Redo', icons.redo, () => inspector.edit(() => history.redo()), { disabled: !history.canRedo })}
      ${iconButton('Copy edits as text', icons.copy, () => count && copyText(), { disabled: !count })}
      ${
        hasServer
          ? html`${textButton(isPhone() ? 'Save' : 'Save to source', () => this.save(), { name: 'Save to source', primary: true, disabled: changes.every(({ problem }) => problem) })}`
          : textButton('Copy link', copyLink, { primary: true, disabled: !changes.length })
      }
    </div>`;
  }

  override render(): TemplateResult {
    const { changes, listsAll, latest, result } = this;
    const count = changes.length + pageEdits.all.length;
    const last = changes.filter(({ path }) => latest.includes(path));
    const isSaved = !!result?.written.length && !result.isUndo;
    const recent = isSaved ? [] : last.length ? last : changes.slice(-1);
    // Two sides of one shorthand have one diff.
    const byDiff = new Map(
      recent.map((change) => [JSON.stringify(previews.of(change.path) ?? change.path), change]),
    );
    const listed = listsAll ? changes : [...byDiff.values()];
    const passing = listsAll ? pageEdits.all : [];
    return html`<div role="status">${result && this.renderResult(result)}</div>
      ${
        listed.length + passing.length
          ? html`<ul class="scroller" aria-label="Edits">
              ${repeat(
                listed,
                ({ path }) => path,
                (change) => this.renderChange(change),
              )}
              ${passing.map((edit) => this.renderPassing(edit))}
            </ul>`
          : nothing
      }
      ${count || result || history.canUndo || history.canRedo ? this.renderFooter(count) : nothing}`;
  }
}

defineElement('tl-changes', Changes);
