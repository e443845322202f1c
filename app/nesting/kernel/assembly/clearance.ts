import { contact } from './overlap';
import { cylinder, Frame, hasTwins, ONCE, piece, twin } from './cylinder';
import { distanceTo } from './field';

function clearanceFrom(frame: Frame, x: f64, y: f64, least: f64): f64 {
  const reach = max(least, 0);
  if (y < frame.minY - reach || y > frame.maxY + reach) return least;
  const once = cylinder.repeat == ONCE;
  const last = once ? 0 : floor((x + reach - frame.minX) / cylinder.pitch);
  for (let laps = once ? 0 : ceil((x - reach - frame.maxX) / cylinder.pitch); laps <= last; laps++) {
    const dx = x - frame.x - laps * cylinder.pitch,
      dy = y - frame.y;
    const distance = distanceTo(frame.body, <f32>(frame.xx * dx + frame.yx * dy), <f32>(frame.xy * dx + frame.yy * dy));
    if (distance < least) least = distance;
  }
  return least;
}

/** The room about a point, among the located pieces; it stops at the first value under `enough`. */
export function clearance(x: f64, y: f64, enough: f64): f64 {
  let least = min(y, cylinder.width - y) + cylinder.gap;
  if (cylinder.repeat == ONCE) least = min(least, min(x, cylinder.pitch - x) + cylinder.gap);
  let i = 0;
  for (; i < cylinder.count && least >= enough; i++) {
    least = clearanceFrom(piece(i), x, y, least);
    if (hasTwins()) least = clearanceFrom(twin(i), x, y, least);
  }
  contact.work += 2 + i;
  return least;
}
