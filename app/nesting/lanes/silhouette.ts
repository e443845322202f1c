import { boxOfPoints } from '../../geometry/box';
import { envelope, heightAt, slideHeight, type Envelope } from '../../geometry/slide';
import type { Point } from '../../geometry/types';
import type { Blank } from '../problem/item';
import { grow, thinTo, turned, type Turn } from '../../geometry/polygon';

/** A posed part, grown by half the gap, as others that slide towards it see it. Its box starts at (0, 0). */
export interface Silhouette {
  turn: Turn;
  top: Envelope;
  bottom: Envelope;
  length: number;
  height: number;
  /** The blank's centre. */
  centre: Point;
  /** The shortest pitch of a row: how far it can slide along the coil towards its own copy. */
  leastPitch: number;
}

const MOST_VERTICES = 72;

/** The outline with the paper's allowance δ, half the gap, all round. */
export function withAllowance({ rings, pad, radius }: Blank, gap: number): Point[] {
  const thinned = thinTo(rings.slice(0, 1), 3e-4 * radius, MOST_VERTICES);
  return grow(thinned.rings[0], gap / 2 + pad + thinned.error);
}

export function silhouetteOf(outline: Point[], turn: Turn): Silhouette {
  const posed = turned(outline, turn);
  const { minX, minY, maxX, maxY } = boxOfPoints(posed);
  const polygon = posed.map((p): Point => [p[0] - minX, p[1] - minY]);
  const sideways = polygon.map((p): Point => [p[1], p[0]]);
  return {
    turn,
    top: envelope(polygon, 1),
    bottom: envelope(polygon, -1),
    length: maxX - minX,
    height: maxY - minY,
    centre: [-minX, -minY],
    leastPitch: slideHeight(envelope(sideways, 1), envelope(sideways, -1), 0),
  };
}

/** The envelope's height in the middle of each column. */
export function sample(side: Envelope, length: number, columns: number): Float32Array {
  const heights = new Float32Array(columns);
  for (let c = 0, slab = 0; c < columns; c++) {
    const x = ((c + 0.5) * length) / columns;
    while (side.xs[slab + 1] < x) slab++;
    heights[c] = heightAt(side, slab, x);
  }
  return heights;
}
