// The energy of all the overlaps on the cylinder, and its gradient. The functions add to the sums in `cylinder` and in
// the pieces' frames, which must have been located.
import { discsAt } from './body';
import { overlap, mapDiscs, measurePair } from './overlap';
import { cylinder, PieceFrame, GLIDE, hasImages, locate, APERIODIC, piece, probesOf, image } from './cylinder';
import { FAR, FILTER_TOLERANCE, MISFIT_ENERGY } from './limits';
import { IGNORED_DEPTH } from './tuning';
import { clearDepths, addDepth, weightOf } from './weights';

/**
 * Adds the overlap with the wall whose outward normal is (nx, ny), `offset` from the origin, and returns its force.
 * A depth counts twice, as a contact between pieces does: there each one's probes meet the other.
 */
function addWallOverlap(own: PieceFrame, nx: f64, ny: f64, offset: f64): f64 {
  const probes = probesOf(own.body);
  const ax = nx * own.xx + ny * own.yx,
    ay = nx * own.xy + ny * own.yy;
  const base = nx * own.x + ny * own.y - offset + (cylinder.exact ? own.body.pad : 0);
  const a = f32x4.splat(<f32>ax),
    b = f32x4.splat(<f32>ay),
    c = f32x4.splat(<f32>base + FILTER_TOLERANCE);
  let force: f64 = 0;
  for (let block = 0; block < probes.blocks; block++) {
    const discs = discsAt(probes.leaves, block);
    const depths = f32x4.add(mapDiscs(discs, a, b, c), discs.radius);
    for (let hits = i32x4.bitmask(f32x4.gt(depths, f32x4.splat(0))); hits; hits &= hits - 1) {
      const at = changetype<usize>(discs) + ctz(hits) * 4;
      const x = <f64>load<f32>(at),
        y = <f64>load<f32>(at, 16);
      const depth = ax * x + ay * y + base + load<f32>(at, 32);
      if (depth <= 0) continue;
      if (depth > overlap.maxDepth) overlap.maxDepth = depth;
      cylinder.energy += 2 * depth * depth;
      own.energy += 2 * depth * depth;
      force += 4 * depth;
      own.gangle += 4 * depth * own.hand * (x * ay - y * ax);
    }
  }
  own.gx += force * nx;
  own.gy += force * ny;
  overlap.work += 2 + (probes.blocks >> 2);
  return force;
}

/** Adds what a piece exceeds on its own: the strip's edges, the walls of an aperiodic candidate, and its angles. */
function addBoundsOverlap(own: PieceFrame): void {
  if (cylinder.weighted) {
    // Only a piece that is too large in this pose is still outside.
    const tooLong = cylinder.symmetry == APERIODIC && own.maxX - own.minX > cylinder.pitch + own.body.cell;
    if (tooLong || own.maxY - own.minY > cylinder.width + own.body.cell) {
      cylinder.energy += MISFIT_ENERGY;
      own.energy += MISFIT_ENERGY;
      addDepth(own.index, own.index, FAR);
    }
    return;
  }
  if (own.minY < 0 && !cylinder.plane) addWallOverlap(own, 0, -1, 0);
  if (own.maxY > cylinder.width && !cylinder.plane) addWallOverlap(own, 0, 1, cylinder.width);
  if (cylinder.symmetry == APERIODIC) {
    if (own.minX < 0) addWallOverlap(own, -1, 0, 0);
    if (own.maxX > cylinder.pitch) {
      const force = addWallOverlap(own, 1, 0, cylinder.pitch);
      cylinder.gpitch -= force;
    }
  }
  const over =
    own.angle > own.maxAngle ? own.angle - own.maxAngle : own.angle < own.minAngle ? own.angle - own.minAngle : 0;
  if (over == 0) return;
  // An angle past its bound counts as a depth: about how far it moves the part's farthest point.
  const arm = 2 * own.body.arm;
  overlap.maxDepth = max(overlap.maxDepth, abs(over) * arm);
  cylinder.energy += over * over * arm * arm;
  own.gangle += 2 * over * arm * arm;
}

/** Adds the overlap of `a`'s probes with `b`, which is moved on by `laps` pitches and up by `rows` widths. */
function addPairOverlap(a: PieceFrame, b: PieceFrame, laps: f64, rows: f64): void {
  const dx = a.x - b.x - laps * cylinder.pitch - rows * cylinder.shear;
  const dy = a.y - b.y - rows * cylinder.width;
  overlap.xx = b.xx * a.xx + b.yx * a.yx;
  overlap.xy = b.xx * a.xy + b.yx * a.yy;
  overlap.yx = b.xy * a.xx + b.yy * a.yx;
  overlap.yy = b.xy * a.xy + b.yy * a.yy;
  overlap.x = b.xx * dx + b.yx * dy;
  overlap.y = b.xy * dx + b.yy * dy;
  overlap.gap = cylinder.exact ? cylinder.gap + a.body.pad + b.body.pad : cylinder.gap;
  if (!measurePair(probesOf(a.body), b.body, cylinder.exact)) return;
  if (cylinder.weighted) {
    // For separation the energy is linear in the depth, and larger for large parts and for pairs that keep overlapping.
    const depth = sqrt(overlap.energy) - IGNORED_DEPTH * b.body.cell,
      size = sqrt(a.body.arm * b.body.arm);
    if (depth <= 0) return;
    const weight = size * weightOf(a.index, b.index),
      slope = weight / (2 * sqrt(overlap.energy));
    addDepth(a.index, b.index, size * depth);
    overlap.energy = weight * depth;
    overlap.gx *= slope;
    overlap.gy *= slope;
    overlap.gangle *= slope;
  }
  // From b's frame to the strip's. The forces on the two pieces are equal and opposite.
  const gx = b.xx * overlap.gx + b.xy * overlap.gy,
    gy = b.yx * overlap.gx + b.yy * overlap.gy;
  cylinder.energy += overlap.energy;
  cylinder.gpitch -= gx * laps;
  cylinder.gshear -= gx * rows;
  cylinder.gwidth -= gy * rows;
  a.energy += overlap.energy;
  b.energy += overlap.energy;
  a.gx += gx;
  a.gy += gy;
  a.gangle += b.hand * (overlap.gangle - overlap.x * overlap.gy + overlap.y * overlap.gx);
  b.gx -= gx;
  b.gy -= gy;
  b.gangle -= b.hand * overlap.gangle;
}

/**
 * Adds the overlaps, both ways, of `a` with each repeat of `b` whose box comes near. With `same`, `b` is `a` or its
 * image. Then one way is enough, since the other is the same contact seen from another repeat. `perPitch` is 1 / pitch.
 */
function addCylinderOverlaps(a: PieceFrame, b: PieceFrame, same: bool, perPitch: f64): void {
  const gap = cylinder.gap;
  if ((a.minY - gap > b.maxY) | (b.minY - gap > a.maxY)) return;
  let first = ceil((a.minX - gap - b.maxX) * perPitch),
    last = floor((a.maxX + gap - b.minX) * perPitch);
  if (cylinder.symmetry == APERIODIC) {
    if (first > 0 || last < 0) return;
    first = last = 0;
  }
  for (let laps = first; laps <= last; laps++) {
    if (a != b || laps != 0) addPairOverlap(a, b, laps, 0);
    if (!same) addPairOverlap(b, a, -laps, 0);
  }
}

/** As `addCylinderOverlaps`, for the repeats of `b` in both directions of the plane. */
function addPlaneOverlaps(a: PieceFrame, b: PieceFrame, same: bool): void {
  const gap = cylinder.gap;
  const top = floor((a.maxY + gap - b.minY) / cylinder.width);
  for (let rows = ceil((a.minY - gap - b.maxY) / cylinder.width); rows <= top; rows++) {
    const shift = rows * cylinder.shear;
    const last = floor((a.maxX + gap - b.minX - shift) / cylinder.pitch);
    for (let laps = ceil((a.minX - gap - b.maxX - shift) / cylinder.pitch); laps <= last; laps++) {
      if (a != b || laps != 0 || rows != 0) addPairOverlap(a, b, laps, rows);
      if (!same) addPairOverlap(b, a, -laps, -rows);
    }
  }
}

/** Adds the overlaps of piece `i` with the limits and the first `count` pieces, until the energy passes `cutoff`. */
function addPieceOverlaps(i: i32, count: i32, cutoff: f64): void {
  const own = piece(i),
    images = hasImages(),
    perPitch = 1 / cylinder.pitch;
  addBoundsOverlap(own);
  for (let j = 0; j < count && cylinder.energy <= cutoff; j++) {
    if (cylinder.plane) {
      addPlaneOverlaps(own, piece(j), i == j);
      if (images) addPlaneOverlaps(own, image(j), i == j);
      continue;
    }
    inline.always(addCylinderOverlaps(own, piece(j), i == j, perPitch));
    if (images) inline.always(addCylinderOverlaps(own, image(j), i == j, perPitch));
  }
  overlap.work += (images ? count : count >> 1) >> 1;
}

/** An image moves only with its piece, so by the chain rule its gradient is added to the piece's. */
function addImageGradient(i: i32): void {
  const own = piece(i),
    other = image(i),
    glide = cylinder.symmetry == GLIDE;
  own.gx += glide ? other.gx : -other.gx;
  own.gy -= other.gy;
  cylinder.gwidth += other.gy;
  own.gangle += glide ? -other.gangle : other.gangle;
  own.energy += other.energy;
  if (glide) cylinder.gpitch += other.gx / 2;
}

/** Locates all pieces, and returns their energy, without the equal share of their images. It sets every gradient. */
export function measure(): f64 {
  cylinder.energy = cylinder.gpitch = cylinder.gwidth = cylinder.gshear = overlap.maxDepth = 0;
  if (cylinder.weighted) clearDepths(cylinder.count);
  for (let i = 0; i < cylinder.count; i++) {
    locate(i);
    addPieceOverlaps(i, i + 1, Infinity);
  }
  if (hasImages()) for (let i = 0; i < cylinder.count; i++) addImageGradient(i);
  return cylinder.energy;
}

/**
 * Locates piece `i`, and returns the energy that it adds, or early with some value over `cutoff`. The others must have
 * been located. Only this piece's gradient is then valid.
 */
export function measurePiece(i: i32, cutoff: f64): f64 {
  cylinder.energy = 0;
  locate(i);
  addPieceOverlaps(i, cylinder.count, cutoff);
  if (hasImages()) addImageGradient(i);
  return cylinder.energy;
}
