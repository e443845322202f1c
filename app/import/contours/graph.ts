import { boxOfPoints } from '../../geometry/box';
import { boxFinder } from '../../geometry/region';
import { distance, makeSegment, segmentLength, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import { POINT_TOLERANCE, type EntityPath, type EntitySegment } from './chains';

/** A loose end is not joined to its own line within this many tolerances, or nodes, behind it. */
const OWN_LINE_REACH = { tolerances: 3, nodes: 50 };
/** Moving an arc's end changes its radius, so a line counts as this many times longer when one of two must move. */
const LINE_PREFERENCE = 1000;
/** Millimetres. A gap of exactly the tolerance is closed, however it was rounded. */
const GAP_ROUNDING = 1e-9;

/** A point where segments end. */
export interface GraphNode {
  point: Point;
  /** Those that leave it. */
  edges: HalfEdge[];
}

/** One direction of a segment. Its twin runs the other way. */
export interface HalfEdge {
  from: GraphNode;
  bulge: number;
  twin: HalfEdge;
  entity: EntityPath;
}

export function segmentOf({ from, twin, bulge }: HalfEdge): Segment {
  return makeSegment(from.point, twin.from.point, bulge);
}

/** The edges from `first` on, through every node for which `onward` gives just the way back and one way on. */
export function follow(first: HalfEdge, onward: (node: GraphNode) => HalfEdge[] | undefined): HalfEdge[] {
  const edges = [first];
  for (let edge = first; edge.twin.from !== first.from;) {
    const ways = onward(edge.twin.from);
    if (ways?.length !== 2) break;
    edge = ways[ways[0] === edge.twin ? 1 : 0];
    edges.push(edge);
  }
  return edges;
}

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
function closeGaps(nodes: GraphNode[], tolerance: number, log: ImportLog): void {
  const isLoose = (node: GraphNode): boolean => node.edges.length === 1;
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

/** The graph of the segments, joined at their ends across gaps of up to `tolerance`. */
export function buildGraph(drawn: EntitySegment[], tolerance: number, log: ImportLog): GraphNode[] {
  const points = drawn.flatMap(({ segment }) => [segment.from, segment.to]);
  const pointsNear = boxFinder(points.map((point) => boxOfPoints([point])));
  const nodeOf = new Array<GraphNode>(points.length);
  const nodes: GraphNode[] = [];
  points.forEach((point, i) => {
    if (nodeOf[i]) return;
    const node: GraphNode = { point, edges: [] };
    nodes.push(node);
    for (const j of pointsNear(boxOfPoints([point]), POINT_TOLERANCE)) nodeOf[j] ??= node;
  });
  drawn.forEach(({ segment: { bulge }, entity }, i) => {
    const [from, to] = [nodeOf[2 * i], nodeOf[2 * i + 1]];
    if (from === to) return;
    const edge = { from, bulge, entity } as HalfEdge;
    edge.twin = { from: to, bulge: -bulge, entity, twin: edge };
    from.edges.push(edge);
    to.edges.push(edge.twin);
  });
  closeGaps(nodes, tolerance, log);
  return nodes.filter(({ edges }) => edges.length > 0);
}
