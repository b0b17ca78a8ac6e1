import { splitNumber } from '../../../base/split-number.js';
import { readColor } from '../../../page/color/notations.js';
import type { EditPlace } from '../../../tools/styles/edit-place.js';
import type { PlacedEdit } from '../change.js';
import { inAuthorsForm } from '../css/author-form.js';
import { says } from '../css/css-values.js';
import { covers, longhandsOf, partOf, setPart } from '../css/shorthands.js';
import { plainValue } from '../tailwind/plain-value.js';
import { addInline } from './add-inline.js';
import { type InlineDeclaration, inlineStyleOf, isStyleAttribute } from './inline-styles.js';
import type { MarkupFiles, Use } from './markup-files.js';
import type { Draft } from './write-classes.js';

export type InlinePlace = Extract<EditPlace, { in: 'inline' }>;

/** The inline style of one element: that of its tag, and what components pass to it. */
export class WrittenStyle {
  private readonly declarations: InlineDeclaration[] = [];
  /** The outermost tag that has a style, since that one is applied last. */
  private readonly home: Use;

  constructor(files: MarkupFiles, uses: [Use, ...Use[]]) {
    this.home = uses[0];
    for (const use of uses) {
      const { declarations, isOpen } = inlineStyleOf(files, use);
      this.declarations.push(...declarations);
      const hasStyle = ({ tag }: Use): boolean => tag.attributes.some(isStyleAttribute);
      if (!hasStyle(this.home) && hasStyle(use)) this.home = use;
      if (!isOpen) break;
    }
  }

  /** The literal that the page's value comes from. Nothing, if the page has no such declaration. */
  winnerFor({ property, seen, units }: InlinePlace): InlineDeclaration | undefined {
    const { file, tag } = this.home;
    const all = this.declarations.filter((one) => covers(one.property, property));
    const lastSure = all.findLastIndex(({ isConditional }) => !isConditional);
    const rivals = all.slice(Math.max(0, lastSure));
    if (!seen) return all.at(-1)?.isConditional || all.at(-1)?.value === undefined ? undefined : all.at(-1);
    const fits = ({ property: whole, value }: InlineDeclaration): boolean => {
      if (value === undefined) return false;
      const part = partOf({ property: whole, value }, seen.property);
      const isSimple = part !== undefined && (splitNumber(part) ?? readColor(part));
      // The browser respells anything longer, so that only a plain difference counts against a lone literal.
      if (!isSimple && rivals.length === 1) return true;
      return says(
        plainValue(seen.property, part ?? value, units),
        plainValue(seen.property, seen.value, units),
      );
    };
    const [first, second] = rivals.filter(fits);
    if (first && !second) return first;
    // Longhands, which the page shows as their shorthand.
    if (!all.length && this.declarations.some((one) => covers(property, one.property))) return undefined;
    if (first) throw first.file.skip('its style is written in several branches', first.start);
    const blamed = rivals.find(({ value }) => value === undefined) ?? rivals[0];
    throw blamed
      ? blamed.file.skip('its style is computed', blamed.start)
      : file.skip('its style is computed', tag.start);
  }

  draft(edits: PlacedEdit<InlinePlace>[]): Map<PlacedEdit, Draft> {
    const values = new Map<InlineDeclaration, string>();
    const added = new Map<string, string>();
    const breadth = ({ place }: PlacedEdit<InlinePlace>): number => longhandsOf(place.property).length;
    // The edit of one side stands over that of all four.
    const changes = edits
      .toSorted((a, b) => breadth(b) - breadth(a))
      .map((edit) => {
        const isCovered = [...added.keys()].some((name) => covers(name, edit.place.property));
        const changed = isCovered ? undefined : this.change(edit, values);
        if (!changed) added.set(edit.place.property, edit.value);
        return { edit, changed };
      });
    const { file, tag } = this.home;
    if (added.size && tag.kind === 'component' && !tag.mayBeElement && !tag.attributes.some(isStyleAttribute))
      throw file.skip('a library or a script makes this element', tag.start);
    const additions = added.size ? addInline(this.home, [...added]) : [];
    return new Map(
      changes.map(({ edit, changed = [] }) => {
        const replacements = changed.map((one) => ({
          start: one.start,
          end: one.end,
          code: one.codeFor(values.get(one) ?? ''),
        }));
        const [first] = changed;
        const draft = first ? { file: first.file, replacements } : { file, replacements: additions };
        return [edit, { ...draft, at: draft.replacements[0]?.start ?? tag.start }];
      }),
    );
  }

  /** Notes the new values of the literals that an edit changes. Nothing, if it needs a declaration of its own. */
  private change(
    { value, place }: PlacedEdit<InlinePlace>,
    values: Map<InlineDeclaration, string>,
  ): InlineDeclaration[] | undefined {
    const { property, units } = place;
    const winner = this.winnerFor(place);
    // With no winner, a shorthand goes into its longhands if all are there.
    const parts = this.declarations
      .slice(winner ? this.declarations.indexOf(winner) + 1 : 0)
      .filter((one) => one.property !== property && covers(property, one.property));
    const isWhole = longhandsOf(property).every((name) => parts.some((one) => one.property === name));
    if (!winner && !isWhole) return undefined;
    const changed = [...(winner ? [winner] : []), ...parts];
    const next = changed.map((one) => {
      const old = values.get(one) ?? one.value;
      if (old === undefined || one.file !== changed[0]?.file) return undefined;
      if (one !== winner || one.property === property) {
        const part = partOf({ property, value }, one.property);
        return part && inAuthorsForm(old, part, units);
      }
      return setPart({ property: one.property, value: old }, property, (part) =>
        inAuthorsForm(part, value, units, old),
      );
    });
    if (next.includes(undefined)) {
      // A second one of the same name would be an error in an object.
      if (winner?.property === property) throw winner.file.skip('its style is computed', winner.start);
      return undefined;
    }
    changed.forEach((one, at) => values.set(one, next[at] ?? ''));
    return changed;
  }
}
