import { canvasGray } from '../../page/color/canvas-color.js';
import {
  CLEAR,
  contrastRatio,
  faded,
  hexOf,
  knowColor,
  type KnownColor,
  over,
  type Rgba,
} from '../../page/color/rgba.js';
import { contains, type Rect } from '../../page/geometry.js';
import { frameOf } from '../../page/page-tree.js';
import { renderParentOf } from '../../page/render-parent.js';

export type Contrast =
  { over: 'image' } | { over: 'color'; text: string; background: string; ratio: number; needed: number };

interface Layer {
  background: Rgba;
  opacity: number;
  hasImage: boolean;
  below: Element | undefined;
}

const PICTURES = 'img,video,canvas,svg,iframe';
/** Pictures are filed by the bands of the page that they cross, so that finding one under a text is quick. */
const BAND = 100;

/** Works out what text is drawn on. It remembers what it reads, so make a new one for each look at the page. */
export class ContrastMeter {
  private readonly colors = new Map<string, KnownColor | undefined>();
  private readonly gray = canvasGray() / 255;
  private readonly layers = new Map<Element, Layer>();
  private readonly pictures = new Map<number, { element: Element; rect: Rect }[]>();

  color(computed: string): KnownColor | undefined {
    if (!this.colors.has(computed)) this.colors.set(computed, knowColor(computed));
    return this.colors.get(computed);
  }

  /** Makes an element known, in case it is a picture that lies under the text of another. */
  notice(element: Element, style: CSSStyleDeclaration): void {
    if (!element.matches(PICTURES) && style.backgroundImage === 'none') return;
    const rect = element.getBoundingClientRect();
    const bottom = Math.min(rect.bottom, rect.top + 1e5);
    for (let band = Math.floor(rect.top / BAND); band * BAND < bottom; band++) {
      const filed = this.pictures.get(band) ?? [];
      filed.push({ element, rect });
      this.pictures.set(band, filed);
    }
  }

  measure(element: Element): Contrast {
    const style = getComputedStyle(element);
    const isSvg = element.namespaceURI?.endsWith('svg');
    let text = this.color(isSvg ? style.fill : style.color)?.rgba ?? CLEAR;
    let background = CLEAR;
    const pictures = this.picturesAt(element);
    // Two pixels, one on a letter and one beside it, go down through each background and opacity.
    for (let at: Element | undefined = element; at; at = this.layerOf(at).below) {
      const layer = this.layerOf(at);
      const showsThrough = background[3] < 0.999;
      if (showsThrough && (layer.hasImage || pictures.some((picture) => at?.contains(picture))))
        return { over: 'image' };
      text = faded(over(text, layer.background), layer.opacity);
      background = faded(over(background, layer.background), layer.opacity);
    }
    const canvas: Rgba = [this.gray, this.gray, this.gray, 1];
    [text, background] = [over(text, canvas), over(background, canvas)];
    const size = parseFloat(style.fontSize);
    const isLarge = size >= 24 || (size >= 18.66 && Number(style.fontWeight) >= 700);
    const ratio = contrastRatio(text, background);
    return {
      over: 'color',
      text: hexOf(text),
      background: hexOf(background),
      ratio,
      needed: isLarge ? 3 : 4.5,
    };
  }

  private picturesAt(element: Element): Element[] {
    if (!this.pictures.size) return [];
    const { x, y, width, height } = element.getBoundingClientRect();
    const middle = { x: x + width / 2, y: y + height / 2 };
    return (this.pictures.get(Math.floor(middle.y / BAND)) ?? [])
      .filter((picture) => contains(picture.rect, middle) && !element.contains(picture.element))
      .filter((picture) => !picture.element.contains(element) || picture.element.localName === 'svg')
      .map((picture) => picture.element);
  }

  private layerOf(element: Element): Layer {
    let layer = this.layers.get(element);
    if (!layer) {
      const { backgroundColor, backgroundImage, opacity, display } = getComputedStyle(element);
      const hasBox = display !== 'contents';
      layer = {
        background: (hasBox && this.color(backgroundColor)?.rgba) || CLEAR,
        opacity: hasBox ? Number(opacity) : 1,
        hasImage: hasBox && backgroundImage !== 'none',
        below: renderParentOf(element) ?? frameOf(element),
      };
      this.layers.set(element, layer);
    }
    return layer;
  }
}

export function contrastOf(element: Element): Contrast {
  const meter = new ContrastMeter();
  const root = element.getRootNode() as Document;
  const { x, y, width, height } = element.getBoundingClientRect();
  const pictures = Array.prototype.slice.call(root.querySelectorAll(PICTURES), 0, 300) as Element[];
  for (const other of [...root.elementsFromPoint(x + width / 2, y + height / 2), ...pictures]) {
    meter.notice(other, getComputedStyle(other));
  }
  return meter.measure(element);
}

/** Rounded down, so that 4.499 does not read as a pass. */
export function formatRatio(ratio: number): string {
  return `${Math.floor(ratio * 10 + 1e-9) / 10}:1`;
}
