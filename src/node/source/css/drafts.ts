// What the edits of one request make of the declarations, before any of it is text in a file.
import { splitNumber } from '../../../base/split-number.js';
import type { PixelsPerUnit } from '../../../tools/styles/edit-place.js';
import type { Replacement } from '../change.js';
import { Skip } from '../skip.js';
import { additions, anchorIn, type NewDeclaration } from './add-declarations.js';
import { declarationsOf, isComputedIn, winnersOf } from './agreement.js';
import { inAuthorsForm } from './author-form.js';
import type { RuleFinder, RulePlace } from './find-rule.js';
import { variableIn } from './definitions.js';
import { covers, longhandsOf, partOf, setPart, type Shorthand, standardName } from './shorthands.js';
import type { Declared, SourceRule } from './source-rules.js';
import { type Spot, valueAt } from './style-blocks.js';
import { mapWords, wordsOf } from './value-words.js';

interface Added extends NewDeclaration {
  anchor: Spot;
  isFirst: boolean;
}

type Line = Declared | Added;

/** What an edit has changed. */
export type Touched = Line[];

/** The property to write for an edit. A logical one of the author's, such as `margin-inline-start`, stays logical. */
export function propertyFor({ property, seen }: RulePlace): string {
  const isAlias =
    seen &&
    [property, seen.property].every((name) => longhandsOf(name).length === 1) &&
    /inline|block|start|end/.test(property + seen.property);
  return isAlias ? seen.property : property;
}

export class Drafts {
  private values = new Map<Spot['node'] | Added, string>();
  private added: Added[] = [];

  constructor(private readonly finder: RuleFinder) {}

  /** Makes an edit whole or, throwing the reason, not at all. */
  edit(rule: SourceRule, place: RulePlace, value: string): Touched {
    const [values, added] = [new Map(this.values), [...this.added]];
    try {
      return this.set(rule, propertyFor(place), value, place);
    } catch (error) {
      [this.values, this.added] = [values, added];
      throw error;
    }
  }

  /** Ask once all edits are made, since later ones may change the same lines. */
  replacementsFor(touched: Touched): (Replacement & Spot)[] {
    return touched.flatMap((line) => {
      if (!('anchor' in line)) return { ...line, ...valueAt(line), code: this.valueOf(line) };
      const all = this.added.filter(({ anchor }) => anchor.node === line.anchor.node);
      const declarations = all.map((one) => ({ ...one, value: this.valueOf(one) }));
      return additions(line.anchor, line.isFirst, declarations).map((one) => ({ ...line.anchor, ...one }));
    });
  }

  private valueOf(line: Line): string {
    return 'anchor' in line
      ? (this.values.get(line) ?? line.value)
      : (this.values.get(line.node) ?? valueAt(line).value);
  }

  private linesOf(rule: SourceRule): Line[] {
    const after = ({ node }: Spot): Added[] => this.added.filter(({ anchor }) => anchor.node === node);
    const lines = declarationsOf(rule).flatMap((one) => [one, ...after(one)]);
    return [...new Set([...lines, ...after(anchorIn(rule))])];
  }

  private set(rule: SourceRule, property: string, value: string, place: RulePlace): Touched {
    const lines = this.linesOf(rule);
    const winners = winnersOf(lines, property);
    const distinct = [...new Set(winners)];
    const [only] = distinct;
    if (distinct.length === 1 && only)
      return (
        this.change(only, lines, property, value, place.units) ??
        this.add(rule, only, property, value, place.units)
      );
    const { seen } = place;
    // Which side `padding-inline` sets depends on the direction, but what follows it wins in any.
    const rivals = [...distinct, ...(seen ? winnersOf(lines, seen.property) : [])];
    const last = lines.findLast((line) => rivals.includes(line));
    const parts = longhandsOf(property).map(
      (longhand) => [longhand, partOf({ property, value }, longhand) ?? ''] as const,
    );
    if (distinct.length === 1 || parts.some(([, part]) => !part) || parts.length > 4) {
      const important = rivals.some((line) => line?.important);
      return this.add(rule, last && { ...last, important }, property, value, place.units);
    }
    return parts.flatMap(([longhand, part]) => this.set(rule, longhand, part, place));
  }

  /** Nothing, if the declaration has no word for this property. */
  private change(
    line: Line,
    lines: Line[],
    property: string,
    value: string,
    units: PixelsPerUnit,
  ): Touched | undefined {
    const old = this.valueOf(line);
    const source = 'anchor' in line ? undefined : line;
    const meaning = (words: string): string =>
      source ? this.finder.definitions.meaning(words, source) : words;
    const write = (part: string): string => {
      if (source) this.assertPlain(source, part);
      // A bare line height is a multiple of the font's size.
      const sizes = property === 'line-height' && units.em ? { '': units.em, ...units } : units;
      const model = /[$@]/.test(part) ? meaning(part) : part;
      const text = inAuthorsForm(model, value, sizes, meaning(old));
      return model === '0' && text === '0' && property.startsWith('--') ? value : text;
    };
    const isWhole = covers(property, line.property);
    const least = wordsOf(source ? valueAt(source).value : old).length;
    const shorthand: Shorthand = { property: line.property, value: old, meaning, least };
    if (source && !isWhole && partOf(shorthand, property) === undefined) this.assertPlain(source, old);
    const changed = isWhole ? write(old) : setPart(shorthand, property, write);
    if (changed === undefined) return undefined;
    // As `-webkit-backdrop-filter` is kept in step with `backdrop-filter`.
    const isTwin = (other: Line): boolean =>
      other.property !== line.property &&
      standardName(other.property) === standardName(line.property) &&
      this.valueOf(other) === old &&
      !('anchor' in other) &&
      other.block === source?.block &&
      !other.shared;
    const touched = [line, ...lines.filter(isTwin)];
    for (const one of touched) this.values.set('anchor' in one ? one : one.node, changed);
    return touched;
  }

  /** A variable that is a whole word may give way to a value. A formula may not. */
  private assertPlain(declared: Declared, part: string): void {
    const { finder } = this;
    if (declared.shared)
      throw new Skip('its style is computed', ` ${declared.shared}`).at(finder.placeOf(declared));
    const plain = (words: string): string => mapWords(words, ({ text }) => (variableIn(text) ? '0' : text));
    const whole = valueAt(declared).value;
    const isQuotient =
      /[$@][\w-]+\s*\/|\/\s*[$@]/.test(whole) && !/^(font|grid|aspect)/.test(declared.property);
    const hasOperator = wordsOf(whole).some(({ text }) => /^[*+%-]$/.test(text));
    if (isComputedIn(declared, plain(part)) || hasOperator || isQuotient)
      throw new Skip('its style is computed', ` from ${whole.replace(/\s+/g, ' ')}`).at(
        finder.placeOf(declared),
      );
  }

  private add(
    rule: SourceRule,
    after: Line | undefined,
    property: string,
    value: string,
    units: PixelsPerUnit,
  ): Touched {
    const shared = after && !('anchor' in after) ? after.shared : rule.shared;
    const anchor = after ? ('anchor' in after ? after.anchor : after) : anchorIn(rule);
    if (shared) throw new Skip('its style is computed', ` ${shared}`).at(this.finder.placeOf(anchor));
    // With no value to follow, it takes the unit that the rule has for its other lengths.
    const others = (
      after ? [after] : declarationsOf(rule).filter((one) => !/^(border|outline)|shadow/.test(one.property))
    )
      .flatMap((line) => wordsOf(this.valueOf(line)).map(({ text }) => text))
      .filter((word) => after ?? /^(px|rem)$/.test(splitNumber(word)?.unit ?? ''));
    const isHairline = !after && /^(border(?!.*radius)|outline)|shadow/.test(property);
    const line: Added = {
      property,
      value: isHairline
        ? value
        : inAuthorsForm('', value, units.rem ? { rem: units.rem } : {}, others.join(' ')),
      important: !!after?.important,
      anchor,
      isFirst: anchor.node === rule.node,
    };
    this.added.push(line);
    return [line];
  }
}
