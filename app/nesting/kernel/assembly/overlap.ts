// The overlap of one part's probes with another part: the sum of their squared depths, and its gradient.
import { Body, Discs, discsAt, DiscTree, edgeAt, laneAddress } from './body';
import { distanceTo } from './field';
import { sumLanes } from './simd';

@unmanaged
export class Contact {
  // In: the map from the probes' frame to the body's.
  xx: f64;
  xy: f64;
  yx: f64;
  yy: f64;
  x: f64;
  y: f64;
  gap: f64;
  // Out, in the body's frame; the turn is about its origin.
  energy: f64;
  gx: f64;
  gy: f64;
  gturn: f64;
  // Kept across calls.
  deepest: f64;
  work: f64;
}

export const contact = changetype<Contact>(memory.data(offsetof<Contact>(), 16));

/** a·x + b·y + c for four discs. */
export function mapLanes(discs: Discs, a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(discs.x, a), f32x4.mul(discs.y, b)), c);
}

function clampLanes(v: v128, most: v128): v128 {
  return f32x4.pmin(f32x4.pmax(v, f32x4.splat(0)), most);
}

/** Byte offsets for sample numbers, rounded by adding 2²³ and read from the bits: the conversion instruction is slow. */
function addresses(samples: v128): v128 {
  return i32x4.shr_u(i32x4.shl(f32x4.add(samples, f32x4.splat(8388608)), 9), 7);
}

/** The map from the probes' frame to cells of the body's field, in all four lanes. */
@unmanaged
class Lanes {
  xx: v128;
  xy: v128;
  x: v128;
  yx: v128;
  yy: v128;
  y: v128;
  mostU: v128;
  mostV: v128;
  columns: v128;
  gap: v128;
}

const lanes = changetype<Lanes>(memory.data(offsetof<Lanes>(), 16));

/** A bit for each of up to 64 blocks from `first` whose bound may touch. It has no branches, so lookups overlap. */
function nearBlocks(probes: DiscTree, first: i32, body: Body): u64 {
  const field = body.field,
    cell = f32x4.splat(body.cell);
  const gap = f32x4.add(lanes.gap, f32x4.splat(0.75 * body.cell));
  const count = min(64, probes.blocks - first);
  let hits: u64 = 0;
  for (let i = 0; i < count; i += 4) {
    const bounds = discsAt(probes.bounds, (first + i) >> 2);
    const rawU = mapLanes(bounds, lanes.xx, lanes.xy, lanes.x),
      rawV = mapLanes(bounds, lanes.yx, lanes.yy, lanes.y);
    const u = clampLanes(rawU, lanes.mostU),
      v = clampLanes(rawV, lanes.mostV);
    const index = addresses(f32x4.add(f32x4.mul(f32x4.nearest(v), lanes.columns), u));
    let near = v128.load32_zero(field + i32x4.extract_lane(index, 0));
    near = v128.load32_lane(field + i32x4.extract_lane(index, 1), near, 1);
    near = v128.load32_lane(field + i32x4.extract_lane(index, 2), near, 2);
    near = v128.load32_lane(field + i32x4.extract_lane(index, 3), near, 3);
    // From outside the field, the way to the part is at least the hypotenuse of the way in and the rest.
    const outU = f32x4.mul(f32x4.sub(rawU, u), cell),
      outV = f32x4.mul(f32x4.sub(rawV, v), cell);
    const square = f32x4.add(f32x4.mul(near, f32x4.abs(near)), f32x4.add(f32x4.mul(outU, outU), f32x4.mul(outV, outV)));
    const reach = f32x4.add(bounds.radius, gap);
    hits |= (<u64>i32x4.bitmask(f32x4.lt(square, f32x4.mul(reach, f32x4.abs(reach))))) << (<u64>i);
  }
  contact.work += 2 + (count >> 2) + 2 * <i32>popcnt(hits);
  return hits;
}

/** How much the field may overstate a distance of about `gap`. Away from the part, distance curves little. */
function fieldError(cell: f32, gap: f32): f32 {
  return min<f32>(0.75 * cell, (0.3 * cell * cell) / max<f32>(gap - cell, 1e-6)) + 2e-3;
}

/** Fills in `contact`, and says whether anything touches. `exact` measures to the edges and not in the field. */
export function touch(probes: DiscTree, body: Body, exact: bool): bool {
  const scale = body.perCell;
  lanes.xx = f32x4.splat(<f32>(contact.xx * scale));
  lanes.xy = f32x4.splat(<f32>(contact.xy * scale));
  lanes.x = f32x4.splat(<f32>((contact.x - body.left) * scale));
  lanes.yx = f32x4.splat(<f32>(contact.yx * scale));
  lanes.yy = f32x4.splat(<f32>(contact.yy * scale));
  lanes.y = f32x4.splat(<f32>((contact.y - body.bottom) * scale));
  lanes.mostU = f32x4.splat(<f32>body.columns - 1.001);
  lanes.mostV = f32x4.splat(<f32>body.rows - 1.001);
  lanes.columns = f32x4.splat(<f32>body.columns);
  lanes.gap = f32x4.splat(<f32>contact.gap + (exact ? fieldError(body.cell, <f32>contact.gap) : 0));
  contact.energy = contact.gx = contact.gy = contact.gturn = 0;
  for (let first = 0; first < probes.blocks; first += 64) {
    const hits = inline.always(nearBlocks(probes, first, body));
    if (hits == 0) continue;
    if (exact) inline.always(touchBlocks(probes, first, hits, body, true));
    else inline.always(touchBlocks(probes, first, hits, body, false));
  }
  return contact.energy > 0;
}

/** Reads the field, between its samples, at every probe of the blocks that were hit. */
function touchBlocks(probes: DiscTree, first: i32, hits: u64, body: Body, exact: bool): void {
  const field = body.field,
    stride = <usize>body.columns * 4;
  const margin = f32x4.splat(body.margin),
    zero = f32x4.splat(0);
  let energy = zero,
    gu = zero,
    gv = zero,
    turn = zero;
  for (; hits; hits &= hits - 1) {
    const block = first + <i32>ctz(hits);
    const discs = discsAt(probes.leaves, block);
    const u = clampLanes(mapLanes(discs, lanes.xx, lanes.xy, lanes.x), lanes.mostU);
    const v = clampLanes(mapLanes(discs, lanes.yx, lanes.yy, lanes.y), lanes.mostV);
    const wholeU = f32x4.floor(u),
      wholeV = f32x4.floor(v);
    const index = addresses(f32x4.add(f32x4.mul(wholeV, lanes.columns), wholeU));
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
    const wanted = f32x4.pmin(f32x4.add(discs.radius, lanes.gap), margin);
    const depth = f32x4.pmax(f32x4.sub(wanted, f32x4.add(low, f32x4.mul(fv, slopeV))), zero);
    if (exact) {
      for (let near = i32x4.bitmask(f32x4.gt(depth, zero)); near; near &= near - 1) {
        touchEdges(laneAddress(probes.leaves, block * 4 + ctz(near)), body);
      }
      continue;
    }
    const pushU = f32x4.mul(depth, f32x4.add(lowSlope, f32x4.mul(fv, f32x4.sub(highSlope, lowSlope))));
    const pushV = f32x4.mul(depth, slopeV);
    energy = f32x4.add(energy, f32x4.mul(depth, depth));
    gu = f32x4.add(gu, pushU);
    gv = f32x4.add(gv, pushV);
    turn = f32x4.add(turn, f32x4.sub(f32x4.mul(u, pushV), f32x4.mul(v, pushU)));
  }
  if (exact || !v128.any_true(energy)) return;
  const gx = -2 * body.perCell * sumLanes(gu),
    gy = -2 * body.perCell * sumLanes(gv);
  contact.energy += sumLanes(energy);
  contact.gx += gx;
  contact.gy += gy;
  contact.gturn += -2 * <f64>sumLanes(turn) + body.left * gy - body.bottom * gx;
}

/**
 * Adds one probe's exact overlap. Every edge within the gap counts, not only the nearest,
 * so that the energy has no crease where a corner sits in a notch.
 */
function touchEdges(probe: usize, body: Body): void {
  const px = <f64>load<f32>(probe),
    py = <f64>load<f32>(probe, 16);
  const x = contact.xx * px + contact.xy * py + contact.x,
    y = contact.yx * px + contact.yy * py + contact.y;
  const gap = contact.gap + load<f32>(probe, 32);
  const lanesX = f32x4.splat(<f32>x),
    lanesY = f32x4.splat(<f32>y);
  const tree = body.edgeDiscs;
  // A probe that may be inside needs its nearest edge, however far that is.
  const rough = distanceTo(body, <f32>x, <f32>y),
    unsure = 0.75 * body.cell;
  const within = f32x4.splat(<f32>max(gap, rough > unsure ? 0 : abs(rough) + unsure) + 1e-3);
  let energy: f64 = 0,
    gx: f64 = 0,
    gy: f64 = 0;
  let least: f64 = Infinity,
    side: f64 = 1,
    outX: f64 = 0,
    outY: f64 = 0;
  let work = 2;
  for (let first = 0; first < tree.blocks; first += 4, work++) {
    for (let hits = lanesWithin(discsAt(tree.bounds, first >> 2), lanesX, lanesY, within); hits; hits &= hits - 1) {
      const block = first + ctz(hits);
      for (let near = lanesWithin(discsAt(tree.leaves, block), lanesX, lanesY, within); near; near &= near - 1) {
        const edge = edgeAt(body, block * 4 + ctz(near));
        const along = (x - edge.x) * edge.ux + (y - edge.y) * edge.uy;
        const aside = (x - edge.x) * edge.uy - (y - edge.y) * edge.ux;
        const past = along < 0 ? along : along > edge.length ? along - edge.length : 0;
        const distance = sqrt(past * past + aside * aside);
        const onEdge = distance < 1e-12;
        const awayX = onEdge ? edge.uy : (past * edge.ux + aside * edge.uy) / distance;
        const awayY = onEdge ? -edge.ux : (past * edge.uy - aside * edge.ux) / distance;
        work++;
        if (distance < gap) {
          energy += (gap - distance) * (gap - distance);
          gx -= 2 * (gap - distance) * awayX;
          gy -= 2 * (gap - distance) * awayY;
        }
        if (distance >= least) continue;
        least = distance;
        side = onEdge ? 1 : past < 0 ? edge.startSide : past > 0 ? edge.endSide : aside;
        outX = awayX;
        outY = awayY;
      }
    }
  }
  const inside = side < 0 && rough <= unsure;
  if (inside) {
    const counted = max(gap - least, 0);
    energy += (gap + least) * (gap + least) - counted * counted;
    gx += 2 * (gap + least + counted) * outX;
    gy += 2 * (gap + least + counted) * outY;
  }
  contact.work += work;
  if (energy == 0) return;
  contact.deepest = max(contact.deepest, inside ? gap + least : gap - least);
  contact.energy += energy;
  contact.gx += gx;
  contact.gy += gy;
  contact.gturn += x * gy - y * gx;
}

function lanesWithin(discs: Discs, x: v128, y: v128, within: v128): i32 {
  const dx = f32x4.sub(discs.x, x),
    dy = f32x4.sub(discs.y, y),
    reach = f32x4.add(discs.radius, within);
  return i32x4.bitmask(f32x4.lt(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), f32x4.mul(reach, f32x4.abs(reach))));
}
