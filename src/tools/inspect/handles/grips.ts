import { clamp } from '../../../base/numbers.js';
import {
  boundsOf,
  type BoxModel,
  boxModelOf,
  cornersOf,
  paintedRect,
  type Point,
  type Rect,
  SIDES,
} from '../../../page/geometry.js';

export type GripKind = 'padding' | 'margin' | 'gap' | 'radius';

/** How much a drag changes: the handle's own side or corner, the opposite one too, or all. */
export const SPREADS = ['one', 'opposite', 'all'] as const;
export type Spread = (typeof SPREADS)[number];

/** Where a length of an element can be dragged. */
export interface Grip {
  kind: GripKind;
  /** Such as `Top padding`. */
  name: string;
  /** In the element's own pixels. */
  value: number;
  /** In the top viewport. */
  at: Point;
  /** How far the pointer goes for each pixel more. */
  way: Point;
  properties: Record<Spread, string[]>;
  /** What a drag with no modifier changes. */
  usual: Spread;
}

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
/** For each side, the way into the box. */
const INWARD = [
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  { x: 1, y: 0 },
] as const;
/** How much of the middle of a small element stays free of handles, so that it can still be pressed. */
const FREE_MIDDLE = 16;
/** The handle of a wide margin stays this near its element. */
const FARTHEST = 40;
/** A gap is looked for among this many children. */
const MOST_CHILDREN = 60;

const REPLACED = 'img, svg, video, canvas, iframe';

const titled = (text: string): string => text.replace('-', ' ').replace(/^./, (first) => first.toUpperCase());

function spreadsOf(names: string[], index: number, shorthand: string): Grip['properties'] {
  const one = names.slice(index, index + 1);
  return { one, opposite: names.filter((_name, other) => other % 2 === index % 2), all: [shorthand] };
}

/**
 * The handles of an element. None lies over another, or over the element's middle.
 * @param reach The size of a handle's target, in the viewport's pixels.
 */
export function gripsOf(element: Element, reach: number, viewport: Rect): Grip[] {
  if ((element as SVGElement).ownerSVGElement || !element.getClientRects().length) return [];
  const model = boxModelOf(element);
  const { matrix } = model;
  const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  if (!scale) return [];
  const style = getComputedStyle(element);
  const inView = boundsOf(cornersOf(viewport, matrix.inverse()));
  const size = reach / scale;
  // A margin above or below a run of text does nothing.
  const isIdle = ({ kind, way }: Grip): boolean =>
    kind === 'margin' && !way.x && style.display === 'inline' && !element.matches(REPLACED);
  const own = [...sideGrips(model, size, inView), ...cornerGrips(model, style, size)].filter(
    (grip) => !isIdle(grip),
  );
  const placed: Grip[] = [];
  for (const grip of [...own, ...gapGrips(element, model, style)]) {
    const way = matrix.transformPoint({ ...grip.way, w: 0 });
    const { x, y } = matrix.transformPoint(grip.at);
    const moved = { ...grip, at: { x, y }, way: { x: way.x, y: way.y } };
    placed.push(clearOf(placed, moved, reach, viewport));
  }
  return placed;
}

/** Draws a handle in from just beyond the screen's edge, and slides it sideways until it is free. */
function clearOf(others: Grip[], grip: Grip, reach: number, { width, height }: Rect): Grip {
  const { way, kind } = grip;
  const drawnIn = (at: number, end: number): number =>
    at > -reach && at < end + reach ? clamp(at, reach / 4, end - reach / 4) : at;
  const step = 2 / Math.hypot(way.x, way.y);
  const isCramped = grip.at.x < 2 * reach || grip.at.x > width - 2 * reach;
  const corner = { x: isCramped ? way.x : -way.x, y: -way.y };
  const slide = kind === 'radius' ? corner : { x: Math.abs(way.y), y: Math.abs(way.x) };
  const isTaken = ({ x, y }: Point): boolean =>
    others.some(({ at }) => Math.max(Math.abs(at.x - x), Math.abs(at.y - y)) < reach - 0.5);
  let at = { x: drawnIn(grip.at.x, width), y: drawnIn(grip.at.y, height) };
  while (isTaken(at)) at = { x: at.x + slide.x * step, y: at.y + slide.y * step };
  return { ...grip, at };
}

function sideGrips(model: BoxModel, size: number, inView: Rect): Grip[] {
  const { width, height } = model;
  // The middle of what shows, since an element may be taller than the screen.
  const middle = (from: number, length: number, whole: number): number =>
    (clamp(from, 0, whole) + clamp(from + length, 0, whole)) / 2;
  const center = { x: middle(inView.x, inView.width, width), y: middle(inView.y, inView.height, height) };
  return SIDES.flatMap((side, index) => {
    const inward = INWARD[index] ?? INWARD[0];
    const edge = inward.x
      ? { x: inward.x > 0 ? 0 : width, y: center.y }
      : { x: center.x, y: inward.y > 0 ? 0 : height };
    const [margin = 0, border = 0, padding = 0] = [model.margin, model.border, model.padding].map(
      (sides) => sides[index],
    );
    const deepest = ((inward.x ? width : height) - size - FREE_MIDDLE) / 2;
    const inner = Math.min(Math.max(border + padding / 2, Math.min(size / 2, 6)), deepest);
    const grip = (kind: GripKind, value: number, depth: number, sign: number): Grip => ({
      kind,
      name: titled(`${side} ${kind}`),
      value,
      at: { x: edge.x + inward.x * depth, y: edge.y + inward.y * depth },
      way: { x: inward.x * sign, y: inward.y * sign },
      properties: spreadsOf(
        SIDES.map((each) => `${kind}-${each}`),
        index,
        kind,
      ),
      usual: 'one',
    });
    return [
      grip('padding', padding, inner, 1),
      grip('margin', margin, Math.min(-Math.min(margin / 2, FARTHEST), inner - size), -1),
    ];
  });
}

/** One handle while the corners are alike, and else one for each. */
function cornerGrips({ width, height }: BoxModel, style: CSSStyleDeclaration, size: number): Grip[] {
  const names = CORNERS.map((corner) => `border-${corner}-radius`);
  const most = Math.min(width, height) / 2;
  const radii = names.map((name) => {
    const text = style.getPropertyValue(name);
    // A pill's 9999px is drawn as half its height, and a drag has to start from what is drawn.
    return Math.min((parseFloat(text) || 0) * (text.includes('%') ? most / 50 : 1), Math.ceil(most));
  });
  const areAlike = new Set(radii).size === 1;
  return CORNERS.flatMap((corner, index) => {
    if (areAlike && corner !== 'top-right') return [];
    const value = radii[index] ?? 0;
    const [x, y] = [corner.endsWith('left') ? 1 : -1, corner.startsWith('top') ? 1 : -1];
    const depth = Math.min(value * 0.3 + 7, Math.max(width, height) / 2 - (size + FREE_MIDDLE) / 2, most);
    return {
      kind: 'radius',
      name: areAlike ? 'Corner radius' : titled(`${corner} radius`),
      value,
      at: { x: (x > 0 ? 0 : width) + x * depth, y: (y > 0 ? 0 : height) + y * depth },
      way: { x, y },
      properties: spreadsOf(names, index, 'border-radius'),
      usual: areAlike ? 'all' : 'one',
    };
  });
}

/** The boxes that a flex or grid container lays out, in its own pixels. */
function itemsOf(element: Element, { matrix }: BoxModel): Rect[] {
  const inverse = matrix.inverse();
  const boxes: Rect[] = [];
  const take = (parent: Element): void => {
    const children = (parent as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? [];
    for (const child of children.length ? children : (parent.shadowRoot ?? parent).children) {
      if (boxes.length >= MOST_CHILDREN) return;
      const { display, position } = getComputedStyle(child);
      if (display === 'contents') take(child);
      else if (display !== 'none' && !/absolute|fixed/.test(position))
        boxes.push(boundsOf(cornersOf(paintedRect(child), inverse)));
    }
  };
  take(element);
  return boxes;
}

/** A handle in the first gap between columns, and in the first between rows. */
function gapGrips(element: Element, model: BoxModel, style: CSSStyleDeclaration): Grip[] {
  if (!/flex|grid/.test(style.display)) return [];
  const items = itemsOf(element, model);
  const axes = [
    { name: 'column-gap', along: 'x', length: 'width', across: 'y', breadth: 'height' },
    { name: 'row-gap', along: 'y', length: 'height', across: 'x', breadth: 'width' },
  ] as const;
  return axes.flatMap(({ name, along, length, across, breadth }) => {
    const end = (box: Rect): number => box[along] + box[length];
    const [first] = [...items].sort((a, b) => a[along] - b[along] || a[across] - b[across]);
    const [next] = items
      .filter((box) => first && box !== first && box[along] >= end(first) - 1)
      .filter((box) => first && box[across] < first[across] + first[breadth])
      .sort((a, b) => a[along] - b[along]);
    if (!first || !next) return [];
    const [at, way] = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    at[along] = (end(first) + next[along]) / 2;
    at[across] = first[across] + first[breadth] / 2;
    way[along] = 1;
    return {
      kind: 'gap',
      name: titled(name),
      value: parseFloat(style.getPropertyValue(name)) || 0,
      at,
      way,
      properties: { one: [name], opposite: ['gap'], all: ['gap'] },
      usual: style.rowGap === style.columnGap ? 'all' : 'one',
    };
  });
}

/** The length that a drag by so much of the viewport comes to. */
export function draggedTo({ kind, value, way }: Grip, dx: number, dy: number): number {
  const length = value + (dx * way.x + dy * way.y) / (way.x ** 2 + way.y ** 2);
  return kind === 'margin' ? length : Math.max(0, length);
}

/** Shift is for all sides, and Alt for the opposite one too. Where all is usual, Alt is for the one alone. */
export function spreadFor({ usual }: Grip, keys: { shiftKey: boolean; altKey: boolean }): Spread | undefined {
  if (keys.shiftKey) return 'all';
  if (keys.altKey) return usual === 'all' ? 'one' : 'opposite';
  return undefined;
}
