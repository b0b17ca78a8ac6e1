import { quote } from '../../base/errors.js';
import { contains, type Point } from '../../page/geometry.js';
import type { Raster, Unseen } from '../../page/raster/raster.js';

/** How far a channel, from 0 to 255, may stray before it is another color. Gradients are dithered by about this. */
export const DEFAULT_TOLERANCE = 3;

export type Side = 'left' | 'top' | 'right' | 'bottom';

/** The run of one color around a point, in CSS pixels of the viewport. */
export interface Edges extends Record<Side, number> {
  width: number;
  height: number;
  /** The color at the point, as hex. */
  color: string;
  /** The sides that stop at something whose pixels cannot be read. The color may run on beyond them. */
  uncertain: Side[];
}

/**
 * Where the color changes, each way from a point of the viewport. It ignores the elements, and reads a fresh
 * picture of the page without the overlay. Rejects, with the cause, if the pixels there cannot be read.
 * @param options `tolerance` is per channel, from 0 to 255. Default: 3.
 * @example const { width } = await edgesAt(120, 80);
 */
export async function edgesAt(x: number, y: number, { tolerance = DEFAULT_TOLERANCE } = {}): Promise<Edges> {
  if (!(tolerance >= 0)) throw new RangeError(`edgesAt: tolerance ${quote(tolerance)} must be 0 or more`);
  const { redrawPage } = await import('../../page/raster/redraw.js');
  const raster = await redrawPage();
  const edges = findEdges(raster, { x, y }, tolerance);
  if (edges) return edges;
  const hidden = unseenAt(raster, { x, y });
  throw new RangeError(`edgesAt: (${x}, ${y}) is ${hidden ? `in ${hidden.what}` : 'outside the viewport'}`);
}

export function unseenAt({ unseen }: Raster, point: Point): Unseen | undefined {
  return unseen.find((area) => contains(area, point));
}

/** Nothing, where the point's own pixel is not known. */
export function findEdges(raster: Raster, point: Point, tolerance: number): Edges | undefined {
  const { pixels, ratio, unseen } = raster;
  const { data, width, height } = pixels;
  const [column, row] = [Math.floor(point.x * ratio + 1e-6), Math.floor(point.y * ratio + 1e-6)];
  if (!contains({ x: 0, y: 0, width, height }, { x: column, y: row }) || unseenAt(raster, point))
    return undefined;

  const start = (row * width + column) * 4;
  const color = [0, 1, 2].map((channel) => data[start + channel] ?? 0);
  const isSame = (at: number): boolean =>
    color.every((value, channel) => Math.abs((data[at + channel] ?? 0) - value) <= tolerance);
  const uncertain: Side[] = [];

  const scan = (side: Side, axis: 'x' | 'y', direction: 1 | -1): number => {
    const [from, count, stride] = axis === 'x' ? [column, width, 4] : [row, height, width * 4];
    let run = 0;
    const room = direction > 0 ? count - from - 1 : from;
    while (run < room && isSame(start + (run + 1) * direction * stride)) run++;
    let edge = (direction > 0 ? from + run + 1 : from - run) / ratio;
    for (const area of unseen) {
      const near = area[axis] + (direction > 0 ? 0 : axis === 'x' ? area.width : area.height);
      const isInLine = contains(area, { ...point, [axis]: area[axis] });
      const isReached = (near - point[axis]) * direction >= 0 && (edge - near) * direction > -1 / ratio;
      if (!isInLine || !isReached) continue;
      edge = near;
      if (!uncertain.includes(side)) uncertain.push(side);
    }
    return edge;
  };

  const [left, top, right, bottom] = [
    scan('left', 'x', -1),
    scan('top', 'y', -1),
    scan('right', 'x', 1),
    scan('bottom', 'y', 1),
  ];
  const hex = `#${color.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
  return { left, top, right, bottom, width: right - left, height: bottom - top, color: hex, uncertain };
}
