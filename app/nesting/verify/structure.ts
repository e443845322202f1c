import { msg } from '../../messages/message';
import type { Job } from '../../model/job';
import { pitchOf, type Placement, type Run } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { violation, nameOf } from './violations';
import type { IndexedPart } from './placed';
import { ANGLE_TOLERANCE, DISTANCE_TOLERANCE } from './tolerance';

/** Beyond a thousand kilometres, rounding would hide what the tolerance must show. */
const MAX_COORDINATE = 1e9;

/** How far `value` is from the nearest multiple of `period`. */
export function offPeriod(value: number, period: number): number {
  return Math.abs(value - Math.round(value / period) * period);
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

function namesPlacements(indices: number[], run: Run): boolean {
  const known = (i: number): boolean => Number.isInteger(i) && i >= 0 && i < run.placements.length;
  return indices.length > 0 && indices.every(known) && new Set(indices).size === indices.length;
}

/** Finds unknown names and impossible numbers. Nothing else about a run can be checked until there are none. */
export function checkStructure(job: Job, run: Run, indexedParts: Map<string, IndexedPart>): Violation[] {
  const violations: Violation[] = [];
  if (!job.coils.some(({ id }) => id === run.coil)) {
    violations.push(violation('unknown-coil', msg('violation.structure.unknownCoil', { coil: run.coil })));
  }
  if (!(run.feed > DISTANCE_TOLERANCE && run.feed < MAX_COORDINATE))
    violations.push(violation('number', msg('violation.structure.feed', { value: run.feed })));
  if (!(run.length > 0 && run.length < Infinity))
    violations.push(violation('number', msg('violation.structure.length', { value: run.length })));
  if (!isCount(run.cycles))
    violations.push(violation('number', msg('violation.structure.cycles', { value: run.cycles })));
  if (run.placements.length === 0) violations.push(violation('number', msg('violation.structure.noPlacements')));
  run.placements.forEach(({ part, x, y, angle, pick }, i) => {
    if (!indexedParts.has(part))
      violations.push(
        violation('unknown-part', msg('violation.structure.unknownPart', { placement: nameOf(run, i) }), [i]),
      );
    if (![x, y, angle, pick[0], pick[1]].every((value) => Math.abs(value) < MAX_COORDINATE)) {
      violations.push(violation('number', msg('violation.structure.outOfRange', { placement: nameOf(run, i) }), [i]));
    }
  });
  if (run.lastCycle && !namesPlacements(run.lastCycle, run)) {
    violations.push(violation('last-cycle', msg('violation.structure.lastCycle')));
  }
  return violations;
}

/** What `pitches` and `unit` say about the placements must be true. A copy may lie a whole feed from its nominal place. */
export function checkPattern(run: Run): Violation[] {
  const { placements, pitches = 1, unit } = run;
  const violations: Violation[] = [];
  if (unit && !namesPlacements(unit, run)) {
    violations.push(violation('unit', msg('violation.structure.unit')));
  }
  if (!isCount(pitches) || placements.length % pitches !== 0) {
    return [...violations, violation('pitches', msg('violation.structure.pitches', { n: placements.length, pitches }))];
  }
  const [size, pitch] = [placements.length / pitches, pitchOf(run)];
  const repeats = (copy: Placement, i: number): boolean => {
    const first = placements[i % size];
    return (
      copy.part === first.part &&
      copy.mirror === first.mirror &&
      offPeriod(copy.angle - first.angle, 360) <= ANGLE_TOLERANCE &&
      Math.abs(copy.y - first.y) <= DISTANCE_TOLERANCE &&
      offPeriod(copy.x - first.x - Math.floor(i / size) * pitch, run.feed) <= DISTANCE_TOLERANCE
    );
  };
  const mismatch = placements.findIndex((copy, i) => !repeats(copy, i));
  if (mismatch >= 0) {
    const message = msg('violation.structure.notRepeated', {
      copy: nameOf(run, mismatch),
      first: nameOf(run, mismatch % size),
      pitch,
    });
    violations.push(violation('pitches', message, [mismatch, mismatch % size]));
  }
  return violations;
}
