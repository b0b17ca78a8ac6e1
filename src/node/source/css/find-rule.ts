import { resolve } from 'node:path';
import type { SourcePlace } from '../../../page/source/source-place.js';
import type { EditPlace } from '../../../tools/styles/edit-place.js';
import { classesIn } from '../../../tools/styles/edits/plain-names.js';
import type { AppFiles } from '../app-files.js';
import { Skip } from '../skip.js';
import { type Agreement, agreementOf, declarationsOf, likenessOf, winnersOf } from './agreement.js';
import { Definitions } from './definitions.js';
import { type Fit, PageRule } from './rule-fit.js';
import { rulesIn, type SourceRule } from './source-rules.js';
import { offsetOf, type Spot } from './style-blocks.js';
import { StyleFiles } from './style-files.js';

export type RulePlace = Extract<EditPlace, { in: 'rule' }>;

interface Candidate {
  rule: SourceRule;
  fit: Fit;
  /** With all that the page's rule declares. */
  likeness: Agreement;
}

/** Those that pass a test, unless none does. */
function prefer<One>(all: One[], test: (one: One) => unknown): One[] {
  const passed = all.length > 1 ? all.filter(test) : [];
  return passed.length ? passed : all;
}

/** Finds the page's rules in the source. Make one for each request. */
export class RuleFinder {
  private readonly files: StyleFiles;
  readonly definitions: Definitions;
  private readonly rules = new Map<string, SourceRule[]>();
  private readonly found = new Map<string, { page: PageRule; candidates: Candidate[] }>();

  constructor(private readonly app: AppFiles) {
    this.files = new StyleFiles(app);
    this.definitions = new Definitions(this.files);
  }

  placeOf(spot: Spot): SourcePlace {
    return this.app.placeAt(spot.block.file, spot.block.text, offsetOf(spot));
  }

  /** The rule that an edit is made in, be it a library's. Throws the reason if it cannot be told with certainty. */
  find(place: RulePlace): SourceRule {
    const near: SourceRule[] = [];
    for (const tier of ['app', 'libraries'] as const) {
      const { page, candidates } = this.candidatesFor(place, tier);
      const verdicts = new Map(candidates.map((one) => [one, this.verdictOn(one, place)]));
      const possible = candidates.filter(
        (one) =>
          verdicts.get(one) === 'same' || (verdicts.get(one) === 'unknown' && one.likeness !== 'differs'),
      );
      if (possible.length)
        return this.choose(
          prefer(possible, (one) => verdicts.get(one) === 'same'),
          page,
          place,
        );
      if (tier === 'app')
        near.push(...candidates.filter(({ fit }) => fit !== 'outline').map(({ rule }) => rule));
    }
    throw this.whyNot(near, place);
  }

  private whyNot(near: SourceRule[], { rule, seen, property }: RulePlace): Skip {
    const opaque = near.flatMap((one) => one.opaque).at(-1);
    if (opaque) {
      const statement = String(opaque.node).split(/[{\n]/)[0]?.trim();
      return new Skip('its style is computed', ` from ${statement}`).at(this.placeOf(opaque));
    }
    const stale =
      near.flatMap((one) => winnersOf(declarationsOf(one), seen?.property ?? property)).findLast(Boolean) ??
      near.at(-1);
    if (stale) return new Skip('its file has changed since the page loaded it').at(this.placeOf(stale));
    const words = new PageRule(rule).forms.flatMap(classesIn);
    for (const file of this.files.behind(rule.sheet) ?? this.files.own) {
      const { fault, text } = this.files.get(file);
      if (fault && words.every((word) => text.includes(word)))
        return new Skip('its file has a syntax error', ` (${this.app.nameOf(file)} ${fault})`);
    }
    return new Skip(
      'its place in the source is not known',
      `: no stylesheet of the app has ${rule.selector}`,
    );
  }

  private verdictOn({ rule }: Candidate, { seen, property }: RulePlace): Agreement {
    if (seen) return agreementOf(rule, seen, this.definitions);
    // The page would have seen it.
    return winnersOf(declarationsOf(rule), property).every(Boolean) ? 'differs' : 'unknown';
  }

  private rulesOf(file: string): SourceRule[] {
    const rules =
      this.rules.get(file) ??
      this.files.get(file).blocks.flatMap((block) => rulesIn(block, this.definitions));
    this.rules.set(file, rules);
    return rules;
  }

  private filesFor(sheet: string, tier: 'app' | 'libraries'): { files: string[]; isKnown: boolean } {
    const known = this.files.behind(sheet);
    if (known) return { files: tier === 'app' ? known : [], isKnown: true };
    const { own } = this.files;
    if (tier === 'libraries')
      return { files: this.files.used.filter((file) => !own.includes(file)), isKnown: false };
    // A page's own `<style>` and a template have no address.
    const files = sheet
      ? own.filter((file) => !file.endsWith('.html'))
      : [...own, ...this.files.withTemplates];
    return { files, isKnown: false };
  }

  /** The rules that may be the page's, whichever of its properties is asked for. */
  private candidatesFor(
    { rule: seen }: RulePlace,
    tier: 'app' | 'libraries',
  ): { page: PageRule; candidates: Candidate[] } {
    const key = JSON.stringify([tier, seen.sheet, seen.selector, seen.conditions, seen.text]);
    const known = this.found.get(key);
    if (known) return known;
    const page = new PageRule(seen);
    const { files, isKnown } = this.filesFor(seen.sheet, tier);
    const isImportedUnderQuery = ({ block }: SourceRule): boolean =>
      files.some((file) =>
        this.files.importsOf(file).some((part) => part.hasConditions && part.file === block.file),
      );
    const candidates = files
      .flatMap((file) => this.rulesOf(file))
      .flatMap((rule): Candidate | [] => {
        const fit = page.fit(rule);
        if (
          !fit ||
          !(
            page.fitsConditions(rule, rule.isVague) ||
            (page.fitsConditions(rule, true) && isImportedUnderQuery(rule))
          )
        )
          return [];
        const likeness = seen.text === undefined ? 'unknown' : likenessOf(rule, seen.text, this.definitions);
        // Such a rule may as well be a library's, so all of its declarations have to bear it out.
        const isForeign =
          !isKnown && (/^https?:/.test(seen.sheet) || (!!page.scope && page.scope !== rule.block.scope));
        return (fit === 'outline' || isForeign) && likeness !== 'same' ? [] : { rule, fit, likeness };
      });
    this.found.set(key, { page, candidates });
    return { page, candidates };
  }

  private choose(possible: Candidate[], page: PageRule, { element, seen }: RulePlace): SourceRule {
    const users = [element.place ?? [], element.around]
      .flat()
      .map(({ file }) => resolve(this.app.workspace.root, file));
    const isUsedBy =
      (user: string) =>
      ({ rule: { block } }: Candidate): boolean =>
        (!!page.scope || !!block.scope || block.file.endsWith('.html')) &&
        (block.file === user ||
          (this.app.workspace.holds(user) &&
            this.files.withImports(this.files.namedBy(user)).has(block.file)));
    const isOnElement = ({ rule }: Candidate): boolean =>
      rule.selectors.some((one) => {
        const last = classesIn(one).at(-1);
        return last ? element.classes.some((name) => name.includes(last)) : one.endsWith(element.tag);
      });
    const tests: ((one: Candidate) => unknown)[] = [
      ({ fit }) => fit !== 'outline',
      ({ likeness }) => likeness !== 'differs',
      ({ rule }) => rule.block.scope === page.scope,
      ({ fit }) => fit === 'exact',
      ({ rule }) => !rule.isVague,
      ({ rule }) => page.hasSame(/^supports$/, rule),
      ({ rule }) => page.hasSame(/^(layer|scope)$/, rule),
      ({ likeness }) => likeness === 'same',
      (one) => one.fit !== 'exact' && isOnElement(one),
      ...users.map(isUsedBy),
      ({ rule }) => this.files.used.includes(rule.block.file),
    ];
    const best = tests.reduce(prefer, possible);
    const rules = [...new Map(best.map(({ rule }) => [rule.node, rule])).values()];
    // Of rules that are alike, the last one wins, and that is where the edit was made.
    const areAlike = best.every(({ fit, rule }) => fit === 'exact' && !rule.isVague);
    const isImportant = (rule: SourceRule): unknown =>
      seen && winnersOf(declarationsOf(rule), seen.property).some((one) => one?.important);
    const last = rules.length === 1 ? rules[0] : areAlike && this.lastOf(prefer(rules, isImportant), page);
    if (last) return last;
    const places = rules.map((rule) => this.placeOf(rule));
    const list = places.map(({ file, line }) => `${file}:${line}`).join(', ');
    throw Object.assign(
      new Skip('it is declared more than once', `, and which of them the page uses cannot be told (${list})`),
      { place: places.at(-1) },
    );
  }

  /** Nothing, unless one file holds or imports them all. */
  private lastOf(rules: SourceRule[], { scope }: PageRule): SourceRule | undefined {
    const inOrder = (file: string, seen: Set<string>): SourceRule[] => {
      if (seen.has(file)) return [];
      seen.add(file);
      const parts = this.files
        .importsOf(file)
        .map((part) => ({ at: part.at, rules: inOrder(part.file, seen) }));
      const own = rules
        .filter(({ block }) => block.file === file)
        .map((rule) => ({ at: offsetOf(rule), rules: [rule] }));
      return [...parts, ...own].sort((a, b) => a.at - b.at).flatMap((one) => one.rules);
    };
    const holders = rules.map(({ block }) => block.file);
    const lasts = [...holders, ...(scope ? [] : this.files.own)]
      .map((file) => inOrder(file, new Set()))
      .flatMap((found) => (found.length === rules.length ? found.slice(-1) : []));
    const templates = new Set(rules.map(({ block }) => block.language === 'template' && block));
    return new Set(lasts).size === 1 && templates.size === 1 ? lasts[0] : undefined;
  }
}
