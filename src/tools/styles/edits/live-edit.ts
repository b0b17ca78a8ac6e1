import { declare } from '../../../core/declare.js';
import { color } from '../../../core/kinds/color.js';
import type { Kind } from '../../../core/kinds/kind.js';
import { string } from '../../../core/kinds/string.js';
import { SingleTweak } from '../../../core/single-tweak.js';
import { Cascade } from '../../../page/cascade/cascade.js';
import type { Tree } from '../../../page/cascade/probe.js';
import { elementsAt, elementWhere, whereIs } from './addresses.js';
import { editProblem } from './edit-problem.js';
import type { Found } from './found.js';
import { awaitsHydration } from './hydration.js';
import { findInline, findText, saysText, textNodesFor } from './in-element.js';
import { findInRule } from './in-rule.js';
import { findInUtility, valueByUtilities } from './in-utility.js';
import type { Note, Notes } from './notes.js';
import { seenIn } from './overwritten.js';
import { moduleOf } from './owners.js';
import { rulesOf } from './page-rules.js';
import type { Write } from './painter.js';
import { readPath, type Target } from './paths.js';
import { isSameValue, scratchStyle, withVariables } from './same-value.js';

export function find(target: Target, trees: Tree[], { module, others = [] }: Note = {}): Found | undefined {
  if (target.in === 'rule') return findInRule(target, trees, module);
  const elements = trees.flatMap((tree) => {
    const left = new Set(others.map((where) => elementWhere(where, tree)));
    return elementsAt(target.element, tree).filter((element) => !left.has(element));
  });
  if (target.in === 'text') return findText(textNodesFor(target, elements));
  return target.in === 'inline' ? findInline(target, elements) : findInUtility(target, elements);
}

/** What the page's own declarations give an element for a property. */
function declaredValue(element: Element, property: string): string {
  const style = scratchStyle();
  for (const { property: longhand, winner } of new Cascade(rulesOf).resolve(element, property)) {
    const seen = winner && seenIn(winner.style, winner.property);
    if (seen)
      style.setProperty(
        seen.property === winner.property && !seen.value.includes('var(') ? longhand : seen.property,
        seen.value,
      );
  }
  return style.getPropertyValue(property);
}

/** One edit of the store's, and what it has found on the page. */
export class LiveEdit {
  readonly target: Target | undefined;
  /** The value in force. Nothing, while a set without it is tried on. */
  value: unknown;
  found: Found | undefined;
  /** Whether its text is there, but has yet to be hydrated. */
  isWaiting = false;
  /** Made here and now, on a page that the person is looking at. */
  isFresh = false;
  private trees: Tree[] = [];
  private row: { handle: SingleTweak; key: string; stop(): void } | undefined;
  /** What an element had before a declaration was added for it. */
  private computed: string | undefined;

  constructor(
    readonly path: string,
    private readonly notes: Notes,
  ) {
    this.target = readPath(path);
  }

  get before(): string | undefined {
    return this.found && (this.found.original || this.computed);
  }

  get refusal(): string | undefined {
    return this.value === undefined ? undefined : editProblem(this.path, this.value, this.found?.seen?.value);
  }

  /** The element that it was made on, if that is still there, or else the first. */
  get element(): Element | undefined {
    const elements = this.found?.elements() ?? [];
    return this.chosenAmong(elements) ?? elements[0];
  }

  locate(trees: Tree[]): void {
    const { target, path, notes } = this;
    if (!target) return;
    const { where } = notes.of(path);
    const found = (this.found = find(target, (this.trees = trees), notes.of(path)));
    this.isWaiting = target.in === 'text' && !this.isFresh && !!found?.elements().some(awaitsHydration);
    if (!found) return;
    const [block] = found.blocks;
    if (target.in === 'rule' && target.owner && block && moduleOf(block))
      notes.add(path, { module: moduleOf(block) });
    const needsComputed = !found.original && this.computed === undefined;
    const element = needsComputed || (target.in !== 'rule' && !where) ? this.element : undefined;
    if (element && !where) notes.add(path, { where: whereIs(element) });
    if (needsComputed && target.in !== 'text')
      this.computed = element ? getComputedStyle(element).getPropertyValue(target.property) : '';
  }

  writes(): Write[] {
    const { found, value } = this;
    if (!found || typeof value !== 'string' || this.refusal) return [];
    const { also } = this.notes.of(this.path);
    const writes = found.writes(value, also?.value === value ? also.sets : {});
    return this.isWaiting
      ? writes.filter((write) => 'node' in write && !awaitsHydration(write.node.parentNode as Element))
      : writes;
  }

  /** Whether the page has this value without us. */
  isSpent(value: string): boolean {
    const { target, found } = this;
    if (!target) return false;
    if (target.in === 'rule') {
      if (!found?.original) return false;
      const element =
        /\dem|%/.test(found.original + value) || target.property === 'line-height' ? this.element : undefined;
      return isSameValue(target.property, found.original, value, element ?? document.documentElement);
    }
    // Another element from the same place may always have had that value.
    const element = this.chosenAmong(this.trees.flatMap((tree) => elementsAt(target.element, tree)));
    if (!element) return false;
    if (target.in === 'text') return (!found || found.original === value) && saysText(element, value);
    const { property } = target;
    const has = target.in === 'inline' ? declaredValue(element, property) : valueByUtilities(element, target);
    const wanted = target.in === 'inline' ? value : withVariables(value, element);
    return !!has && isSameValue(property, has, wanted, element);
  }

  /** Gives it a row in the store while it has a target, so that it is counted, listed and shown on Remote. */
  declare(changed: () => void): void {
    const { path, before, value } = this;
    const isColor =
      this.target?.in !== 'text' && [before, value ?? before].every((text) => color.accepts(text, {}));
    const name = isColor ? color.name : string.name;
    const key = `${name} ${before}`;
    if (this.row?.key === key) return;
    this.undeclare();
    // The store would end an edit that equals its default, and this one may have come back with an undone save.
    if (before === undefined || before === value) return;
    const kind: Kind<string> = {
      name,
      expected: () =>
        this.target?.in === 'text'
          ? 'text'
          : `a value for ${this.target?.property} that loads nothing from another site`,
      accepts: (given): given is string =>
        given === before || !editProblem(path, given, this.found?.seen?.value),
    };
    const handle = declare('single', SingleTweak, path, { kind, default: before, options: {} });
    this.row = { handle, key, stop: handle.subscribe(changed) };
  }

  undeclare(): void {
    this.row?.stop();
    this.row?.handle.dispose();
    this.row = undefined;
  }

  private chosenAmong(elements: Element[]): Element | undefined {
    const { where } = this.notes.of(this.path);
    const chosen = new Set(where ? this.trees.map((tree) => elementWhere(where, tree)) : []);
    return elements.find((element) => chosen.has(element));
  }
}
