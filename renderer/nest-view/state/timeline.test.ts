import { describe, expect, it } from 'vitest';
import { pointDistance } from '../../../app/geometry/distance';
import { pathSegments } from '../../../app/geometry/segment';
import { operationsFor } from '../../../app/line/run-operations';
import { loosePlan } from '../../../app/plan/adjust/testing/loose-plan';
import { Timeline } from './timeline';

const { job, run } = loosePlan();
const operations = operationsFor(job, run);
const timeline = new Timeline(operations.cycle, operations, job.line);
const moments = Array.from({ length: 2001 }, (_, i) => timeline.momentAt(i / 2000));

describe('Timeline', () => {
  it('takes as long to feed, cut and pick as the operations says', () => {
    const { feedTime, cutTime, pickTime } = operations.timing;
    expect(timeline.phases.map(({ name }) => name)).toEqual(['feed', 'cut', 'pick']);
    [feedTime, cutTime, pickTime].forEach((seconds, i) => expect(timeline.phases[i].seconds).toBeCloseTo(seconds, 9));
    expect(timeline.phases.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
  });

  it('goes from nothing to everything, and never back', () => {
    expect(moments[0]).toMatchObject({ unfed: 1, cuts: 0, picks: 0, seconds: 0 });
    expect(moments[2000]).toMatchObject({ unfed: 0, cuts: operations.cycle.cuts.length, picks: 9, lifting: undefined });
    for (const key of ['seconds', 'cuts', 'picks'] as const) {
      expect(moments.map((moment) => moment[key])).toEqual(moments.map((moment) => moment[key]).sort((a, b) => a - b));
    }
  });

  it('keeps the burning beam on the toolpath, arcs included', () => {
    const burning = moments.filter(({ trace }) => trace);
    expect(new Set(burning.map(({ cuts }) => cuts)).size).toBe(operations.cycle.cuts.length);
    for (const { head, cuts } of burning) {
      const away = pathSegments(operations.cycle.cuts[cuts].path).map((segment) => pointDistance(segment, head!));
      expect(Math.min(...away)).toBeLessThan(1e-6);
    }
  });

  it('is shorter for the trimmed last cycle', () => {
    const [, cut, pick] = new Timeline(operations.last, operations, job.line).phases;
    expect(pick.seconds).toBeCloseTo(operations.timing.pickTime / 3, 9);
    expect(cut.seconds).toBeLessThan(0.4 * operations.timing.cutTime);
  });
});
