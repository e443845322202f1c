// The kernel: the search's inner loops, in AssemblyScript with SIMD. `Kernel` in ../kernel.ts lists the same exports.
//
// It has two independent halves:
// - beam.ts stacks rows for the lanes sweep.
// - The rest measures and reduces the overlap of one candidate. body.ts and field.ts model a part, cylinder.ts holds
//   the pieces, overlap.ts measures one pair, energy.ts sums all pairs, and relax.ts minimises that sum.
//
// Lengths are millimetres and angles are radians. x runs along the coil, and y across it from the edge margin.
// There is no garbage collector and no bounds check: memory is allocated once and never freed, classes are plain
// structs, and the caller keeps to limits.ts. Each instance holds one candidate and one family of poses.
// The numbers of a SIMD vector are its elements. Only the instructions' own names call them lanes.
import { Body } from './body';
import { overlap } from './overlap';
import { cylinder, piece } from './cylinder';
import { resetWeights } from './weights';

export * from './beam';
export { addDisc, addEdge, newBody, newDiscTree, setProbes } from './body';
export { clearance } from './clearance';
export { locate } from './cylinder';
export { measure, measurePiece } from './energy';
export { distanceTo, fillField } from './field';
export { relax, relaxPiece } from './relax';
export { updateWeights } from './weights';

/**
 * Starts a new candidate. `symmetry` is an index into SYMMETRIES. `exact` measures to the edges, with the fine probes.
 */
export function setCylinder(width: f64, gap: f64, pitch: f64, symmetry: i32, exact: bool): void {
  cylinder.width = width;
  cylinder.gap = gap;
  cylinder.pitch = pitch;
  cylinder.symmetry = symmetry;
  cylinder.exact = exact;
  cylinder.plane = cylinder.weighted = false;
  cylinder.shear = 0;
}

/**
 * Switches to the energy of separation, with all weights 1. Call it after `setCount`, with MAX_WEIGHTED_PIECES at most.
 */
export function usePairWeights(): void {
  cylinder.weighted = true;
  resetWeights(cylinder.count);
}

/** Removes the strip's edges: the candidate repeats every width too, moved along by `shear`. `relax` varies both. */
export function usePlane(shear: f64): void {
  cylinder.plane = true;
  cylinder.shear = shear;
}

export function width(): f64 {
  return cylinder.width;
}

export function shear(): f64 {
  return cylinder.shear;
}

/** At most MAX_PIECES, without images. Pieces that are already set stay as they are. */
export function setCount(count: i32): void {
  cylinder.count = count;
}

/** `hand` is −1 for a mirrored piece, and otherwise 1. With equal bounds, the piece does not rotate. */
export function setPiece(
  i: i32,
  body: Body,
  x: f64,
  y: f64,
  angle: f64,
  hand: f64,
  minAngle: f64,
  maxAngle: f64,
): void {
  const own = piece(i);
  own.body = body;
  own.x = x;
  own.y = y;
  own.angle = angle;
  own.hand = hand;
  own.minAngle = minAngle;
  own.maxAngle = maxAngle;
}

export function pieceX(i: i32): f64 {
  return piece(i).x;
}

export function pieceY(i: i32): f64 {
  return piece(i).y;
}

export function pieceAngle(i: i32): f64 {
  return piece(i).angle;
}

/** After `measure`: the energy of the overlaps that piece `i` takes part in. */
export function pieceEnergy(i: i32): f64 {
  return piece(i).energy;
}

export function pitch(): f64 {
  return cylinder.pitch;
}

/** As last measured, in mm². */
export function energy(): f64 {
  return cylinder.energy;
}

/** After an exact `measure` or `relax`: the deepest overlap of any probe, with the gap counted as material. */
export function maxDepth(): f64 {
  return overlap.maxDepth;
}

/**
 * Inner-loop steps so far: a clock that reads the same on every machine. Each function adds a rough count of its own
 * steps. Tasks end by this clock, so a change to any of those counts changes the plans.
 */
export function work(): f64 {
  return overlap.work;
}
