import { quote } from '../../base/errors.js';
import { paintedRect, type Point, type Rect } from '../../page/geometry.js';
import { isElement } from '../../page/page-tree.js';
import type { Edges } from './edges.js';

export type Axis = 'x' | 'y';

/** A measured line: along `axis` from `from` to `to`, at `across` on the other axis. */
export interface Span {
  /** Such as "Width" or "Left inset". */
  name: string;
  axis: Axis;
  from: number;
  to: number;
  across: number;
  /** It ends at something that cannot be seen, so it is at least this long. */
  atLeast?: boolean;
}

/** What is drawn for one measurement, in viewport pixels. */
export interface Measurement {
  boxes: Rect[];
  spans: Span[];
}

const AXES = ['x', 'y'] as const;
const NAMES = {
  x: { size: 'Width', gap: 'Horizontal gap', start: 'Left', end: 'Right' },
  y: { size: 'Height', gap: 'Vertical gap', start: 'Top', end: 'Bottom' },
};

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
export const extent = (rect: Rect, axis: Axis): [number, number] => [
  rect[axis],
  rect[axis] + (axis === 'x' ? rect.width : rect.height),
];
const middle = ([start, end]: [number, number]): number => (start + end) / 2;

/** From the later start to the earlier end. It runs backward across a gap. */
function overlap(a: Rect, b: Rect, axis: Axis): [number, number] {
  const [first, second] = [extent(a, axis), extent(b, axis)];
  return [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
}

/**
 * The empty space between two elements' painted boxes, in CSS pixels. It is 0 on an axis where they overlap.
 * They may be in different shadow roots and same-origin frames.
 * @example gapBetween(title, button).y; // 12.5
 */
export function gapBetween(a: Element, b: Element): { x: number; y: number } {
  for (const element of [a, b]) {
    if (!isElement(element)) throw new TypeError(`gapBetween: ${quote(element)} is not an element`);
    if (!element.getClientRects().length)
      throw new Error(`gapBetween: <${element.localName}> is not rendered, so it has no box`);
  }
  const gap = (axis: Axis): number => {
    const [start, end] = overlap(paintedRect(a), paintedRect(b), axis);
    return Math.max(0, start - end);
  };
  return { x: gap('x'), y: gap('y') };
}

/** A box's width along its top, and its height along its left. */
export function measureSize(rect: Rect): Measurement {
  const spans = AXES.map((axis): Span => {
    const [from, to] = extent(rect, axis);
    return { name: NAMES[axis].size, axis, from, to, across: rect[otherAxis(axis)] };
  });
  return { boxes: [rect], spans };
}

/** The gaps between two boxes. Where they overlap, as when one holds the other, the four insets. */
export function measureBetween(a: Rect, b: Rect): Measurement {
  const isApart = (axis: Axis): boolean => overlap(a, b, axis)[0] >= overlap(a, b, axis)[1];
  const spans = AXES.flatMap((axis): Span[] => {
    const other = otherAxis(axis);
    const across = middle(isApart(other) ? extent(a, other) : overlap(a, b, other));
    const span = (name: string, one: number, two: number): Span => ({
      name,
      axis,
      from: Math.min(one, two),
      to: Math.max(one, two),
      across,
    });
    const [first, second] = [extent(a, axis), extent(b, axis)];
    const { gap, start, end } = NAMES[axis];
    if (isApart(axis)) return [span(gap, ...overlap(a, b, axis))];
    return isApart(other)
      ? []
      : [span(`${start} inset`, first[0], second[0]), span(`${end} inset`, first[1], second[1])];
  });
  return { boxes: [a, b], spans };
}

export function measureRun({ left, top, right, bottom, uncertain }: Edges, { x, y }: Point): Measurement {
  const stopsAt = (...sides: Edges['uncertain']): boolean => sides.some((side) => uncertain.includes(side));
  return {
    boxes: [],
    spans: [
      { name: 'Width', axis: 'x', from: left, to: right, across: y, atLeast: stopsAt('left', 'right') },
      { name: 'Height', axis: 'y', from: top, to: bottom, across: x, atLeast: stopsAt('top', 'bottom') },
    ],
  };
}

export function shifted({ boxes, spans }: Measurement, by: Point): Measurement {
  return {
    boxes: boxes.map((box) => ({ ...box, x: box.x + by.x, y: box.y + by.y })),
    spans: spans.map(({ axis, from, to, across, ...rest }) => ({
      ...rest,
      axis,
      from: from + by[axis],
      to: to + by[axis],
      across: across + by[otherAxis(axis)],
    })),
  };
}
