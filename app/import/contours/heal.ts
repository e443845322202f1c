import { boxOfPoints } from '../../geometry/box';
import { boxSize } from '../../geometry/box-measure';
import { contacts } from '../../geometry/contacts';
import { pointDistance } from '../../geometry/distance';
import { signedArea } from '../../geometry/measure';
import { distance, makeSegment, pathSegments, pointAt, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import { endPoints, toRing, totalLength } from '../../geometry/segment-list';
import { subSegment } from '../../geometry/stretches';
import { msg } from '../../messages/message';
import { MIN_RING_AREA } from '../../model/shape-check';
import { refitRing } from '../curves/refit';
import { DrawingError } from '../drawing-error';
import type { ImportLog } from '../log';
import type { ImportSettings } from '../options';
import type { DrawnPath } from '../types';
import { POINT_TOLERANCE, type ClosedLoop, type EntityPath, type EntitySegment, type OpenChain } from './chains';
import { extentOf, mendGraph } from './debris';
import { withoutDuplicateLoops, withoutOverlaps } from './duplicates';
import { buildGraph } from './graph';
import { extractLoops } from './loops';
import { simplified } from './simplify';
import { isTinyLoop, TINY_LOOP_TOLERANCES, withoutTinyLoops } from './tiny-loops';

/** An arc of a larger bulge is over half a turn by more than rounding. */
const MAX_BULGE = 1 + 1e-6;
/** A loop with no area to speak of is a sliver without further test, up to this many gap tolerances long. */
const SHORT_SLIVER_TOLERANCES = 20;
/** A larger share of the drawing is no speck, however small: it is a hole, and the units are wrong. */
const MAX_SPECK_SHARE = 1 / 200;
/** A closed entity that is thinner than this share of the gap tolerance is a line drawn there and back. */
const HAIRLINE_SHARE = 0.1;

/** Segments that follow each other exactly, none without length and none over half a turn. */
function segmentsOf({ path }: DrawnPath, log: ImportLog): Segment[] {
  const segments: Segment[] = [];
  for (const drawn of pathSegments(path)) {
    const from = segments.at(-1)?.to ?? drawn.from;
    const segment =
      from[0] === drawn.from[0] && from[1] === drawn.from[1] ? drawn : makeSegment(from, drawn.to, drawn.bulge);
    if (distance(from, drawn.to) < POINT_TOLERANCE) log.repair('zero-length', from, distance(from, drawn.to));
    else if (Math.abs(segment.bulge) > MAX_BULGE)
      segments.push(subSegment(segment, 0, 0.5), subSegment(segment, 0.5, 1));
    else segments.push(segment);
  }
  return segments;
}

/** Closes a line that ends where it starts, and tells whether it is then a valid contour as it stands. */
function closesCleanly(segments: Segment[], log: ImportLog): boolean {
  const [start, end] = endPoints(segments);
  if (segments.length < 2 || distance(start, end) >= POINT_TOLERANCE) return false;
  const last = segments[segments.length - 1];
  segments[segments.length - 1] = makeSegment(last.from, start, last.bulge);
  return (
    Math.abs(signedArea(toRing(segments))) > MIN_RING_AREA && !!contacts([segments], log.budget.charge).next().done
  );
}

/** Whether a loop is one line drawn there and back. Its area alone does not tell: a figure of eight may have none. */
function isSliver(segments: Segment[], tolerance: number): boolean {
  const reach = Math.max(tolerance, POINT_TOLERANCE);
  if (Math.abs(signedArea(toRing(segments))) > (reach * totalLength(segments)) / 2) return false;
  if (totalLength(segments) <= SHORT_SLIVER_TOLERANCES * reach) return true;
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

/** A sliver with long lines on it is a tangle in a contour. Dropping the sliver would break that contour. */
function refuseTangles(slivers: Set<ClosedLoop>, chains: OpenChain[], tolerance: number, log: ImportLog): void {
  const isLong = (segments: Segment[]): boolean => totalLength(segments) > TINY_LOOP_TOLERANCES * tolerance;
  const tangle =
    [...slivers].find(({ crossLines }) => crossLines.some(isLong)) ??
    chains.find(({ loop, segments }) => loop && slivers.has(loop) && isLong(segments))?.loop;
  if (!tangle) return;
  const at = tangle.segments[0].from;
  const problem = msg('drawing.contour.tangled', { at: log.place(at) });
  throw new DrawingError('branch', [problem, msg('drawing.remedy.tangle')], [at]);
}

/** Joins the lines to be cut into closed loops, and gives what is left over as chains. */
export function heal(
  paths: DrawnPath[],
  { tolerance, refit }: ImportSettings,
  log: ImportLog,
): { loops: ClosedLoop[]; chains: OpenChain[] } {
  const maxSpeck = MAX_SPECK_SHARE * Math.hypot(...boxSize(boxOfPoints(paths.flatMap(({ path }) => path))));
  // A valid closed entity stays whole, so that lines which end on it cannot change it.
  const whole: ClosedLoop[] = [];
  const unchained: EntitySegment[] = [];
  for (const drawnPath of paths) {
    const entity: EntityPath = {
      segments: segmentsOf(drawnPath, log),
      layer: drawnPath.layer,
      blocks: drawnPath.blocks,
    };
    if (entity.segments.length === 0) continue;
    const { segments } = entity;
    const isClosed = closesCleanly(segments, log) && !isSliver(segments, HAIRLINE_SHARE * tolerance);
    if (!isClosed) for (const segment of segments) unchained.push({ segment, entity });
    else if (isTinyLoop(segments, tolerance) && extentOf(segments) <= maxSpeck)
      log.repair('speck', segments[0].from, extentOf(segments));
    else whole.push({ ...entity, crossLines: [] });
  }
  const graph = mendGraph(buildGraph(withoutOverlaps(unchained, tolerance, log)), tolerance, log);
  const { loops, chains } = extractLoops(graph, log);
  const slivers = new Set(loops.filter(({ segments }) => isSliver(segments, tolerance)));
  refuseTangles(slivers, chains, tolerance, log);
  for (const loop of loops) {
    if (isTinyLoop(loop.segments, tolerance)) log.repair('speck', loop.segments[0].from, extentOf(loop.segments));
    else if (slivers.has(loop)) chains.push({ segments: firstHalf(loop.segments), loose: [true, true] });
    else whole.push(Object.assign(loop, { segments: withoutTinyLoops(loop.segments, tolerance, log) }));
  }
  for (const loop of whole)
    loop.segments = simplified(refit ? refitRing(simplified(loop.segments), refit) : loop.segments);
  return { loops: withoutDuplicateLoops(whole, tolerance, log), chains };
}
