export type Styles = Map<string, string>;

/** What is not painted, or is a logical twin of a physical property that is copied. */
const SKIPPED =
  /^(--|animation|transition|view-|scroll-|overscroll|timeline|cursor|caret|content-visibility|interactivity|touch|user-|pointer|position-|anchor|overlay|app-region|perspective-origin)|(^|-)(block|inline)(-|$)|^(border|corner)-(start|end)/;
/** Their initial value, such as `currentcolor` or `medium`, is not the same in every element or font. */
const ALWAYS = /^(display|min-height|font-size)$|color$|-width$/;

/** Enough to hold the place of a box that is out of view. */
const FOR_PLACE = (
  'display position float clear box-sizing width height top left order vertical-align align-self justify-self zoom ' +
  'grid-row-start grid-row-end grid-column-start grid-column-end counter-increment counter-reset ' +
  ['top', 'right', 'bottom', 'left']
    .map((side) => `margin-${side} padding-${side} border-${side}-width border-${side}-style`)
    .join(' ')
).split(' ');

export const CONTROLS = 'input,select,textarea,button,progress,meter';

/** Turns computed styles into the declarations that give a copy the same look. */
export class StyleCopier {
  readonly initial: Styles;
  private readonly names: string[];
  private readonly probes: HTMLElement;
  private readonly pristine = new Map<string, Styles>();

  constructor(bench: ShadowRoot) {
    this.probes = bench.appendChild(document.createElement('div'));
    this.probes.style.cssText = 'all: initial; display: none';
    const style = getComputedStyle(this.probes);
    this.names = Array.from(style).filter((name) => !SKIPPED.test(name));
    this.initial = this.read(style);
  }

  read(style: CSSStyleDeclaration, names = this.names): Styles {
    return new Map(names.map((name) => [name, style.getPropertyValue(name)]));
  }

  /** Under `all: unset`, a value that is both the initial one and the parent's needs no saying. */
  declarations(own: Styles, parent: Styles, element?: Element): Styles {
    // A control loses its native look once its border or background is set, even to what it was.
    const native =
      element?.matches(CONTROLS) &&
      !/^(none|base)/.test(own.get('appearance') ?? '') &&
      this.pristineOf(element);
    // Unlike a button's or a field's, a bar's border follows the color that it inherits.
    const isBar = element?.matches('progress,meter');
    const needed = ([name, value]: [string, string]): boolean =>
      native
        ? name === 'font-size' || (value !== native.get(name) && !(isBar && isCurrent(own, name)))
        : ALWAYS.test(name) || value !== this.initial.get(name) || value !== parent.get(name);
    const styles: Styles = new Map(native ? [] : [['all', 'unset']]);
    for (const [name, value] of [...own].filter(needed)) {
      // Spelled out, it would override the color of markers and placeholders, and the gray of an inset border.
      styles.set(name, isCurrent(own, name) && !native ? 'currentcolor' : value);
    }
    return pinned(styles);
  }

  placeholder(style: CSSStyleDeclaration): Styles {
    return pinned(new Map([['all', 'unset'], ...this.read(style, FOR_PLACE), ['visibility', 'hidden']]));
  }

  private pristineOf(element: Element): Styles {
    const { localName, type, disabled } = element as HTMLInputElement;
    const scheme = getComputedStyle(element).colorScheme;
    const key = [localName, type, disabled, scheme].join();
    let styles = this.pristine.get(key);
    if (!styles) {
      const probe = this.probes.appendChild(document.createElement(localName));
      if (localName === 'input') probe.setAttribute('type', type);
      probe.toggleAttribute('disabled', !!disabled);
      probe.style.colorScheme = scheme;
      this.pristine.set(key, (styles = this.read(getComputedStyle(probe)).set('color-scheme', '')));
    }
    return styles;
  }
}

function isCurrent(styles: Styles, name: string): boolean {
  return name.endsWith('-color') && name !== 'background-color' && styles.get(name) === styles.get('color');
}

/**
 * Computed lengths are rounded to six digits, and layout cuts them down to 1/64 of a device pixel. Left alone,
 * a box a hair too narrow would wrap its text, and the errors of a column would add up.
 */
export function exactPixels(pixels: number): string {
  return `${pixels + Math.sign(pixels) * (Math.abs(pixels) < 1000 ? 0.002 : 0.0051)}px`;
}

const LENGTHS = /^(width|height|top|left|(margin|padding)-(top|right|bottom|left))$/;

function pinned(styles: Styles): Styles {
  for (const [name, value] of styles) {
    if (LENGTHS.test(name) && /^[\d.-]+px$/.test(value)) styles.set(name, exactPixels(parseFloat(value)));
  }
  // Computed sizes are the used ones, so nothing may limit or flex them again. A percentage has been rounded.
  if (styles.get('width')?.endsWith('px')) styles.set('max-width', 'none');
  if (styles.get('height')?.endsWith('px')) styles.set('max-height', 'none');
  return styles.set('flex-grow', '0').set('flex-shrink', '0').set('flex-basis', 'auto');
}

export function toCssText(styles: Styles): string {
  let text = '';
  for (const [name, value] of styles) text += `${name}:${value};`;
  return text;
}

/** The values, at an element, of the custom properties that some CSS uses. */
export function customPropertiesIn(css: string, element: Element): Styles {
  const style = getComputedStyle(element);
  const names = Array.from(css.matchAll(/var\(\s*(--[^\s,)]+)/g), ([, name = '']) => name);
  return new Map(
    names.map((name) => [name, style.getPropertyValue(name)] as const).filter(([, value]) => value),
  );
}

/**
 * The margin that shows outside a block, including what collapses through from its children. A copy with a
 * fixed height, or with no children, would lose that.
 */
export function outerMargin(element: Element, side: 'top' | 'bottom'): number {
  const style = getComputedStyle(element);
  const own = parseFloat(style.getPropertyValue(`margin-${side}`)) || 0;
  const [end, inward] =
    side === 'top'
      ? (['firstElementChild', 'nextElementSibling'] as const)
      : (['lastElementChild', 'previousElementSibling'] as const);
  if (!/^(block|list-item)$/.test(style.display) || style.overflow !== 'visible') return own;
  let child = (element.shadowRoot ?? element)[end];
  while (child && !child.getClientRects().length) child = child[inward];
  if (!child || /absolute|fixed/.test(getComputedStyle(child).position)) return own;
  const isFlush =
    Math.abs(child.getBoundingClientRect()[side] - element.getBoundingClientRect()[side]) < 0.02;
  const inner = isFlush ? outerMargin(child, side) : 0;
  return Math.max(own, inner, 0) + Math.min(own, inner, 0);
}
