import { flattenPath, flattenRing } from '../../../app/geometry/flatten';
import { ringBox } from '../../../app/geometry/measure';
import type { Path, Point, Ring } from '../../../app/geometry/types';

/** In pixels: how far a chord may be from its arc, and the shortest one worth drawing. */
const SAG = 0.08;
const MIN_CHORD = 0.7;

function thinned(points: Point[], scale: number): Point[] {
  let kept = points[0];
  return points.filter((point, i) => {
    const apart = Math.max(Math.abs(point[0] - kept[0]), Math.abs(point[1] - kept[1])) * scale;
    if (apart < MIN_CHORD && i > 0 && i < points.length - 1) return false;
    kept = point;
    return true;
  });
}

/** A ring under a pixel across would only darken the part. */
export function shows(ring: Ring, scale: number): boolean {
  const { minX, minY, maxX, maxY } = ringBox(ring);
  return Math.max(maxX - minX, maxY - minY) * scale >= 1;
}

/** As few points as show the ring truly at `scale` pixels to a millimetre. */
export function ringPoints(ring: Ring, scale: number): Point[] {
  return thinned(flattenRing(ring, SAG / scale), scale);
}

export function pathPoints(path: Path, scale: number): Point[] {
  return thinned(flattenPath(path, SAG / scale), scale);
}
