import { attempt } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { history } from '../../../core/history.js';
import { type Edit, getStore } from '../../../core/store.js';
import { byPrecedence, declaredIn } from '../../../page/cascade/precedence.js';
import { splitList } from '../../../page/cascade/selectors.js';
import { nextTask } from '../../../page/next-task.js';
import { isElement } from '../../../page/page-tree.js';
import type { EditPlace, Preview } from '../edit-place.js';
import { valueProblem } from '../value-problem.js';
import { addressOf, whereIs } from './addresses.js';
import { givenElsewhere } from './callers.js';
import { type Destination, Destinations } from './destinations.js';
import { HOLDS_CODE } from './edit-problem.js';
import { collapse, originalText } from './edited-text.js';
import type { ForcedState, ListedEdit, StyleFacts, TextFacts } from './facts.js';
import { nameOfText } from './in-element.js';
import { find } from './live-edit.js';
import { LiveEdits } from './live-edits.js';
import type { Note } from './notes.js';
import { Origins } from './origins.js';
import { seenIn } from './overwritten.js';
import { rulesOf } from './page-rules.js';
import { labelOfTarget, pathOf, type Target } from './paths.js';
import { placeFor } from './places.js';
import { covers, valueIn } from './shorthands.js';
import { editsToReset, editsToSet } from './store-edits.js';
import { hostOf, treeOf, treesIn } from './trees.js';

const GESTURE = 'page edit';
const GONE = 'its target is not on this page';

const elementsOf = (target: Target, note?: Note): Element[] =>
  find(target, treesIn(target.host), note)?.elements() ?? [];

/** The value that the edits at some destinations give a property. */
function editOf(property: string, destinations: Destination[]): string | undefined {
  const made = destinations.flatMap(({ target, part, edits }) =>
    edits.flatMap(({ target: { property: name }, value }) =>
      typeof value === 'string' ? [[name === target.property ? part : name, value] as const] : [],
    ),
  );
  made.sort(([a], [b]) => Number(covers(b, a)) - Number(covers(a, b)));
  const [first] = made;
  if (!first) return undefined;
  return made.length === 1 && first[0] === property ? first[1] : valueIn(property, ...made) || first[1];
}

/** The styles and text of the page's elements: where each comes from, and edits of it, which are kept in the store. */
class StyleEdits {
  private readonly live = new LiveEdits();

  /** Keeps the edits in force until `signal` aborts. */
  follow(signal: AbortSignal): void {
    this.live.follow(signal);
  }

  /** Reads and sorts the page's rules ahead, in tasks of their own, so that the first pick need not. */
  async prepare(signal: AbortSignal): Promise<void> {
    for (const work of [() => rulesOf(document), () => new Origins().matched(document.documentElement)]) {
      await nextTask();
      if (!signal.aborted) attempt<unknown>(work);
    }
  }

  styleOf(element: Element, property: string): StyleFacts {
    return this.stylesOf(element, [property])[0] as StyleFacts;
  }

  stylesOf(element: Element, properties: readonly string[]): StyleFacts[] {
    const origins = new Origins();
    const places = this.destinations(element, origins);
    const computed = getComputedStyle(element);
    return properties.map((property) => {
      const destinations = places.of(property);
      const { target, winner } = destinations.find((one) => one.winner) ?? destinations[0] ?? {};
      const label =
        target?.in === 'utility'
          ? target.utility
          : target?.in === 'rule'
            ? target.selector
            : element.localName;
      const kind = target?.in === 'new utility' ? 'utility' : (target?.in ?? 'inline');
      const note = target && this.live.notes.of(pathOf(target));
      let shared: number | undefined;
      return {
        ...origins.of(element, property),
        property,
        value: computed.getPropertyValue(property),
        goesTo: { kind, label, isAdded: !winner },
        get shared() {
          return (shared ??= new Set([element, ...(target ? elementsOf(target, note) : [])]).size);
        },
        paths: [
          ...new Set(
            destinations.flatMap(({ path, edits }) => (edits.length ? edits.map((edit) => edit.path) : path)),
          ),
        ],
        edit: editOf(property, destinations),
      };
    });
  }

  /** The blocks that style an element, the strongest first, without those for every element. */
  declaredOn(element: Element): CSSStyleDeclaration[] {
    return new Origins()
      .matched(element)
      .sources.filter(({ block }) => !block || !splitList(block.selector).includes('*'))
      .map((source) => declaredIn(source, '--'))
      .sort(byPrecedence)
      .map(({ style }) => style);
  }

  /**
   * The edits that give a property a value. Throws the reason if the value is refused.
   * @param options `own` puts it in the element's own rule or utilities, though another rule wins.
   */
  editsFor(element: Element, property: string, value: string, options: { own?: boolean } = {}): Edit[] {
    const edits = editsToSet(element, property, value, this.destinations(element).of(property, options.own));
    for (const [path, made] of edits) if (made !== undefined) this.choose(path, element);
    return edits;
  }

  /** All calls up to the next `history.endGesture()` are one undo step. */
  setStyle(element: Element, property: string, value: string, options?: { own?: boolean }): void {
    history.edit(this.editsFor(element, property, value, options), GESTURE);
    this.live.sync(false);
  }

  resetStyle(element: Element, property: string): void {
    history.edit(editsToReset(this.destinations(element).of(property)));
    this.live.sync(false);
  }

  /** Nothing, for a text that cannot be edited: code, white space, or one that is in no element. */
  textOf(node: Text): TextFacts | undefined {
    this.live.sync(false);
    const [element, written] = [node.parentNode, collapse(originalText(node))];
    if (!isElement(element) || HOLDS_CODE.test(element.localName) || !written) return undefined;
    const text = nameOfText(node);
    const known = [...this.live.all.values()].find(
      ({ target, found }) =>
        target?.in === 'text' && target.text === text && found?.elements().includes(element),
    );
    const target = known?.target ?? {
      in: 'text',
      host: hostOf(treeOf(node)),
      element: addressOf(element),
      text,
    };
    const edit = typeof known?.value === 'string' ? known.value : undefined;
    return {
      value: edit ?? written,
      written,
      shared: known?.found?.elements().length ?? elementsOf(target).length,
      path: pathOf(target),
      edit,
    };
  }

  setText(node: Text, text: string): void {
    const facts = this.textOf(node);
    if (!facts) throw new Error('This text cannot be edited: it is code, or in no element.');
    this.choose(facts.path, node.parentNode as Element);
    history.edit([[facts.path, text === facts.written ? undefined : text]], GESTURE);
    this.live.sync(false, facts.path);
  }

  resetText(node: Text): void {
    const facts = this.textOf(node);
    if (facts) history.edit([[facts.path, undefined]]);
    this.live.sync(false);
  }

  /** Forces states on one element at a time. With none, it ends. */
  force(element: Element, states: readonly ForcedState[]): void {
    this.live.forced.set(element, states);
    this.live.repaint();
  }

  forcedOn(element: Element): ForcedState[] {
    return this.live.forced.on(element);
  }

  /** All the edits, also those whose targets are gone. */
  list(): ListedEdit[] {
    this.live.sync(false);
    const { values } = getStore().edits;
    return [...this.live.all.values()]
      .filter(({ path }) => values.has(path))
      .map((edit) => {
        const { path, target, before, found, refusal } = edit;
        return {
          path,
          target: target ? labelOfTarget(target) : path,
          property: target && 'property' in target ? target.property : undefined,
          before,
          after: String(values.get(path)),
          get element() {
            return edit.element;
          },
          problem: refusal ?? (found ? undefined : GONE),
        };
      });
  }

  /** Where these edits are made. One that is refused, or whose target is gone, is left out. */
  async placesOf(paths: readonly string[]): Promise<Record<string, EditPlace>> {
    // A script can change a sheet with nothing to observe.
    this.live.sync(true);
    const places = paths.flatMap((path) => {
      const edit = this.live.all.get(path);
      if (!edit?.target || !edit.found || edit.refusal) return [];
      const place = placeFor(edit.target, edit.found, edit.element, this.chosenVariable(path));
      return place.then((known) => [path, known] as const);
    });
    return Object.fromEntries(await Promise.all(places));
  }

  /** Where the winning values are declared, edited or not. Nothing for one that is the browser's. */
  placesFor(element: Element, properties: readonly string[]): Promise<(EditPlace | undefined)[]> {
    const origins = new Origins();
    return Promise.all(
      properties.map((property) => {
        const { origin, inheritedFrom: holder = element } = origins.of(element, property);
        const winner = origins.winnerOf(element, property);
        if (origin.kind === 'browser' || !winner) return undefined;
        const name =
          covers(property, winner.property) && seenIn(winner.style, property) ? property : winner.property;
        const place = { host: undefined, element: addressOf(holder), property: name };
        const target: Target =
          origin.kind === 'rule'
            ? { ...place, in: 'rule', conditions: [], selector: origin.label, owner: undefined }
            : origin.kind === 'utility'
              ? { ...place, in: 'utility', utility: origin.utility, property }
              : { ...place, in: 'inline' };
        const blocks = winner.block ? [winner.block] : [];
        return placeFor(target, { original: '', seen: seenIn(winner.style, name), blocks }, holder);
      }),
    );
  }

  /**
   * Makes the page show just what a save would give: what else it sets, such as the line height that comes with
   * `text-2xl`, and only on the elements that it reaches. It does not reject.
   * @param value The value that the preview was made for.
   */
  async takePreview(
    path: string,
    preview: Preview,
    value = getStore().edits.values.get(path),
  ): Promise<void> {
    const given = Object.entries(('alsoSets' in preview && preview.alsoSets) || {});
    const sets = Object.fromEntries(given.filter(([name, text]) => !valueProblem(name, text)));
    if (typeof value !== 'string' || !this.live.all.has(path)) return;
    // Just after a save there is nothing left to change, and Undo may bring the edit back.
    if ('diff' in preview && preview.diff.before !== preview.diff.after)
      this.live.notes.add(path, { also: { value, sets } });
    this.live.sync(true);
    const { target, element } = this.live.all.get(path) ?? {};
    if (!target || target.in === 'rule' || !element || !('diff' in preview)) return;
    const others = await givenElsewhere(element, elementsOf(target), preview.place).catch(() => []);
    if (!this.live.all.has(path)) return;
    this.live.notes.add(path, { others: others.map(whereIs) });
    this.live.sync(true);
  }

  /** Has a save write a Sass or Less variable, or with none the declaration itself. */
  chooseVariable(path: string, variable: string | undefined): void {
    this.live.notes.add(path, { variable });
    getStore().announce();
  }

  chosenVariable(path: string): string | undefined {
    return this.live.notes.of(path).variable;
  }

  /** Notes the element that an edit is made on. A save starts from that one. */
  private choose(path: string, element: Element): void {
    const [where, { where: before, others }] = [whereIs(element), this.live.notes.of(path)];
    if (where === before) return;
    this.live.notes.add(path, { where, others: undefined });
    if (others?.length) this.live.sync(true);
  }

  private destinations(element: Element, origins = new Origins()): Destinations {
    this.live.sync(false);
    return new Destinations(
      element,
      origins.matched(element),
      [...this.live.all.values()],
      this.forcedOn(element),
    );
  }
}

export const styleEdits = (): StyleEdits => pageWide('style-edits.v1', () => new StyleEdits());
