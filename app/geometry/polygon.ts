import { boxOfPoints } from './box';
import { distance } from './segment';
import type { Box, Point } from './types';
import { leastBy, range } from '../common/lists';

/** A pose as the search keeps it: mirrored first, then turned by radians. */
export interface Turn {
  angle: number;
  mirror: boolean;
}

export function turned(polygon: Point[], { angle, mirror }: Turn): Point[] {
  const [cos, sin, hand] = [Math.cos(angle), Math.sin(angle), mirror ? -1 : 1];
  return polygon.map((p) => [hand * p[0] * cos - p[1] * sin, hand * p[0] * sin + p[1] * cos]);
}

export function turnedBox(polygon: Point[], turn: Turn, pad: number): Box {
  const { minX, minY, maxX, maxY } = boxOfPoints(turned(polygon, turn));
  return { minX: minX - pad, minY: minY - pad, maxX: maxX + pad, maxY: maxY + pad };
}

/** Positive where the way from a through b to c bends left. */
export function bend(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
}

export function isConvexAt(ring: Point[], i: number): boolean {
  return bend(ring[(i + ring.length - 1) % ring.length], ring[i], ring[(i + 1) % ring.length]) > 0;
}

/** Counter-clockwise. */
export function convexHull(points: Point[]): Point[] {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && bend(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

function fromChord(p: Point, a: Point, b: Point): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const t = Math.min(1, Math.max(0, ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((p[0] - a[0] - t * dx) ** 2 + (p[1] - a[1] - t * dy) ** 2);
}

export interface Thinned {
  ring: Point[];
  /** The farthest that a dropped vertex lies from the ring. */
  error: number;
}

/** Douglas–Peucker on a closed ring. At least three vertices stay. */
export function thin(ring: Point[], tolerance: number): Thinned {
  const n = ring.length;
  const farthest = (from: Point): number => leastBy(range(n), (i) => -distance(ring[i], from)) ?? 0;
  const first = farthest(ring[0]);
  const at = (i: number): Point => ring[(first + i) % n];
  const opposite = (farthest(at(0)) - first + n) % n;
  const kept = new Set([0, opposite]);
  const open = [
    [0, opposite, 1],
    [opposite, n, 1],
  ];
  let error = 0;
  for (let span = open.pop(); span; span = open.pop()) {
    const [from, to, forced] = span;
    let [worst, split] = [0, from];
    for (let i = from + 1; i < to; i++) {
      const off = fromChord(at(i), at(from), at(to));
      if (off > worst) [worst, split] = [off, i];
    }
    if (worst > (forced ? 1e-9 : tolerance)) {
      kept.add(split);
      open.push([from, split, 0], [split, to, 0]);
    } else error = Math.max(error, worst);
  }
  return { ring: [...kept].sort((a, b) => a - b).map(at), error };
}

/** Thins rings by the least of `tolerance`, 1.5 × that and so on which leaves at most `most` vertices. */
export function thinTo(rings: Point[][], tolerance: number, most: number): { rings: Point[][]; error: number } {
  const thinned = rings.map((ring) => thin(ring, tolerance));
  const count = thinned.reduce((total, { ring }) => total + ring.length, 0);
  if (count > Math.max(most, 4 * rings.length)) return thinTo(rings, tolerance * Math.max(1.5, count / most), most);
  return { rings: thinned.map(({ ring }) => ring), error: Math.max(...thinned.map(({ error }) => error)) };
}

/**
 * A counter-clockwise ring grown by `by`, its corners cut just outside their circles.
 * Notches leave loops, which lie inside the grown part and so do no harm to its envelopes.
 */
export function grow(ring: Point[], by: number): Point[] {
  if (by === 0) return ring;
  const normal = (i: number): number => {
    const [a, b] = [ring[(i + ring.length) % ring.length], ring[(i + 1) % ring.length]];
    return Math.atan2(a[0] - b[0], b[1] - a[1]);
  };
  return ring.flatMap(([x, y], i) => {
    const out = (angle: number, radius: number): Point => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    const [before, after] = [normal(i - 1), normal(i)];
    if (!isConvexAt(ring, i)) return [out(before, by), out(after, by)];
    const sweep = Math.abs(Math.atan2(Math.sin(after - before), Math.cos(after - before)));
    const steps = Math.max(1, Math.ceil(sweep / 0.55));
    return range(steps).map((k) => out(before + ((k + 0.5) * sweep) / steps, by / Math.cos(sweep / steps / 2)));
  });
}
