import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { messageOf } from '../../../src/base/errors.js';
import { arrowStep } from '../../../src/page/drag.js';
import { paintedRect } from '../../../src/page/geometry.js';
import { setPickedElement } from '../../../src/page/picked.js';
import { comparePicture, type Comparison } from '../../../src/page/compare/compare-to.js';
import type { Design } from '../../../src/tools/compare/design.js';
import type { Designs } from '../../../src/tools/compare/designs.js';
import { defineElement } from '../../ui/element/define-element.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import { OneJob } from '../../ui/element/one-job.js';
import type { ViewContext } from '../../ui/element/show-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { FileIntake } from '../../ui/fields/file-intake.js';
import { choiceRow } from '../../ui/fields/setting-rows.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { renderNotice, Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { Picking } from '../../ui/on-page/picking.js';
import '../../ui/on-page/tl-highlight.js';
import { menuStyles } from '../../ui/popovers/menu.js';
import { chooser, fitRows, placeRows, viewRows } from './design-rows.js';
import './tl-design-grip.js';
import { designLayer } from './tl-design-layer.js';
import './tl-differences.js';

const styles = css`
  .chooser .menu {
    justify-content: space-between;
    min-height: var(--tl-row);
    padding: 4px 10px;
    text-align: left;
  }
  .align > span {
    padding-left: 10px;
  }
  .align > .button {
    flex: none;
  }
  .empty {
    margin: 10px;
    border: 1.5px dashed var(--tl-fill);
    border-radius: 10px;
  }
  progress {
    width: 100%;
    accent-color: var(--tl-accent);
  }
`;

/** The Compare tab. */
export class CompareTab extends LitElement {
  static override styles = [baseStyles, toolStyles, menuStyles, statusStyles, styles];

  /** Nothing, if the tool is embedded. */
  overlay: ViewContext['overlay'];
  private readonly designs = designLayer() as Designs;
  private readonly status = new Status(this);
  private readonly picking = new Picking(this, (element) => this.alignTo(element));
  private readonly intake = new FileIntake(this, 'image/*', (files) => void this.add(files));
  @state() private drag: 'Moves' | 'Fades' = 'Moves';
  @state() private comparison: Comparison | undefined;
  /** From 0 to 1, while differences are being found. */
  @state() private progress: number | undefined;
  /** What the comparison was made with. It goes when that changes. */
  private compared = '';
  private readonly job = new OneJob(this);

  constructor() {
    super();
    whileConnected(this, (signal) => this.designs.watchers.add(() => this.requestUpdate(), signal));
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.designs.loaded;
    return super.getUpdateComplete();
  }

  protected override willUpdate(): void {
    const { id, x, y, scale } = this.designs.current ?? {};
    const placed = [id, x, y, scale].join();
    if (placed === this.compared) return;
    this.compared = placed;
    this.comparison = undefined;
    this.job.stop();
  }

  private async add(files: File[]): Promise<void> {
    const problems = files.length ? [] : ['That holds no image file.'];
    for (const file of files)
      await this.designs.add(file).catch((error: unknown) => problems.push(messageOf(error)));
    this.status.show(problems.length ? { text: problems.join(' '), tone: 'error' } : undefined);
  }

  private async removeDesign({ name }: Design): Promise<void> {
    focusPanel(this);
    const restore = await this.designs.remove();
    const run = (): void => {
      restore();
      this.status.show();
    };
    this.status.show({ text: `${name} is removed`, action: { label: 'Undo', run } });
  }

  /** Puts the design's top left at a point of the viewport. */
  private moveTo(x: number, y: number): void {
    const { current, origin } = this.designs;
    if (current) this.designs.update({ x: current.x + x - origin.x, y: current.y + y - origin.y });
  }

  private alignTo(element: Element): void {
    const { x, y } = paintedRect(element);
    setPickedElement(element);
    this.moveTo(x, y);
  }

  private onKeydown(event: KeyboardEvent): void {
    this.picking.onKeydown(event);
    const isFree = !event.defaultPrevented && (event.target as Element).matches('.panel, tl-design-grip');
    const step = isFree && !this.designs.current?.locked && arrowStep(event, 1);
    if (step) this.moveTo(this.designs.origin.x + step[0], this.designs.origin.y + step[1]);
  }

  private async findDifferences(): Promise<void> {
    const { picture, current, origin } = this.designs;
    if (!picture || !current || this.progress !== undefined) return;
    const job = this.job.start();
    const onProgress = (share: number): unknown => (this.progress = share);
    [this.comparison, this.progress] = [undefined, 0];
    try {
      this.comparison = await comparePicture(
        picture,
        { ...origin, scale: current.scale },
        { signal: job.signal, onProgress },
      );
      this.status.show();
      void this.updateComplete.then(() =>
        this.renderRoot.querySelector('tl-differences')?.scrollIntoView({ block: 'nearest' }),
      );
    } catch (error) {
      if (!job.signal.aborted) this.status.fail(error);
    }
    job.abort();
    this.progress = undefined;
  }

  private renderDesign(design: Design): TemplateResult {
    const { designs, comparison } = this;
    const width = (designs.picture?.width ?? 0) / design.scale;
    const centered = Math.round((document.documentElement.clientWidth - width) / 2);
    const canFade = design.view === 'Overlay' && !design.locked;
    return html`${viewRows(designs, design)}
      ${comparison && keyed(comparison, html`<tl-differences .comparison=${comparison} @tl-pick=${() => this.overlay?.open('inspect')}></tl-differences>`)}
      ${placeRows(designs, design)}
      <div class="side-by-side align">
        <span>Align</span>
        ${textButton('Left', () => designs.update({ x: 0, y: 0 }))}
        ${textButton('Center', () => designs.update({ x: centered, y: 0 }))}
        ${this.picking.renderButton('Align to an element')}
      </div>
      ${canFade ? choiceRow('Dragging it', ['Moves', 'Fades'], this.drag, (drag) => (this.drag = drag)) : nothing}
      ${fitRows(designs, design)}`;
  }

  override render(): TemplateResult {
    const { designs, picking, intake, progress } = this;
    const { all, current, picture, problem } = designs;
    return html`<div
      class="panel ${intake.isOver ? 'dropping' : ''}"
      tabindex="0"
      role="group"
      aria-label="Arrow keys move the design"
      @keydown=${this.onKeydown}
    >
      <tl-design-grip
        .designs=${designs}
        .fades=${this.drag === 'Fades' && current?.view === 'Overlay'}
      ></tl-design-grip>
      ${picking.renderCatcher()}
      ${picking.candidate && html`<tl-highlight .element=${picking.candidate}></tl-highlight>`}
      ${
        all.length
          ? html`<div class="scroller rows">
              <div class="side-by-side">
                ${chooser(designs)}${current && iconButton('Remove design', icons.close, () => void this.removeDesign(current))}
              </div>
              ${current && this.renderDesign(current)}
            </div>`
          : html`<p class="empty dim">Add, drop or paste a design.<br />PNG, JPEG, WebP, AVIF or SVG</p>`
      }
      ${this.status.render()}
      <div role="alert">${problem && renderNotice({ text: problem, tone: 'error' })}</div>
      <div class="footer">
        ${textButton('Add design', intake.browse, { primary: !all.length })}
        <span class="grow"
          >${progress === undefined ? nothing : html`<progress aria-label="Comparing" value=${progress}></progress>`}</span
        >
        ${textButton('Find differences', () => this.findDifferences(), { primary: true, disabled: !picture })}
      </div>
      ${intake.render()}
    </div>`;
  }
}

defineElement('tl-compare-tab', CompareTab);
