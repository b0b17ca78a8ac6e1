import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { identityOf } from '../../../src/base/identity.js';
import type { Member } from '../../../src/page/objects/members.js';
import { scanComponents } from '../../../src/tools/inspect/frameworks/scan.js';
import { defineElement } from '../../ui/element/define-element.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import '../../ui/lists/tl-object-tree.js';
import type { ObjectTree } from '../../ui/lists/tl-object-tree.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { componentMembers } from './component-members.js';
import { InspectView } from './inspect-view.js';
import { componentOf } from './tl-components-view.js';

const STARTS = (['Window', 'Element', 'Component'] as const).map((value) => ({ value, label: value }));

const root = (name: string, value: unknown): Member[] => [{ id: name, name, held: { value } }];

/** Any value, starting from `window`, the selected element or its component. */
export class ObjectsView extends InspectView {
  static override styles = [
    InspectView.styles,
    segmentStyles,
    css`
      .start {
        flex: none;
        gap: 4px;
        margin: 0 10px 4px;
        padding-left: 10px;
      }
      tl-object-tree {
        flex: 1 1 420px;
      }
    `,
  ];

  @state() private start: (typeof STARTS)[number]['value'] = 'Window';
  @state() private roots: Member[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('start') && !changed.has('selected')) return;
    const { start, selected } = this;
    if (start === 'Window') this.roots = root('window', window);
    else this.roots = start === 'Element' && selected ? root('element', selected) : [];
    this.readComponent();
  }

  private readComponent(): void {
    if (this.start !== 'Component') return;
    void this.work(scanComponents(), (scan) => {
      const component = componentOf(scan, this.selected);
      if (this.start === 'Component') this.roots = component ? componentMembers(component) : [];
    });
  }

  private readonly refresh = (): void => {
    this.renderRoot.querySelector<ObjectTree>('tl-object-tree')?.refresh();
    this.readComponent();
  };

  override render(): TemplateResult {
    const { start, selected, roots, query } = this;
    const missing = selected ? 'No component rendered this element.' : 'Pick an element first.';
    return html`<div class="start across well">
        <span class="grow">From</span>
        ${segments({ name: 'Start from' }, STARTS, start, (value) => (this.start = value))}
        ${iconButton('Read again', icons.refresh, this.refresh)}
      </div>
      ${
        roots.length
          ? keyed(
              `${start} ${start !== 'Window' && selected && identityOf(selected)}`,
              html`<tl-object-tree open .label=${start} .roots=${roots} .filter=${query}></tl-object-tree>`,
            )
          : html`<p class="empty dim" role="status">${this.isWorking ? 'Reading the page…' : missing}</p>`
      }`;
  }
}

defineElement('tl-objects-view', ObjectsView);
