// Guided local search: a pair that keeps overlapping weighs more and more, until one of the two moves away.
import { MAX_WEIGHT, MAX_WEIGHTED_PIECES } from './limits';

// Two square f32 tables, of which only the lower triangle is used. `depths` holds the overlaps of the last `measure`.
const weights = heap.alloc(MAX_WEIGHTED_PIECES * MAX_WEIGHTED_PIECES * 4);
const depths = heap.alloc(MAX_WEIGHTED_PIECES * MAX_WEIGHTED_PIECES * 4);

/** A pair's byte offset in either table. */
function pairOf(i: i32, j: i32): usize {
  return <usize>(max(i, j) * MAX_WEIGHTED_PIECES + min(i, j)) * 4;
}

export function weightOf(i: i32, j: i32): f64 {
  return load<f32>(weights + pairOf(i, j));
}

export function addDepth(i: i32, j: i32, depth: f64): void {
  store<f32>(depths + pairOf(i, j), load<f32>(depths + pairOf(i, j)) + <f32>depth);
}

export function clearDepths(count: i32): void {
  for (let i = 0; i < count; i++) memory.fill(depths + pairOf(i, 0), 0, <usize>(i + 1) * 4);
}

export function resetWeights(count: i32): void {
  for (let i = 0; i < count; i++) for (let j = 0; j <= i; j++) store<f32>(weights + pairOf(i, j), 1);
}

/**
 * Call it after `measure`. It multiplies the weight of each overlapping pair by a factor from `minGrowth` up to
 * `maxGrowth` for the deepest, and that of every other pair by `decay`, down to 1. Returns the total overlap, without
 * weights.
 */
export function updateWeights(count: i32, minGrowth: f32, maxGrowth: f32, decay: f32): f64 {
  let maxDepth: f32 = 0,
    total: f64 = 0;
  for (let i = 0; i < count; i++) {
    for (let at = pairOf(i, 0); at <= pairOf(i, i); at += 4)
      if (load<f32>(depths + at) > maxDepth) maxDepth = load<f32>(depths + at);
  }
  for (let i = 0; i < count; i++) {
    for (let at = pairOf(i, 0); at <= pairOf(i, i); at += 4) {
      const depth = load<f32>(depths + at),
        weight = load<f32>(weights + at);
      total += depth;
      if (depth > 0)
        store<f32>(
          weights + at,
          min<f32>(MAX_WEIGHT, weight * (minGrowth + ((maxGrowth - minGrowth) * depth) / maxDepth)),
        );
      else if (weight > 1) store<f32>(weights + at, max<f32>(1, weight * decay));
    }
  }
  return total;
}
