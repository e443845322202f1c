import { boxOfPoints } from '../../geometry/box';
import { growPolygon } from '../../geometry/polygon';
import { simplifyPolygons } from '../../geometry/simplify-polygon';
import { envelope, heightAt, slideHeight, type Envelope } from '../../geometry/slide';
import type { Point } from '../../geometry/types';
import type { NestItem } from '../problem/item';
import { posePoints, type RadianPose } from '../problem/poses';
import { SILHOUETTE } from '../tuning/lanes';

/** A posed part, grown by half the gap, as others that slide towards it see it. Its box starts at (0, 0). */
export interface Silhouette {
  pose: RadianPose;
  top: Envelope;
  bottom: Envelope;
  length: number;
  height: number;
  /** The item's centre. */
  centre: Point;
  /** The shortest pitch of a row: where it stops when it slides along the coil towards its own copy. */
  minPitch: number;
}

/** The outline grown by half the gap, which is the allowance δ of Wu, Zhang and Yang. Two such outlines may touch. */
export function withAllowance({ rings, pad, radius }: NestItem, gap: number): Point[] {
  const { polygons, error } = simplifyPolygons([rings[0]], SILHOUETTE.tolerance * radius, SILHOUETTE.maxVertices);
  return growPolygon(polygons[0], gap / 2 + pad + error);
}

export function silhouetteOf(outline: Point[], pose: RadianPose): Silhouette {
  const posed = posePoints(outline, pose);
  const { minX, minY, maxX, maxY } = boxOfPoints(posed);
  const polygon = posed.map((p): Point => [p[0] - minX, p[1] - minY]);
  const sideways = polygon.map((p): Point => [p[1], p[0]]);
  return {
    pose,
    top: envelope(polygon, 1),
    bottom: envelope(polygon, -1),
    length: maxX - minX,
    height: maxY - minY,
    centre: [-minX, -minY],
    minPitch: slideHeight(envelope(sideways, 1), envelope(sideways, -1), 0),
  };
}

/** The envelope's height in the middle of each of `samples` equal stretches of its length. */
export function sampleEnvelope(side: Envelope, length: number, samples: number): Float32Array {
  const heights = new Float32Array(samples);
  for (let i = 0, slab = 0; i < samples; i++) {
    const x = ((i + 0.5) * length) / samples;
    while (side.xs[slab + 1] < x) slab++;
    heights[i] = heightAt(side, slab, x);
  }
  return heights;
}
