import { boxesNear, boxOfPoints } from '../../geometry/box';
import { segmentsEnclose, shapeSegments } from '../../geometry/contains';
import { pointDistance } from '../../geometry/distance';
import { ringBox } from '../../geometry/measure';
import { pathSegments, pointAt, segmentLength, type Segment } from '../../geometry/segment';
import { placeShape } from '../../geometry/transform';
import type { Box, Point } from '../../geometry/types';
import { lastCycleOf } from '../../model/plan';
import type { Cut } from '../operations';
import type { LineCase } from './layouts';

// Plain sampling of the whole run, which has nothing in common with the toolpath or its checks.

export interface SampledPart {
  cycle: number;
  placement: number;
  edges: Segment[];
  box: Box;
}

/** Every part of the run, measured from the head of the strip. */
export function wholeRun({ job, run }: LineCase): SampledPart[] {
  return Array.from({ length: run.cycles }, (_, cycle) =>
    (cycle === run.cycles - 1 ? lastCycleOf(run) : [...run.placements.keys()]).map((placement) => {
      const at = run.placements[placement];
      const shape = placeShape(
        job.parts.find(({ id }) => id === at.part)!,
        { ...at, x: at.x + cycle * run.feed },
      );
      return { cycle, placement, edges: shapeSegments(shape), box: ringBox(shape.outline) };
    }),
  ).flat();
}

export function samples(segments: Segment[], step: number): Point[] {
  return segments.flatMap((segment) => {
    const count = Math.max(2, Math.ceil(segmentLength(segment) / step));
    return Array.from({ length: count + 1 }, (_, i) => pointAt(segment, i / count));
  });
}

export function nearest(segments: Segment[], point: Point): number {
  return segments.reduce((least, segment) => Math.min(least, pointDistance(segment, point)), Infinity);
}

/** How far the point is from the nearest part within 5 mm; negative on material. */
export function clearance(parts: SampledPart[], point: Point): number {
  const spot = boxOfPoints([point]);
  return parts
    .filter(({ box }) => boxesNear(box, spot, 5))
    .reduce((least, { edges }) => Math.min(least, nearest(edges, point) * (segmentsEnclose(edges, point) ? -1 : 1)), 5);
}

export function movesOf({ path }: Cut, shift = 0): Segment[] {
  return pathSegments(path.map(([x, y, bulge]) => [x + shift, y, bulge]));
}
