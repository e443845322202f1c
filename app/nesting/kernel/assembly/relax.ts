// L-BFGS on overlap energy + force × pitch, over the pitch and every piece's position and angle.
//
// A vector is an array of f64: the change of pitch, the width and the shear, then x, y and angle for each piece, padded
// to an even length. The width and the shear vary only in the plane. All are scaled to millimetres of movement at a
// contact, so that one step length suits them all.
import { overlap } from './overlap';
import { cylinder, piece } from './cylinder';
import { measure, measurePiece } from './energy';
import { MAX_PIECES } from './limits';
import {
  FIRST_STEP,
  HISTORY,
  MAX_BACKTRACK_FACTOR,
  MAX_LINE_SEARCH_TRIES,
  MAX_CELL_STEP,
  MAX_PIECE_STEP,
  MAX_RELAX_WORK,
  MAX_SLIDE,
  MIN_BACKTRACK_FACTOR,
  MIN_CURVATURE,
  PITCH_STIFFNESS,
  PROGRESS_STEPS,
  SLIDE_BACKTRACK_FACTOR,
  STEP_GROWTH,
  SUFFICIENT_DECREASE,
} from './tuning';

// In bytes: where a vector's first piece starts, the size of each, and the size of the longest vector.
const FIRST_PIECE = 24;
const PIECE_BYTES = 24;
const VECTOR_BYTES = (3 * MAX_PIECES + 4) * 8;

const position = heap.alloc(VECTOR_BYTES);
const gradient = heap.alloc(VECTOR_BYTES);
const direction = heap.alloc(VECTOR_BYTES);
const trial = heap.alloc(VECTOR_BYTES);
const trialGradient = heap.alloc(VECTOR_BYTES);
// Ring buffers of the last steps s, the changes of gradient y, and s · y. `alphas` is the recursion's α.
const steps = heap.alloc(HISTORY * VECTOR_BYTES);
const changes = heap.alloc(HISTORY * VECTOR_BYTES);
const curvatures = memory.data(HISTORY * 8, 8);
const alphas = memory.data(HISTORY * 8, 8);
/** A ring buffer of the objective at the last steps, as a length. */
const recentLengths = memory.data(PROGRESS_STEPS * 8, 8);

/** The size of the current vectors. */
let bytes: usize = 0;
let startPitch: f64 = 0;
let startWidth: f64 = 0;
let pitchScale: f64 = 1;

function dot(a: usize, b: usize): f64 {
  let sum = f64x2.splat(0);
  for (let i: usize = 0, end = bytes; i < end; i += 16)
    sum = f64x2.add(sum, f64x2.mul(v128.load(a + i), v128.load(b + i)));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** out = a·x + b·y */
function combine(out: usize, a: f64, x: usize, b: f64, y: usize): void {
  const splatA = f64x2.splat(a),
    splatB = f64x2.splat(b);
  for (let i: usize = 0, end = bytes; i < end; i += 16) {
    v128.store(out + i, f64x2.add(f64x2.mul(splatA, v128.load(x + i)), f64x2.mul(splatB, v128.load(y + i))));
  }
}

/**
 * Fills `position` from the pieces, and sets the scales. An x is kept as at `startPitch`, and stretches with the pitch.
 */
function pack(): void {
  bytes = <usize>((3 * cylinder.count + 4) & ~1) * 8;
  store<f64>(position + bytes - 8, 0);
  store<f64>(gradient + bytes - 8, 0);
  store<f64>(trialGradient + bytes - 8, 0);
  let arms: f64 = 0;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = position + FIRST_PIECE + i * PIECE_BYTES;
    store<f64>(at, own.x);
    store<f64>(at, own.y, 8);
    store<f64>(at, own.angle * own.body.arm, 16);
    arms += own.body.arm * own.body.arm;
  }
  startPitch = cylinder.pitch;
  pitchScale = (PITCH_STIFFNESS * sqrt(arms)) / startPitch;
  startWidth = cylinder.width;
  store<f64>(position, 0);
  store<f64>(position, cylinder.width, 8);
  store<f64>(position, cylinder.shear, 16);
}

/**
 * Moves the pieces to `variables`, writes the gradient to `slopes`, and returns energy + force × the change of pitch.
 * In the plane, the pitch counts in proportion to the width, so that the force acts on the cell's area.
 */
function objective(variables: usize, slopes: usize, force: f64): f64 {
  cylinder.pitch = startPitch + load<f64>(variables) / pitchScale;
  cylinder.width = load<f64>(variables, 8);
  cylinder.shear = load<f64>(variables, 16);
  const stretch = cylinder.pitch / startPitch;
  const widening = cylinder.width / startWidth;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = variables + FIRST_PIECE + i * PIECE_BYTES;
    own.x = load<f64>(at) * stretch;
    own.y = load<f64>(at, 8);
    if (own.minAngle < own.maxAngle) own.angle = load<f64>(at, 16) / own.body.arm;
  }
  const energy = measure();
  let gpitch = cylinder.gpitch + force * widening;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = slopes + FIRST_PIECE + i * PIECE_BYTES;
    store<f64>(at, own.gx * stretch);
    store<f64>(at, own.gy, 8);
    store<f64>(at, own.minAngle < own.maxAngle ? own.gangle / own.body.arm : 0, 16);
    gpitch += (own.gx * own.x) / cylinder.pitch;
  }
  store<f64>(slopes, gpitch / pitchScale);
  store<f64>(slopes, cylinder.plane ? cylinder.gwidth + (force * cylinder.pitch) / startWidth : 0, 8);
  store<f64>(slopes, cylinder.gshear, 16);
  overlap.work += 12 + 4 * cylinder.count;
  return energy + force * (cylinder.pitch * widening - startPitch);
}

/**
 * The two-loop recursion: sets `direction` from the `kept` steps up to `newest`. `scale` is the first inverse Hessian.
 */
function chooseDirection(newest: i32, kept: i32, scale: f64): void {
  combine(direction, -1, gradient, 0, gradient);
  for (let k = 0; k < kept; k++) {
    const m = (newest - k) % HISTORY;
    const weight = dot(steps + m * VECTOR_BYTES, direction) / load<f64>(curvatures + m * 8);
    store<f64>(alphas + m * 8, weight);
    combine(direction, 1, direction, -weight, changes + m * VECTOR_BYTES);
  }
  combine(direction, scale, direction, 0, gradient);
  for (let k = kept - 1; k >= 0; k--) {
    const m = (newest - k) % HISTORY;
    const back = dot(changes + m * VECTOR_BYTES, direction) / load<f64>(curvatures + m * 8);
    combine(direction, 1, direction, load<f64>(alphas + m * 8) - back, steps + m * VECTOR_BYTES);
  }
}

/** The share of `direction`, up to 1, that lets no piece jump through a neighbour and does not collapse the pitch. */
function longestStep(): f64 {
  let over = abs(load<f64>(direction)) / pitchScale / (MAX_CELL_STEP * cylinder.pitch);
  over = max(over, (abs(load<f64>(direction, 8)) + abs(load<f64>(direction, 16))) / (MAX_CELL_STEP * cylinder.width));
  for (let i = 0; i < cylinder.count; i++) {
    const at = direction + FIRST_PIECE + i * PIECE_BYTES;
    const move =
      (abs(load<f64>(at)) + abs(load<f64>(at, 8)) + abs(load<f64>(at, 16))) / (MAX_PIECE_STEP * piece(i).body.arm);
    if (move > over) over = move;
  }
  return over > 1 ? 1 / over : 1;
}

/**
 * Compacts the loaded candidate under a force along the coil, which must be above 0, and leaves the pieces at the best
 * state found. Returns the objective there as a length: pitch + energy / force. It ends early when the last few steps
 * gained under `tolerance` millimetres of that, or when `patience` times their gain would not bring it under `cutoff`.
 */
export function relax(force: f64, maxSteps: i32, tolerance: f64, cutoff: f64, patience: f64): f64 {
  pack();
  let value = objective(position, gradient, force);
  let newest = -1,
    kept = 0,
    scale = FIRST_STEP,
    accepted = true;
  const maxWork = overlap.work + MAX_RELAX_WORK;
  for (let step = 0; step < maxSteps && overlap.work < maxWork; step++) {
    const length = startPitch + value / force;
    const gain = load<f64>(recentLengths + (step % PROGRESS_STEPS) * 8) - length;
    if (step >= PROGRESS_STEPS && (gain < tolerance || length - patience * gain > cutoff)) break;
    store<f64>(recentLengths + (step % PROGRESS_STEPS) * 8, length);

    chooseDirection(newest, kept, scale);
    const slope = dot(direction, gradient);
    // A backtracking line search, to the minimum of a parabola each time. `accepted` says that the pieces stand at an
    // accepted point.
    let size = longestStep(),
      reached = value;
    accepted = false;
    for (let tries = 0; tries < MAX_LINE_SEARCH_TRIES && slope < 0 && !accepted; tries++) {
      combine(trial, 1, position, size, direction);
      reached = objective(trial, trialGradient, force);
      accepted = reached <= value + SUFFICIENT_DECREASE * size * slope;
      size *= max(
        MIN_BACKTRACK_FACTOR,
        min(MAX_BACKTRACK_FACTOR, (-slope * size) / (2 * (reached - value - slope * size))),
      );
    }
    if (!accepted) {
      // The remembered curvature misled, so start again from steepest descent. If that failed too, this is the minimum.
      if (kept == 0) break;
      kept = 0;
      scale = FIRST_STEP;
      continue;
    }

    const m = (newest + 1) % HISTORY,
      moved = steps + m * VECTOR_BYTES,
      change = changes + m * VECTOR_BYTES;
    combine(moved, 1, trial, -1, position);
    combine(change, 1, trialGradient, -1, gradient);
    const curvature = dot(moved, change),
      square = dot(change, change);
    if (curvature > MIN_CURVATURE * dot(moved, moved)) {
      store<f64>(curvatures + m * 8, curvature);
      scale = curvature / square;
      newest++;
      kept = min(kept + 1, HISTORY);
    } else {
      // Nothing resisted the step, so the next may be longer.
      kept = min(kept, HISTORY - 1);
      scale *= STEP_GROWTH;
    }
    memory.copy(position, trial, bytes);
    memory.copy(gradient, trialGradient, bytes);
    value = reached;
  }
  if (!accepted) objective(position, gradient, force);
  return startPitch + value / force;
}

/**
 * Slides and rotates piece `i` alone by steepest descent, and returns the energy that it then adds. The others must
 * have been located. Its own frame may be left at a failed step, so locate it again before measuring others against it.
 */
export function relaxPiece(i: i32, maxSteps: i32): f64 {
  const own = piece(i),
    arm = own.body.arm;
  let energy = measurePiece(i, Infinity),
    damping = 1.0;
  let x = own.x,
    y = own.y,
    angle = own.angle,
    gx = own.gx,
    gy = own.gy,
    gangle = own.gangle / arm;
  for (let step = 0; step < maxSteps && energy > 0; step++) {
    if (own.minAngle == own.maxAngle) gangle = 0;
    const norm = sqrt(gx * gx + gy * gy + gangle * gangle);
    if (norm == 0) break;
    // The step that would just end the overlap: energy / slope where the energy is linear, and twice that for a square.
    const size = (damping * min(((cylinder.weighted ? 1 : 2) * energy) / norm, MAX_SLIDE * arm)) / norm;
    own.x = x - size * gx;
    own.y = y - size * gy;
    own.angle = min(own.maxAngle, max(own.minAngle, angle - (size * gangle) / arm));
    const reached = measurePiece(i, energy);
    if (reached >= energy) {
      damping *= SLIDE_BACKTRACK_FACTOR;
      continue;
    }
    energy = reached;
    x = own.x;
    y = own.y;
    angle = own.angle;
    gx = own.gx;
    gy = own.gy;
    gangle = own.gangle / arm;
  }
  own.x = x;
  own.y = y;
  own.angle = angle;
  return energy;
}
