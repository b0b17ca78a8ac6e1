import type { PageCopy, Pair } from './page-copy.js';
import { toCssText } from './style-copier.js';

const PASSES = 3;
/** In CSS pixels: an error that is put right, and one that is too large to trust what is drawn. */
const SMALL = 0.05;
const LARGE = 0.75;

export function pseudoCss({ rules, parts }: PageCopy): string {
  return [
    ...Array.from(parts.values(), ({ css }) => css),
    ...rules.map(({ selector, styles }) => `${selector}{${toCssText(styles)}}`),
  ].join('');
}

/**
 * Lays the copy out, and holds each of its boxes against the real one. A box that is off is moved back.
 * One that is still off is marked as unseen, so a wrong layout never becomes a wrong measurement.
 */
export function reconcile(page: PageCopy, bench: ShadowRoot): void {
  const { viewport, pairs } = page;
  const home = viewport.ownerDocument;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(pseudoCss(page));
  bench.adoptedStyleSheets = [sheet];
  bench.append(viewport);

  for (let pass = 0; pass <= PASSES; pass++) {
    const origin = viewport.getBoundingClientRect();
    const errors = new Map<Pair | undefined, { x: number; y: number; size: number }>();
    for (const pair of pairs) {
      const { x, y, width, height } = pair.copy.getBoundingClientRect();
      const size = Math.max(Math.abs(width - pair.rect.width), Math.abs(height - pair.rect.height));
      errors.set(pair, { x: x - origin.x - pair.rect.x, y: y - origin.y - pair.rect.y, size });
    }
    let moved = false;
    for (const pair of pairs) {
      const { x = 0, y = 0, size = 0 } = errors.get(pair) ?? {};
      // Putting the parent right moves all but its fixed children.
      const carried = pair.copy.style.position === 'fixed' ? undefined : errors.get(pair.parent);
      const [dx, dy] = [x - (carried?.x ?? 0), y - (carried?.y ?? 0)];
      if (pass < PASSES && Math.hypot(dx, dy) > SMALL) moved = nudge(pair.copy.style, -dx, -dy);
      else if (pass === PASSES && Math.max(Math.abs(x), Math.abs(y), size) > LARGE) {
        page.markUnseen(pair.rect, 'a box that could not be redrawn exactly');
      }
    }
    if (!moved) pass = Math.max(pass, PASSES - 1);
  }
  home.adoptNode(viewport);
}

function nudge(style: CSSStyleDeclaration, dx: number, dy: number): true {
  const add = (name: string, pixels: number): void =>
    style.setProperty(name, `${(parseFloat(style.getPropertyValue(name)) || 0) + pixels}px`);
  if (!/relative|absolute|fixed/.test(style.position)) {
    // Offsets and a z-index that did nothing so far must go on doing nothing.
    const zIndex = style.position === 'sticky' ? style.zIndex : 'auto';
    Object.assign(style, { position: 'relative', left: '0', top: '0', zIndex });
  }
  Object.assign(style, { right: 'auto', bottom: 'auto' });
  add('left', dx);
  add('top', dy);
  return true;
}
