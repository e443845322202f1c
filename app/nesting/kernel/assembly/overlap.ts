// The overlap of one piece's probes with another piece's body. A probe's depth is how far it reaches into the gap round
// the body. The energy is the sum of the squared depths, in mm², as if each probe were a spring.
// (u, v) are coordinates in cells of the body's field.
import { Body, Discs, discsAt, DiscTree, edgeAt, discAddress } from './body';
import { distanceTo } from './field';
import { FIELD_BORDER, FIELD_CURVATURE_ERROR, FILTER_TOLERANCE, MAX_FIELD_ERROR, ON_EDGE_TOLERANCE } from './limits';
import { sumElements } from './simd';

/** The bits of the mask that `nearBlocks` returns. */
const BLOCKS_PER_MASK = 64;
/** Adding 2²³ to an f32 leaves its nearest whole number in the low bits. */
const ROUNDING_BIAS: f32 = 8388608;
/** Millimetres. It keeps a division away from 0. */
const MIN_DISTANCE: f32 = 1e-6;

/** The arguments and results of `measurePair`, in one static struct so that nothing is allocated or copied. */
@unmanaged
export class PairOverlap {
  // In: the map from the probes' frame to the body's.
  xx: f64;
  xy: f64;
  yx: f64;
  yy: f64;
  x: f64;
  y: f64;
  gap: f64;
  // Out: the energy, and its derivatives by moving the probes in the body's frame and by rotating them about its
  // origin.
  energy: f64;
  gx: f64;
  gy: f64;
  gangle: f64;
  // Kept across calls: see `maxDepth` and `work` in index.ts.
  maxDepth: f64;
  work: f64;
}

export const overlap = changetype<PairOverlap>(memory.data(offsetof<PairOverlap>(), 16));

/** a·x + b·y + c for four discs. */
export function mapDiscs(discs: Discs, a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(discs.x, a), f32x4.mul(discs.y, b)), c);
}

function clampElements(v: v128, limit: v128): v128 {
  return f32x4.pmin(f32x4.pmax(v, f32x4.splat(0)), limit);
}

/**
 * The byte offsets of samples, from their numbers as f32, rounded. The conversion instruction is slow, so the shifts
 * drop the sign and the exponent, and leave the number times 4.
 */
function addresses(samples: v128): v128 {
  return i32x4.shr_u(i32x4.shl(f32x4.add(samples, f32x4.splat(ROUNDING_BIAS)), 9), 7);
}

/** The map from the probes' frame to cells of the body's field, in all four elements. */
@unmanaged
class FieldMap {
  xx: v128;
  xy: v128;
  x: v128;
  yx: v128;
  yy: v128;
  y: v128;
  maxU: v128;
  maxV: v128;
  sizeU: v128;
  gap: v128;
}

const fieldMap = changetype<FieldMap>(memory.data(offsetof<FieldMap>(), 16));

/**
 * The broad phase: a bit for each block of probes from `first` whose bounding disc may touch the body, judged by the
 * nearest sample. `fieldMap` must be set. The loop has no branches, so that the processor overlaps its lookups.
 */
function nearBlocks(probes: DiscTree, first: i32, body: Body): u64 {
  const field = body.field,
    cell = f32x4.splat(body.cell);
  const gap = f32x4.add(fieldMap.gap, f32x4.splat(MAX_FIELD_ERROR * body.cell));
  const count = min(BLOCKS_PER_MASK, probes.blocks - first);
  let hits: u64 = 0;
  for (let i = 0; i < count; i += 4) {
    const bounds = discsAt(probes.bounds, (first + i) >> 2);
    const rawU = mapDiscs(bounds, fieldMap.xx, fieldMap.xy, fieldMap.x),
      rawV = mapDiscs(bounds, fieldMap.yx, fieldMap.yy, fieldMap.y);
    const u = clampElements(rawU, fieldMap.maxU),
      v = clampElements(rawV, fieldMap.maxV);
    const index = addresses(f32x4.add(f32x4.mul(f32x4.nearest(v), fieldMap.sizeU), u));
    let near = v128.load32_zero(field + i32x4.extract_lane(index, 0));
    near = v128.load32_lane(field + i32x4.extract_lane(index, 1), near, 1);
    near = v128.load32_lane(field + i32x4.extract_lane(index, 2), near, 2);
    near = v128.load32_lane(field + i32x4.extract_lane(index, 3), near, 3);
    // From outside the field, distance² ≥ (distance to the border)² + (the field's value there)². Squares keep their
    // signs.
    const outU = f32x4.mul(f32x4.sub(rawU, u), cell),
      outV = f32x4.mul(f32x4.sub(rawV, v), cell);
    const square = f32x4.add(f32x4.mul(near, f32x4.abs(near)), f32x4.add(f32x4.mul(outU, outU), f32x4.mul(outV, outV)));
    const reach = f32x4.add(bounds.radius, gap);
    hits |= (<u64>i32x4.bitmask(f32x4.lt(square, f32x4.mul(reach, f32x4.abs(reach))))) << (<u64>i);
  }
  overlap.work += 2 + (count >> 2) + 2 * <i32>popcnt(hits);
  return hits;
}

/** How much the field may overstate a distance of about `gap`. Away from the part, distance curves little. */
function fieldError(cell: f32, gap: f32): f32 {
  const interpolated = (FIELD_CURVATURE_ERROR * cell * cell) / max<f32>(gap - cell, MIN_DISTANCE);
  return min<f32>(MAX_FIELD_ERROR * cell, interpolated) + 2 * FILTER_TOLERANCE;
}

/**
 * Measures the probes against the body, and says whether any overlaps. The caller sets the map and the gap in
 * `overlap`, and reads the results there. With `exact` the field is only a filter, and depths are measured to the
 * edges.
 */
export function measurePair(probes: DiscTree, body: Body, exact: bool): bool {
  const scale = body.perCell;
  fieldMap.xx = f32x4.splat(<f32>(overlap.xx * scale));
  fieldMap.xy = f32x4.splat(<f32>(overlap.xy * scale));
  fieldMap.x = f32x4.splat(<f32>((overlap.x - body.left) * scale));
  fieldMap.yx = f32x4.splat(<f32>(overlap.yx * scale));
  fieldMap.yy = f32x4.splat(<f32>(overlap.yy * scale));
  fieldMap.y = f32x4.splat(<f32>((overlap.y - body.bottom) * scale));
  fieldMap.maxU = f32x4.splat(<f32>body.sizeU - FIELD_BORDER);
  fieldMap.maxV = f32x4.splat(<f32>body.sizeV - FIELD_BORDER);
  fieldMap.sizeU = f32x4.splat(<f32>body.sizeU);
  fieldMap.gap = f32x4.splat(<f32>overlap.gap + (exact ? fieldError(body.cell, <f32>overlap.gap) : 0));
  overlap.energy = overlap.gx = overlap.gy = overlap.gangle = 0;
  for (let first = 0; first < probes.blocks; first += BLOCKS_PER_MASK) {
    const hits = inline.always(nearBlocks(probes, first, body));
    if (hits == 0) continue;
    if (exact) inline.always(measureBlocks(probes, first, hits, body, true));
    else inline.always(measureBlocks(probes, first, hits, body, false));
  }
  return overlap.energy > 0;
}

/** The narrow phase: interpolates the field at each probe of the blocks in `hits`, and adds the energy and gradient. */
function measureBlocks(probes: DiscTree, first: i32, hits: u64, body: Body, exact: bool): void {
  const field = body.field,
    stride = <usize>body.sizeU * 4;
  const margin = f32x4.splat(body.margin),
    zero = f32x4.splat(0);
  let energy = zero,
    gu = zero,
    gv = zero,
    torque = zero;
  for (; hits; hits &= hits - 1) {
    const block = first + <i32>ctz(hits);
    const discs = discsAt(probes.leaves, block);
    const u = clampElements(mapDiscs(discs, fieldMap.xx, fieldMap.xy, fieldMap.x), fieldMap.maxU);
    const v = clampElements(mapDiscs(discs, fieldMap.yx, fieldMap.yy, fieldMap.y), fieldMap.maxV);
    const wholeU = f32x4.floor(u),
      wholeV = f32x4.floor(v);
    const index = addresses(f32x4.add(f32x4.mul(wholeV, fieldMap.sizeU), wholeU));
    // Each 64-bit load gets the two samples of one side of a probe's cell. The shuffles sort them into left and right.
    const a = field + i32x4.extract_lane(index, 0),
      b = field + i32x4.extract_lane(index, 1);
    const c = field + i32x4.extract_lane(index, 2),
      d = field + i32x4.extract_lane(index, 3);
    const lowAB = v128.load64_lane(b, v128.load64_zero(a), 1),
      lowCD = v128.load64_lane(d, v128.load64_zero(c), 1);
    const highAB = v128.load64_lane(b + stride, v128.load64_zero(a + stride), 1);
    const highCD = v128.load64_lane(d + stride, v128.load64_zero(c + stride), 1);
    const lowLeft = v128.shuffle<f32>(lowAB, lowCD, 0, 2, 4, 6);
    const highLeft = v128.shuffle<f32>(highAB, highCD, 0, 2, 4, 6);
    const lowSlope = f32x4.sub(v128.shuffle<f32>(lowAB, lowCD, 1, 3, 5, 7), lowLeft);
    const highSlope = f32x4.sub(v128.shuffle<f32>(highAB, highCD, 1, 3, 5, 7), highLeft);
    const fu = f32x4.sub(u, wholeU),
      fv = f32x4.sub(v, wholeV);
    const low = f32x4.add(lowLeft, f32x4.mul(fu, lowSlope));
    const slopeV = f32x4.sub(f32x4.add(highLeft, f32x4.mul(fu, highSlope)), low);
    // A disc wider than the field's margin is shrunk to it, so that its depth fades out at the border.
    const wanted = f32x4.pmin(f32x4.add(discs.radius, fieldMap.gap), margin);
    const depth = f32x4.pmax(f32x4.sub(wanted, f32x4.add(low, f32x4.mul(fv, slopeV))), zero);
    if (exact) {
      for (let near = i32x4.bitmask(f32x4.gt(depth, zero)); near; near &= near - 1) {
        measureToEdges(discAddress(probes.leaves, block * 4 + ctz(near)), body);
      }
      continue;
    }
    const pushU = f32x4.mul(depth, f32x4.add(lowSlope, f32x4.mul(fv, f32x4.sub(highSlope, lowSlope))));
    const pushV = f32x4.mul(depth, slopeV);
    energy = f32x4.add(energy, f32x4.mul(depth, depth));
    gu = f32x4.add(gu, pushU);
    gv = f32x4.add(gv, pushV);
    torque = f32x4.add(torque, f32x4.sub(f32x4.mul(u, pushV), f32x4.mul(v, pushU)));
  }
  if (exact || !v128.any_true(energy)) return;
  // From cells back to millimetres, and from a rotation about the field's corner to one about the body's origin.
  const gx = -2 * body.perCell * sumElements(gu),
    gy = -2 * body.perCell * sumElements(gv);
  overlap.energy += sumElements(energy);
  overlap.gx += gx;
  overlap.gy += gy;
  overlap.gangle += -2 * <f64>sumElements(torque) + body.left * gy - body.bottom * gx;
}

/**
 * Adds one probe's exact overlap, in f64. `probe` is its `discAddress`. Every edge within the gap counts, and not only
 * the nearest, so that the energy has no crease where a corner sits in a notch.
 */
function measureToEdges(probe: usize, body: Body): void {
  const px = <f64>load<f32>(probe),
    py = <f64>load<f32>(probe, 16);
  const x = overlap.xx * px + overlap.xy * py + overlap.x,
    y = overlap.yx * px + overlap.yy * py + overlap.y;
  const gap = overlap.gap + load<f32>(probe, 32);
  const splatX = f32x4.splat(<f32>x),
    splatY = f32x4.splat(<f32>y);
  const tree = body.edgeDiscs;
  // A probe that may be inside needs its nearest edge, however far that is.
  const rough = distanceTo(body, <f32>x, <f32>y),
    maxError = <f64>MAX_FIELD_ERROR * body.cell;
  const within = f32x4.splat(<f32>max(gap, rough > maxError ? 0 : abs(rough) + maxError) + FILTER_TOLERANCE);
  let energy: f64 = 0,
    gx: f64 = 0,
    gy: f64 = 0;
  // Of the nearest edge: the distance, a number that is negative on the material's side, and the way from it to the
  // probe.
  let minDistance: f64 = Infinity,
    side: f64 = 1,
    outX: f64 = 0,
    outY: f64 = 0;
  let work = 2;
  for (let first = 0; first < tree.blocks; first += 4, work++) {
    for (let hits = discsWithin(discsAt(tree.bounds, first >> 2), splatX, splatY, within); hits; hits &= hits - 1) {
      const block = first + ctz(hits);
      for (let near = discsWithin(discsAt(tree.leaves, block), splatX, splatY, within); near; near &= near - 1) {
        const edge = edgeAt(body, block * 4 + ctz(near));
        const along = (x - edge.x) * edge.ux + (y - edge.y) * edge.uy;
        const aside = (x - edge.x) * edge.uy - (y - edge.y) * edge.ux;
        const past = along < 0 ? along : along > edge.length ? along - edge.length : 0;
        const distance = sqrt(past * past + aside * aside);
        const onEdge = distance < ON_EDGE_TOLERANCE;
        const awayX = onEdge ? edge.uy : (past * edge.ux + aside * edge.uy) / distance;
        const awayY = onEdge ? -edge.ux : (past * edge.uy - aside * edge.ux) / distance;
        work++;
        if (distance < gap) {
          energy += (gap - distance) * (gap - distance);
          gx -= 2 * (gap - distance) * awayX;
          gy -= 2 * (gap - distance) * awayY;
        }
        if (distance >= minDistance) continue;
        minDistance = distance;
        side = onEdge ? 1 : past < 0 ? edge.startSide : past > 0 ? edge.endSide : aside;
        outX = awayX;
        outY = awayY;
      }
    }
  }
  const inside = side < 0 && rough <= maxError;
  if (inside) {
    // The loop took the nearest edge's depth as gap − distance. From inside, it is gap + distance.
    const counted = max(gap - minDistance, 0);
    energy += (gap + minDistance) * (gap + minDistance) - counted * counted;
    gx += 2 * (gap + minDistance + counted) * outX;
    gy += 2 * (gap + minDistance + counted) * outY;
  }
  overlap.work += work;
  if (energy == 0) return;
  overlap.maxDepth = max(overlap.maxDepth, inside ? gap + minDistance : gap - minDistance);
  overlap.energy += energy;
  overlap.gx += gx;
  overlap.gy += gy;
  overlap.gangle += x * gy - y * gx;
}

/** A bit for each of the four discs that comes within `within` of (x, y). */
function discsWithin(discs: Discs, x: v128, y: v128, within: v128): i32 {
  const dx = f32x4.sub(discs.x, x),
    dy = f32x4.sub(discs.y, y),
    reach = f32x4.add(discs.radius, within);
  return i32x4.bitmask(f32x4.lt(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(reach, f32x4.abs(reach))));
}
