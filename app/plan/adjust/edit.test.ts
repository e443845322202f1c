import { describe, expect, it } from 'vitest';
import { verifyLayout } from '../../nesting/verify/layout';
import { ResolvedRun } from '../resolved-run';
import { movePart, movePick, nearestPick, nextAngle, posePart, setPitch, withAdjustedRun } from './edit';
import { loosePlan } from './testing/loose-plan';

const { job, run, plan } = loosePlan();
const codes = (edited: typeof run) => verifyLayout(job, withAdjustedRun(job, plan, 0, edited)).map(({ code }) => code);

describe('adjusting', () => {
  it('moves every repeat with its pick point, and nothing else', () => {
    const moved = movePart(run, 4, [10, -5]);
    expect([1, 4, 7].map((i) => moved.placements[i].pick)).toEqual([
      [210, 65],
      [510, 65],
      [810, 65],
    ]);
    expect(moved.placements.filter((p, i) => p !== run.placements[i]).map((p) => p.x)).toEqual([210, 510, 810]);
    expect(codes(moved)).toEqual([]);
  });

  it('works out length and utilization again, keeping the tail', () => {
    const adjusted = withAdjustedRun(job, plan, 0, movePart(run, 1, [30, 0]));
    expect(adjusted.runs[0].length).toBeCloseTo(2953, 9);
    expect(adjusted.utilization).toBeCloseTo((plan.utilization * 2923) / 2953, 12);
  });

  it('leaves a wrong move to the verifier', () => {
    expect(codes(movePart(run, 1, [-90, 0]))).toContain('overlap');
    expect(codes(movePick(run, 2, [120, 280]))).toEqual(['cup', 'cup', 'cup']);
  });

  it('turns and mirrors about the centre of gravity, and the pick point stays on its spot', () => {
    const turned = posePart(job, run, 0, { angle: 90, mirror: false });
    const mirrored = posePart(job, turned, 0, { angle: 450, mirror: true });
    const back = posePart(job, mirrored, 0, { angle: 0, mirror: false });
    for (const { placements } of [turned, mirrored]) {
      const box = new ResolvedRun(job, run).boxOf(placements[3]);
      expect([box.minX, box.minY, box.maxX, box.maxY].map(Math.round)).toEqual([340, 20, 400, 120]);
    }
    expect(turned.placements[0].pick.map(Math.round)).toEqual([80, 50]);
    expect(mirrored.placements[0].pick.map(Math.round)).toEqual([80, 90]);
    expect(back.placements[0].pick.map(Math.round)).toEqual([50, 60]);
    expect(codes(mirrored)).toEqual([]);
  });

  it('turns only to angles that the grain allows', () => {
    const grained = { ...job.parts[0], rotations: [0, 180], rotationTolerance: 5 };
    expect([0, 4.5, 5].map((angle) => nextAngle(grained, angle, 1))).toEqual([1, 5, 175]);
    expect(nextAngle(grained, 355, -1)).toBe(185);
    expect(nextAngle({ ...grained, rotationTolerance: 0 }, 180, 15)).toBe(0);
    expect(nextAngle(job.parts[0], 5, -15)).toBe(350);
  });

  it('keeps a dragged cup on the material', () => {
    const [x, y] = nearestPick(job, run, 2, [120, 290]);
    expect(Math.hypot(x - 120, y - 338)).toBeLessThan(1);
    expect(codes(movePick(run, 2, [x, y]))).toEqual([]);
  });

  it('keeps a cup of no size off the edge', () => {
    const pointed = { ...job, line: { ...job.line, cup: 0 } };
    const moved = movePick(run, 2, nearestPick(pointed, run, 2, [120, 290]));
    expect(verifyLayout(pointed, { ...plan, runs: [moved] })).toEqual([]);
  });

  it('changes the pitch, also of a copy that is cut a feed away', () => {
    const placements = run.placements.map((p, i) => (i === 7 ? { ...p, x: p.x - 900 } : p));
    const wider = setPitch({ ...run, placements }, 310);
    expect(wider.feed).toBe(930);
    expect([1, 4, 7].map((i) => wider.placements[i].x)).toEqual([200, 510, -110]);
  });
});
