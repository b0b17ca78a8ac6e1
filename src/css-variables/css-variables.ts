import { splitNumber } from '../numbers.js';
import { pageWide } from '../page-wide.js';
import type { Declaration } from '../tweaks/cell.js';
import { declare } from '../tweaks/declare.js';
import { kinds } from '../tweaks/kinds/index.js';
import { SingleTweak } from '../tweaks/single-tweak.js';
import { getStore } from '../tweaks/store.js';
import type { NumberOptions } from '../tweaks/types.js';
import { scanVariables, type Variable } from './scan.js';

function declarationFor(text: string): Declaration {
  const length = splitNumber(text);
  if (length) {
    const options: NumberOptions = length.unit ? { unit: length.unit } : {};
    return { kind: kinds.float, default: length.number, options };
  }
  const kind = [kinds.color, kinds.easing].find((candidate) => candidate.accepts(text, {})) ?? kinds.string;
  return { kind, default: text, options: {} };
}

/**
 * The page's custom properties, as tweaks. An edit is made in the very rule that declares the property, so it
 * cascades, and gives way to a theme, just as it would in the source.
 */
class CssVariables {
  /** The addresses of the stylesheets that could not be read. */
  unreadable: string[] = [];
  private known = new Map<string, Variable & { handle: SingleTweak; stop(): void }>();
  /** What the author wrote, for each property that we have overwritten. */
  private readonly originals = new WeakMap<CSSStyleDeclaration, Map<string, string>>();
  private followers = 0;
  private following: AbortController | undefined;

  /** Keeps the tweaks in step with the stylesheets until `signal` aborts. */
  follow(signal: AbortSignal): void {
    if (signal.aborted) return;
    this.rescan();
    signal.addEventListener('abort', () => --this.followers || this.following?.abort());
    if (this.followers++) return;

    const life = (this.following = new AbortController());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const changed = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => this.rescan(), 30);
    };
    const observer = new MutationObserver(changed);
    observer.observe(document.head, { childList: true, subtree: true, characterData: true });
    const loaded = ({ target }: Event): unknown => target instanceof HTMLLinkElement && changed();
    document.addEventListener('load', loaded, { capture: true, signal: life.signal });
    life.signal.addEventListener('abort', () => {
      observer.disconnect();
      clearTimeout(timer);
    });
  }

  private rescan(): void {
    const { variables, unreadable } = scanVariables();
    const before = this.known;
    [this.known, this.unreadable] = [new Map(), unreadable];
    for (const [path, { stop, handle }] of before) {
      stop();
      if (!variables.has(path)) handle.dispose();
    }
    for (const [path, variable] of variables) {
      const last = variable.styles.at(-1) as CSSStyleDeclaration;
      const written = this.originals.get(last)?.get(variable.name) ?? last.getPropertyValue(variable.name);
      const handle = declare('single', SingleTweak, path, declarationFor(written.trim()));
      const stop = handle.subscribe(() => this.apply(variable, handle.cell.edited ? handle.css : undefined));
      this.known.set(path, { ...variable, handle, stop });
    }
    getStore().announce();
  }

  private apply({ name, styles }: Variable, value: string | undefined): void {
    for (const style of styles) {
      const originals = this.originals.get(style) ?? new Map<string, string>();
      const original = originals.get(name);
      if (value === undefined && original === undefined) continue;
      if (value === undefined) originals.delete(name);
      else this.originals.set(style, originals.set(name, original ?? style.getPropertyValue(name)));
      // An empty text would remove the property, and with it the row.
      style.setProperty(name, (value ?? original) || ' ', style.getPropertyPriority(name));
    }
  }
}

export const cssVariables = (): CssVariables => pageWide('css-variables.v1', () => new CssVariables());
