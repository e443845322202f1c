import { smallest } from '../../common/lists';
import { signedArea } from '../../geometry/measure';
import { pointAt, segmentLength } from '../../geometry/segment';
import { toRing } from '../../geometry/segment-list';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import type { ClosedLoop, EntityPath, OpenChain } from './chains';
import { attach, detach, follow, isLoose, runFrom, segmentOf, type GraphNode, type HalfEdge } from './graph';

/** Millimetres along an edge, at most, to the point that gives its direction from a node. */
const DIRECTION_PROBE = 1;

/** Moves into `open` every edge that leads to a dead end. */
function prune(nodes: GraphNode[], open: HalfEdge[]): void {
  for (let node of nodes) {
    while (node.edges.length === 1) {
      const [edge] = node.edges;
      detach(edge);
      open.push(edge);
      node = edge.twin.from;
    }
  }
}

function componentsOf(nodes: GraphNode[]): GraphNode[][] {
  const seen = new Set<GraphNode>();
  return nodes.flatMap((first) => {
    if (seen.has(first) || first.edges.length === 0) return [];
    const component = [first];
    seen.add(first);
    for (const node of component) {
      for (const { twin } of node.edges) if (!seen.has(twin.from) && seen.add(twin.from)) component.push(twin.from);
    }
    return [component];
  });
}

/** Counter-clockwise. Edges are compared a little way along, since tangent ones leave in the same direction. */
function sortEdges(node: GraphNode): void {
  const segments = node.edges.map(segmentOf);
  const step = Math.min(
    DIRECTION_PROBE,
    smallest(segments, (segment) => segmentLength(segment) / 2),
  );
  const angles = new Map<HalfEdge, number>();
  segments.forEach((segment, i) => {
    const [x, y] = pointAt(segment, step / segmentLength(segment));
    angles.set(node.edges[i], Math.atan2(y - node.point[1], x - node.point[0]));
  });
  node.edges.sort((a, b) => angles.get(a)! - angles.get(b)!);
}

/** The boundary of the outer face: of all the walks that keep to the right, the one that encloses most. */
function outerBoundary(component: GraphNode[], log: ImportLog): HalfEdge[] {
  if (component.every(({ edges }) => edges.length === 2)) return runFrom(component[0].edges[0]);
  for (const node of component) {
    log.budget.charge(COMPARISON_COST.graphNode + node.edges.length ** 2);
    if (node.edges.length > 2) sortEdges(node);
  }
  const walked = new Set<HalfEdge>();
  let best = { walk: [] as HalfEdge[], area: -Infinity };
  for (let edge of component.flatMap(({ edges }) => edges)) {
    const walk: HalfEdge[] = [];
    while (!walked.has(edge)) {
      walked.add(edge);
      walk.push(edge);
      const { edges } = edge.twin.from;
      edge = edges[(edges.indexOf(edge.twin) + 1) % edges.length];
    }
    if (walk.length === 0) continue;
    const area = signedArea(toRing(walk.map(segmentOf))) || 0;
    if (area > best.area) best = { walk, area };
  }
  return best.walk;
}

/** Splits a closed walk wherever it comes back to a node. */
function simpleCycles(walk: HalfEdge[]): HalfEdge[][] {
  const cycles: HalfEdge[][] = [];
  const trail: HalfEdge[] = [];
  const leftAt = new Map<GraphNode, number>();
  for (const edge of walk) {
    leftAt.set(edge.from, trail.push(edge) - 1);
    const start = leftAt.get(edge.twin.from);
    if (start === undefined) continue;
    const cycle = trail.splice(start);
    for (const { from } of cycle) leftAt.delete(from);
    cycles.push(cycle);
  }
  return cycles;
}

/** Takes the outermost loops off a component, and then the lines that run inwards from them. */
function takeOuterLoops(
  component: GraphNode[],
  loopAt: Map<GraphNode, ClosedLoop>,
  open: HalfEdge[],
  log: ImportLog,
): ClosedLoop[] {
  const loops: ClosedLoop[] = [];
  const loopOf = new Map<EntityPath, ClosedLoop>();
  for (const cycle of simpleCycles(outerBoundary(component, log))) {
    if (cycle[0].twin === cycle[1]) {
      detach(cycle[0]);
      open.push(cycle[0]);
      continue;
    }
    const { layer, blocks } = cycle[0].entity;
    const loop: ClosedLoop = { segments: cycle.map(segmentOf), layer, blocks, crossLines: [] };
    for (const edge of cycle) {
      const neighbour = loopAt.get(edge.from);
      if (neighbour && loopOf.get(edge.entity) === neighbour) loop.selfContact = edge.from.point;
      loopAt.set(edge.from, loop);
    }
    for (const edge of cycle) {
      loopOf.set(edge.entity, loop);
      if (edge.from.edges.includes(edge)) detach(edge);
    }
    loops.push(loop);
  }
  for (const node of component) {
    while (loopAt.has(node) && node.edges.length > 0) {
      const crossLine = follow(node.edges[0], (next) => (loopAt.has(next) ? undefined : next.edges));
      crossLine.forEach(detach);
      loopAt.get(node)!.crossLines.push(crossLine.map(segmentOf));
    }
  }
  return loops;
}

function chainsOf(open: HalfEdge[], looseEnds: Set<GraphNode>, loopAt: Map<GraphNode, ClosedLoop>): OpenChain[] {
  open.forEach(attach);
  const onward = (node: GraphNode): HalfEdge[] | undefined => (loopAt.has(node) ? undefined : node.edges);
  const taken = new Set<HalfEdge>();
  return open
    .flatMap((edge) => [edge, edge.twin])
    .flatMap((first) => {
      if (taken.has(first) || onward(first.from)?.length === 2) return [];
      const edges = follow(first, onward);
      const last = edges[edges.length - 1].twin;
      taken.add(last);
      const loose: OpenChain['loose'] = [looseEnds.has(first.from), looseEnds.has(last.from)];
      return [{ segments: edges.map(segmentOf), loose, loop: loopAt.get(first.from) ?? loopAt.get(last.from) }];
    });
}

/** Sorts a graph, from the outside inwards, into closed loops and the chains that are left over. Empties the graph. */
export function extractLoops(nodes: GraphNode[], log: ImportLog): { loops: ClosedLoop[]; chains: OpenChain[] } {
  const looseEnds = new Set(nodes.filter(isLoose));
  const loopAt = new Map<GraphNode, ClosedLoop>();
  const loops: ClosedLoop[] = [];
  const open: HalfEdge[] = [];
  for (let left = nodes; left.length > 0; left = left.filter(({ edges }) => edges.length > 0)) {
    prune(left, open);
    for (const component of componentsOf(left)) {
      for (const loop of takeOuterLoops(component, loopAt, open, log)) loops.push(loop);
    }
  }
  return { loops, chains: chainsOf(open, looseEnds, loopAt) };
}
