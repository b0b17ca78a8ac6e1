import { frameOf } from './page-tree.js';
import { renderParentOf } from './render-parent.js';
import { clientRectOf, zoomOf } from './zoom.js';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

/** Top, right, bottom, left. */
export type Sides = [number, number, number, number];

/** An element's border box: its size as laid out, and what carries a point in it to the top viewport. */
export interface Placement {
  width: number;
  height: number;
  matrix: DOMMatrix;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** @param pattern A property with `*` for the side, such as `border-*-width`. */
export function sidesOf(style: CSSStyleDeclaration, pattern: string): Sides {
  return SIDES.map((side) => parseFloat(style.getPropertyValue(pattern.replace('*', side))) || 0) as Sides;
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect, matrix: DOMMatrix): Point[] {
  const corners = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return corners.map(([left, top]) => matrix.transformPoint({ x: left, y: top }));
}

export function boundsOf(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

/** The upright box around what an element paints, in the top viewport. */
export function paintedRect(element: Element): Rect {
  const { x, y, width, height } = clientRectOf(element);
  const frame = frameOf(element);
  return frame ? boundsOf(cornersOf({ x, y, width, height }, frameMatrix(frame))) : { x, y, width, height };
}

/** Carries a point in a frame's viewport to the top viewport. */
export function frameMatrix(frame: Element): DOMMatrix {
  const { matrix, boxes } = boxModelOf(frame);
  return matrix.translate(boxes.content.x, boxes.content.y);
}

export function placementOf(element: Element): Placement {
  const placement = shapePlacement(element) ?? boxPlacement(element);
  const frame = frameOf(element);
  return frame ? { ...placement, matrix: frameMatrix(frame).multiply(placement.matrix) } : placement;
}

/** A shape inside an SVG has no CSS box, and knows its own matrix. */
function shapePlacement(element: Element): Placement | undefined {
  const shape = element as SVGGraphicsElement;
  const toScreen = shape.ownerSVGElement && shape.getScreenCTM?.();
  if (!toScreen) return undefined;
  const { x, y, width, height } = shape.getBBox();
  const { a, b, c, d, e, f } = toScreen;
  return { width, height, matrix: new DOMMatrix([a, b, c, d, e, f]).translate(x, y) };
}

/**
 * Browsers tell only the upright box around a transformed element. The transforms above it give its shape,
 * and fitting that shape into the box gives its place. That is exact in 2D, and close under perspective.
 */
function boxPlacement(element: Element): Placement {
  const painted = clientRectOf(element);
  const shape = shapingOf(element);
  const isUpright = !shape.b && !shape.c && shape.a && shape.d;
  const { width, height } = isUpright
    ? { width: painted.width / Math.abs(shape.a), height: painted.height / Math.abs(shape.d) }
    : layoutSize(element);
  const shaped = boundsOf(cornersOf({ x: 0, y: 0, width, height }, shape));
  const matrix = new DOMMatrix()
    .translate(painted.x, painted.y)
    .scale(painted.width / shaped.width || 1, painted.height / shaped.height || 1)
    .translate(-shaped.x, -shaped.y)
    .multiply(shape);
  return { width, height, matrix };
}

/** All the turning and scaling that reaches an element, with no translation. */
function shapingOf(element: Element): DOMMatrix {
  let total = new DOMMatrix();
  for (let at: Element | undefined = element; at; at = renderParentOf(at)) {
    const { transform, rotate, scale, display } = getComputedStyle(at);
    if (display !== 'contents' && (display !== 'inline' || at.matches('img,svg,video,canvas,iframe'))) {
      const own = [rotation(rotate), scaling(scale), transform === 'none' ? '' : transform].join(' ').trim();
      if (own) total = new DOMMatrix(own).multiply(total);
    }
    // The top layer is out of reach of the transforms around it.
    if (at.matches(':modal,:popover-open')) break;
  }
  const zoom = zoomOf(element);
  return new DOMMatrix([total.a, total.b, total.c, total.d, 0, 0].map((entry) => entry * zoom));
}

function rotation(rotate: string): string {
  if (!rotate || rotate === 'none') return '';
  const parts = rotate.split(' ');
  if (parts.length === 2) return `rotate${parts[0]}(${parts[1]})`;
  return `${parts.length > 2 ? 'rotate3d' : 'rotate'}(${parts.join()})`;
}

function scaling(scale: string): string {
  return !scale || scale === 'none' ? '' : `scale(${scale.split(' ').slice(0, 2).join()})`;
}

/** `offsetWidth` is rounded, so the computed size is used where it agrees. */
function layoutSize(element: Element): { width: number; height: number } {
  const style = getComputedStyle(element);
  const [border, padding] = [sidesOf(style, 'border-*-width'), sidesOf(style, 'padding-*')];
  const along = (size: string, start: 0 | 1, end: 2 | 3, rounded: number | undefined): number => {
    const edges = border[start] + border[end] + padding[start] + padding[end];
    const exact = parseFloat(size) + (style.boxSizing === 'border-box' ? 0 : edges);
    return rounded === undefined || Math.abs(exact - rounded) <= 1 ? exact || 0 : rounded;
  };
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return { width: along(style.width, 1, 3, offsetWidth), height: along(style.height, 0, 2, offsetHeight) };
}

export interface BoxModel extends Placement {
  margin: Sides;
  border: Sides;
  padding: Sides;
  /** Each box in the border box's own coordinates. */
  boxes: Record<'margin' | 'border' | 'padding' | 'content', Rect>;
}

export function boxModelOf(element: Element): BoxModel {
  const placement = placementOf(element);
  const style = getComputedStyle(element);
  const margin = sidesOf(style, 'margin-*');
  const border = sidesOf(style, 'border-*-width');
  const padding = sidesOf(style, 'padding-*');
  const outer = { x: 0, y: 0, width: placement.width, height: placement.height };
  const inner = inset(outer, border);
  const boxes = {
    margin: inset(outer, margin.map((side) => -side) as Sides),
    border: outer,
    padding: inner,
    content: inset(inner, padding),
  };
  return { ...placement, margin, border, padding, boxes };
}

/** A rectangle made smaller by so much on each side. */
export function inset({ x, y, width, height }: Rect, [top, right, bottom, left]: Sides): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}
