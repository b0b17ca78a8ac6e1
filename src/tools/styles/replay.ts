// What runs before a page's first paint, under a dev server. The server sends `replayEdits` as text.
import type { Declaration } from './edits/overwritten.js';

/** One change that an edit made on the last load. `at` names a rule by its sheet's media and the preludes down to it. */
export type Step =
  /** `back` is what the rule said, and has to say still. */
  | { at: string[]; set: Declaration[]; back: Declaration[] }
  | { at: string[]; nested: string }
  /** Rules for a sheet of our own. */
  | { css: string };

/** What is stored for an edit's path. It holds only for as long as the edit has this value. */
export interface Recording {
  value: unknown;
  steps: Step[];
}

/** Under this symbol is the function that takes back the steps of one group of edits. */
export const REPLAY_KEY = 'tweaklens.replay.v1';

/** A browser has this cookie while it holds a recording. */
export const replayCookie = (app: string): string => `tweaklens-v1-${app.replace(/[^\w-]/g, '_')}-styles`;

/** Makes the recorded changes in each stylesheet before it is painted. It can use nothing from outside itself. */
export function replayEdits(app: string, key: string): void {
  document.currentScript?.remove();
  const nextFrame = requestAnimationFrame.bind(window);
  const [seen, released] = [new WeakSet<CSSStyleSheet>(), new Set<string>()];
  let steps: { group: string; step: Step; undo: (() => void)[] }[] | undefined;
  let frames = 0;

  function read(): NonNullable<typeof steps> {
    const name = document.querySelector('meta[name="tweaklens-app"]')?.getAttribute('content') ?? app;
    const prefix = `tweaklens:v1:${encodeURIComponent(name)}:`;
    const section = `${prefix}first-paint:`;
    return Object.keys(localStorage).flatMap((stored) => {
      if (!stored.startsWith(section)) return [];
      const path = stored.slice(section.length);
      const recording = JSON.parse(localStorage.getItem(stored) ?? '') as Recording;
      const isCurrent = JSON.stringify(recording.value) === localStorage.getItem(`${prefix}edit:${path}`);
      return isCurrent
        ? recording.steps.map((step) => ({ group: path.replace(/\/.*/s, ''), step, undo: [] }))
        : [];
    });
  }

  function replayIn(rule: CSSStyleRule, at: string[], all: NonNullable<typeof steps>): void {
    const due = all.filter(
      ({ step }) =>
        'at' in step &&
        step.at.length === at.length &&
        ('nested' in step ||
          step.back.every(([name, value]) => rule.style?.getPropertyValue(name) === value)),
    );
    for (const { step, undo } of due) {
      if ('set' in step) {
        for (const declaration of step.set) rule.style.setProperty(...declaration);
        undo.push(() => step.back.forEach((declaration) => rule.style.setProperty(...declaration)));
      } else if ('nested' in step && rule.insertRule) {
        const added = rule.cssRules[rule.insertRule(step.nested, rule.cssRules.length)] as CSSRule;
        undo.push(() => added.parentRule && rule.deleteRule([...rule.cssRules].indexOf(added)));
      }
    }
  }

  function descend(holder: CSSStyleSheet | CSSRule, outer: string[], all: NonNullable<typeof steps>): void {
    const { selectorText, conditionText, name, media, styleSheet } = holder as Partial<
      CSSStyleRule & CSSMediaRule & CSSLayerBlockRule & CSSImportRule
    >;
    if (styleSheet) return lookIn(styleSheet);
    const at = [...outer, selectorText ?? conditionText ?? name ?? media?.mediaText ?? ''];
    const inside = all.filter(({ step }) => 'at' in step && step.at[outer.length] === at[outer.length]);
    if (outer.length && !inside.length) return;
    for (const rule of [...((holder as Partial<CSSStyleSheet>).cssRules ?? [])]) descend(rule, at, inside);
    if (outer.length) replayIn(holder as CSSStyleRule, at, inside);
  }

  function lookIn(sheet: CSSStyleSheet): void {
    if (seen.has(sheet)) return;
    seen.add(sheet);
    try {
      descend(sheet, [], steps?.filter(({ group }) => !released.has(group)) ?? []);
    } catch {
      // It is from another origin.
    }
  }

  function beforePaint(): void {
    try {
      // A shorthand goes in before its parts.
      const sizeOf = (step: Step): number => ('back' in step ? step.back.length : 0);
      steps ??= read().sort((a, b) => sizeOf(b.step) - sizeOf(a.step));
      const due = steps.filter(({ group }) => !released.has(group));
      for (const { step, undo } of due) {
        if (!('css' in step) || undo.length) continue;
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(step.css);
        document.adoptedStyleSheets.push(sheet);
        undo.push(
          () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet)),
        );
      }
      if (due.length) [...document.styleSheets, ...document.adoptedStyleSheets].forEach(lookIn);
      // A page may never load the overlay.
      if (due.length && frames++ < 3600) nextFrame(beforePaint);
    } catch {
      // Storage is blocked or holds something else. The edits come with the overlay.
    }
  }

  Reflect.set(window, Symbol.for(key), (group: string) => {
    released.add(group);
    for (const one of steps ?? []) if (one.group === group) for (const undo of one.undo.splice(0)) undo();
  });
  nextFrame(beforePaint);
}
