import { splitList } from '../../../page/cascade/selectors.js';
import { shownColor } from '../style-values.js';

export const SHADOW_LENGTHS = ['x', 'y', 'blur', 'spread'] as const;

/** One of a `box-shadow`'s layers. Lengths are in pixels. */
export interface ShadowLayer extends Record<(typeof SHADOW_LENGTHS)[number], number> {
  color: string;
  inset: boolean;
}

export const NEW_LAYER: ShadowLayer = { x: 0, y: 0, blur: 0, spread: 0, color: '#00000040', inset: false };

/** Reads a shadow in pixels, as a computed one is, without the clear layers that Tailwind pads it with. */
export function readShadow(text: string): ShadowLayer[] | undefined {
  if (text === 'none') return [];
  const layers: ShadowLayer[] = [];
  for (const layer of splitList(text)) {
    const words: string[] = layer.match(/[\w-]+\(.*\)|\S+/g) ?? [];
    const lengths = words.filter((word) => /^(0|-?[\d.]+px)$/.test(word)).map(parseFloat);
    const [color = 'currentcolor', ...more] = words.filter((word) => !/^(inset|0|-?[\d.]+px)$/.test(word));
    if (lengths.length < 2 || more.length || /^[\d.-]|var\(/.test(color)) return undefined;
    const [x = 0, y = 0, blur = 0, spread = 0] = lengths;
    if (color !== 'rgba(0, 0, 0, 0)' || lengths.some(Boolean))
      layers.push({ x, y, blur, spread, color: shownColor(color), inset: words.includes('inset') });
  }
  return layers;
}

export function writeShadow(layers: readonly ShadowLayer[]): string {
  const write = ({ x, y, blur, spread, color, inset }: ShadowLayer): string => {
    const lengths = [x, y, blur, ...(spread ? [spread] : [])].map((length) => (length ? `${length}px` : '0'));
    return [...(inset ? ['inset'] : []), ...lengths, color].join(' ');
  };
  return layers.map(write).join(', ') || 'none';
}
