// The beam search of the lanes sweep: drops rows of a family of poses onto each other, at one pitch.
//
// All poses of a family have the same box, and are sampled at even steps along it. Pitches and shifts along the coil
// are counted in those steps, and heights are f32 millimetres to the bottom of a row's box.
// - A drop table gives, for each shift of one pose against another, the height at which it rests on it. That is the
//   upper side of their no-fit polygon.
// - A skyline gives, for each shift within the pitch, the lowest height for a further row on a whole stack.
//
// Call `setFamily`, `setSample` for each pose and sample, and `fillDropTables`. Then call `stackRows` for each pitch.
import { LEVEL_TOLERANCE, MAX_BEAM, MAX_PITCH, MAX_POSES, MAX_ROWS, MAX_SHIFTS } from './limits';
import { minElement } from './simd';
import { ROW_HEIGHT_WEIGHT, WIDE_BEAM_ROWS } from './tuning';

/**
 * A skyline's heights start at byte 16. A copy of the last stands before the first, and of the first after the last.
 */
const SKYLINE_BYTES = (MAX_PITCH + 12) * 4;
const PERIODIC_TABLE_BYTES = (2 * MAX_PITCH + 8) * 4;

/** A state of the search: its top row and, through `under`, all those below it. */
@unmanaged
class BeamStack {
  pose: i32;
  shift: i32;
  y: f32;
  /** The highest y of any row. */
  peak: f32;
  /** Lower is better. */
  score: f32;
  under: BeamStack | null;
  /** One for each pose of the next row. They are overwritten two rows later. */
  skylines: usize;
  /** Makes it 32 bytes, which `rankOf` copies as two vectors. */
  padding: i32;
}

/** By lower pose × poses + upper pose. */
const dropTables = heap.alloc(MAX_POSES * MAX_POSES * MAX_SHIFTS * 4);
/** The same, for the current pitch. */
const periodicTables = heap.alloc(MAX_POSES * MAX_POSES * PERIODIC_TABLE_BYTES);
/** For the stacks of odd and of even rows, twice the beam each, and last the empty strip's, which are all 0. */
const skylines = heap.alloc((4 * MAX_BEAM + 1) * MAX_POSES * SKYLINE_BYTES);
const stacks = heap.alloc((MAX_ROWS + 1) * 2 * MAX_BEAM * offsetof<BeamStack>());

let poses = 0;
let samples = 0;
let stagger = true;
let alternate = false;
let pitch = 0;

/** The stacks of `rows` rows, ranked by their scores before the look-ahead. */
function stackAt(rows: i32, rank: i32): BeamStack {
  return changetype<BeamStack>(stacks + <usize>(rows * 2 * MAX_BEAM + rank) * offsetof<BeamStack>());
}

/**
 * Starts a family of up to MAX_POSES poses and MAX_SHIFTS / 2 samples. Without `staggered`, every row has shift 0.
 * With `alternating`, odd rows take the first pose, and even rows one of the others.
 */
export function setFamily(poseCount: i32, sampleCount: i32, staggered: bool, alternating: bool): void {
  poses = poseCount;
  samples = sampleCount;
  stagger = staggered;
  alternate = alternating;
  for (let i = 0; i < poses * poses * MAX_SHIFTS; i++) store<f32>(dropTables + i * 4, -Infinity);
}

const profiles = heap.alloc(2 * MAX_POSES * MAX_SHIFTS * 4);

/** The address of a pose's top or bottom heights, one for each sample. */
function profile(pose: i32, top: bool): usize {
  return profiles + <usize>(2 * pose + <i32>top) * MAX_SHIFTS * 4;
}

/** Sets the heights of a pose's outline at one sample, from the bottom of its box. */
export function setSample(pose: i32, sample: i32, bottom: f32, top: f32): void {
  store<f32>(profile(pose, false) + sample * 4, bottom);
  store<f32>(profile(pose, true) + sample * 4, top);
}

/** For each pair of poses and each shift from 1 − samples up, the height at which the second rests on the first. */
export function fillDropTables(): void {
  for (let pair = 0; pair < poses * poses; pair++) {
    const top = profile(pair / poses, true),
      bottom = profile(pair % poses, false);
    for (let j = 0; j < samples; j++) {
      const table = dropTables + <usize>(pair * MAX_SHIFTS + samples - 1 - j) * 4,
        under = load<f32>(bottom + j * 4);
      for (let i = 0; i < samples * 4; i += 4) {
        const height = load<f32>(top + i) - under;
        if (height > load<f32>(table + i)) store<f32>(table + i, height);
      }
    }
  }
}

/**
 * A row meets every repeat of the row below, so each drop table is reduced to its maxima modulo the pitch. The result
 * is stored twice in a row, so that it can be read from any shift without wrapping.
 */
function fillPeriodicTables(): void {
  for (let pair = 0; pair < poses * poses; pair++) {
    const target = periodicTables + pair * PERIODIC_TABLE_BYTES,
      table = dropTables + pair * MAX_SHIFTS * 4;
    for (let s = 0; s < pitch * 4; s += 16) v128.store(target + s, f32x4.splat(-Infinity));
    for (let i = 0, s = pitch - 1 - ((samples - 2) % pitch); i < 2 * samples - 1; i++) {
      const height = load<f32>(table + i * 4);
      if (height > load<f32>(target + s * 4)) store<f32>(target + s * 4, height);
      if (++s == pitch) s = 0;
    }
    for (let s = 0; s < pitch * 4; s += 4) store<f32>(target + pitch * 4 + s, load<f32>(target + s));
  }
}

/**
 * Opens a place for `score` among the `count` sorted stacks of `rows` rows, of which `capacity` are kept. Returns its
 * rank, or −1 if the score is too high or is there already.
 */
function rankOf(rows: i32, count: i32, capacity: i32, score: f32): i32 {
  let rank = count;
  for (; rank > 0 && stackAt(rows, rank - 1).score > score - 0.1 * LEVEL_TOLERANCE; rank--) {
    if (stackAt(rows, rank - 1).score < score + 0.1 * LEVEL_TOLERANCE) return -1;
  }
  if (rank >= capacity) return -1;
  for (let i = min(count, capacity - 1); i > rank; i--) {
    const to = changetype<usize>(stackAt(rows, i)),
      from = to - offsetof<BeamStack>();
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
  }
  return rank;
}

/**
 * Offers a row on `under` at each local minimum of its skylines, and at both ends of each level stretch. There are
 * `count` stacks of `rows` rows so far, of which `capacity` are kept. Returns the new count.
 */
function offerRows(under: BeamStack, rows: i32, count: i32, capacity: i32): i32 {
  const free = rows > 1 && stagger,
    shifts = free ? pitch : 1,
    level = f32x4.splat(LEVEL_TOLERANCE);
  for (let pose = 0; pose < poses; pose++) {
    if (alternate && (pose == 0) != ((rows & 1) == 1)) continue;
    const skyline = under.skylines + pose * SKYLINE_BYTES + 16;
    for (let first = 0; first < shifts; first += 4) {
      const here = v128.load(skyline + first * 4);
      const before = f32x4.sub(v128.load(skyline + first * 4 - 4), here),
        after = f32x4.sub(v128.load(skyline + first * 4 + 4), here);
      const noLower = i32x4.bitmask(f32x4.ge(f32x4.add(f32x4.pmin(before, after), level), f32x4.splat(0)));
      const rising = i32x4.bitmask(f32x4.ge(f32x4.pmax(before, after), level)) | (<i32>(first == 0));
      for (let dips = free ? noLower & rising : 1; dips; dips &= dips - 1) {
        const shift = first + ctz(dips);
        if (shift >= shifts) break;
        const y = load<f32>(skyline + shift * 4),
          peak = y > under.peak ? y : under.peak;
        // The pose and the end of a flat break ties, so that equal heights are not taken for the same choice.
        const flat = load<f32>(skyline + shift * 4 - 4) < y + LEVEL_TOLERANCE;
        const score = peak + ROW_HEIGHT_WEIGHT * y + LEVEL_TOLERANCE * (<f32>pose + (flat ? 0.5 : 0));
        const rank = rankOf(rows, count, capacity, score);
        if (rank < 0) continue;
        const stack = stackAt(rows, rank);
        stack.pose = pose;
        stack.shift = shift;
        stack.y = y;
        stack.peak = peak;
        stack.score = score;
        stack.under = under;
        count = min(count + 1, capacity);
      }
    }
  }
  return count;
}

/** Writes a stack's skylines to `target`. As a look-ahead, it adds their lowest point to the stack's score. */
function fillSkylines(stack: BeamStack, target: usize): void {
  const y = f32x4.splat(stack.y),
    end = <usize>pitch * 4;
  let lowest = f32x4.splat(Infinity);
  for (let next = 0; next < poses; next++) {
    const table = periodicTables + (stack.pose * poses + next) * PERIODIC_TABLE_BYTES + (pitch - stack.shift) * 4;
    const below = changetype<BeamStack>(stack.under).skylines + next * SKYLINE_BYTES + 16,
      skyline = target + next * SKYLINE_BYTES + 16;
    for (let i: usize = 0; i < end; i += 16) {
      // The last four overlap those before them, so that no element lies past the pitch.
      const at = end >= 16 ? min(i, end - 16) : i;
      const height = f32x4.pmax(f32x4.add(y, v128.load(table + at)), v128.load(below + at));
      v128.store(skyline + at, height);
      lowest = f32x4.pmin(lowest, end >= 16 ? height : f32x4.splat(f32x4.extract_lane(height, 0)));
    }
    store<f32>(skyline - 4, load<f32>(skyline + end - 4));
    store<f32>(skyline + end, load<f32>(skyline));
  }
  stack.skylines = target;
  stack.score += <f32>minElement(lowest);
}

/**
 * Stacks up to `maxRows` rows at a pitch of `steps` steps, none with its y above `maxY`, and returns how many fit.
 * `steps` is at most MAX_PITCH, and `beam` at most MAX_BEAM. For each count of rows, twice the beam's stacks get the
 * look-ahead, and the better half goes on.
 */
export function stackRows(steps: i32, beam: i32, maxY: f32, maxRows: i32): i32 {
  pitch = steps;
  fillPeriodicTables();
  const empty = stackAt(0, 0);
  empty.peak = 0;
  empty.skylines = skylines + 4 * MAX_BEAM * MAX_POSES * SKYLINE_BYTES;
  // A bit for the rank of each stack that goes on.
  let states: u32 = 1;
  for (let rows = 1; rows <= min(maxRows, MAX_ROWS); rows++) {
    const width = rows > WIDE_BEAM_ROWS ? 1 : beam;
    let count = 0;
    for (; states; states &= states - 1) count = offerRows(stackAt(rows - 1, ctz(states)), rows, count, 2 * width);
    if (count == 0 || stackAt(rows, 0).peak > maxY) return rows - 1;
    for (let i = 0; i < count; i++)
      fillSkylines(stackAt(rows, i), skylines + ((rows & 1) * 2 * MAX_BEAM + i) * MAX_POSES * SKYLINE_BYTES);
    for (let i = 0; i < count; i++) {
      let better = 0;
      for (let j = 0; j < count; j++) {
        const lead = stackAt(rows, i).score - stackAt(rows, j).score;
        better += <i32>(lead > 0 || (lead == 0 && j < i));
      }
      if (better < width) states |= 1 << i;
    }
  }
  return min(maxRows, MAX_ROWS);
}

/**
 * The best stack of this many rows, valid until the next `stackRows`. The functions below read it from the top down.
 */
export function lowestStack(rows: i32): BeamStack {
  return stackAt(rows, 0);
}

export function stackUnder(stack: BeamStack): BeamStack | null {
  return stack.under;
}

export function stackPose(stack: BeamStack): i32 {
  return stack.pose;
}

export function stackShift(stack: BeamStack): i32 {
  return stack.shift;
}

export function stackY(stack: BeamStack): f32 {
  return stack.y;
}

export function stackPeak(stack: BeamStack): f32 {
  return stack.peak;
}
