import { quote as quoted } from '../../../base/errors.js';
import type { SeenElement } from '../../../tools/styles/edit-place.js';
import type { Replacement } from '../change.js';
import type { Skip } from '../skip.js';
import type { ClassStep } from '../tailwind/plan-classes.js';
import { type ClassList, classesOf, isClassAttribute, type Word } from './class-lists.js';
import { quoteFor } from './escapes.js';
import { branchesOf, spanOf, stringOf } from './expressions.js';
import type { MarkupFile } from './markup-file.js';
import { isSlotted, type MarkupFiles, type Use } from './markup-files.js';
import { hasSpread, takesAllProps } from './props.js';

/** What one edit, or several together, change in a file. */
export interface Draft {
  file: MarkupFile;
  at: number;
  replacements: Replacement[];
}

type Step = ClassStep<{ property: string }>;

const JOINS_CLASSES = /^(cn|cx|clsx|class[nN]ames|twMerge|twJoin)$/;

/** Where each class of one element is written. */
export class WrittenClasses {
  private readonly lists: ClassList[] = [];
  /** They go through tailwind-merge. */
  readonly isMerged: boolean = false;

  constructor(
    files: MarkupFiles,
    private readonly uses: [Use, ...Use[]],
    private readonly element: SeenElement,
  ) {
    let given = new Set(['class']);
    for (const use of uses) {
      const { lists, props, isMerged } = classesOf(files, use, given);
      this.lists.push(...lists);
      this.isMerged ||= isMerged;
      given = isSlotted(use.tag) ? props.add('class') : props;
    }
    const { file, tag } = uses[0];
    const isMissing = (list: ClassList): boolean =>
      list.use.tag === tag &&
      !list.isConditional &&
      !!list.words.length &&
      !list.words.some((word) => this.has(word));
    const isPlain = tag.attributes
      .filter(isClassAttribute)
      .every(({ value }) => value.every(({ kind }) => kind === 'text'));
    if (element.place && isPlain && !takesAllProps(uses[0]) && this.lists.some(isMissing))
      throw file.skip('its file has changed since the page loaded it', tag.start);
  }

  /** The lists that give the element a class: one, unless it is written twice. */
  holdersOf(className: string): [ClassList, ...ClassList[]] {
    const all = this.lists.filter(({ words }) => words.some(({ name }) => name === className));
    const isOnlyIn = (list: ClassList, word: Word): boolean =>
      !this.lists.some((other) => other !== list && other.words.some(({ name }) => name === word.name));
    const certain = all.filter(
      (list) => !list.isConditional || list.words.some((word) => this.has(word) && isOnlyIn(list, word)),
    );
    const possible = all.filter(({ words }) => words.every((word) => this.has(word)));
    const [first, ...rest] = certain.length ? certain : possible.length === 1 ? possible : [];
    if (first) return [first, ...rest];
    const [one] = all;
    if (one) throw one.file.skip('its class is written in several branches', one.start, `: ${className}`);
    throw this.computed(`: ${className}`);
  }

  /** Whether some classes are written in one list, so that one class can stand for them all. */
  areTogether(classNames: string[]): boolean {
    return new Set(classNames.flatMap((name) => this.holdersOf(name))).size <= 1;
  }

  /** The changes for each step. Those of one list are made together, so that they never overlap. */
  draft(steps: Step[]): Draft[] {
    const changes = new Map<ClassList, Map<Word | undefined, string[]>>();
    const change = (list: ClassList, word: Word | undefined, to: (names: string[]) => string[]): void => {
      const words = changes.get(list) ?? new Map<Word | undefined, string[]>();
      changes.set(list, words.set(word, to(words.get(word) ?? (word ? [word.name] : []))));
    };
    const homeless: string[] = [];
    const touched = steps.map(({ className, replaces, after, edits }): ClassList[] => {
      const old = replaces.flatMap((name) => this.placesOf(name));
      const depth = ({ list }: { list: ClassList }): number => this.uses.indexOf(list.use);
      const beside = old.length || !after ? old : this.placesOf(after);
      const [anchor] = beside.toSorted((a, b) => depth(b) - depth(a));
      const home = anchor?.list ?? this.lists.find((list) => this.takesMore(list));
      if (!home) homeless.push(className);
      // What a component has of its own stays for its other uses, since tailwind-merge drops it from this one.
      const spent = old.filter(({ list }) => !this.isMerged || list.use === home?.use);
      if (spent.some(({ list }) => list.file !== home?.file))
        throw this.uses[0].file.skip('its classes are written in several files', this.uses[0].tag.start);
      for (const { list, word } of spent)
        change(list, word, (names) => names.filter((name) => name !== word.name));
      // tailwind-merge would take a font size to undo the line height before it.
      const first =
        this.isMerged && !anchor && edits[0]?.property === 'font-size' ? home?.words[0] : undefined;
      if (home)
        change(home, anchor?.word ?? first, (names) =>
          first ? [className, ...names] : [...names, className],
        );
      return home ? [...new Set([home, ...spent.map(({ list }) => list)])] : [];
    });
    return touched.map((lists) => {
      const replacements = lists.flatMap((list) => rewritten(list, changes.get(list) ?? new Map()));
      const [home] = lists;
      return home
        ? { file: home.file, at: replacements[0]?.start ?? home.start, replacements }
        : this.added(homeless);
    });
  }

  private placesOf(className: string): { list: ClassList; word: Word }[] {
    return this.holdersOf(className).flatMap((list) =>
      list.words.filter(({ name }) => name === className).map((word) => ({ list, word })),
    );
  }

  private has({ name }: Word): boolean {
    return this.element.classes.includes(name);
  }

  private takesMore(list: ClassList): boolean {
    const isWhole =
      !!list.words.length || /^["']{2}$/.test(list.file.slice({ start: list.start - 1, end: list.end + 1 }));
    const isOurs = this.element.place ? list.use === this.uses[0] : list.words.some((word) => this.has(word));
    return isOurs && list.isInTag && !list.isConditional && isWhole;
  }

  private computed(rest = ''): Skip {
    const { file, tag } = this.uses[0];
    const at = tag.attributes.find(isClassAttribute)?.start ?? tag.start;
    return file.skip(
      this.element.place ? 'its class is computed' : 'a library or a script makes this element',
      at,
      rest,
    );
  }

  /** For a tag that has no string to add to. */
  private added(names: string[]): Draft {
    const { file, tag } = this.uses[0];
    if (!this.element.place) throw this.computed();
    const insert = (at: number, code: string): Replacement => ({ start: at, end: at, code });
    const attribute = tag.attributes.find(({ name }) => /^class(Name)?$/i.test(name));
    if (!attribute) {
      const mayOverride = file.language !== 'vue' && hasSpread(this.uses[0]);
      if (mayOverride && this.element.classes.length) throw this.computed();
      const isReact = file.dialect === 'react' && !/\sclass=/.test(file.text);
      const code = ` ${isReact ? 'className' : 'class'}="${spelled(file, names, '"', tag.start)}"`;
      const at = mayOverride && file.language === 'jsx' ? tag.start + 1 + tag.name.length : tag.attributesEnd;
      return { file, at, replacements: [insert(at, code)] };
    }
    const draft = (...replacements: Replacement[]): Draft => ({ file, at: attribute.start, replacements });
    const [piece] = attribute.value;
    if (attribute.quote && !/^["']?\{[^]*\}["']?$/.test(file.text.slice(attribute.start + 6, attribute.end)))
      return draft(insert(attribute.end - 1, ` ${spelled(file, names, attribute.quote, tag.start)}`));
    const path = piece && file.expressionAt(piece);
    const quote = quoteFor(file, attribute.quote);
    const string = quote + spelled(file, names, quote + attribute.quote, tag.start) + quote;
    if (path?.isCallExpression() && JOINS_CLASSES.test(file.slice(spanOf(path.get('callee'))))) {
      const [first] = path.get('arguments');
      if (first) return draft(insert(spanOf(first).start, `${string}, `));
    }
    if (path?.isArrayExpression()) return draft(insert(spanOf(path).start + 1, `${string}, `));
    const isText =
      path?.isConditionalExpression() && branchesOf(path).every((one) => stringOf(one) !== undefined);
    if (!piece || !(isText || path?.isTemplateLiteral())) throw this.computed();
    if (!isText) return draft(insert(piece.end - 1, ` ${spelled(file, names, '`', tag.start)}`));
    return draft(
      insert(piece.start, '`${'),
      insert(piece.end, `} ${spelled(file, names, '`', tag.start)}\``),
    );
  }
}

/** Tailwind reads the file as plain text, so nothing in a class can be escaped. */
function spelled(file: MarkupFile, names: string[], quotes: string, at: number): string {
  const text = names.join(' ').replaceAll("'", quotes.includes("'") ? '"' : "'");
  if ([...quotes].some((quote) => text.includes(quote)))
    throw file.skip('no class can hold this value', at, `: ${quoted(text)} has a quote`);
  return text;
}

function rewritten(list: ClassList, changes: Map<Word | undefined, string[]>): Replacement[] {
  const { file, words, form, tail } = list;
  const namesFor = (word: Word): string[] => [
    ...(changes.get(word) ?? [word.name]),
    ...((word === words.at(-1) && changes.get(undefined)) || []),
  ];
  const { start, end } = list;
  if (form !== 'quoted' || !words.length) {
    const names = words.length ? words.flatMap(namesFor) : (changes.get(undefined) ?? []);
    if (form === 'directive') return [directives(list, names)];
    const quote = { quoted: '', 'bare-attribute': '"', 'bare-key': quoteFor(file, list.quotes) }[form];
    return [{ start, end, code: quote + spelled(file, names, list.quotes + quote, start) + quote + tail }];
  }
  return words.flatMap((word, at) => {
    const names = namesFor(word);
    if (names.join(' ') === word.name) return [];
    // The old name is left as it is written, whatever quotes it has.
    const code = names
      .map((name) => (name === word.name ? name : spelled(file, [name], list.quotes, start)))
      .join(' ');
    if (code) return { start: word.start, end: word.end, code };
    const isFirst = !words.slice(0, at).some((earlier) => namesFor(earlier).length);
    const spaceBefore = isFirst ? 0 : (/\s*$/.exec(file.text.slice(start, word.start))?.[0].length ?? 0);
    const spaceAfter = isFirst && words[at + 1] ? file.text.slice(word.end, end).search(/\S/) : 0;
    return { start: word.start - spaceBefore, end: word.end + spaceAfter, code };
  });
}

/** Each class needs a `class:` of its own. */
function directives({ file, use, start, end, tail }: ClassList, names: string[]): Replacement {
  const attribute = use.tag.attributes.find((one) => one.start < start && end <= one.end) ?? { start, end };
  const condition = tail || file.text.slice(end, attribute.end);
  const odd = names.find((name) => /["'/=>]/.test(name));
  if (odd) throw file.skip('no class can hold this value', start, `: class: cannot take ${odd}`);
  const code = names.map((name) => `class:${name}${condition}`).join(' ');
  return { start: attribute.start, end: attribute.end, code };
}
