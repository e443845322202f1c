import { boxOfPoints } from '../../geometry/box';
import { distance } from '../../geometry/segment';
import type { Box, Point } from '../../geometry/types';
import { range, sum } from '../../common/lists';
import type { Blank } from '../problem/item';
import { isConvexAt, thinTo } from '../../geometry/polygon';
import { TUNING } from '../tuning';
import type { Kernel } from './kernel';

export type Disc = [x: number, y: number, radius: number];

/** A blank inside the kernel. */
export interface Body {
  address: number;
  /** The largest discs that fit in the part, largest first. */
  poles: Disc[];
}

function isSharpAt(ring: Point[], i: number): boolean {
  const [a, b, c] = [ring[(i + ring.length - 1) % ring.length], ring[i], ring[(i + 1) % ring.length]];
  return isConvexAt(ring, i) && (a[0] - b[0]) * (c[0] - b[0]) + (a[1] - b[1]) * (c[1] - b[1]) > -1e-6;
}

/**
 * Points that meet any other part first: the convex corners, and a point every `spacing` of a long edge.
 * Two sharp tips can cross with neither inside the other, so points crowd towards them, down to `finest`.
 */
function rimProbes(rings: Point[][], spacing: number, finest = Infinity): Disc[] {
  return rings.flatMap((ring) => {
    const probes: Disc[] = [];
    let since = 0;
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const length = distance(from, to);
      if (isConvexAt(ring, i) || since > 0.7 * spacing) {
        probes.push([from[0], from[1], 0]);
        since = 0;
      }
      const steps = Math.ceil(length / spacing + 0.3);
      const nearTip: number[] = [];
      for (let t = 0.25 / steps; t * length > finest; t /= 4) nearTip.push(t);
      const fractions = [
        ...(isSharpAt(ring, i) ? [...nearTip].reverse() : []),
        ...range(steps - 1).map((k) => (k + 1) / steps),
        ...(isSharpAt(ring, (i + 1) % ring.length) ? nearTip.map((t) => 1 - t) : []),
      ];
      for (const t of fractions) probes.push([from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t, 0]);
      since = (steps > 1 ? 0 : since) + length / steps;
    });
    return probes;
  });
}

/** Rim probes alone would miss one part lying wholly over another. */
function polesOf(kernel: Kernel, address: number, box: Box, cell: number, rim: Disc[]): Disc[] {
  const inside: Disc[] = [];
  for (let x = box.minX + cell; x < box.maxX; x += 2 * cell) {
    for (let y = box.minY + cell; y < box.maxY; y += 2 * cell) {
      const depth = -kernel.distanceTo(address, x, y) - 0.75 * cell;
      if (depth > 0) inside.push([x, y, depth]);
    }
  }
  const poles: Disc[] = [];
  for (const disc of inside.sort((a, b) => b[2] - a[2])) {
    if (poles.length >= TUNING.poles) break;
    if (poles.every(([x, y, radius]) => Math.hypot(x - disc[0], y - disc[1]) > radius + disc[2])) poles.push(disc);
  }
  return poles.length > 0 ? poles : rim.slice(0, 1);
}

function treeOf(kernel: Kernel, discs: Disc[]): number {
  const tree = kernel.newDiscTree(discs.length);
  for (const [x, y, radius] of discs) kernel.addDisc(tree, x, y, radius);
  return tree;
}

/** `gaps` spans those that the body will be asked to keep. */
export function loadBody(kernel: Kernel, { rings, pad, radius }: Blank, gaps: { least: number; most: number }): Body {
  const address = kernel.newBody(
    sum(rings, (ring) => ring.length),
    pad,
    TUNING.arm * radius,
  );
  let perimeter = 0;
  for (const ring of rings) {
    const side = (i: number): number => (isConvexAt(ring, i % ring.length) ? 1 : -1);
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      kernel.addEdge(address, from[0], from[1], to[0], to[1], side(i), side(i + 1));
      perimeter += distance(from, to);
    });
  }

  const box = boxOfPoints(rings[0]);
  const margin = 1.2 * gaps.most + 0.2 * radius;
  const [length, height] = [box.maxX - box.minX + 2 * margin, box.maxY - box.minY + 2 * margin];
  const cell = Math.sqrt(length * height) / TUNING.fieldCells;
  const [columns, rows] = [4 * Math.ceil((length / cell + 2) / 4), Math.ceil(height / cell + 2)];
  kernel.fillField(address, box.minX - margin, box.minY - margin, cell, columns, rows, margin - 0.01 * cell);

  const rough = thinTo(rings, TUNING.roughness * radius, TUNING.roughVertices + 12 * (rings.length - 1)).rings;
  const coarse = rimProbes(rough, perimeter / TUNING.rimProbes);
  const poles = polesOf(kernel, address, box, cell, coarse);
  const fine = rimProbes(rings, perimeter / (4 * TUNING.rimProbes), Math.max(0.001, gaps.least));
  // Poles get blocks of their own, so that they do not swell the bounds of the rim's.
  const whole = (discs: Disc[]): Disc[] => [...discs, ...range(-discs.length & 3).map(() => spare(discs))];
  kernel.setProbes(address, treeOf(kernel, [...whole(coarse), ...poles]), treeOf(kernel, [...whole(fine), ...poles]));
  return { address, poles };
}

/** A filler beside the last disc that touches nothing. */
function spare(discs: Disc[]): Disc {
  const [x, y] = discs[discs.length - 1];
  return [x, y, -1e9];
}
