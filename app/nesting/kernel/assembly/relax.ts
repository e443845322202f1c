// L-BFGS on overlap energy + pressure × pitch, over every piece's position and angle and the pitch.
import { contact } from './overlap';
import { cylinder, MOST_PIECES, piece } from './cylinder';
import { measure, measurePiece } from './energy';

const MEMORY = 6;
/** Progress is judged over this many steps. */
const SPAN = 6;
/** About a tenth of a second: hundreds of long thin pieces must not hold up a thread. */
const MOST_WORK: f64 = 8e6;
/** The variables are the pitch, the width and the shear, then three for each piece. */
const PIECES = 24;
const BYTES = (3 * MOST_PIECES + 4) * 8;

const position = heap.alloc(BYTES);
const gradient = heap.alloc(BYTES);
const direction = heap.alloc(BYTES);
const trial = heap.alloc(BYTES);
const trialGradient = heap.alloc(BYTES);
const steps = heap.alloc(MEMORY * BYTES);
const changes = heap.alloc(MEMORY * BYTES);
const curvatures = memory.data(MEMORY * 8, 8);
const weights = memory.data(MEMORY * 8, 8);
const history = memory.data(SPAN * 8, 8);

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
  const lanesA = f64x2.splat(a),
    lanesB = f64x2.splat(b);
  for (let i: usize = 0, end = bytes; i < end; i += 16) {
    v128.store(out + i, f64x2.add(f64x2.mul(lanesA, v128.load(x + i)), f64x2.mul(lanesB, v128.load(y + i))));
  }
}

/** The variables are all in millimetres of movement at a contact, and x stretches with the pitch. */
function pack(): void {
  bytes = <usize>((3 * cylinder.count + 4) & ~1) * 8;
  store<f64>(position + bytes - 8, 0);
  store<f64>(gradient + bytes - 8, 0);
  store<f64>(trialGradient + bytes - 8, 0);
  let arms: f64 = 0;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = position + PIECES + i * 24;
    store<f64>(at, own.x);
    store<f64>(at, own.y, 8);
    store<f64>(at, own.angle * own.body.arm, 16);
    arms += own.body.arm * own.body.arm;
  }
  startPitch = cylinder.pitch;
  pitchScale = (1.5 * sqrt(arms)) / startPitch;
  startWidth = cylinder.width;
  store<f64>(position, 0);
  store<f64>(position, cylinder.width, 8);
  store<f64>(position, cylinder.shear, 16);
}

function enthalpy(variables: usize, slopes: usize, pressure: f64): f64 {
  cylinder.pitch = startPitch + load<f64>(variables) / pitchScale;
  cylinder.width = load<f64>(variables, 8);
  cylinder.shear = load<f64>(variables, 16);
  const stretch = cylinder.pitch / startPitch;
  const widening = cylinder.width / startWidth;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = variables + PIECES + i * 24;
    own.x = load<f64>(at) * stretch;
    own.y = load<f64>(at, 8);
    if (own.leastAngle < own.mostAngle) own.angle = load<f64>(at, 16) / own.body.arm;
  }
  const energy = measure();
  let gpitch = cylinder.gpitch + pressure * widening;
  for (let i = 0; i < cylinder.count; i++) {
    const own = piece(i),
      at = slopes + PIECES + i * 24;
    store<f64>(at, own.gx * stretch);
    store<f64>(at, own.gy, 8);
    store<f64>(at, own.leastAngle < own.mostAngle ? own.gturn / own.body.arm : 0, 16);
    gpitch += (own.gx * own.x) / cylinder.pitch;
  }
  store<f64>(slopes, gpitch / pitchScale);
  store<f64>(slopes, cylinder.plane ? cylinder.gwidth + (pressure * cylinder.pitch) / startWidth : 0, 8);
  store<f64>(slopes, cylinder.gshear, 16);
  contact.work += 12 + 4 * cylinder.count;
  return energy + pressure * (cylinder.pitch * widening - startPitch);
}

function chooseDirection(newest: i32, kept: i32, scale: f64): void {
  combine(direction, -1, gradient, 0, gradient);
  for (let k = 0; k < kept; k++) {
    const m = (newest - k) % MEMORY;
    const weight = dot(steps + m * BYTES, direction) / load<f64>(curvatures + m * 8);
    store<f64>(weights + m * 8, weight);
    combine(direction, 1, direction, -weight, changes + m * BYTES);
  }
  combine(direction, scale, direction, 0, gradient);
  for (let k = kept - 1; k >= 0; k--) {
    const m = (newest - k) % MEMORY;
    const back = dot(changes + m * BYTES, direction) / load<f64>(curvatures + m * 8);
    combine(direction, 1, direction, load<f64>(weights + m * 8) - back, steps + m * BYTES);
  }
}

/** No piece may jump through a neighbour, nor the pitch collapse. */
function longestStep(): f64 {
  let over = abs(load<f64>(direction)) / pitchScale / (0.1 * cylinder.pitch);
  over = max(over, (abs(load<f64>(direction, 8)) + abs(load<f64>(direction, 16))) / (0.1 * cylinder.width));
  for (let i = 0; i < cylinder.count; i++) {
    const at = direction + PIECES + i * 24;
    const move = (abs(load<f64>(at)) + abs(load<f64>(at, 8)) + abs(load<f64>(at, 16))) / (0.5 * piece(i).body.arm);
    if (move > over) over = move;
  }
  return over > 1 ? 1 / over : 1;
}

/**
 * Returns pitch + energy / pressure at the minimum. It ends when a few steps gain under `tolerance`
 * millimetres of that, or when `patience` times their gain would not bring it under `goal`.
 */
export function relax(pressure: f64, mostSteps: i32, tolerance: f64, goal: f64, patience: f64): f64 {
  pack();
  let value = enthalpy(position, gradient, pressure);
  let newest = -1,
    kept = 0,
    scale = 0.1,
    current = true;
  const mostWork = contact.work + MOST_WORK;
  for (let step = 0; step < mostSteps && contact.work < mostWork; step++) {
    const length = startPitch + value / pressure;
    const gain = load<f64>(history + (step % SPAN) * 8) - length;
    if (step >= SPAN && (gain < tolerance || length - patience * gain > goal)) break;
    store<f64>(history + (step % SPAN) * 8, length);

    chooseDirection(newest, kept, scale);
    const slope = dot(direction, gradient);
    let size = longestStep(),
      reached = value;
    current = false;
    for (let tries = 0; tries < 8 && slope < 0 && !current; tries++) {
      combine(trial, 1, position, size, direction);
      reached = enthalpy(trial, trialGradient, pressure);
      current = reached <= value + 1e-4 * size * slope;
      size *= max(0.1, min(0.5, (-slope * size) / (2 * (reached - value - slope * size))));
    }
    if (!current) {
      if (kept == 0) break;
      kept = 0;
      scale = 0.1;
      continue;
    }

    const m = (newest + 1) % MEMORY,
      moved = steps + m * BYTES,
      change = changes + m * BYTES;
    combine(moved, 1, trial, -1, position);
    combine(change, 1, trialGradient, -1, gradient);
    const curvature = dot(moved, change),
      square = dot(change, change);
    if (curvature > 1e-4 * dot(moved, moved)) {
      store<f64>(curvatures + m * 8, curvature);
      scale = curvature / square;
      newest++;
      kept = min(kept + 1, MEMORY);
    } else {
      // Nothing resisted the step, so the next may be longer.
      kept = min(kept, MEMORY - 1);
      scale *= 3;
    }
    memory.copy(position, trial, bytes);
    memory.copy(gradient, trialGradient, bytes);
    value = reached;
  }
  if (!current) enthalpy(position, gradient, pressure);
  return startPitch + value / pressure;
}

/** Slides and turns piece `i` alone towards less overlap, and returns the energy that it then adds. */
export function relaxPiece(i: i32, mostSteps: i32): f64 {
  const own = piece(i),
    arm = own.body.arm;
  let energy = measurePiece(i, Infinity),
    boldness = 1.0;
  let x = own.x,
    y = own.y,
    angle = own.angle,
    gx = own.gx,
    gy = own.gy,
    gturn = own.gturn / arm;
  for (let step = 0; step < mostSteps && energy > 0; step++) {
    if (own.leastAngle == own.mostAngle) gturn = 0;
    const norm = sqrt(gx * gx + gy * gy + gturn * gturn);
    if (norm == 0) break;
    const size = (boldness * min(((cylinder.guided ? 1 : 2) * energy) / norm, 0.4 * arm)) / norm;
    own.x = x - size * gx;
    own.y = y - size * gy;
    own.angle = min(own.mostAngle, max(own.leastAngle, angle - (size * gturn) / arm));
    const reached = measurePiece(i, energy);
    if (reached >= energy) {
      boldness *= 0.4;
      continue;
    }
    energy = reached;
    x = own.x;
    y = own.y;
    angle = own.angle;
    gx = own.gx;
    gy = own.gy;
    gturn = own.gturn / arm;
  }
  own.x = x;
  own.y = y;
  own.angle = angle;
  return energy;
}
