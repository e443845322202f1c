import { segmentsEnclose, shapeSegments } from './contains';
import { ringBox } from './measure';
import { distance } from './segment';
import { SegmentIndex } from './segment-index';
import type { Point, Shape } from './types';

export interface ClearPoint {
  point: Point;
  /** The distance to the nearest edge or hole. */
  clearance: number;
}

interface SearchSquare extends ClearPoint {
  /** Half the side of the square about the point. */
  halfSide: number;
}

/** The search ends when its cells are this small. */
const MIN_CELL_RADIUS = 0.005;
/** Along a ridge of equally good places, a sample of the cells serves as well as all. */
const MAX_CELLS = 400;

/**
 * The point nearest to `target` that is at least `radius` inside the material.
 * Squares are divided for as long as they could hold a better point.
 * Where there is none, the point deepest inside: its clearance is then less than `radius`.
 */
export function nearestClearPoint(shape: Shape, target: Point, radius: number): ClearPoint {
  const index = new SegmentIndex(shapeSegments(shape));
  const box = ringBox(shape.outline);
  const probe = (point: Point, halfSide: number, parent?: SearchSquare): SearchSquare => {
    const sideKnown = parent && Math.abs(parent.clearance) > halfSide * Math.SQRT2;
    const inside = sideKnown ? parent.clearance > 0 : segmentsEnclose(index.segments, point);
    return { point, halfSide, clearance: index.distanceTo(point) * (inside ? 1 : -1) };
  };
  const fits = (cell: SearchSquare): boolean => cell.clearance >= radius && cell.clearance > 0;

  let best = probe(target, 0);
  if (fits(best)) return best;
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  let cells = [probe([(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2], size / 2)];
  while (cells.length > 0) {
    for (const cell of cells) {
      const nearer = fits(cell) && distance(cell.point, target) < distance(best.point, target);
      if (fits(best) ? nearer : cell.clearance > best.clearance) best = cell;
    }
    const reach = cells[0].halfSide * Math.SQRT2;
    if (reach < MIN_CELL_RADIUS) break;
    const found = fits(best);
    const promising = cells.filter(({ point, clearance }) =>
      found
        ? clearance + reach >= radius && distance(point, target) - reach < distance(best.point, target)
        : clearance + reach > best.clearance,
    );
    const shortfall = (cell: SearchSquare): number =>
      Math.max(0, radius - cell.clearance) + (found ? distance(cell.point, target) : 0);
    cells = promising
      .sort((a, b) => shortfall(a) - shortfall(b))
      .slice(0, MAX_CELLS)
      .flatMap((cell) => quarters(cell).map((point) => probe(point, cell.halfSide / 2, cell)));
  }
  return best;
}

function quarters({ point: [x, y], halfSide }: SearchSquare): Point[] {
  const step = halfSide / 2;
  return [
    [x - step, y - step],
    [x + step, y - step],
    [x - step, y + step],
    [x + step, y + step],
  ];
}
