// Joins the loose ends of a graph: those that stop short of each other, and those that run past each other.
import { boxOfPoints } from '../../geometry/box';
import { nearestFraction, pointDistance } from '../../geometry/distance';
import { boxFinder, Region } from '../../geometry/region';
import { distance, segmentBox, segmentLength, type Segment } from '../../geometry/segment';
import { totalLength } from '../../geometry/segment-list';
import { subSegment } from '../../geometry/stretches';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import { liesAlong } from './duplicates';
import { detach, follow, isLoose, lastNode, runFrom, segmentOf, type GraphNode, type HalfEdge } from './graph';

/** A loose end is not joined to its own line within this many tolerances, or nodes, behind it. */
const OWN_LINE_REACH = { tolerances: 3, nodes: 50 };
/** Moving an arc's end changes its radius, so a line counts as this many times longer when one of two must move. */
const LINE_PREFERENCE = 1000;
/** Millimetres. A gap of exactly the tolerance is closed, however it was rounded. */
const GAP_ROUNDING = 1e-9;

/** The nodes that lie within `reach` of a loose end along its own line. */
function nodesBehind(end: GraphNode, reach: number): Set<GraphNode> {
  let walked = 0;
  const behind = new Set([end]);
  follow(end.edges[0], (node) => {
    walked += distance([...behind].at(-1)!.point, node.point);
    if (walked > reach || behind.size > OWN_LINE_REACH.nodes) return undefined;
    behind.add(node);
    return node.edges;
  });
  return behind.add(end.edges[0].twin.from);
}

function moveOnto(end: GraphNode, target: GraphNode, log: ImportLog): void {
  log.repair('gap', target.point, distance(end.point, target.point));
  for (const edge of end.edges.splice(0)) {
    edge.from = target;
    target.edges.push(edge);
  }
}

/** Of two loose ends, that with the higher priority moves: a long line changes least by it. */
function movePriority({ edges: [edge] }: GraphNode): number {
  return segmentLength(segmentOf(edge)) * (edge.bulge === 0 ? LINE_PREFERENCE : 1);
}

/** Only loose ends move, the nearest first, so a short segment that is joined at both ends keeps its length. */
export function closeGaps(nodes: GraphNode[], tolerance: number, log: ImportLog): void {
  const ends = nodes.filter(isLoose);
  if (ends.length === 0) return;
  const nodesNear = boxFinder(nodes.map(({ point }) => boxOfPoints([point])));
  const gaps = ends.flatMap((end) => {
    const near = nodesNear(boxOfPoints([end.point]), tolerance);
    log.budget.charge(COMPARISON_COST.gapCandidate * near.length);
    const behind = nodesBehind(end, OWN_LINE_REACH.tolerances * tolerance);
    return near
      .map((i) => ({ end, other: nodes[i], width: distance(end.point, nodes[i].point) }))
      .filter(({ other, width }) => width <= tolerance + GAP_ROUNDING && !behind.has(other));
  });
  gaps.sort((a, b) => a.width - b.width);
  for (const { end, other } of gaps) {
    if (!isLoose(end) || !isLoose(other) || end.edges[0].twin.from === other) continue;
    if (movePriority(end) >= movePriority(other)) moveOnto(end, other, log);
    else moveOnto(other, end, log);
  }
  for (const { end, other } of gaps) {
    if (isLoose(end) && other.edges.length > 1 && end.edges[0].twin.from !== other) moveOnto(end, other, log);
  }
}

/** The start of a line, up to the segment with which it reaches `length`. */
function firstStretch(segments: Segment[], length: number): Segment[] {
  let walked = 0;
  const last = segments.findIndex((segment) => (walked += segmentLength(segment)) >= length);
  return last < 0 ? segments : segments.slice(0, last + 1);
}

/** Cuts the line from `other` back to where `end` lies on its `edge`, if it only doubles the line from `end` so far. */
function trimOverlap(end: GraphNode, other: GraphNode, edge: HalfEdge, tolerance: number, log: ImportLog): void {
  const [own, run] = [runFrom(end.edges[0]), runFrom(other.edges[0])];
  log.budget.charge(COMPARISON_COST.overlapTest + own.length + run.length);
  const [place, segment] = [run.indexOf(edge), segmentOf(edge)];
  if (place < 0) return;
  const t = nearestFraction(segment, end.point);
  const overlap = [...run.slice(0, place).map(segmentOf), subSegment(segment, 0, t)];
  const [length, line] = [totalLength(overlap), own.map(segmentOf)];
  // Both ends of one line overlap only where it has come round.
  const room = totalLength(line) / (lastNode(own) === other ? 2 : 1);
  if (length >= room || !liesAlong(overlap, new Region(firstStretch(line, length)), tolerance)) return;
  run.slice(0, place).forEach(detach);
  edge.from.edges.pop();
  edge.from = end;
  edge.bulge = subSegment(segment, t, 1).bulge;
  edge.twin.bulge = -edge.bulge;
  end.edges.push(edge);
  log.repair('doubled', end.point, length);
}

/** Joins lines that run past each other's ends, side by side. */
export function joinOverlappingEnds(nodes: GraphNode[], tolerance: number, log: ImportLog): void {
  const ends = nodes.filter(isLoose);
  const edges = ends.flatMap((other) => runFrom(other.edges[0]).map((edge) => ({ other, edge })));
  const edgesNear = boxFinder(edges.map(({ edge }) => segmentBox(segmentOf(edge))));
  for (const end of ends) {
    const near = edgesNear(boxOfPoints([end.point]), tolerance);
    log.budget.charge(near.length);
    for (const { other, edge } of near.map((i) => edges[i])) {
      if (other === end || !isLoose(end) || !isLoose(other) || edge.twin.from === end) continue;
      if (pointDistance(segmentOf(edge), end.point) <= tolerance) trimOverlap(end, other, edge, tolerance, log);
    }
  }
}
