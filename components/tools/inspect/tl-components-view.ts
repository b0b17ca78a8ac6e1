import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { realNow } from '../../../src/base/real-time.js';
import { nameOf } from '../../../src/page/element-name.js';
import type { Member } from '../../../src/page/objects/members.js';
import {
  ComponentOutline,
  type ComponentRow,
  findComponent,
} from '../../../src/tools/inspect/frameworks/component-outline.js';
import type { Component } from '../../../src/tools/inspect/frameworks/reader.js';
import { type Scan, scanComponents } from '../../../src/tools/inspect/frameworks/scan.js';
import { defineElement } from '../../ui/element/define-element.js';
import '../../ui/lists/tl-object-tree.js';
import { tree, type TreeHandlers } from '../../ui/lists/tl-tree.js';
import '../../ui/source/tl-source-link.js';
import { componentMembers } from './component-members.js';
import { InspectView } from './inspect-view.js';

/** A scan walks the whole page, so the next one waits this long. */
const REST_MS = 750;

const outline = new ComponentOutline();

/** The component that the user chose. Several can share an element, and some have none. */
let chosenId: number | undefined;

/** The chosen component, as long as the selection has not moved on. Else the one that rendered the selection. */
export function componentOf(scan: Scan, selected: Element | undefined): Component | undefined {
  const chosen = findComponent(scan.roots, chosenId);
  return chosen && (chosen.element ?? undefined) === selected ? chosen : scan.ownerOf(selected);
}

/** One tree of the page's components, over the props and state of the selected one. */
export class ComponentsView extends InspectView {
  static override styles = [
    InspectView.styles,
    css`
      .about {
        flex: none;
        gap: 8px;
        min-height: calc(var(--tl-button) + 12px);
        margin-top: 4px;
        padding: 6px 10px 4px 12px;
        border-top: 1px solid var(--tl-line);
      }
      .about .button {
        max-width: 55%;
      }
      tl-object-tree {
        flex: 1 0 216px;
      }
    `,
  ];

  private scan: Scan | undefined;
  private scannedAt = -Infinity;
  private rows: ComponentRow[] = [];
  private component: Component | undefined;
  private members: Member[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('selected') || changed.has('query')) this.arrange();
    if (this.isWorking || realNow() - this.scannedAt < REST_MS) return;
    void this.work(scanComponents(), (scan) => {
      this.scan = scan;
      this.scannedAt = realNow();
      this.arrange();
    });
  }

  private arrange(): void {
    if (!this.scan) return;
    const component = componentOf(this.scan, this.selected);
    if (component && component.id !== this.component?.id) outline.reveal(component);
    this.component = component;
    this.members = component ? componentMembers(component) : [];
    this.rows = outline.rows(this.scan.roots, this.query);
    this.requestUpdate();
  }

  private readonly handlers: TreeHandlers<ComponentRow> = {
    render: ({ component: { name, framework } }) =>
      html`<span class="grow clipped tag">${name}</span><span class="aside">${framework}</span>`,
    select: ({ component }) => {
      chosenId = component.id;
      this.selected = component.element ?? undefined;
      this.inspector.select(this.selected);
      this.arrange();
    },
    toggle: (row) => {
      outline.toggle(row);
      this.arrange();
    },
    hover: (row) => this.inspector.hover(row?.component.element),
  };

  private renderDetails({ id, name, element }: Component): TemplateResult {
    return html`<div class="about across">
        <b class="grow clipped">${name}</b>
        ${
          element
            ? html`<button
                type="button"
                class="button clipped"
                @click=${() => this.inspector.select(element, 'Elements')}
              >
                Show ${nameOf(element)}
              </button>`
            : html`<span class="dim">Renders nothing</span>`
        }
      </div>
      <tl-source-link .element=${element ?? undefined} .component=${name}></tl-source-link>
      ${keyed(id, html`<tl-object-tree label="Props and state" open .roots=${this.members}></tl-object-tree>`)}`;
  }

  override render(): TemplateResult {
    const { scan, rows, component, handlers } = this;
    const none = this.query.trim()
      ? 'No component has that name.'
      : 'No custom elements, React or Vue 3 on this page.';
    return html`<div class="split scroller ${component ? 'detailed' : ''}">
      ${[...(scan?.failures ?? [])].map(
        ([reader, message]) =>
          html`<p class="note error">Some ${reader} components could not be read: ${message}</p>`,
      )}
      ${
        rows.length
          ? tree('Components', rows, component?.id, handlers)
          : html`<p class="empty dim" role="status">${scan ? none : 'Reading the page…'}</p>`
      }
      ${component ? this.renderDetails(component) : nothing}
    </div>`;
  }
}

defineElement('tl-components-view', ComponentsView);
