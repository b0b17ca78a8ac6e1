// How well the selector and conditions of a rule in the source fit those of a rule on the page.
import { classesIn, plainSelector } from '../../../tools/styles/edits/plain-names.js';
import type { SeenRule } from '../../../tools/styles/edit-place.js';
import { type SourceRule, UNKNOWN } from './source-rules.js';
import { spellings, testsOf } from './spelling.js';

/**
 * A tool may join rules or drop an unused selector, so that only some selectors are `shared`. With a hash that hides
 * the name, a placeholder or an interpolation, only the `outline` can be compared.
 */
export type Fit = 'exact' | 'shared' | 'outline';

const QUERIES = /^(media|container)$/;
const WORD = /[.#]([a-zA-Z][\w-]*)(?![\w\\-])/;
const spelled = new WeakMap<SourceRule, string[]>();

export function formsOf(rule: SourceRule): string[] {
  const forms = spelled.get(rule) ?? spellings(rule.selectors.join());
  spelled.set(rule, forms);
  return forms;
}

const within = (some: string[], all: string[]): boolean => some.every((one) => all.includes(one));
export const areSame = (some: string[], others: string[]): boolean =>
  within(some, others) && within(others, some);
const outlineOf = (form: string): string => form.replace(/\.[^\s.#:[>+~(),]+/g, '.');
const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

export class PageRule {
  readonly forms: string[];
  /** How a tool has kept it to one component, if one has. */
  readonly scope: 'scoped' | 'module' | undefined;
  /** What its hashed names say of their file. */
  private readonly named: string;
  private readonly tests: string[];
  private readonly mayBeHashed: boolean;

  constructor(readonly seen: SeenRule) {
    const { scoping } = plainSelector(seen.selector);
    this.forms = spellings(seen.selector);
    this.scope = scoping && (/^[.[]/.test(scoping.hash) ? 'scoped' : 'module');
    this.named = letters(scoping?.file ?? '');
    this.tests = testsOf(seen.conditions, QUERIES);
    this.mayBeHashed = classesIn(seen.selector).some(
      (name) => name.length > 4 && /[A-Z\d_]|module/.test(name),
    );
  }

  fit(rule: SourceRule): Fit | undefined {
    const { selectors, block } = rule;
    const isOutlined = selectors.some((one) => one.includes(UNKNOWN) || one.startsWith('%'));
    const mayHide = block.scope === 'module' && this.mayBeHashed;
    // Most rules are told apart by one word, with no parsing.
    const mayFit = (one: string): boolean => this.seen.selector.includes(WORD.exec(one)?.[1] ?? '');
    if (!isOutlined && !mayHide && !selectors.some(mayFit)) return undefined;
    if (!this.fitsScope(rule)) return undefined;
    const forms = formsOf(rule);
    const isNamed = letters(block.file).includes(this.named);
    const isHashed =
      block.scope === 'module' && selectors.every((one) => /[.#]/.test(one) && !one.includes(':global'));
    if (isNamed && (!isHashed || this.scope === 'module')) {
      if (areSame(forms, this.forms)) return 'exact';
      if (within(forms, this.forms) || within(this.forms, forms)) return 'shared';
    }
    if (mayHide && areSame(forms.map(outlineOf), this.forms.map(outlineOf))) return 'outline';
    return isOutlined && selectors.some((one, at) => one.startsWith('%') || this.fitsPattern(forms[at] ?? ''))
      ? 'outline'
      : undefined;
  }

  /** @param isOpen Whether more conditions may have been laid around it. */
  fitsConditions({ conditions }: SourceRule, isOpen: boolean): boolean {
    const tests = testsOf(conditions, QUERIES);
    // Tools add `@supports` for their fallbacks, and take it out where all browsers pass.
    return isOpen ? within(tests, this.tests) : areSame(tests, this.tests);
  }

  hasSame(kinds: RegExp, { conditions }: SourceRule): boolean {
    return areSame(testsOf(conditions, kinds), testsOf(this.seen.conditions, kinds));
  }

  private fitsScope({ block, selectors }: SourceRule): boolean {
    const isScoped =
      block.scope === 'scoped' && selectors.every((one) => !/:global|^(html|body|:root|:host)\b/.test(one));
    return !isScoped || this.scope === 'scoped';
  }

  private fitsPattern(form: string): boolean {
    const parts = form.split(new RegExp(`(?::tag-)?${UNKNOWN}`)).map((part) => part.replace(/\W/g, '\\$&'));
    return this.forms.some((one) => new RegExp(`^${parts.join('.*')}$`).test(one));
  }
}
