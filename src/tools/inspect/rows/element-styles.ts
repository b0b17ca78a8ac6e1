import { getSetup } from '../../../base/setup.js';
import { hands } from '../../../core/hands.js';
import { history } from '../../../core/history.js';
import { type Edit, getStore } from '../../../core/store.js';
import { originsOf } from '../../styles/ask-source.js';
import type { Origin } from '../../styles/edit-place.js';
import type { StyleFacts, UsedVariable } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { previews } from '../changes/previews.js';
import { rowValue, type ShownStyle } from './row-value.js';
import { type StyleGroup, styleGroups } from './style-groups.js';
import { isVariableEdited, soleVariable, variableEdits, variableResets } from './variable-edits.js';

const resetsOf = ({ paths }: StyleFacts): Edit[] => paths.map((path) => [path, undefined]);

/** One element's style rows: what they show, where the dev server says they are written, and where their edits go. */
export class ElementStyles {
  groups: StyleGroup[] = [];
  private origins = new Map<string, Origin | undefined>();
  private question = '';
  private lastSet = '';
  /** For each property, whether the person chose to edit its CSS variable. */
  private readonly chosen = new Map<string, boolean>();

  /** @param answered Called when the dev server has said more. */
  constructor(
    private readonly element: Element,
    private readonly answered: () => void,
  ) {}

  read(): void {
    if (hands().isBusy && this.groups.length) return this.readChanged();
    this.groups = styleGroups(this.element);
    if (getSetup()?.dev) void this.askForOrigins();
  }

  /** During a drag the rows hold still, and only those whose values move are read again. */
  private readChanged(): void {
    const style = getComputedStyle(this.element);
    const rows = this.groups
      .flatMap((group) => group.rows)
      .filter(
        ({ facts: { property, value } }) =>
          property === this.lastSet || style.getPropertyValue(property) !== value,
      );
    const properties = rows.map(({ facts }) => facts.property);
    const read = rows.length ? styleEdits().stylesOf(this.element, properties) : [];
    for (const [at, row] of rows.entries()) row.facts = read[at] ?? row.facts;
  }

  private async askForOrigins(): Promise<void> {
    const all = this.groups.flatMap(({ rows }) => rows.map(({ facts }) => facts));
    const seen = all.map(({ property, origin, written }) => [property, origin, written]);
    const question = JSON.stringify([getSetup()?.dev?.lastSave, seen]);
    if (question === this.question) return;
    this.question = question;
    const properties = all.filter(({ origin }) => origin.kind !== 'browser').map(({ property }) => property);
    try {
      const places = await styleEdits().placesFor(this.element, properties);
      const origins = await originsOf(places.filter((place) => !!place));
      if (question !== this.question) return;
      this.origins = new Map(properties.map((property, at) => [property, places[at] && origins.shift()]));
      this.answered();
    } catch {
      // The rows do without their lines. An edit's diff says what is wrong with the server.
    }
  }

  originOf({ property }: StyleFacts): Origin | undefined {
    return this.origins.get(property);
  }

  /** A utility's variables are the framework's business. */
  variablesOf({ origin, variables, inheritedFrom }: StyleFacts): UsedVariable[] {
    const isOwn = ({ name }: UsedVariable): boolean =>
      origin.kind !== 'utility' || !/^--(tw-|spacing$)/.test(name);
    return inheritedFrom ? [] : variables.filter((one) => isOwn(one) && (one.path ?? one.holder));
  }

  private chosenVariable(facts: StyleFacts): UsedVariable | undefined {
    // One declaration has one edit, whether it is made here or in the variable's own row.
    const { declares, edit, inheritedFrom, written } = facts;
    if (declares?.path && edit === undefined && !inheritedFrom && written && !written.includes('var('))
      return declares;
    const variable =
      this.variablesOf(facts).length && facts.edit === undefined ? soleVariable(facts) : undefined;
    return variable && (this.chosen.get(facts.property) ?? isVariableEdited(variable)) ? variable : undefined;
  }

  /** The CSS, Sass or Less variable that an edit may go to instead of the declaration. */
  choiceFor(facts: StyleFacts): { name: string; isChosen: boolean } | undefined {
    const variable = this.variablesOf(facts).length ? soleVariable(facts) : undefined;
    if (variable) return { name: variable.name, isChosen: !!this.chosenVariable(facts) };
    const [path = ''] = facts.paths;
    const [preview, chosen] = [previews.of(path), styleEdits().chosenVariable(path)];
    const name = chosen ?? (preview && 'diff' in preview ? preview.variable?.name : undefined);
    return name ? { name, isChosen: !!chosen } : undefined;
  }

  /** Moves an edit from the declaration to its variable, or back. */
  choose(facts: StyleFacts, isVariable: boolean): void {
    const { element } = this;
    const { property, paths } = facts;
    const variable = soleVariable(facts);
    if (!variable) {
      const name = isVariable ? this.choiceFor(facts)?.name : undefined;
      for (const path of paths) styleEdits().chooseVariable(path, name);
      return void previews.update();
    }
    const shown = rowValue(this.shownOf(facts));
    const css = 'text' in shown ? shown.text : `${shown.number}${shown.unit}`;
    if (this.isEdited(facts))
      history.edit(
        isVariable
          ? [...resetsOf(facts), ...variableEdits(element, variable, css)]
          : [...variableResets(variable), ...this.editsWithout(variable, property, css)],
      );
    this.chosen.set(property, isVariable);
  }

  /** While the variable has the value, the same value in the declaration would count as no edit. */
  private editsWithout(variable: UsedVariable, property: string, css: string): Edit[] {
    const store = getStore();
    const back = store.edit(variableResets(variable));
    try {
      return styleEdits().editsFor(this.element, property, css);
    } finally {
      store.edit(back);
    }
  }

  shownOf(facts: StyleFacts): ShownStyle {
    const variable = this.chosenVariable(facts);
    // A color keeps its notation, which the computed value has lost.
    return variable && /^#|^[a-z]+\(/.test(variable.value) && facts.property.endsWith('color')
      ? { ...facts, edit: variable.value }
      : facts;
  }

  isEdited(facts: StyleFacts): boolean {
    const variable = this.chosenVariable(facts);
    return variable ? isVariableEdited(variable) : facts.edit !== undefined;
  }

  set(facts: StyleFacts, css: string): void {
    const variable = this.chosenVariable(facts);
    this.lastSet = facts.property;
    if (variable) history.edit(variableEdits(this.element, variable, css), variable.name);
    else this.add(facts.property, css);
  }

  add(property: string, css: string): void {
    const isLibrary = this.origins.get(property)?.owner === 'library';
    styleEdits().setStyle(this.element, property, css, isLibrary ? { own: true } : undefined);
  }

  reset(facts: StyleFacts): void {
    const variable = this.chosenVariable(facts);
    if (variable) history.edit(variableResets(variable));
    else styleEdits().resetStyle(this.element, facts.property);
  }
}
