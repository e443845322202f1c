import { overlap } from './overlap';
import { cylinder, PieceFrame, hasImages, APERIODIC, piece, image } from './cylinder';
import { distanceTo } from './field';

/** The distance from the point to the nearest repeat of a piece, or `minDistance` if that is less. */
function clearanceFrom(frame: PieceFrame, x: f64, y: f64, minDistance: f64): f64 {
  const reach = max(minDistance, 0);
  if (y < frame.minY - reach || y > frame.maxY + reach) return minDistance;
  const aperiodic = cylinder.symmetry == APERIODIC;
  const last = aperiodic ? 0 : floor((x + reach - frame.minX) / cylinder.pitch);
  for (let laps = aperiodic ? 0 : ceil((x - reach - frame.maxX) / cylinder.pitch); laps <= last; laps++) {
    const dx = x - frame.x - laps * cylinder.pitch,
      dy = y - frame.y;
    const distance = distanceTo(frame.body, <f32>(frame.xx * dx + frame.yx * dy), <f32>(frame.xy * dx + frame.yy * dy));
    if (distance < minDistance) minDistance = distance;
  }
  return minDistance;
}

/**
 * The distance from a point to the nearest piece, negative inside one. An edge or a wall counts like a piece one gap
 * beyond it. All pieces must have been located. It returns early with some value under `cutoff`, once it finds one.
 */
export function clearance(x: f64, y: f64, cutoff: f64): f64 {
  let minDistance = min(y, cylinder.width - y) + cylinder.gap;
  if (cylinder.symmetry == APERIODIC) minDistance = min(minDistance, min(x, cylinder.pitch - x) + cylinder.gap);
  let i = 0;
  for (; i < cylinder.count && minDistance >= cutoff; i++) {
    minDistance = clearanceFrom(piece(i), x, y, minDistance);
    if (hasImages()) minDistance = clearanceFrom(image(i), x, y, minDistance);
  }
  overlap.work += 2 + i;
  return minDistance;
}
