import Flatbush from 'flatbush';
import { sum } from '../../common/lists';
import { UnionFind } from '../../common/union-find';
import { distance, tangentAt, type Segment } from '../../geometry/segment';
import { endPoints, totalLength } from '../../geometry/segment-list';
import type { Point } from '../../geometry/types';
import type { OpenChain } from './chains';

/** Lines whose gaps come to less than this share of their length are one broken line. */
const MAX_GAP_SHARE = 0.1;
/** How many of the nearest loose ends each is tried against, itself included. */
const NEIGHBOURS = 4;
/** The sine of the angle within which lines count as parallel. */
const PARALLEL_SINE = 0.01;

export interface ContourGap {
  ends: [Point, Point];
  width: number;
}

/** Chains that join, or nearly join, end to end. */
export interface BrokenLine {
  segments: Segment[];
  /** Widest first. */
  gaps: ContourGap[];
  /** Whether it would enclose something if its gaps were closed. */
  closes: boolean;
}

interface LooseEnd {
  chain: number;
  point: Point;
}

function nearPairs(ends: LooseEnd[]): { a: LooseEnd; b: LooseEnd; width: number }[] {
  if (ends.length === 0) return [];
  const tree = new Flatbush(ends.length);
  for (const { point } of ends) tree.add(point[0], point[1]);
  tree.finish();
  return ends
    .flatMap((a) =>
      tree.neighbors(...a.point, NEIGHBOURS).map((i) => ({ a, b: ends[i], width: distance(a.point, ends[i].point) })),
    )
    .filter(({ a, b }) => a !== b)
    .sort((p, q) => p.width - q.width);
}

/** Bend lines and hatching lie side by side with their ends close together, but enclose nothing. */
function allParallel(segments: Segment[]): boolean {
  const [ux, uy] = tangentAt(segments[0], 0);
  return segments.every((segment) => {
    const [vx, vy] = tangentAt(segment, 0);
    return !segment.arc && Math.abs(ux * vy - uy * vx) < PARALLEL_SINE;
  });
}

/** Links loose ends, the nearest first, to find the contours that were meant to be closed. */
export function brokenLines(chains: OpenChain[]): BrokenLine[] {
  const groups = new UnionFind(chains.length);
  const lengths = chains.map(({ segments }) => totalLength(segments));
  const join = (a: number, b: number): void => {
    const [own, other] = [groups.find(a), groups.find(b)];
    if (own !== other) lengths[own] += lengths[other];
    groups.union(own, other);
  };
  const loose: LooseEnd[] = [];
  const junctions = new Map<string, number>();
  chains.forEach(({ segments, loose: isLoose }, chain) =>
    endPoints(segments).forEach((point, side) => {
      if (isLoose[side]) return loose.push({ chain, point });
      join(junctions.get(point.join()) ?? chain, chain);
      junctions.set(point.join(), chain);
    }),
  );

  const linked = new Set<LooseEnd>();
  const gaps = chains.map((): (ContourGap & { closes: boolean })[] => []);
  for (const { a, b, width } of nearPairs(loose)) {
    const [own, other] = [groups.find(a.chain), groups.find(b.chain)];
    if (linked.has(a) || linked.has(b) || width > MAX_GAP_SHARE * Math.max(lengths[own], lengths[other])) continue;
    linked.add(a).add(b);
    gaps[a.chain].push({ ends: [a.point, b.point], width, closes: own === other });
    join(own, other);
  }
  return groups.sets().map((members) => {
    const segments = members.flatMap((i) => chains[i].segments);
    const own = members.flatMap((i) => gaps[i]).sort((p, q) => q.width - p.width);
    const narrow = sum(own, ({ width }) => width) <= MAX_GAP_SHARE * totalLength(segments);
    return { segments, gaps: own, closes: narrow && own.some(({ closes }) => closes) && !allParallel(segments) };
  });
}
