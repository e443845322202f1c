// Takes out of a graph what adds nothing to its shape: specks, and lines that double others within the tolerance.
import { greatestBy, sortedBy } from '../../common/lists';
import { UnionFind } from '../../common/union-find';
import { boxOfPoints } from '../../geometry/box';
import { boxContains, boxSize } from '../../geometry/box-measure';
import { pointDistance } from '../../geometry/distance';
import { boxFinder, Region } from '../../geometry/region';
import { distance, pointAt, segmentBox, type Segment } from '../../geometry/segment';
import { halfwayPoint, segmentsBox, totalLength } from '../../geometry/segment-list';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import { liesAlong, SAMPLE_FRACTIONS } from './duplicates';
import { attach, detach, isLoose, lastNode, runFrom, segmentOf, type GraphNode, type HalfEdge } from './graph';
import { closeGaps, joinOverlappingEnds } from './loose-ends';

/** A free line that spans less than this share of the tolerance is too small to be meant as a step in an edge. */
const FREE_SPECK_SHARE = 0.2;
/** Closing a gap may leave new debris, and removing debris new loose ends. This is how often they take turns. */
const MAX_ROUNDS = 8;

/** Edges from one junction or loose end to the next. */
type EdgeRun = HalfEdge[];

/** The diagonal of the box around the segments. */
export function extentOf(segments: Segment[]): number {
  return Math.hypot(...boxSize(segmentsBox(segments)));
}

export function reportDebris(segments: Segment[], tolerance: number, log: ImportLog): void {
  const extent = extentOf(segments);
  if (extent <= tolerance) log.repair('speck', segments[0].from, extent);
  else log.repair('doubled', halfwayPoint(segments), totalLength(segments));
}

/** Every run that starts at one of the nodes, in one of its two directions. */
function runsFrom(nodes: GraphNode[]): EdgeRun[] {
  const taken = new Set<HalfEdge>();
  return nodes.flatMap(({ edges }) =>
    edges.flatMap((first) => {
      if (taken.has(first)) return [];
      const run = runFrom(first);
      taken.add(run[run.length - 1].twin);
      return [run];
    }),
  );
}

/** Whether other edges lead from the start of the run to its end, all the way beside it. */
function isBypassed(run: EdgeRun, tolerance: number, log: ImportLog): boolean {
  const region = new Region(run.map(segmentOf));
  const own = new Set(run.flatMap((edge) => [edge, edge.twin]));
  const reached = new Set([run[0].from]);
  const bypass: Segment[] = [];
  for (const { edges } of reached) {
    log.budget.charge(edges.length);
    for (const edge of edges) {
      const next = edge.twin.from;
      if (own.has(edge) || reached.has(next) || !boxContains(region.box, boxOfPoints([next.point]), tolerance))
        continue;
      log.budget.charge(COMPARISON_COST.overlapTest);
      const segment = segmentOf(edge);
      if (!liesAlong([segment], region, tolerance)) continue;
      bypass.push(segment);
      reached.add(next);
    }
  }
  return reached.has(lastNode(run)) && liesAlong(region.segments, new Region(bypass), tolerance);
}

/** Of a run that comes back to its start, the way out. */
function outwardHalf(run: EdgeRun): EdgeRun {
  const turn = greatestBy(run, ({ from }) => distance(from.point, run[0].from.point))!;
  return run.slice(0, run.indexOf(turn));
}

/** Removes specks that hang on a junction, and one of two ways side by side. Nothing else loses its connection. */
function removeAtJunctions(nodes: GraphNode[], tolerance: number, log: ImportLog): void {
  const isJunction = ({ edges }: GraphNode): boolean => edges.length > 2;
  // Of two ways, the longer is the detour.
  for (const run of sortedBy(runsFrom(nodes.filter(isJunction)), (one) => -totalLength(one.map(segmentOf)))) {
    const [start, end] = [run[0].from, lastNode(run)];
    if (!isJunction(start)) continue;
    const isSpeck = (start === end || isLoose(end)) && extentOf(run.map(segmentOf)) <= tolerance;
    const debris = start === end && !isSpeck ? outwardHalf(run) : run;
    if (!isSpeck && (isLoose(end) || !isBypassed(debris, tolerance, log))) continue;
    debris.forEach(detach);
    reportDebris(debris.map(segmentOf), tolerance, log);
  }
}

/** The runs with two loose ends that are specks, or that lie along other lines. */
function freeDebris(nodes: GraphNode[], tolerance: number, log: ImportLog): EdgeRun[] {
  const free = runsFrom(nodes.filter(isLoose)).filter((run) => isLoose(lastNode(run)));
  if (free.length === 0) return [];
  const edges = nodes.flatMap((node) => node.edges).filter(isForward);
  const segments = edges.map(segmentOf);
  const near = boxFinder(segments.map(segmentBox));
  const taken = new Set<HalfEdge>();
  const isCovered = (segment: Segment, own: Set<HalfEdge>): boolean =>
    SAMPLE_FRACTIONS.every((t) => {
      const point = pointAt(segment, t);
      const others = near(boxOfPoints([point]), tolerance);
      log.budget.charge(others.length);
      return others.some(
        (i) => !own.has(edges[i]) && !taken.has(edges[i]) && pointDistance(segments[i], point) <= tolerance,
      );
    });
  return sortedBy(free, (run) => totalLength(run.map(segmentOf))).filter((run) => {
    const [line, own] = [run.map(segmentOf), new Set(run.flatMap((edge) => [edge, edge.twin]))];
    const extent = extentOf(line);
    const isDebris =
      extent <= tolerance ? extent <= FREE_SPECK_SHARE * tolerance : line.every((one) => isCovered(one, own));
    if (isDebris) for (const edge of own) taken.add(edge);
    return isDebris;
  });
}

/** True of just one of an edge and its twin. */
function isForward({ from: { point }, twin }: HalfEdge): boolean {
  return (twin.from.point[0] - point[0] || twin.from.point[1] - point[1]) > 0;
}

/** Puts back the runs that a loose end may need to go on by, since a curve may be drawn as a row of specks. */
function restoreOrReport(runs: EdgeRun[], looseEnds: GraphNode[], tolerance: number, log: ImportLog): void {
  const edges = runs.flatMap((run, i) => run.map((edge) => ({ run: i, box: segmentBox(segmentOf(edge)) })));
  const [edgesNear, rows] = [boxFinder(edges.map(({ box }) => box)), new UnionFind(runs.length)];
  const runsNear = ({ point }: GraphNode): number[] => {
    const near = edgesNear(boxOfPoints([point]), tolerance);
    log.budget.charge(near.length);
    return near.map((i) => edges[i].run);
  };
  runs.forEach((run, i) => {
    for (const other of [run[0].from, lastNode(run)].flatMap(runsNear)) rows.union(i, other);
  });
  const needed = new Set(looseEnds.flatMap(runsNear).map((i) => rows.find(i)));
  runs.forEach((run, i) => {
    if (needed.has(rows.find(i))) run.forEach(attach);
    else reportDebris(run.map(segmentOf), tolerance, log);
  });
}

/** Closes the graph's gaps and removes its debris. Returns the nodes that still have edges. */
export function mendGraph(nodes: GraphNode[], tolerance: number, log: ImportLog): GraphNode[] {
  const inUse = (): GraphNode[] => nodes.filter(({ edges }) => edges.length > 0);
  removeAtJunctions(nodes, tolerance, log);
  // Free debris waits, or a loose end would join it in place of its true neighbour.
  const waiting = freeDebris(nodes, tolerance, log);
  waiting.flat().forEach(detach);
  closeGaps(inUse(), tolerance, log);
  restoreOrReport(waiting, nodes.filter(isLoose), tolerance, log);
  for (let round = 0, repairs = -1; round < MAX_ROUNDS && repairs < log.repairs.length; round++) {
    repairs = log.repairs.length;
    closeGaps(inUse(), tolerance, log);
    joinOverlappingEnds(nodes, tolerance, log);
    removeAtJunctions(nodes, tolerance, log);
  }
  return inUse();
}
