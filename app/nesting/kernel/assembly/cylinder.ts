// The pieces of one candidate, on a cylinder as wide as the strip and one pitch around.
import { Body, discsAt, DiscTree } from './body';
import { FAR, MAX_PIECES } from './limits';
import { overlap, mapDiscs } from './overlap';
import { minElement } from './simd';

// Indices into SYMMETRIES in ../../pattern/candidate.ts, which explains them. 0 is translation alone.
const HALF_TURN = 1;
export const GLIDE = 2;
export const APERIODIC = 3;

/** Where a piece or its image lies, and the energy's gradient for it. */
@unmanaged
export class PieceFrame {
  body: Body;
  /** The piece's, which its image shares. */
  index: i32;
  // A point p of the body lies at (xx·p.x + xy·p.y + x, yx·p.x + yy·p.y + y). `hand` is the determinant, ±1.
  xx: f64;
  xy: f64;
  yx: f64;
  yy: f64;
  hand: f64;
  x: f64;
  y: f64;
  // The box of its probes.
  minX: f64;
  maxX: f64;
  minY: f64;
  maxY: f64;
  // The energy's derivatives by x, y and the angle.
  gx: f64;
  gy: f64;
  gangle: f64;
  /** Of the overlaps that it takes part in. */
  energy: f64;
  // Not used in an image.
  angle: f64;
  minAngle: f64;
  maxAngle: f64;
}

@unmanaged
export class Cylinder {
  count: i32;
  symmetry: i32;
  /** Overlap is measured from the fine probes to the edges, and not from the coarse probes in the field. */
  exact: bool;
  /** For separation: an overlap counts by its depth and its pair's weight, and pieces are kept inside the walls. */
  weighted: bool;
  width: f64;
  gap: f64;
  pitch: f64;
  energy: f64;
  /** The energy's derivative by the pitch, with the pieces held still. Likewise `gwidth` and `gshear`. */
  gpitch: f64;
  /** In the plane there are no edges: the candidate repeats every `width` too, moved along by `shear`. */
  plane: bool;
  shear: f64;
  gwidth: f64;
  gshear: f64;
}

export const cylinder = changetype<Cylinder>(memory.data(offsetof<Cylinder>(), 16));
/** The pieces, and from MAX_PIECES on their images. */
const frames = heap.alloc(2 * MAX_PIECES * offsetof<PieceFrame>());

export function piece(i: i32): PieceFrame {
  return changetype<PieceFrame>(frames + <usize>i * offsetof<PieceFrame>());
}

export function image(i: i32): PieceFrame {
  return piece(MAX_PIECES + i);
}

export function hasImages(): bool {
  return cylinder.symmetry == HALF_TURN || cylinder.symmetry == GLIDE;
}

export function probesOf(body: Body): DiscTree {
  return cylinder.exact ? body.fine : body.coarse;
}

/** Moves a piece back between the strip's edges, and between the walls if there are any. Its box must be current. */
function keepInside(own: PieceFrame): void {
  const dy = own.minY < 0 ? -own.minY : own.maxY > cylinder.width ? cylinder.width - own.maxY : 0;
  own.y += dy;
  own.minY += dy;
  own.maxY += dy;
  if (cylinder.symmetry != APERIODIC) return;
  const dx = own.minX < 0 ? -own.minX : own.maxX > cylinder.pitch ? cylinder.pitch - own.maxX : 0;
  own.x += dx;
  own.minX += dx;
  own.maxX += dx;
}

/**
 * Works out piece `i`'s matrix and box from its position and angle, likewise for its image, and clears the gradients.
 */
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
  // `right` and `top` are negated, so that all four are minima.
  let left = f32x4.splat(FAR),
    right = left,
    bottom = left,
    top = left;
  for (let block = 0; block < probes.blocks; block++) {
    const discs = discsAt(probes.leaves, block);
    const x = mapDiscs(discs, xx, xy, zero),
      y = mapDiscs(discs, yx, yy, zero),
      inward = f32x4.neg(discs.radius);
    left = f32x4.pmin(left, f32x4.add(inward, x));
    right = f32x4.pmin(right, f32x4.sub(inward, x));
    bottom = f32x4.pmin(bottom, f32x4.add(inward, y));
    top = f32x4.pmin(top, f32x4.sub(inward, y));
  }
  const pad = cylinder.exact ? own.body.pad : 0;
  own.minX = own.x + minElement(left) - pad;
  own.maxX = own.x - minElement(right) + pad;
  own.minY = own.y + minElement(bottom) - pad;
  own.maxY = own.y - minElement(top) + pad;
  if (cylinder.weighted) keepInside(own);
  own.index = i;
  own.gx = own.gy = own.gangle = own.energy = 0;
  overlap.work += 4 + (probes.blocks >> 2);
  if (!hasImages()) return;

  // Both symmetries flip y about the centre line. A half turn flips x too, and a glide adds half a pitch to it.
  const other = image(i),
    glide = cylinder.symmetry == GLIDE;
  const way: f64 = glide ? 1 : -1,
    shift = glide ? cylinder.pitch / 2 : 0;
  other.body = own.body;
  other.index = i;
  other.xx = way * own.xx;
  other.xy = way * own.xy;
  other.yx = -own.yx;
  other.yy = -own.yy;
  other.hand = -way * own.hand;
  other.x = way * own.x + shift;
  other.y = cylinder.width - own.y;
  other.minX = glide ? own.minX + shift : -own.maxX;
  other.maxX = glide ? own.maxX + shift : -own.minX;
  other.minY = cylinder.width - own.maxY;
  other.maxY = cylinder.width - own.minY;
  other.gx = other.gy = other.gangle = other.energy = 0;
}
