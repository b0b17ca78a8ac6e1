// Records what each edit of a style does to the page, for replay.ts to do again before the next load's first paint.
import { attempt } from '../../base/errors.js';
import { pageWide } from '../../base/page-wide.js';
import { sameData } from '../../base/same-data.js';
import { getSetup } from '../../base/setup.js';
import { LocalShelf } from '../../base/storage/local-shelf.js';
import { getStore } from '../../core/store.js';
import { longhandsOf, writtenIn } from '../../page/cascade/properties.js';
import { unforced } from './edits/forced-selectors.js';
import { type Declaration, originalOf } from './edits/overwritten.js';
import type { Write } from './edits/painter.js';
import { type Recording, REPLAY_KEY, replayCookie, type Step } from './replay.js';

const PAUSE_MS = 100;
const YEAR_S = 365 * 24 * 3600;

/** Takes the replayed edits of a group out of the page. Call it before reading what the page's rules say. */
export function endReplay(group: string): void {
  (Reflect.get(window, Symbol.for(REPLAY_KEY)) as ((group: string) => void) | undefined)?.(group);
}

export function addressOfRule(rule: CSSRule): string[] {
  const { selectorText, conditionText, name } = rule as Partial<
    CSSStyleRule & CSSMediaRule & CSSLayerBlockRule
  >;
  const outer = rule.parentRule
    ? addressOfRule(rule.parentRule)
    : [rule.parentStyleSheet?.media.mediaText ?? ''];
  return [...outer, selectorText ? unforced(selectorText) : (conditionText ?? name ?? '')];
}

/** The steps for a write in the document's styles. Text has none, since it has to wait for hydration. */
export function stepsFor(write: Write): Step[] {
  if ('node' in write) return [];
  const { declarations } = write;
  if ('style' in write) {
    const { style } = originalOf(write.style);
    const back = declarations
      .flatMap(([property]) => longhandsOf(property))
      .map((name): Declaration => {
        const { property, value } = writtenIn(style, name);
        return [property, value, style.getPropertyPriority(name)];
      });
    return write.style.parentRule
      ? [{ at: addressOfRule(write.style.parentRule), set: declarations, back }]
      : [];
  }
  const body = declarations.map(
    ([name, value, priority]) => `${name}: ${value}${priority && ` !${priority}`}`,
  );
  const rule = `${write.selector} { ${body.join('; ')} }`;
  return 'cssRules' in write.parent
    ? [{ at: addressOfRule(write.parent), nested: rule }]
    : [{ css: `@layer { ${rule} }` }];
}

class FirstPaint {
  private readonly shelf = new LocalShelf('first-paint');
  private readonly due = new Map<string, { value: unknown; steps(): Step[] }>();
  private waiting: AbortController | undefined;

  /** Notes what a value does. With no steps, an earlier recording stays, since its target may be on another page. */
  keep(path: string, value: unknown, steps: () => Step[]): void {
    if (getSetup()?.dev && getStore().edits.values.get(path) === value) this.due.set(path, { value, steps });
    this.tidy();
  }

  /** Drops the recordings of edits that have ended. */
  tidy(): void {
    if (!getSetup()?.dev || this.waiting) return;
    const { signal } = (this.waiting = new AbortController());
    const timer = setTimeout(() => this.write(), PAUSE_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
    this.shelf.beforeLeaving(() => this.write(), signal);
  }

  private write(): void {
    const { shelf, due } = this;
    this.waiting?.abort();
    this.waiting = undefined;
    for (const [path, { value, steps }] of due) {
      const recording: Recording = { value, steps: steps() };
      if (recording.steps.length && !sameData(recording, shelf.read(path))) shelf.write(path, recording);
    }
    due.clear();
    for (const path of shelf.names()) if (!getStore().edits.values.has(path)) shelf.write(path, undefined);
    const [cookie, isWanted] = [`${replayCookie(getSetup()?.app ?? '')}=1`, shelf.names().length > 0];
    attempt(() => {
      if (isWanted !== document.cookie.includes(cookie))
        document.cookie = `${cookie}; Path=/; SameSite=Lax; Max-Age=${isWanted ? YEAR_S : 0}`;
    });
  }
}

export const firstPaint = (): FirstPaint => pageWide('first-paint.v1', () => new FirstPaint());
