import { paintedRect, type Point } from '../../page/geometry.js';
import { elementAt } from '../../page/hit-test.js';
import { lineageOf } from '../../page/page-tree.js';
import { type Axis, extent } from './spans.js';

/**
 * The point, moved onto the nearest edge of an element or a guide within `reach` pixels, on each axis.
 * @param guides Their places in the viewport: `x` holds those of the vertical ones.
 */
export function snap(point: Point, reach: number, guides: Record<Axis, number[]> = { x: [], y: [] }): Point {
  const around = [
    [0, 0],
    [reach, 0],
    [-reach, 0],
    [0, reach],
    [0, -reach],
    [reach, reach],
    [-reach, -reach],
    [reach, -reach],
    [-reach, reach],
  ];
  const near = around.map(([dx = 0, dy = 0]) => elementAt(point.x + dx, point.y + dy));
  const rects = [...new Set(near.flatMap((element) => (element ? lineageOf(element) : [])))].map(paintedRect);
  const along = (axis: Axis): number => {
    const distance = (edge: number): number => Math.abs(edge - point[axis]);
    const edges = [...guides[axis], ...rects.flatMap((rect) => extent(rect, axis))];
    return (
      edges.filter((edge) => distance(edge) <= reach).sort((a, b) => distance(a) - distance(b))[0] ??
      point[axis]
    );
  };
  return { x: along('x'), y: along('y') };
}
