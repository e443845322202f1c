import { greatestBy } from '../../common/lists';
import { UnionFind } from '../../common/union-find';
import { boxOfPoints } from '../../geometry/box';
import { boxArea, boxContains, boxSize } from '../../geometry/box-measure';
import { meetingPoints, TOUCH_TOLERANCE } from '../../geometry/contacts';
import { distance, segmentBox, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import { endPoints, halfwayPoint, isStraight, segmentsBox, totalLength } from '../../geometry/segment-list';
import type { Box, Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import type { ImportLog } from '../log';
import { POINT_TOLERANCE, type ClosedLoop, type OpenChain } from './chains';
import { extentOf, reportDebris } from './debris';
import { liesAlong } from './duplicates';
import { brokenLines, type BrokenLine, type ContourGap } from './gaps';
import type { ContourTree } from './tree';

/** Millimetres. A smaller hook-shaped line beside the parts is a letter or an arrow, not an open outline. */
const MAX_SYMBOL_SIZE = 15;
/** Millimetres. For a wider gap, raising the tolerance is not offered as a remedy. */
const MAX_ADVISED_TOLERANCE = 2;
/** Millimetres. A shorter line that leaves a contour's vertex is an overshoot, not the edge of a flange. */
const MIN_FLANGE_LENGTH = 1;
/** An outline's box has at least this many times the area of a hole's. */
const MIN_OUTLINE_TO_HOLE = 4;

/** The indices of segments, grouped by which meet. */
function meetingGroups(segments: Segment[], log: ImportLog): number[][] {
  if (segments.length === 0) return [];
  const [index, groups] = [new SegmentIndex(segments), new UnionFind(segments.length)];
  segments.forEach((segment, i) => {
    const near = index.near(segmentBox(segment), TOUCH_TOLERANCE);
    log.budget.charge(near.length);
    for (const j of near) {
      if (groups.find(i) !== groups.find(j) && meetingPoints(segment, segments[j]).length > 0) groups.union(i, j);
    }
  });
  return groups.sets();
}

function gapError(gaps: ContourGap[], tolerance: number, log: ImportLog): DrawingError {
  const [{ ends, width }] = gaps;
  const gap = { width, from: log.place(ends[0]), to: log.place(ends[1]) };
  const closable = width <= MAX_ADVISED_TOLERANCE && width > tolerance;
  const sentences = [
    gaps.length > 1 ? msg('drawing.contour.gaps', { ...gap, n: gaps.length - 1 }) : msg('drawing.contour.gap', gap),
    closable ? msg('drawing.remedy.closeOrRaise', { tolerance }) : msg('drawing.remedy.close'),
    msg('drawing.remedy.notCut'),
  ];
  const places = gaps.flatMap((one) => one.ends);
  return new DrawingError('open', sentences, places);
}

function looseEndError(ends: Point[], log: ImportLog): DrawingError {
  const [at, other] = ends.slice(0, 2).map((end) => log.place(end));
  const problem = other ? msg('drawing.contour.looseEnds', { at, other }) : msg('drawing.contour.looseEnd', { at });
  return new DrawingError('open', [problem, msg('drawing.remedy.close'), msg('drawing.remedy.notCut')], ends);
}

function looseEndsOf({ segments, loose }: OpenChain): Point[] {
  const ends = endPoints(segments);
  return loose.includes(true) ? ends.filter((_, side) => loose[side]) : ends;
}

/**
 * The chain, with only those ends loose that stop short of its part's edges. A bend line ends on the edges or past
 * them, so the four around a tray's floor are then not taken for an open hole.
 */
function withEndsOnEdgesFixed(chain: OpenChain, tree: ContourTree, tolerance: number): OpenChain {
  const part = tree.around(halfwayPoint(chain.segments));
  if (!part || part.depth % 2 === 1) return chain;
  const isFree = (end: Point): boolean =>
    tree.around(end) === part &&
    tree.near(boxOfPoints([end]), tolerance).every(({ region }) => region.index.distanceTo(end) > tolerance);
  const [start, end] = endPoints(chain.segments);
  return { ...chain, loose: [chain.loose[0] && isFree(start), chain.loose[1] && isFree(end)] };
}

/**
 * Where a flange's outline is open, its bend line still closes the rest of the part, and the flange is left as lines
 * that lead away from that contour's vertices. Two such lines, or one that turns, are refused.
 */
function refuseOpenFlanges(strays: OpenChain[], tolerance: number, log: ImportLog): void {
  const tails = new Map<ClosedLoop, OpenChain>();
  for (const chain of strays) {
    if (!chain.loop || totalLength(chain.segments) < MIN_FLANGE_LENGTH) continue;
    const earlier = tails.get(chain.loop);
    if (earlier) throw looseEndError([earlier, chain].flatMap(looseEndsOf), log);
    tails.set(chain.loop, chain);
  }
  const bent = [...tails.values()].find(({ segments }) => !isStraight(segments, tolerance));
  if (bent) throw looseEndError(looseEndsOf(bent), log);
}

/** Refuses stray lines that surround closed contours: those are the holes of an open outline, not parts. */
function refuseOpenOutlines(strays: OpenChain[], tree: ContourTree, tolerance: number, log: ImportLog): void {
  const surrounds = (segments: Segment[], maxShare = 1): boolean => {
    const box = segmentsBox(segments);
    const inside = ({ box: own }: { box: Box }): boolean =>
      boxContains(box, own) && boxArea(own) <= maxShare * boxArea(box);
    return (
      tree.near(box).some(({ depth, region }) => depth === 0 && inside(region)) && !isStraight(segments, tolerance)
    );
  };
  for (const chain of strays) {
    const size = Math.max(...boxSize(segmentsBox(chain.segments)));
    const ends = endPoints(chain.segments);
    const hooked = size > MAX_SYMBOL_SIZE && distance(...ends) < totalLength(chain.segments) / 2;
    if (hooked || surrounds(chain.segments)) throw gapError([{ ends, width: distance(...ends) }], tolerance, log);
  }
  const owners = strays.flatMap((chain) => chain.segments.map(() => chain));
  const segments = strays.flatMap((chain) => chain.segments);
  for (const members of meetingGroups(segments, log)) {
    if (!surrounds(members.map((i) => segments[i]))) continue;
    throw looseEndError([...new Set(members.map((i) => owners[i]))].flatMap(looseEndsOf), log);
  }
  // Exploded dimensions also surround a part, but more closely than an outline surrounds its holes.
  const broken = brokenLines(strays).find(
    (line) => line.gaps.length > 0 && surrounds(line.segments, 1 / MIN_OUTLINE_TO_HOLE),
  );
  if (broken) throw gapError(broken.gaps, tolerance, log);
  // Even a small remainder of an outline is longer than one of its holes, and spreads over a larger box.
  const [largest] = tree.contours;
  if (!largest || largest.children.length > 0 || totalLength(segments) <= totalLength(largest.loop.segments)) return;
  if (boxArea(segmentsBox(segments)) > MIN_OUTLINE_TO_HOLE * boxArea(largest.region.box))
    throw looseEndError(looseEndsOf(longest(strays)), log);
}

function longest<T extends OpenChain | BrokenLine>(lines: T[]): T {
  return greatestBy(lines, ({ segments }) => totalLength(segments))!;
}

/**
 * Decides about the lines that were to be cut but close nothing. It refuses those that look like an open contour,
 * leaves out those beside the parts, and returns those on the parts, which become marks.
 */
export function settleOpenLines(
  all: OpenChain[],
  tree: ContourTree,
  gapTolerance: number,
  log: ImportLog,
): Segment[][] {
  const tolerance = Math.max(gapTolerance, POINT_TOLERANCE);
  const isNew = (segments: Segment[]): boolean => {
    const box = segmentsBox(segments);
    const isDebris =
      extentOf(segments) <= tolerance ||
      tree.near(box, tolerance).some(({ region }) => liesAlong(segments, region, tolerance));
    if (isDebris) reportDebris(segments, tolerance, log);
    return !isDebris;
  };
  const chains = all.filter(({ segments }) => isNew(segments));
  const broken = brokenLines(chains.map((chain) => withEndsOnEdgesFixed(chain, tree, tolerance))).filter(
    ({ closes }) => closes,
  );
  if (broken.length > 0) throw gapError(longest(broken).gaps, gapTolerance, log);

  const strays = new Set(chains.filter(({ segments }) => !tree.around(halfwayPoint(segments))));
  refuseOpenFlanges([...strays], tolerance, log);
  refuseOpenOutlines([...strays], tree, tolerance, log);
  if (tree.contours.length === 0 && chains.length > 0) throw looseEndError(looseEndsOf(longest(chains)), log);

  const marks = [
    ...chains.filter((chain) => !strays.has(chain)).map(({ segments }) => segments),
    ...tree.contours.flatMap(({ loop }) => loop.crossLines).filter(isNew),
  ];
  const [markPlaces, strayPlaces] = [
    marks.map(halfwayPoint),
    [...strays].map(({ segments }) => halfwayPoint(segments)),
  ];
  if (marks.length > 0) {
    log.warn('open-lines', msg('drawing.warning.openLines', log.tally(markPlaces)), markPlaces);
  }
  if (strays.size > 0) {
    log.warn('stray-lines', msg('drawing.warning.strayLines', log.tally(strayPlaces)), strayPlaces);
  }
  return marks;
}
