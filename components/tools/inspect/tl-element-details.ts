import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { identityOf } from '../../../src/base/identity.js';
import { SIDES } from '../../../src/page/geometry.js';
import { ownTextNodes } from '../../../src/page/page-tree.js';
import { isTouchFirst } from '../../../src/page/screen.js';
import { contrastOf, formatRatio } from '../../../src/tools/inspect/contrast.js';
import { declarationProblem } from '../../../src/tools/inspect/inline-style.js';
import { textName } from '../../../src/tools/inspect/page-edits.js';
import { shownStyle } from '../../../src/tools/inspect/style-values.js';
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
import { boxDiagram, boxDiagramStyles } from './box-diagram.js';
import { type Inspector, pageEdits } from './inspect-view.js';
import { splitPair, styleField } from './style-field.js';

const TYPE = ['font-family', 'font-size', 'font-weight', 'line-height', 'color', 'background-color'];
const SPACING = [
  'width',
  'height',
  ...['padding', 'margin'].flatMap((box) => SIDES.map((side) => `${box}-${side}`)),
  'gap',
  'border-radius',
];

/** The sections that are folded. They stay so from one element to the next. */
const folded = new Set(['Size and spacing', 'Computed']);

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

  private section(title: string, content: () => unknown): TemplateResult {
    const toggle = (): void => {
      if (!folded.delete(title)) folded.add(title);
      this.requestUpdate();
    };
    return html`<div class="heading across">${foldButton(title, !folded.has(title), toggle)}</div>
      ${folded.has(title) ? nothing : content()}`;
  }

  private readonly renderStyle = (name: string): TemplateResult =>
    styleField(this.inspector, this.element, name, name === 'color' ? this.contrastRemark() : '');

  private contrastRemark(): string {
    const contrast = contrastOf(this.element);
    if (contrast.over === 'image') return 'over an image';
    return `${formatRatio(contrast.ratio)} ${contrast.ratio < contrast.needed ? 'fails AA' : 'AA'}`;
  }

  private renderAdder(
    label: string,
    placeholder: string,
    add: (text: string) => void,
    check?: (text: string) => string | undefined,
  ): TemplateResult {
    const checkFilled = (text: string): string | undefined => (text.trim() ? check?.(text) : undefined);
    const addFilled = (text: string): void => this.inspector.edit(() => text.trim() && add(text));
    const field = codeField({ label, placeholder, value: '', check: checkFilled }, addFilled);
    return html`<div class="line across">${field}</div>`;
  }

  private renderStyles(): TemplateResult {
    const { element } = this;
    const added = pageEdits
      .of(element)
      .filter(({ kind, name }) => kind === 'style' && ![...TYPE, ...SPACING].includes(name));
    const add = (text: string): void => {
      const [name, value] = splitPair(text, ':');
      pageEdits.setStyle(element, name, value, shownStyle(getComputedStyle(element), name));
    };
    const check = (text: string): string | undefined => declarationProblem(...splitPair(text, ':'));
    return html`${repeat([...TYPE, ...added.map(({ name }) => name)], (name) => name, this.renderStyle)}
    ${this.renderAdder('Add style', 'property: value', add, check)}`;
  }

  private renderText(node: Text, index: number): TemplateResult {
    const { element, inspector } = this;
    const edit = pageEdits.find(element, 'text', textName(node));
    // The white space around it is the source's indentation, or the gap before the next word, and stays.
    const original = edit?.before ?? node.data;
    const lead = original.slice(0, original.length - original.trimStart().length);
    const tail = original.slice(original.trimEnd().length);
    const isOurs = node.data === edit?.after;
    return html`<div class="line across">
      <tl-text-field
        .label=${index ? `Text ${index + 1}` : 'Text'}
        .value=${live(isOurs ? node.data.slice(lead.length, node.length - tail.length) : node.data.trim())}
        .edited=${!!edit}
        @tl-input=${({ detail }: FieldInput<string>) => inspector.edit(() => pageEdits.setText(element, node, lead + detail + tail))}
        @tl-reset=${() => inspector.edit(() => pageEdits.undo(edit))}
      ></tl-text-field>
    </div>`;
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

  private renderContent(): TemplateResult {
    const { element } = this;
    const isEdited = (node: Text): boolean => !!pageEdits.find(element, 'text', textName(node));
    const add = (text: string): void => pageEdits.setAttribute(element, ...splitPair(text, '='));
    return html`${repeat(ownTextNodes(element, isEdited).slice(0, 8), identityOf, (node, index) => this.renderText(node, index))}
    ${repeat(
      new Set(['class', ...element.getAttributeNames()]),
      (name) => name,
      (name) => this.renderAttribute(name),
    )}
    ${this.renderAdder('Add attribute', 'name=value', add)}`;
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
        .renderItem=${({ key }: { key: string }) => this.renderStyle(key)}
      ></tl-virtual-list>`;
  }

  override render(): unknown {
    const { element } = this;
    // Keyed, so that a half-typed value is not handed to the next element.
    return keyed(
      identityOf(element),
      html`${boxDiagram(element)}
        <dl class="facts">
          ${factRow('Size', describeSize(element))} ${factRow('Role', getRole(element) ?? 'generic')}
          ${factRow('Name', computeAccessibleName(element).slice(0, 200) || '(none)')}
        </dl>
        ${this.section('Styles', () => this.renderStyles())}
        ${this.section('Size and spacing', () => SPACING.map(this.renderStyle))}
        ${this.section('Text and attributes', () => this.renderContent())}
        ${this.section('Computed', () => this.renderComputed())}`,
    );
  }
}

defineElement('tl-element-details', ElementDetails);
