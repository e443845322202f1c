import { intersections } from '../../geometry/intersect';
import { nearestFraction } from '../../geometry/distance';
import { distance, makeSegment, pathSegments, pointAt, tangentAt, type Segment } from '../../geometry/segment';
import { pieceOf } from '../../geometry/stretches';
import type { Path, Point } from '../../geometry/types';

/** Offsets this near each other at a corner are taken as meeting. */
const SMOOTH = 0.002;

/**
 * What the beam does under G41 (`by` > 0) or G42, as a controller works it out: each move is offset alone, inner
 * corners are cut back and outer ones rounded. Undefined where a controller would stop with an alarm.
 */
export function compensate(path: Path, by: number, leadOut: boolean): Segment[] | undefined {
  const moves = pathSegments(path);
  const [first, final] = [moves.shift(), leadOut ? moves.pop() : undefined];
  const isSwitchMove = ({ from, to, arc }: Segment): boolean => !arc && distance(from, to) > Math.abs(by);
  if (!first || !isSwitchMove(first) || (final && !isSwitchMove(final)) || moves.length === 0) return undefined;

  const beam: Segment[] = [];
  for (const [i, move] of moves.entries()) {
    if (move.arc && move.arc.sweep * by > 0 && move.arc.radius <= Math.abs(by)) return undefined;
    const beside = (t: number): Point => {
      const [[x, y], [dx, dy]] = [pointAt(move, t), tangentAt(move, t)];
      return [x - by * dy, y + by * dx];
    };
    let next = makeSegment(beside(0), beside(1), move.bulge);
    const previous = beam.at(-1);
    if (previous && distance(previous.to, next.from) > SMOOTH) {
      const [[ux, uy], [vx, vy]] = [tangentAt(moves[i - 1], 1), tangentAt(move, 0)];
      const turn = Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
      const [corner] = intersections(previous, next).sort((a, b) => distance(a, move.from) - distance(b, move.from));
      if (turn * by < 0) {
        beam.push(makeSegment(previous.to, next.from, Math.tan(turn / 4)));
      } else if (corner) {
        beam[beam.length - 1] = pieceOf(previous, [0, nearestFraction(previous, corner)]);
        next = pieceOf(next, [nearestFraction(next, corner), 1]);
      } else return undefined;
    }
    beam.push(next);
  }
  const end = beam[beam.length - 1].to;
  return [makeSegment(first.from, beam[0].from), ...beam, ...(final ? [makeSegment(end, final.to)] : [])];
}
