import { expect, it } from 'vitest';
import { operationsFor } from '../run-operations';
import { caseOf, rectangle, type LineInput } from '../testing/layouts';
import { moveTime } from './move-time';

/** One square a cycle: 4 s of cutting, 1 s of piercing and 2 s of feed. */
function timingOf(line: LineInput, cycles = 10) {
  const base: LineInput = { kerf: 0, speed: 6000, pierceTime: 1, feedSpeed: 3300, leadIn: { kind: 'none' } };
  const parts = [{ id: 'square', outline: rectangle(100, 100) }];
  const { job, run } = caseOf(
    { parts, pattern: [['square', 0, 0]], pitch: 110, pitches: 1, gap: 10, cycles },
    { ...base, ...line },
  );
  return operationsFor(job, run).timing;
}
const about = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 6)]));

it('feeds, then cuts while the stacker picks', () => {
  expect(timingOf({})).toEqual({
    ...about({ cutLength: 400, rapidLength: 0, pierces: 1, feedTime: 2, cutTime: 5, pickTime: 3, cycleTime: 7 }),
    ...about({ runTime: 10 * 5 + 9 * 2 + 3, partsPerHour: 36_000 / 71 }),
    bottleneck: 'cutter',
  });
});

it('adds the picks where the stacker cannot work beside the cutter', () => {
  expect(timingOf({ stacker: { concurrent: false } })).toMatchObject(about({ cycleTime: 10, runTime: 98 }));
});

it('names the slowest station', () => {
  expect(timingOf({ stacker: { pickTime: 8 } })).toMatchObject({ bottleneck: 'stacker', ...about({ cycleTime: 10 }) });
  expect(timingOf({ feedSpeed: 660 })).toMatchObject({ bottleneck: 'leveller', ...about({ cycleTime: 15 }) });
});

it('waits for pallet changes', () => {
  expect(timingOf({ stacker: { stackHeight: 8, palletChangeTime: 30 } }).runTime).toBeCloseTo(71 + 60, 6);
});

it('makes no feed in a run of one cycle', () => {
  expect(timingOf({}, 1)).toMatchObject(about({ feedTime: 0, runTime: 8 }));
});

it('brakes for corners where the acceleration is known', () => {
  // From the middle of a side and back: five moves from rest to rest, each 0.1 s slower.
  expect(timingOf({ acceleration: 1000 }).cutTime).toBeCloseTo(5.5, 6);
  expect(moveTime(2.5, 6000, 1000)).toBeCloseTo(0.1, 9);
});
