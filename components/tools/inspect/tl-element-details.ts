import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { identityOf } from '../../../src/base/identity.js';
import { history } from '../../../src/core/history.js';
import { MARK } from '../../../src/page/source/marks.js';
import { ownTextNodes } from '../../../src/page/page-tree.js';
import { isPhone, isTouchFirst } from '../../../src/page/screen.js';
import { splitPair } from '../../../src/tools/inspect/split-pair.js';
import type { ForcedState } from '../../../src/tools/styles/edits/facts.js';
import { FORCE_ATTRIBUTE } from '../../../src/tools/styles/edits/forced-selectors.js';
import { styleEdits } from '../../../src/tools/styles/edits/style-edits.js';
import { describeSize } from '../../../src/tools/inspect/ticket.js';
import { defineElement } from '../../ui/element/define-element.js';
import type { FieldInput } from '../../ui/fields/field.js';
import { searchBox, searchStyles } from '../../ui/fields/search-box.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import '../../ui/fields/tl-text-field.js';
import { factRow, factStyles } from '../../ui/lists/fact-row.js';
import { foldButton, foldStyles } from '../../ui/lists/fold.js';
import '../../ui/lists/tl-virtual-list.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { adderField } from './adder-field.js';
import { boxDiagram, boxDiagramStyles } from './box-diagram.js';
import { type Inspector, pageEdits } from './inspect-view.js';
import { StyleFields } from './style-fields.js';
import './tl-style-list.js';

const STATES: ForcedState[] = ['hover', 'focus', 'active'];
const HANDLES_ICON = 'M4.5 4.5h7v7h-7zM6.5 1.8h3M6.5 14.2h3M1.8 6.5v3M14.2 6.5v3';

/** The sections that are folded. They stay so from one element to the next. */
const folded = new Set(['Computed']);

/** All about one element, editable in place. */
export class ElementDetails extends LitElement {
  static override styles = [
    baseStyles,
    foldStyles,
    factStyles,
    searchStyles,
    boxDiagramStyles,
    css`
      :host {
        display: block;
        padding: 0 10px 8px;
      }
      .line {
        padding: 2px 0;
      }
      .line > :first-child {
        flex: 1;
      }
      .field {
        padding: 2px 0;
      }
      .state {
        min-height: calc(var(--tl-button) - 4px);
        margin-left: 2px;
        padding: 0 5px;
        border-radius: 6px;
        color: var(--tl-dim);
        font-size: 0.9em;
      }
      .fold {
        overflow-wrap: normal;
      }
      @media (max-width: 380px) {
        .state {
          margin-left: 0;
          padding: 0 3px;
        }
      }
      .state:hover {
        color: var(--tl-text);
      }
      .state[aria-pressed='true'] {
        background: var(--tl-accent);
        color: var(--tl-on-accent);
      }
      .heading .icon-button[aria-pressed='true'][title^='Handles'] {
        background: none !important;
        color: var(--tl-accent) !important;
      }
      .facts {
        margin: 4px 0 2px;
      }
      .scroller {
        display: block;
        max-height: 272px;
        margin: 2px -10px 0;
        padding: 0 10px;
        overscroll-behavior: auto;
      }
    `,
  ];

  @property({ attribute: false }) element!: Element;
  @property({ attribute: false }) inspector!: Inspector;
  @property({ type: Number }) tick = 0;
  @state() private filter = '';

  private fields!: StyleFields;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('element')) this.fields = new StyleFields(this.inspector, this.element);
  }

  private section(title: string, content: () => unknown, buttons?: unknown): TemplateResult {
    const toggle = (): void => {
      if (!folded.delete(title)) folded.add(title);
      this.requestUpdate();
    };
    return html`<div class="heading across">${foldButton(title, !folded.has(title), toggle)}${buttons}</div>
      ${folded.has(title) ? nothing : content()}`;
  }

  private renderSwitches(): TemplateResult {
    const { element, inspector } = this;
    const forced = styleEdits().forcedOn(element);
    const force = (wanted: ForcedState): void => {
      const states = STATES.filter((one) => forced.includes(one) !== (one === wanted));
      inspector.edit(() => styleEdits().force(element, states));
    };
    const toggleHandles = (): void =>
      inspector.edit(() => (inspector.showsHandles = !inspector.showsHandles));
    return html`${STATES.map(
      (one) =>
        html`<button
          type="button"
          class="state mono"
          title="Force :${one}"
          aria-pressed=${forced.includes(one)}
          @click=${() => force(one)}
        >
          :${one}
        </button>`,
    )}${iconButton('Handles on the page', HANDLES_ICON, toggleHandles, { pressed: inspector.showsHandles })}
    ${isPhone() ? inspector.picking.renderButton('Pick another') : nothing}`;
  }

  private readonly renderStyle = ({ key: name }: { key: string }): TemplateResult => {
    const facts = styleEdits().styleOf(this.element, name);
    return this.fields.render(facts, {
      set: (value) => styleEdits().setStyle(this.element, name, value),
      reset: () => styleEdits().resetStyle(this.element, name),
      edited: facts.edit !== undefined,
    });
  };

  private renderText(node: Text, index: number): unknown {
    const { inspector } = this;
    const facts = styleEdits().textOf(node);
    if (!facts) return nothing;
    return html`<div class="line across">
      <tl-text-field
        .label=${index ? `Text ${index + 1}` : 'Text'}
        .value=${live(facts.edit ?? facts.value)}
        .edited=${facts.edit !== undefined}
        .description=${facts.shared > 1 ? `Shared by ${facts.shared} elements` : undefined}
        @tl-input=${({ detail }: FieldInput<string>) => inspector.edit(() => styleEdits().setText(node, detail))}
        @tl-change=${() => history.endGesture()}
        @tl-reset=${() => inspector.edit(() => styleEdits().resetText(node))}
      ></tl-text-field>
    </div>`;
  }

  private renderTexts(): unknown {
    const isEdited = (node: Text): boolean => styleEdits().textOf(node)?.edit !== undefined;
    const nodes = ownTextNodes(this.element, isEdited).slice(0, 8);
    return repeat(nodes, identityOf, (node, index) => this.renderText(node, index));
  }

  private renderAttribute(name: string): TemplateResult {
    const { element, inspector } = this;
    const edit = pageEdits.find(element, 'attribute', name);
    const set = (value: string | null): void =>
      inspector.edit(() => pageEdits.setAttribute(element, name, value));
    const reset = (): void => inspector.edit(() => pageEdits.undo(edit));
    return html`<div class="line across" data-attribute=${name} @tl-reset=${reset}>
      ${codeField({ label: name, value: element.getAttribute(name) ?? '', edited: !!edit }, set)}
      ${element.hasAttribute(name) ? iconButton(`Remove ${name}`, icons.close, () => set(null)) : nothing}
    </div>`;
  }

  private renderAttributes(): TemplateResult {
    const { element, inspector } = this;
    const names = element.getAttributeNames().filter((name) => ![MARK, FORCE_ATTRIBUTE].includes(name));
    const add = (text: string): void => pageEdits.setAttribute(element, ...splitPair(text, '='));
    return html`${repeat(
      new Set(['class', ...names]),
      (name) => name,
      (name) => this.renderAttribute(name),
    )}
    ${adderField(inspector, { label: 'Add attribute', placeholder: 'name=value', add })}`;
  }

  private renderBox(): TemplateResult {
    const { element } = this;
    return html`${boxDiagram(element)}
      <dl class="facts">
        ${factRow('Size', describeSize(element))} ${factRow('Role', getRole(element) ?? 'generic')}
        ${factRow('Name', computeAccessibleName(element).slice(0, 200) || '(none)')}
      </dl>`;
  }

  private renderComputed(): TemplateResult {
    const style = getComputedStyle(this.element);
    const wanted = this.filter.trim().toLowerCase();
    const items = Array.from(style)
      .filter((name) => name.toLowerCase().includes(wanted))
      .map((key) => ({ key }));
    return html`<div class="line across">
        ${searchBox('Filter styles', this.filter, (text) => (this.filter = text))}
      </div>
      <tl-virtual-list
        class="scroller"
        .rowHeight=${isTouchFirst() ? 48 : 34}
        .items=${items}
        .renderItem=${(item: { key: string }) => this.renderStyle(item)}
      ></tl-virtual-list>`;
  }

  override render(): unknown {
    const { element, inspector, tick } = this;
    const styles = (): TemplateResult =>
      html`<tl-style-list .element=${element} .inspector=${inspector} .tick=${tick}></tl-style-list>`;
    const rest = (): TemplateResult =>
      html`${this.section('Box and role', () => this.renderBox())}
      ${this.section('Attributes', () => this.renderAttributes())}
      ${this.section('Computed', () => this.renderComputed())}`;
    // Keyed, so that a half-typed value is not handed to the next element.
    return keyed(
      identityOf(element),
      html`${this.renderTexts()} ${this.section('Styles', styles, this.renderSwitches())}
      ${inspector.isJustPicked && !folded.has('Styles') ? nothing : rest()}`,
    );
  }
}

defineElement('tl-element-details', ElementDetails);
