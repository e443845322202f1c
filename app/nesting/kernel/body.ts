// Builds the kernel's model of a part: a distance field that others are tested against, and probes to test others with.
import { range, sum } from '../../common/lists';
import { boxOfPoints } from '../../geometry/box';
import { isConvexAt } from '../../geometry/polygon';
import { distance } from '../../geometry/segment';
import { simplifyPolygons } from '../../geometry/simplify-polygon';
import type { Box, Point } from '../../geometry/types';
import { FAR, MAX_FIELD_ERROR } from '../limits';
import type { NestItem } from '../problem/item';
import { OVERLAP_TOLERANCE, RIGHT_ANGLE_TOLERANCE } from '../tolerances';
import { BODY } from '../tuning/compaction';
import type { Kernel } from './kernel';

/** A disc that is tested against other parts' fields. One on the contour has radius 0. */
export type ProbeDisc = [x: number, y: number, radius: number];

/** An item inside the kernel. */
export interface Body {
  address: number;
  /** Poles of inaccessibility: the largest discs that fit in the part without meeting, largest first. */
  poles: ProbeDisc[];
}

/** A disc of this radius touches nothing. */
const UNUSED_RADIUS = -FAR;

/** The kernel works on blocks of this many discs or cells. */
const SIMD_WIDTH = 4;
/** In cells: it keeps rounding from showing an overlap at a field's border. */
const BORDER_SLACK = 0.01;

/** A convex corner of 90° or less. */
function isSharpAt(ring: Point[], i: number): boolean {
  const [a, b, c] = [ring[(i + ring.length - 1) % ring.length], ring[i], ring[(i + 1) % ring.length]];
  return isConvexAt(ring, i) && (a[0] - b[0]) * (c[0] - b[0]) + (a[1] - b[1]) * (c[1] - b[1]) > -RIGHT_ANGLE_TOLERANCE;
}

/**
 * The points that meet another part first: the convex corners, and a point about every `spacing` of a long edge.
 * Two sharp tips can cross with neither inside the other, so points crowd towards them, down to `finest` from the tip.
 */
function contourProbes(rings: Point[][], spacing: number, finest = Infinity): ProbeDisc[] {
  return rings.flatMap((ring) => {
    const probes: ProbeDisc[] = [];
    let sinceProbe = 0;
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const length = distance(from, to);
      if (isConvexAt(ring, i) || sinceProbe > BODY.concaveSpacing * spacing) {
        probes.push([from[0], from[1], 0]);
        sinceProbe = 0;
      }
      const steps = Math.ceil(length / spacing + BODY.edgeRounding);
      const nearTip: number[] = [];
      for (let t = 1 / BODY.tipRatio / steps; t * length > finest; t /= BODY.tipRatio) nearTip.push(t);
      const fractions = [
        ...(isSharpAt(ring, i) ? [...nearTip].reverse() : []),
        ...range(steps - 1).map((k) => (k + 1) / steps),
        ...(isSharpAt(ring, (i + 1) % ring.length) ? nearTip.map((t) => 1 - t) : []),
      ];
      for (const t of fractions) probes.push([from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t, 0]);
      sinceProbe = (steps > 1 ? 0 : sinceProbe) + length / steps;
    });
    return probes;
  });
}

/** Probes on the contour alone would miss one part lying wholly over another. A thin part may have no poles. */
function polesOf(kernel: Kernel, address: number, box: Box, cell: number): ProbeDisc[] {
  const step = BODY.poleGridStep * cell;
  const inside: ProbeDisc[] = [];
  for (let x = box.minX + cell; x < box.maxX; x += step) {
    for (let y = box.minY + cell; y < box.maxY; y += step) {
      const depth = -kernel.distanceTo(address, x, y) - MAX_FIELD_ERROR * cell;
      if (depth > 0) inside.push([x, y, depth]);
    }
  }
  const poles: ProbeDisc[] = [];
  for (const disc of inside.sort((a, b) => b[2] - a[2])) {
    if (poles.length >= BODY.poles) break;
    if (poles.every(([x, y, radius]) => Math.hypot(x - disc[0], y - disc[1]) > radius + disc[2])) poles.push(disc);
  }
  return poles;
}

/** The contour's last block is filled up, so that the poles do not swell its bounding disc. */
function probeTree(kernel: Kernel, contour: ProbeDisc[], poles: ProbeDisc[]): number {
  const [lastX, lastY] = contour[contour.length - 1];
  const fillers = range(-contour.length & (SIMD_WIDTH - 1)).map((): ProbeDisc => [lastX, lastY, UNUSED_RADIUS]);
  const discs = [...contour, ...fillers, ...poles];
  const tree = kernel.newDiscTree(discs.length);
  for (const [x, y, radius] of discs) kernel.addDisc(tree, x, y, radius);
  return tree;
}

/** Returns the perimeter. */
function addEdges(kernel: Kernel, address: number, rings: Point[][]): number {
  let perimeter = 0;
  for (const ring of rings) {
    const side = (i: number): number => (isConvexAt(ring, i % ring.length) ? 1 : -1);
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      kernel.addEdge(address, from[0], from[1], to[0], to[1], side(i), side(i + 1));
      perimeter += distance(from, to);
    });
  }
  return perimeter;
}

/** Samples the field over the box and a margin round it. Returns the size of a cell. */
function addField(kernel: Kernel, address: number, box: Box, margin: number): number {
  const [length, height] = [box.maxX - box.minX + 2 * margin, box.maxY - box.minY + 2 * margin];
  const cell = Math.sqrt(length * height) / BODY.fieldCells;
  const [sizeU, sizeV] = [SIMD_WIDTH * Math.ceil((length / cell + 2) / SIMD_WIDTH), Math.ceil(height / cell + 2)];
  kernel.fillField(address, box.minX - margin, box.minY - margin, cell, sizeU, sizeV, margin - BORDER_SLACK * cell);
  return cell;
}

/** `gaps` is the range of those that the body will be asked to keep. */
export function loadBody(kernel: Kernel, { rings, pad, radius }: NestItem, gaps: { min: number; max: number }): Body {
  const edgeCount = sum(rings, (ring) => ring.length);
  const address = kernel.newBody(edgeCount, pad, BODY.arm * radius);
  const perimeter = addEdges(kernel, address, rings);
  const box = boxOfPoints(rings[0]);
  const cell = addField(kernel, address, box, BODY.marginInGaps * gaps.max + BODY.marginInRadii * radius);

  const maxVertices = BODY.coarseVertices + BODY.coarseVerticesPerHole * (rings.length - 1);
  const { polygons } = simplifyPolygons(rings, BODY.coarseTolerance * radius, maxVertices);
  const coarse = contourProbes(polygons, perimeter / BODY.coarseProbes);
  const fine = contourProbes(rings, perimeter / BODY.fineProbes, Math.max(OVERLAP_TOLERANCE, gaps.min));
  const inner = polesOf(kernel, address, box, cell);
  const poles = inner.length > 0 ? inner : coarse.slice(0, 1);
  kernel.setProbes(address, probeTree(kernel, coarse, poles), probeTree(kernel, fine, poles));
  return { address, poles };
}
