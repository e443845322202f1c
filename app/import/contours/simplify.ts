import { pointDistance } from '../../geometry/distance';
import { distance, makeSegment, type Segment } from '../../geometry/segment';
import { POINT_TOLERANCE } from './chains';

/** Millimetres. A vertex this near to the merged segment carries no shape. */
const COLLINEAR_TOLERANCE = 1e-7;
/** Radians. No merged arc is over half a turn, but for rounding. */
const MAX_SWEEP = Math.PI + 1e-9;

/** One segment for both, if they lie on one line or one circle. */
function merged(a: Segment, b: Segment): Segment | undefined {
  const sweep = (a.arc?.sweep ?? 0) + (b.arc?.sweep ?? 0);
  if (Math.sign(a.bulge) !== Math.sign(b.bulge) || Math.abs(sweep) > MAX_SWEEP) return undefined;
  if (a.arc && b.arc && distance(a.arc.centre, b.arc.centre) > POINT_TOLERANCE) return undefined;
  const whole = makeSegment(a.from, b.to, Math.tan(sweep / 4));
  return pointDistance(whole, a.to) < COLLINEAR_TOLERANCE ? whole : undefined;
}

/** The same closed contour without the vertices in the middle of a line or an arc. */
export function simplified(ring: Segment[]): Segment[] {
  const kept: Segment[] = [];
  for (const segment of ring) {
    const whole = kept.length > 0 ? merged(kept[kept.length - 1], segment) : undefined;
    if (whole) kept[kept.length - 1] = whole;
    else kept.push(segment);
  }
  const seam = kept.length > 2 ? merged(kept[kept.length - 1], kept[0]) : undefined;
  return seam ? [seam, ...kept.slice(1, -1)] : kept;
}
