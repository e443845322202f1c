// The parts of one pattern on the cylinder.
import { Body, discsAt, DiscTree, FAR } from './body';
import { contact, mapLanes } from './overlap';
import { leastLane } from './simd';

export const MOST_PIECES = 1024;

// How the pattern repeats; the same order as REPEATS in kernel.ts.
const TURNED = 1;
export const GLIDED = 2;
export const ONCE = 3;

/** Where a piece, or its symmetric twin, lies; and the energy's gradient for it. */
@unmanaged
export class Frame {
  body: Body;
  index: i32;
  xx: f64;
  xy: f64;
  yx: f64;
  yy: f64;
  hand: f64;
  x: f64;
  y: f64;
  minX: f64;
  maxX: f64;
  minY: f64;
  maxY: f64;
  gx: f64;
  gy: f64;
  gturn: f64;
  strain: f64;
  // Not used in a twin.
  angle: f64;
  leastAngle: f64;
  mostAngle: f64;
}

@unmanaged
export class Cylinder {
  count: i32;
  repeat: i32;
  exact: bool;
  /** An overlap counts by its depth and its pair's weight, not by its square, and pieces are kept inside the walls. */
  guided: bool;
  width: f64;
  gap: f64;
  pitch: f64;
  energy: f64;
  gpitch: f64;
  /** In the plane there are no edges: the pattern repeats every `width` too, moved along by `shear`. */
  plane: bool;
  shear: f64;
  gwidth: f64;
  gshear: f64;
}

export const cylinder = changetype<Cylinder>(memory.data(offsetof<Cylinder>(), 16));
const frames = heap.alloc(2 * MOST_PIECES * offsetof<Frame>());

export function piece(i: i32): Frame {
  return changetype<Frame>(frames + <usize>i * offsetof<Frame>());
}

export function twin(i: i32): Frame {
  return piece(MOST_PIECES + i);
}

export function hasTwins(): bool {
  return cylinder.repeat == TURNED || cylinder.repeat == GLIDED;
}

export function probesOf(body: Body): DiscTree {
  return cylinder.exact ? body.fine : body.coarse;
}

function keepInside(own: Frame): void {
  const dy = own.minY < 0 ? -own.minY : own.maxY > cylinder.width ? cylinder.width - own.maxY : 0;
  own.y += dy;
  own.minY += dy;
  own.maxY += dy;
  if (cylinder.repeat != ONCE) return;
  const dx = own.minX < 0 ? -own.minX : own.maxX > cylinder.pitch ? cylinder.pitch - own.maxX : 0;
  own.x += dx;
  own.minX += dx;
  own.maxX += dx;
}

/** Works out a piece's frames from its position. */
export function locate(i: i32): void {
  const own = piece(i);
  NativeMath.sincos(own.angle);
  own.xx = own.hand * NativeMath.sincos_cos;
  own.xy = -NativeMath.sincos_sin;
  own.yx = own.hand * NativeMath.sincos_sin;
  own.yy = NativeMath.sincos_cos;
  const probes = probesOf(own.body);
  const xx = f32x4.splat(<f32>own.xx),
    xy = f32x4.splat(<f32>own.xy),
    zero = f32x4.splat(0);
  const yx = f32x4.splat(<f32>own.yx),
    yy = f32x4.splat(<f32>own.yy);
  let left = f32x4.splat(FAR),
    right = left,
    bottom = left,
    top = left;
  for (let block = 0; block < probes.blocks; block++) {
    const discs = discsAt(probes.leaves, block);
    const x = mapLanes(discs, xx, xy, zero),
      y = mapLanes(discs, yx, yy, zero),
      inward = f32x4.neg(discs.radius);
    left = f32x4.pmin(left, f32x4.add(inward, x));
    right = f32x4.pmin(right, f32x4.sub(inward, x));
    bottom = f32x4.pmin(bottom, f32x4.add(inward, y));
    top = f32x4.pmin(top, f32x4.sub(inward, y));
  }
  const pad = cylinder.exact ? own.body.pad : 0;
  own.minX = own.x + leastLane(left) - pad;
  own.maxX = own.x - leastLane(right) + pad;
  own.minY = own.y + leastLane(bottom) - pad;
  own.maxY = own.y - leastLane(top) + pad;
  if (cylinder.guided) keepInside(own);
  own.index = i;
  own.gx = own.gy = own.gturn = own.strain = 0;
  contact.work += 4 + (probes.blocks >> 2);
  if (!hasTwins()) return;

  const other = twin(i),
    glided = cylinder.repeat == GLIDED;
  const way: f64 = glided ? 1 : -1,
    shift = glided ? cylinder.pitch / 2 : 0;
  other.body = own.body;
  other.index = i;
  other.xx = way * own.xx;
  other.xy = way * own.xy;
  other.yx = -own.yx;
  other.yy = -own.yy;
  other.hand = -way * own.hand;
  other.x = way * own.x + shift;
  other.y = cylinder.width - own.y;
  other.minX = glided ? own.minX + shift : -own.maxX;
  other.maxX = glided ? own.maxX + shift : -own.minX;
  other.minY = cylinder.width - own.maxY;
  other.maxY = cylinder.width - own.minY;
  other.gx = other.gy = other.gturn = other.strain = 0;
}
