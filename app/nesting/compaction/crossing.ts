// The kernel measures overlap at probes. Two slender parts can cross with no probe of either inside the other, and
// this finds them.
import { range } from '../../common/lists';
import { boxesNear, boxOfPoints } from '../../geometry/box';
import { edgesCross, polygonEdges, type PolygonEdge } from '../../geometry/polygon';
import type { Box, Point } from '../../geometry/types';
import type { Piece } from '../pattern/pattern';
import { posePoints } from '../problem/poses';
import type { Problem } from '../problem/problem';
import { OVERLAP_TOLERANCE } from '../tolerances';
import type { PlaneCell } from './compactor';

/** How pieces repeat: not at all, along the coil, or over the whole plane. */
export interface Period {
  pitch?: number;
  plane?: PlaneCell;
}

interface PlacedEdges {
  box: Box;
  edges: PolygonEdge[];
}

/** The overlap that legalization allows must not count as a crossing. */
const MIN_CROSSING_DEPTH = 2 * OVERLAP_TOLERANCE;

function placedEdges({ items }: Problem, piece: Piece): PlacedEdges {
  const rings = items[piece.part].rings.map((ring) =>
    posePoints(ring, piece).map(([x, y]): Point => [x + piece.x, y + piece.y]),
  );
  return { box: boxOfPoints(rings[0]), edges: rings.flatMap(polygonEdges) };
}

/** The whole numbers of steps that lie from `min` to `max`. Without a step there is only 0. */
function stepsWithin(min: number, max: number, step: number | undefined): number[] {
  if (step === undefined) return min <= 0 && max >= 0 ? [0] : [];
  const first = Math.ceil(min / step);
  return range(Math.max(0, Math.floor(max / step) - first + 1)).map((i) => first + i);
}

/** The shifts of those repeats of `b` that meet `a`. */
function shiftsToMeet(a: Box, b: Box, { pitch, plane }: Period): Point[] {
  return stepsWithin(a.minY - b.maxY, a.maxY - b.minY, plane?.height).flatMap((rows) => {
    const [x, y] = plane ? [rows * plane.shear, rows * plane.height] : [0, 0];
    const laps = stepsWithin(a.minX - b.maxX - x, a.maxX - b.minX - x, pitch);
    return laps.map((lap): Point => [x + lap * (pitch ?? 0), y]);
  });
}

function edgesNear({ edges }: PlacedEdges, { minX, minY, maxX, maxY }: Box, [dx, dy]: Point): PolygonEdge[] {
  const shifted = { minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy };
  return edges.filter((edge) => boxesNear(boxOfPoints(edge), shifted));
}

function pairCrosses(a: PlacedEdges, b: PlacedEdges, [dx, dy]: Point): boolean {
  const own = edgesNear(a, b.box, [dx, dy]);
  return edgesNear(b, a.box, [-dx, -dy]).some(([from, to]) => {
    const other: PolygonEdge = [
      [from[0] + dx, from[1] + dy],
      [to[0] + dx, to[1] + dy],
    ];
    return own.some((edge) => edgesCross(edge, other, MIN_CROSSING_DEPTH));
  });
}

/** Whether the contours of any two of the pieces, or of their repeats, cross. */
export function piecesCross(problem: Problem, pieces: Piece[], period: Period): boolean {
  const placed = pieces.map((piece) => placedEdges(problem, piece));
  return placed.some((a, i) =>
    placed
      .slice(0, i + 1)
      .some((b) =>
        shiftsToMeet(a.box, b.box, period).some(
          (shift) => (a !== b || shift[0] !== 0 || shift[1] !== 0) && pairCrosses(a, b, shift),
        ),
      ),
  );
}
