import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { getSetup } from '../../../src/base/setup.js';
import { hands } from '../../../src/core/hands.js';
import { history } from '../../../src/core/history.js';
import { isInPage } from '../../../src/page/page-tree.js';
import { type Contrast, contrastOf, formatRatio } from '../../../src/tools/inspect/contrast.js';
import { declarationProblem } from '../../../src/tools/inspect/declaration-problem.js';
import { ElementStyles } from '../../../src/tools/inspect/rows/element-styles.js';
import {
  conditionsOf,
  originWords,
  sharedWords,
  writtenWords,
} from '../../../src/tools/inspect/rows/origin-words.js';
import type { StyleGroup, StyleRow } from '../../../src/tools/inspect/rows/style-groups.js';
import {
  isVariableEdited,
  variableEdits,
  variableResets,
} from '../../../src/tools/inspect/rows/variable-edits.js';
import { splitPair } from '../../../src/tools/inspect/split-pair.js';
import type { StyleFacts, UsedVariable } from '../../../src/tools/styles/edits/facts.js';
import { defineElement } from '../../ui/element/define-element.js';
import { segments, segmentStyles } from '../../ui/fields/segments.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { icon, icons } from '../../ui/look/icon.js';
import { adderField } from './adder-field.js';
import type { Inspector } from './inspect-view.js';
import { placeLink, placeLinkStyles, shortPlace } from './place-link.js';
import { StyleFields } from './style-fields.js';
import { styleListStyles } from './style-list-styles.js';

/** An element's styles as rows, under the places that they come from. Make a new one for another element. */
export class StyleList extends LitElement {
  static override styles = [baseStyles, segmentStyles, placeLinkStyles, styleListStyles];

  @property({ attribute: false }) element!: Element;
  @property({ attribute: false }) inspector!: Inspector;
  @property({ type: Number }) tick = 0;
  private model!: ElementStyles;
  private fields!: StyleFields;
  private contrast: (Contrast & { look: string }) | undefined;
  /** The properties whose variables show. */
  private readonly unfolded = new Set<string>();

  /** The tab is about to notice an element that has left the page. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    return changed.has('element') || isInPage(this.element);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('element')) {
      this.model = new ElementStyles(this.element, () => this.requestUpdate());
      this.fields = new StyleFields(this.inspector, this.element);
    }
    if (changed.has('tick') || changed.has('element')) this.model.read();
  }

  /** It takes a hit test, so a drag that changes no color or type leaves it as it is. */
  private contrastRemark(): string {
    const { color, fill, background, opacity, font } = getComputedStyle(this.element);
    const look = [color, fill, background, opacity, font].join();
    if (!hands().isBusy || look !== this.contrast?.look)
      this.contrast = { look, ...contrastOf(this.element) };
    const { contrast } = this;
    if (contrast.over === 'image') return 'over an image';
    return `${formatRatio(contrast.ratio)} ${contrast.ratio < contrast.needed ? 'fails AA' : 'AA'}`;
  }

  private renderOrigin({ facts, rows }: StyleGroup): TemplateResult {
    const [prose, code] = originWords(facts, this.model.originOf(facts));
    const conditions = conditionsOf(facts);
    const [place] = rows
      .flatMap((row) => this.model.originOf(row.facts)?.place ?? [])
      .sort((a, b) => a.line - b.line);
    return html`<div class="origin across">
      <span class="grow clipped" title="${prose} ${code} ${conditions}">
        <span class="dim">${prose}</span> <span class="mono tag">${code}</span>
        <span class="mono dim">${conditions}</span>
      </span>
      <span class="shared dim" title="An edit here changes ${sharedWords(facts)}">${sharedWords(facts)}</span>
      ${place && placeLink(this.inspector, place)}
    </div>`;
  }

  private renderButtons(facts: StyleFacts): TemplateResult {
    const { property: name } = facts;
    const place = getSetup()?.dev && this.model.originOf(facts)?.place;
    const [variable] = facts.edit === undefined ? this.model.variablesOf(facts) : [];
    const toggle = (): void => {
      if (!this.unfolded.delete(name)) this.unfolded.add(name);
      this.requestUpdate();
    };
    return html`${
      place &&
      html`<button
        type="button"
        class="icon-button in-editor"
        tabindex="-1"
        aria-label="Open ${name} in the editor"
        aria-keyshortcuts="Alt+Enter"
        title="Open ${shortPlace(place)} in the editor (Alt+Enter)"
        @click=${() => this.inspector.open(place)}
      >
        ${icon(icons.code)}
      </button>`
    }${
      variable &&
      html`<button
        type="button"
        class="chip mono tag clipped"
        title=${facts.written}
        aria-expanded=${this.unfolded.has(name)}
        @click=${toggle}
      >
        ${variable.name}
      </button>`
    }`;
  }

  private renderRow({ facts, said }: StyleRow, group: StyleGroup): TemplateResult {
    const { model } = this;
    const { property: name } = facts;
    const found = model.originOf(facts);
    const from = [...originWords(facts, found), found?.place && shortPlace(found.place)].filter(Boolean);
    const written = writtenWords(facts, found);
    const onKeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !event.altKey || !found?.place) return;
      event.preventDefault();
      this.inspector.open(found.place);
    };
    const field = this.fields.render(model.shownOf(facts), {
      set: (css) => model.set(facts, css),
      reset: () => model.reset(facts),
      edited: model.isEdited(facts),
      remark: name === 'color' ? this.contrastRemark() : said && facts.edit !== undefined ? '' : written,
      description: [...from, written, facts.variables[0]?.name, sharedWords(group.facts)]
        .filter(Boolean)
        .join(' '),
      said,
      buttons: said && !this.unfolded.has(name) ? undefined : this.renderButtons(facts),
    });
    return html`<div class="style ${said ? 'half' : ''}" data-property=${name} @keydown=${onKeydown}>
      ${field}
    </div>`;
  }

  private renderVariable(variable: UsedVariable): TemplateResult {
    const { name, value } = variable;
    return this.fields.render(
      {
        property: name,
        value,
        written: value,
        edit: undefined,
        inheritedFrom: undefined,
        declares: variable,
      },
      {
        set: (css) => history.edit(variableEdits(this.element, variable, css), name),
        reset: () => history.edit(variableResets(variable)),
        edited: isVariableEdited(variable),
      },
    );
  }

  /** What a row has to ask or to say: where its edit goes, its variables, and why an edit may not show. */
  private renderBeneath(facts: StyleFacts): TemplateResult | typeof nothing {
    const { model } = this;
    const { property: name, edit, doubts } = facts;
    const choice = model.choiceFor(facts);
    const isOpen = this.unfolded.has(name);
    const parts: unknown[] = [];
    if (choice && (isOpen || model.isEdited(facts))) {
      const choices = [
        { value: false, label: 'This declaration' },
        { value: true, label: choice.name },
      ];
      const choose = (isVariable: boolean): void =>
        this.inspector.edit(() => model.choose(facts, isVariable));
      parts.push(
        html`<div class="choice across">
          <span class="dim">Change</span>
          ${segments({ name: `Where ${name} is changed` }, choices, choice.isChosen, choose)}
        </div>`,
      );
    } else if (isOpen && edit === undefined) {
      parts.push(...model.variablesOf(facts).map((variable) => this.renderVariable(variable)));
    }
    if (edit !== undefined && doubts[0])
      parts.push(html`<p class="note dim">It may not show: ${doubts[0]}.</p>`);
    return parts.length ? html`<div class="beneath">${parts}</div>` : nothing;
  }

  override render(): TemplateResult {
    // One flat list, so that a row keeps its focus when a group comes or goes around it.
    const items = this.model.groups.flatMap((group) => [
      { key: group.key, content: this.renderOrigin(group) },
      ...group.rows.flatMap((row, at) => {
        // Two halves share a line, so what is beneath either waits for the second.
        const halves = group.rows.slice(0, at + 1).filter(({ said }) => said);
        const line = !row.said ? [row] : halves.length % 2 ? [] : halves.slice(-2);
        return [
          { key: row.facts.property, content: this.renderRow(row, group) },
          ...line.map(({ facts }) => ({
            key: `${facts.property} beneath`,
            content: this.renderBeneath(facts),
          })),
        ];
      }),
    ]);
    return html`${repeat(
      items,
      ({ key }) => key,
      ({ content }) => content,
    )}
    ${adderField(this.inspector, {
      label: 'Add style',
      placeholder: 'property: value',
      add: (text) => this.model.add(...splitPair(text, ':')),
      check: (text) => declarationProblem(...splitPair(text, ':')),
    })}`;
  }
}

defineElement('tl-style-list', StyleList);
