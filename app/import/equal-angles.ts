import { boxCentre, boxOfPoints } from '../geometry/box';
import { pointDistance } from '../geometry/distance';
import { boxFinder } from '../geometry/region';
import { distance, pathSegments, segmentBox } from '../geometry/segment';
import { segmentsBox } from '../geometry/segment-list';
import type { Point } from '../geometry/types';
import { msg } from '../messages/message';
import { POINT_TOLERANCE } from './contours/chains';
import { isTinyLoop } from './contours/tiny-loops';
import type { ImportLog } from './log';
import type { PlacedEntity } from './parsed-drawing';
import type { DrawnPath } from './types';

/** The arcs of equal angles, each drawn as its whole circle, and what the reader takes them for. */
export type EqualAngleArcs = Map<DrawnPath, NonNullable<PlacedEntity['equalAngles']>>;

/**
 * Shrinks to a point each arc that is not taken for a circle. One that starts on another line is what is left of a
 * fillet. Any other may be a hole or nothing, and gets a warning either way, as does one that is written like a circle.
 */
export function settleEqualAngles(
  arcs: EqualAngleArcs,
  paths: DrawnPath[],
  gapTolerance: number,
  log: ImportLog,
): void {
  if (arcs.size === 0) return;
  const tolerance = Math.max(gapTolerance, POINT_TOLERANCE);
  const lines = paths.filter((one) => one.role === 'cut' && !arcs.has(one)).flatMap(({ path }) => pathSegments(path));
  const linesNear = boxFinder(lines.map(segmentBox));
  const places: Record<'circle' | 'point', Point[]> = { circle: [], point: [] };
  for (const [arc, reading] of arcs) {
    const circle = pathSegments(arc.path);
    const [start, centre] = [circle[0].from, boxCentre(segmentsBox(circle))];
    const near = linesNear(boxOfPoints([start]), tolerance).map((i) => lines[i]);
    log.budget.charge(near.length);
    // A fillet is tangent to its edge. A line that crosses the circle there is a centre line or a bend line.
    const radius = distance(start, centre);
    const onEdge = near.some(
      (line) =>
        pointDistance(line, start) <= tolerance && (line.arc || pointDistance(line, centre) >= radius - tolerance),
    );
    if (onEdge || reading === 'point') arc.path = [start, start];
    if (arc.role !== 'cut' || isTinyLoop(circle, tolerance) || (onEdge && reading === 'point')) continue;
    places[onEdge ? 'point' : reading].push(centre);
  }
  for (const reading of ['circle', 'point'] as const) {
    const at = places[reading];
    if (at.length > 0) log.warn('equal-angles', msg(`drawing.warning.equalAngles.${reading}`, log.tally(at)), at);
  }
}
