import { boxOfPoints } from '../../geometry/box';
import { contacts } from '../../geometry/contacts';
import { nearestFraction, pointDistance } from '../../geometry/distance';
import { signedArea } from '../../geometry/measure';
import { distance, makeSegment, pathSegments, pointAt, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import type { Point } from '../../geometry/types';
import { MIN_RING_AREA } from '../../model/shape-check';
import { refitRing } from '../curves/refit';
import { ringOf } from '../curves/trace';
import type { ImportSettings } from '../options';
import { Refusal, type Report } from '../report';
import type { Stroke } from '../types';
import { withoutDoubledLoops, withoutOverlaps, type Piece } from './doubles';
import { joinPieces } from './graph';
import { endsOf, lengthOf, NOISE, simplified, stretchOf, type Chain, type Line, type Loop } from './line';
import { peel } from './peel';

/** Segments that follow each other exactly, none without length and none over half a turn. */
function segmentsOf({ path }: Stroke, report: Report): Segment[] {
  const segments: Segment[] = [];
  for (const drawn of pathSegments(path)) {
    const from = segments.at(-1)?.to ?? drawn.from;
    const segment =
      from[0] === drawn.from[0] && from[1] === drawn.from[1] ? drawn : makeSegment(from, drawn.to, drawn.bulge);
    if (distance(from, drawn.to) < NOISE) report.repair('zero-length', from, distance(from, drawn.to));
    else if (Math.abs(segment.bulge) > 1 + 1e-6) segments.push(stretchOf(segment, 0, 0.5), stretchOf(segment, 0.5, 1));
    else segments.push(segment);
  }
  return segments;
}

/** Closes a line that ends where it starts, and tells whether it is then a sound contour as it stands. */
function closesCleanly(segments: Segment[], report: Report): boolean {
  const [start, end] = endsOf(segments);
  if (segments.length < 2 || distance(start, end) >= NOISE) return false;
  const last = segments[segments.length - 1];
  segments[segments.length - 1] = makeSegment(last.from, start, last.bulge);
  return Math.abs(signedArea(ringOf(segments))) > MIN_RING_AREA && !!contacts([segments], report.spend).next().done;
}

/** Cuts out the curls, no longer than four times the tolerance, that exporters leave where two curves overrun. */
function withoutCurls(ring: Segment[], tolerance: number, report: Report): Segment[] {
  const n = ring.length;
  const result: (Segment | undefined)[] = [...ring];
  const upTo = (segment: Segment, at: Point): Segment =>
    makeSegment(segment.from, at, stretchOf(segment, 0, nearestFraction(segment, at)).bulge);
  const onFrom = (segment: Segment, at: Point): Segment =>
    makeSegment(at, segment.to, stretchOf(segment, nearestFraction(segment, at), 1).bulge);
  const cut = (first: number, last: number, at: Point): boolean => {
    const [before, after, count] = [result[first], result[last], (last - first - 1 + n) % n];
    if (!before || !after || count > 20) return false;
    const between = Array.from({ length: count }, (_, k) => (first + 1 + k) % n);
    const length = lengthOf([onFrom(before, at), ...between.map((k) => ring[k]), upTo(after, at)]);
    if (length > 4 * tolerance) return false;
    [result[first], result[last]] = [upTo(before, at), onFrom(after, at)];
    for (const k of between) result[k] = undefined;
    report.repair('loop', at, length);
    return true;
  };
  for (const {
    segments: [i, j],
    at,
  } of contacts([ring], report.spend)) {
    if (!cut(i, j, at) && !cut(j, i, at)) break;
  }
  const left = result.filter(
    (segment): segment is Segment => !!segment && distance(segment.from, segment.to) > NOISE / 10,
  );
  return left.length > 1 ? left : ring;
}

/** Whether a loop is one line drawn there and back. Its area alone does not tell: a figure of eight may have none. */
function isSliver(segments: Segment[], tolerance: number): boolean {
  const reach = Math.max(tolerance, NOISE);
  if (Math.abs(signedArea(ringOf(segments))) > (reach * lengthOf(segments)) / 2) return false;
  if (lengthOf(segments) <= 20 * reach) return true;
  const index = new SegmentIndex(segments);
  const isDoubled = (segment: Segment, i: number): boolean => {
    const middle = pointAt(segment, 0.5);
    return index
      .near(boxOfPoints([middle]), reach)
      .some((j) => j !== i && pointDistance(segments[j], middle) <= 2 * reach);
  };
  return segments.every(isDoubled);
}

function firstHalf(segments: Segment[]): Segment[] {
  return segments.slice(0, Math.ceil(segments.length / 2));
}

/** A sliver with long lines on it is a knot in a contour, which would otherwise be lost with it. */
function refuseKnots(slivers: Set<Loop>, chains: Chain[], tolerance: number, report: Report): void {
  const isLong = (segments: Segment[]): boolean => lengthOf(segments) > 4 * tolerance;
  const knot =
    [...slivers].find(({ chords }) => chords.some(isLong)) ??
    chains.find(({ loop, segments }) => loop && slivers.has(loop) && isLong(segments))?.loop;
  if (!knot) return;
  const at = knot.segments[0].from;
  const remedy = 'Delete the doubled lines there, or raise the tolerance.';
  throw new Refusal('branch', `lines are tangled at ${report.place(at)}. ${remedy}`, [at]);
}

/** Joins the lines to be cut into closed loops, and gives what is left over as chains. */
export function heal(
  strokes: Stroke[],
  { tolerance, refit }: ImportSettings,
  report: Report,
): { loops: Loop[]; chains: Chain[] } {
  // A sound closed entity stays whole, so that lines which end on it cannot change it.
  const whole: Loop[] = [];
  const pieces: Piece[] = [];
  for (const stroke of strokes) {
    const line: Line = { segments: segmentsOf(stroke, report), layer: stroke.layer };
    if (line.segments.length === 0) continue;
    if (closesCleanly(line.segments, report)) whole.push({ ...line, chords: [] });
    else for (const segment of line.segments) pieces.push({ segment, line });
  }
  const { loops, chains } = peel(joinPieces(withoutOverlaps(pieces, tolerance, report), tolerance, report), report);
  const slivers = new Set(loops.filter(({ segments }) => isSliver(segments, tolerance)));
  refuseKnots(slivers, chains, tolerance, report);
  for (const loop of loops) {
    if (slivers.has(loop)) chains.push({ segments: firstHalf(loop.segments), loose: [true, true] });
    else whole.push(Object.assign(loop, { segments: withoutCurls(loop.segments, tolerance, report) }));
  }
  for (const loop of whole)
    loop.segments = simplified(refit ? refitRing(simplified(loop.segments), refit) : loop.segments);
  return { loops: withoutDoubledLoops(whole, tolerance, report), chains };
}
