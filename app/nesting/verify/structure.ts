import type { Job } from '../../model/job';
import { pitchOf, type Placement, type Run } from '../../model/plan';
import { quoted } from '../../model/wording';
import { fault, mm, nameOf, type Fault } from './violations';
import type { Kind } from './placed';
import { ANGLE_TOLERANCE, TOLERANCE } from './tolerance';

/** Beyond a thousand kilometres, rounding would hide what the tolerance must show. */
const FURTHEST = 1e9;

/** How far `value` is from the nearest multiple of `period`. */
export function offPeriod(value: number, period: number): number {
  return Math.abs(value - Math.round(value / period) * period);
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

function picksPlacements(indices: number[], run: Run): boolean {
  const known = (i: number): boolean => Number.isInteger(i) && i >= 0 && i < run.placements.length;
  return indices.length > 0 && indices.every(known) && new Set(indices).size === indices.length;
}

/** The faults that leave a run without a meaning, so that nothing else about it can be checked. */
export function checkForm(job: Job, run: Run, kinds: Map<string, Kind>): Fault[] {
  const faults: Fault[] = [];
  if (!job.coils.some(({ id }) => id === run.coil)) {
    faults.push(fault('unknown-coil', `the job has no coil ${quoted(run.coil)}.`));
  }
  if (!(run.feed > TOLERANCE && run.feed < FURTHEST)) faults.push(fault('number', `the feed cannot be ${run.feed}.`));
  if (!(run.length > 0 && run.length < Infinity)) faults.push(fault('number', `the length cannot be ${run.length}.`));
  if (!isCount(run.cycles)) faults.push(fault('number', `there cannot be ${run.cycles} cycles.`));
  if (run.placements.length === 0) faults.push(fault('number', 'there are no placements.'));
  run.placements.forEach(({ part, x, y, angle, pick }, i) => {
    if (!kinds.has(part)) faults.push(fault('unknown-part', `${nameOf(run, i)} is no part of the job.`, [i]));
    if (![x, y, angle, pick[0], pick[1]].every((value) => Math.abs(value) < FURTHEST)) {
      faults.push(fault('number', `${nameOf(run, i)} has a position, angle or pick point out of range.`, [i]));
    }
  });
  if (run.lastCycle && !picksPlacements(run.lastCycle, run)) {
    faults.push(fault('last-cycle', 'the last cycle must name one or more placements, each once.'));
  }
  return faults;
}

/** What `pitches` and `unit` say about the placements must be true. A copy may be cut a whole feed away. */
export function checkPattern(run: Run): Fault[] {
  const { placements, pitches = 1, unit } = run;
  const faults: Fault[] = [];
  if (unit && !picksPlacements(unit, run)) {
    faults.push(fault('unit', 'the unit must name one or more placements, each once.'));
  }
  if (!isCount(pitches) || placements.length % pitches !== 0) {
    return [...faults, fault('pitches', `${placements.length} placements do not divide into ${pitches} pitches.`)];
  }
  const [size, pitch] = [placements.length / pitches, pitchOf(run)];
  const repeats = (copy: Placement, i: number): boolean => {
    const first = placements[i % size];
    return (
      copy.part === first.part &&
      copy.mirror === first.mirror &&
      offPeriod(copy.angle - first.angle, 360) <= ANGLE_TOLERANCE &&
      Math.abs(copy.y - first.y) <= TOLERANCE &&
      offPeriod(copy.x - first.x - Math.floor(i / size) * pitch, run.feed) <= TOLERANCE
    );
  };
  const odd = placements.findIndex((copy, i) => !repeats(copy, i));
  if (odd >= 0) {
    const message = `${nameOf(run, odd)} does not repeat ${nameOf(run, odd % size)} at the pitch of ${mm(pitch)}.`;
    faults.push(fault('pitches', message, [odd, odd % size]));
  }
  return faults;
}
