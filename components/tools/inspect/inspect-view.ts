import { css, type CSSResultGroup, LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { report } from '../../../src/base/errors.js';
import { inSlices, type Work } from '../../../src/page/slices.js';
import type { SourcePlace } from '../../../src/page/source/source-place.js';
import { PageEdits } from '../../../src/tools/inspect/page-edits.js';
import { OneJob } from '../../ui/element/one-job.js';
import { treeStyles } from '../../ui/lists/tl-tree.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import type { Status } from '../../ui/look/status.js';
import type { Picking } from '../../ui/on-page/picking.js';

/** The edits stay in the page when the tab is left, so their list does too. */
export const pageEdits = new PageEdits();

export type ViewName = 'Elements' | 'Components' | 'Objects' | 'Colors';

/** What a view can ask of the Inspect tab. */
export interface Inspector {
  /** Selects an element, and may go to another view to show it. */
  select(element: Element | undefined, view?: ViewName): void;
  /** Highlights an element while the pointer is over its row. */
  hover(element: Element | null | undefined): void;
  /** Runs an edit, and shows what it throws. */
  edit(change: () => void): void;
  /** Opens a place of the source in the editor. */
  open(place: SourcePlace): void;
  /** For when the focused control is about to go. */
  keepFocus(): void;
  /** Whether the selected element has handles on the page. */
  showsHandles: boolean;
  /** True until a pick's style rows have been painted. The tree, the handles and the other sections wait for that. */
  readonly isJustPicked: boolean;
  readonly status: Status;
  readonly picking: Picking;
}

/** One of the tab's four views. */
export abstract class InspectView extends LitElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    toolStyles,
    treeStyles,
    css`
      /* A tree over the details of what is selected in it. On a short screen they scroll as one. */
      .split {
        display: flex;
        flex-direction: column;
      }
      .split > tl-tree {
        flex: 1 1 340px;
      }
      .split.detailed > tl-tree {
        flex: none;
        height: 192px;
      }
      @media (pointer: coarse) {
        .split.detailed > tl-tree {
          height: 108px;
        }
      }
      .split [role='tree'] {
        overscroll-behavior: auto;
      }
      .count {
        flex: none;
        padding: 2px 12px 4px;
      }
    `,
  ];

  @property({ attribute: false }) inspector!: Inspector;
  @property({ attribute: false }) selected: Element | undefined;
  @property() query = '';
  /** Goes up a few times a second. Looking again on each tick is cheaper than observing a busy page. */
  @property({ type: Number }) tick = 0;
  private readonly job = new OneJob(this);

  protected get isWorking(): boolean {
    return this.job.isRunning;
  }

  /** Does long work in slices, in place of any that is running. It ends when the view is left. */
  protected async work<Result>(work: Work<Result>, done: (result: Result) => void): Promise<void> {
    const job = this.job.start();
    try {
      done(await inSlices(work, { signal: job.signal }));
    } catch (error) {
      if (!job.signal.aborted) report('the page could not be read', error);
    }
    job.abort();
    this.requestUpdate();
  }
}
