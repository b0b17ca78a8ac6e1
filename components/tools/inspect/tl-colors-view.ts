import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { auditColors, type ColorAudit } from '../../../src/tools/inspect/color-audit.js';
import { defineElement } from '../../ui/element/define-element.js';
import { swatchStyles } from '../../ui/fields/swatch.js';
import { tree, type TreeHandlers } from '../../ui/lists/tl-tree.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { type ColorRow, colorRows } from './color-rows.js';
import { InspectView } from './inspect-view.js';

/** The rows that the user has opened or closed. They stay so, for coming back from an element. */
const toggled = new Set<string>();

/** Every color on the page, and the text that is hard to read. */
export class ColorsView extends InspectView {
  static override styles = [
    InspectView.styles,
    swatchStyles,
    css`
      .count {
        padding-block: 0;
      }
      tl-tree {
        flex: 1 1 420px;
      }
      b {
        font: 600 1.04em var(--tl-font);
      }
      .swatch,
      .sample {
        flex: none;
        margin-right: 6px;
      }
      .sample {
        padding: 1px 3px;
        border-radius: 4px;
        box-shadow: 0 0 0 1px var(--tl-fill);
        forced-color-adjust: none;
      }
      .sample::before {
        content: 'Aa';
      }
    `,
  ];

  @state() private cursor: string | undefined;
  private audit: ColorAudit | undefined;
  private rows: ColorRow[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('query')) this.arrange();
    // Also after a move of the overlay has ended the first try.
    if (!this.audit && !this.isWorking) this.check();
  }

  private readonly check = (): void => {
    void this.work(auditColors(), (audit) => {
      this.audit = audit;
      this.arrange();
    });
    this.requestUpdate();
  };

  private arrange(): void {
    this.rows = this.audit ? colorRows(this.audit, toggled, this.query) : [];
    this.requestUpdate();
  }

  private readonly toggle = ({ key }: ColorRow): void => {
    if (!toggled.delete(key)) toggled.add(key);
    this.arrange();
  };

  private readonly handlers: TreeHandlers<ColorRow> = {
    render: (row) => row.render(),
    select: ({ key }) => (this.cursor = key),
    toggle: this.toggle,
    activate: (row) =>
      row.element ? this.inspector.select(row.element.deref(), 'Elements') : this.toggle(row),
    hover: (row) => this.inspector.hover(row?.element?.deref()),
  };

  override render(): TemplateResult {
    const { rows, cursor, handlers } = this;
    return html`<div class="count across">
        <span class="grow dim" role="status"
          >${this.isWorking ? 'Checking the page…' : 'Numbers count elements'}</span
        >
        ${iconButton('Check again', icons.refresh, this.check)}
      </div>
      ${this.audit && tree('Colors', rows, cursor, handlers)}`;
  }
}

defineElement('tl-colors-view', ColorsView);
