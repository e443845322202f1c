import { distance, pathSegments, pointAt, segmentLength } from './segment';
import type { Path, Point } from './types';

export function pathStart(path: Path): Point {
  return [path[0][0], path[0][1]];
}

export function pathEnd(path: Path): Point {
  return [path[path.length - 1][0], path[path.length - 1][1]];
}

/** Worked out from chords and bulges, which is quicker than making the segments. */
export function pathLength(path: Path): number {
  let length = 0;
  for (let i = 1; i < path.length; i++) {
    const chord = distance(path[i - 1] as Point, path[i] as Point);
    const bulge = path[i - 1][2];
    length += bulge ? chord * Math.atan(bulge) * (bulge + 1 / bulge) : chord;
  }
  return length;
}

/** The first `length` of a path. */
export function pathUpTo(path: Path, length: number): Path {
  let left = length;
  for (const [i, segment] of pathSegments(path).entries()) {
    const own = segmentLength(segment);
    if (left < own) {
      const bulge = Math.tan(Math.atan(segment.bulge) * (left / own));
      return [...path.slice(0, i), [segment.from[0], segment.from[1], bulge], pointAt(segment, left / own)];
    }
    left -= own;
  }
  return path;
}
