// The energy of all the overlaps on the cylinder, and its gradient.
import { discsAt } from './body';
import { contact, mapLanes, touch } from './overlap';
import { cylinder, Frame, GLIDED, hasTwins, locate, ONCE, piece, probesOf, twin } from './cylinder';
import { forgetDepths, noteDepth, weightOf } from './weights';

/** In cells of the field: so slight an overlap is left for the pressure to even out. */
const SLACK = 0.25;

/** Adds the overlap with the wall whose outward normal is (nx, ny), `offset` from the origin; returns its force. */
function pressWall(own: Frame, nx: f64, ny: f64, offset: f64): f64 {
  const probes = probesOf(own.body);
  const ax = nx * own.xx + ny * own.yx,
    ay = nx * own.xy + ny * own.yy;
  const base = nx * own.x + ny * own.y - offset + (cylinder.exact ? own.body.pad : 0);
  const a = f32x4.splat(<f32>ax),
    b = f32x4.splat(<f32>ay),
    c = f32x4.splat(<f32>base + 1e-3);
  let force: f64 = 0;
  for (let block = 0; block < probes.blocks; block++) {
    const discs = discsAt(probes.leaves, block);
    const depths = f32x4.add(mapLanes(discs, a, b, c), discs.radius);
    for (let lanes = i32x4.bitmask(f32x4.gt(depths, f32x4.splat(0))); lanes; lanes &= lanes - 1) {
      const at = changetype<usize>(discs) + ctz(lanes) * 4;
      const x = <f64>load<f32>(at),
        y = <f64>load<f32>(at, 16);
      const depth = ax * x + ay * y + base + load<f32>(at, 32);
      if (depth <= 0) continue;
      if (depth > contact.deepest) contact.deepest = depth;
      cylinder.energy += 2 * depth * depth;
      own.strain += 2 * depth * depth;
      force += 4 * depth;
      own.gturn += 4 * depth * own.hand * (x * ay - y * ax);
    }
  }
  own.gx += force * nx;
  own.gy += force * ny;
  contact.work += 2 + (probes.blocks >> 2);
  return force;
}

function pressLimits(own: Frame): void {
  if (cylinder.guided) {
    // Only a piece that is too large in this pose is still outside.
    const tooLong = cylinder.repeat == ONCE && own.maxX - own.minX > cylinder.pitch + own.body.cell;
    if (tooLong || own.maxY - own.minY > cylinder.width + own.body.cell) {
      cylinder.energy += 1e30;
      own.strain += 1e30;
      noteDepth(own.index, own.index, 1e9);
    }
    return;
  }
  if (own.minY < 0 && !cylinder.plane) pressWall(own, 0, -1, 0);
  if (own.maxY > cylinder.width && !cylinder.plane) pressWall(own, 0, 1, cylinder.width);
  if (cylinder.repeat == ONCE) {
    if (own.minX < 0) pressWall(own, -1, 0, 0);
    if (own.maxX > cylinder.pitch) {
      const force = pressWall(own, 1, 0, cylinder.pitch);
      cylinder.gpitch -= force;
    }
  }
  const over =
    own.angle > own.mostAngle ? own.angle - own.mostAngle : own.angle < own.leastAngle ? own.angle - own.leastAngle : 0;
  if (over == 0) return;
  const arm = 2 * own.body.arm;
  contact.deepest = max(contact.deepest, abs(over) * arm);
  cylinder.energy += over * over * arm * arm;
  own.gturn += 2 * over * arm * arm;
}

/** Adds the overlap of `a`'s probes with `b`, which is moved on by `laps` pitches and up by `rows` widths. */
function press(a: Frame, b: Frame, laps: f64, rows: f64): void {
  const dx = a.x - b.x - laps * cylinder.pitch - rows * cylinder.shear;
  const dy = a.y - b.y - rows * cylinder.width;
  contact.xx = b.xx * a.xx + b.yx * a.yx;
  contact.xy = b.xx * a.xy + b.yx * a.yy;
  contact.yx = b.xy * a.xx + b.yy * a.yx;
  contact.yy = b.xy * a.xy + b.yy * a.yy;
  contact.x = b.xx * dx + b.yx * dy;
  contact.y = b.xy * dx + b.yy * dy;
  contact.gap = cylinder.exact ? cylinder.gap + a.body.pad + b.body.pad : cylinder.gap;
  if (!touch(probesOf(a.body), b.body, cylinder.exact)) return;
  if (cylinder.guided) {
    const depth = sqrt(contact.energy) - SLACK * b.body.cell,
      size = sqrt(a.body.arm * b.body.arm);
    if (depth <= 0) return;
    const weight = size * weightOf(a.index, b.index),
      slope = weight / (2 * sqrt(contact.energy));
    noteDepth(a.index, b.index, size * depth);
    contact.energy = weight * depth;
    contact.gx *= slope;
    contact.gy *= slope;
    contact.gturn *= slope;
  }
  const gx = b.xx * contact.gx + b.xy * contact.gy,
    gy = b.yx * contact.gx + b.yy * contact.gy;
  cylinder.energy += contact.energy;
  cylinder.gpitch -= gx * laps;
  cylinder.gshear -= gx * rows;
  cylinder.gwidth -= gy * rows;
  a.strain += contact.energy;
  b.strain += contact.energy;
  a.gx += gx;
  a.gy += gy;
  a.gturn += b.hand * (contact.gturn - contact.x * contact.gy + contact.y * contact.gx);
  b.gx -= gx;
  b.gy -= gy;
  b.gturn -= b.hand * contact.gturn;
}

/** All repeats of `b` that come near `a`. For a piece and itself, each direction is some lap's. */
function pressLaps(a: Frame, b: Frame, same: bool, perPitch: f64): void {
  const gap = cylinder.gap;
  if ((a.minY - gap > b.maxY) | (b.minY - gap > a.maxY)) return;
  let first = ceil((a.minX - gap - b.maxX) * perPitch),
    last = floor((a.maxX + gap - b.minX) * perPitch);
  if (cylinder.repeat == ONCE) {
    if (first > 0 || last < 0) return;
    first = last = 0;
  }
  for (let laps = first; laps <= last; laps++) {
    if (a != b || laps != 0) press(a, b, laps, 0);
    if (!same) press(b, a, -laps, 0);
  }
}

function pressPlane(a: Frame, b: Frame, same: bool): void {
  const gap = cylinder.gap;
  const top = floor((a.maxY + gap - b.minY) / cylinder.width);
  for (let rows = ceil((a.minY - gap - b.maxY) / cylinder.width); rows <= top; rows++) {
    const shift = rows * cylinder.shear;
    const last = floor((a.maxX + gap - b.minX - shift) / cylinder.pitch);
    for (let laps = ceil((a.minX - gap - b.maxX - shift) / cylinder.pitch); laps <= last; laps++) {
      if (a != b || laps != 0 || rows != 0) press(a, b, laps, rows);
      if (!same) press(b, a, -laps, -rows);
    }
  }
}

/** Adds the overlaps of piece `i` with the limits and the first `count` pieces, until the energy passes `most`. */
function pressAgainst(i: i32, count: i32, most: f64): void {
  const own = piece(i),
    twins = hasTwins(),
    perPitch = 1 / cylinder.pitch;
  pressLimits(own);
  for (let j = 0; j < count && cylinder.energy <= most; j++) {
    if (cylinder.plane) {
      pressPlane(own, piece(j), i == j);
      if (twins) pressPlane(own, twin(j), i == j);
      continue;
    }
    inline.always(pressLaps(own, piece(j), i == j, perPitch));
    if (twins) inline.always(pressLaps(own, twin(j), i == j, perPitch));
  }
  contact.work += (twins ? count : count >> 1) >> 1;
}

function foldTwin(i: i32): void {
  const own = piece(i),
    other = twin(i),
    glided = cylinder.repeat == GLIDED;
  own.gx += glided ? other.gx : -other.gx;
  own.gy -= other.gy;
  cylinder.gwidth += other.gy;
  own.gturn += glided ? -other.gturn : other.gturn;
  own.strain += other.strain;
  if (glided) cylinder.gpitch += other.gx / 2;
}

/** The energy of the pieces, not counting their twins' equal share, with its gradient. */
export function measure(): f64 {
  cylinder.energy = cylinder.gpitch = cylinder.gwidth = cylinder.gshear = contact.deepest = 0;
  if (cylinder.guided) forgetDepths(cylinder.count);
  for (let i = 0; i < cylinder.count; i++) {
    locate(i);
    pressAgainst(i, i + 1, Infinity);
  }
  if (hasTwins()) for (let i = 0; i < cylinder.count; i++) foldTwin(i);
  return cylinder.energy;
}

/** The energy that piece `i` adds, or some value over `most`. The others must have been located. */
export function measurePiece(i: i32, most: f64): f64 {
  cylinder.energy = 0;
  locate(i);
  pressAgainst(i, cylinder.count, most);
  if (hasTwins()) foldTwin(i);
  return cylinder.energy;
}
