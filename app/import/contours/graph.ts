import { boxOfPoints } from '../../geometry/box';
import { boxFinder } from '../../geometry/region';
import { makeSegment, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { POINT_TOLERANCE, type EntityPath, type EntitySegment } from './chains';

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

export function isLoose({ edges }: GraphNode): boolean {
  return edges.length === 1;
}

/** The edges from `first` on, up to the next junction or loose end. */
export function runFrom(first: HalfEdge): HalfEdge[] {
  return follow(first, ({ edges }) => edges);
}

export function lastNode(run: HalfEdge[]): GraphNode {
  return run[run.length - 1].twin.from;
}

export function attach(edge: HalfEdge): void {
  for (const half of [edge, edge.twin]) half.from.edges.push(half);
}

export function detach(edge: HalfEdge): void {
  for (const half of [edge, edge.twin]) half.from.edges.splice(half.from.edges.indexOf(half), 1);
}

/** The graph of the segments, joined where their ends are one point. */
export function buildGraph(drawn: EntitySegment[]): GraphNode[] {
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
    attach(edge);
  });
  return nodes.filter(({ edges }) => edges.length > 0);
}
