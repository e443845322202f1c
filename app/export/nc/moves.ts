import { round } from '../../common/decimals';
import { flattenPath } from '../../geometry/flatten';
import { distance, makeSegment, pathSegments, pointAt, type Segment } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';

/** A move as a control reads it: in the program's units, rounded to its decimals. */
export interface NcMove {
  to: Point;
  /** The centre is measured from the start of the move. */
  arc?: { centre: Point; counterClockwise: boolean };
}

/** The smallest step that a program can express is `unit / 10 ** decimals`. */
export interface NcResolution {
  /** Millimetres in a unit. */
  unit: number;
  decimals: number;
}

/** Millimetres. A centre further away overflows the eight digits of an older control. */
const MAX_RADIUS = 99_000;
/** Millimetres. Controls take a shorter arc for one of no radius, or for a whole circle. */
const MIN_ARC_CHORD = 0.005;
/** The same limit in steps of the last decimal, for a post with few decimals. */
const MIN_ARC_STEPS = 4;
/** A half turn has a bulge of 1. The excess keeps rounding from splitting an exact half circle. */
const MAX_BULGE = 1 + 1e-6;
/** Millimetres by which the chords that replace an arc may leave it, where a step is finer than this. */
const FLAT_ARC_TOLERANCE = 1e-3;

export function snap([x, y]: Point, { unit, decimals }: NcResolution): Point {
  return [round(x / unit, decimals), round(y / unit, decimals)];
}

/** The segment in pieces that survive rounding: lines, and arcs of at most half a turn whose sagitta shows in the last decimal. */
function pieces(segment: Segment, step: number): Segment[] {
  const { from, to, bulge, arc } = segment;
  if (!arc) return [segment];
  if (Math.abs(bulge) > MAX_BULGE) {
    const [middle, half] = [pointAt(segment, 0.5), Math.tan(arc.sweep / 8)];
    return [makeSegment(from, middle, half), makeSegment(middle, to, half)].flatMap((piece) => pieces(piece, step));
  }
  const chord = distance(from, to);
  if (chord < Math.max(MIN_ARC_CHORD, MIN_ARC_STEPS * step) || Math.abs(bulge) * chord < step)
    return [makeSegment(from, to)];
  return arc.radius > MAX_RADIUS
    ? pathSegments(flattenPath([[...from, bulge], to], Math.max(step, FLAT_ARC_TOLERANCE)))
    : [segment];
}

/** The moves from the path's first point on. Those that round to nothing are left out. */
export function pathMoves(path: Path, resolution: NcResolution): NcMove[] {
  const step = resolution.unit / 10 ** resolution.decimals;
  const moves: NcMove[] = [];
  let at = snap([path[0][0], path[0][1]], resolution);
  for (const segment of pathSegments(path)) {
    for (const piece of pieces(segment, step)) {
      const to = snap(piece.to, resolution);
      if (to[0] === at[0] && to[1] === at[1]) continue;
      // The centre comes from the rounded ends, so that the control finds the same radius at both.
      const { arc } = makeSegment(at, to, piece.bulge);
      const centre: Point | undefined = arc && [arc.centre[0] - at[0], arc.centre[1] - at[1]];
      moves.push(centre ? { to, arc: { centre, counterClockwise: piece.bulge > 0 } } : { to });
      at = to;
    }
  }
  return moves;
}
