import { describe, expect, it } from 'vitest';
import type { NestResult } from '../../app/model/result';
import { movePick } from '../../app/plan/adjust/edit';
import { loosePlan } from '../../app/plan/adjust/testing/loose-plan';
import { comparisonRows } from './rows';

const { job: oneCoil, run, plan } = loosePlan();
const job = { ...oneCoil, coils: [{ id: 'wide', width: 500 }, ...oneCoil.coils, { id: 'slim', width: 90 }] };
const onWide = { ...plan, utilization: 0.8 * plan.utilization, runs: [{ ...run, coil: 'wide' }] };
const oneUp = { ...plan, utilization: 0.9 * plan.utilization, runs: [{ ...run, feed: 1000 }] };
const result: NestResult = {
  plan,
  alternatives: [
    { kind: 'one-up', plan: oneUp },
    { kind: 'coil', plan: onWide },
  ],
  coils: [
    { coil: 'wide', utilization: onWide.utilization },
    { coil: 'c', utilization: plan.utilization },
    { coil: 'slim', refusal: 'Too narrow.' },
  ],
  ...{ savings: {}, work: 1, seconds: 1, stopped: false },
};

describe('comparisonRows', () => {
  it('gives each coil its best plan, narrowest first, and does not list that plan again', () => {
    const { layouts, coils } = comparisonRows(job, result, plan);
    expect(layouts.map(({ kind, inUse }) => [kind, inUse])).toEqual([
      ['best', true],
      ['one-up', false],
    ]);
    expect(coils.map((row) => [row.coil?.coil, row.plan, row.inUse])).toEqual([
      ['slim', undefined, false],
      ['c', plan, true],
      ['wide', onWide, false],
    ]);
  });

  it('lists the best plan once where it is a classic layout too', () => {
    const alternatives = [{ kind: 'opposed' as const, plan: structuredClone(plan) }];
    expect(comparisonRows(job, { ...result, alternatives }, plan).layouts).toEqual([
      { kind: 'best', also: 'opposed', plan, inUse: true },
    ]);
  });

  it('knows a plan that was saved and opened again', () => {
    const { layouts } = comparisonRows(job, result, structuredClone(oneUp));
    expect(layouts.map(({ inUse }) => inUse)).toEqual([false, true]);
  });

  it('lists an adjusted plan, even where only a pick point moved', () => {
    const { layouts } = comparisonRows(job, result, { ...plan, runs: [movePick(run, 0, [60, 60])] });
    expect(layouts.map(({ kind, inUse }) => [kind, inUse])).toEqual([
      ['current', true],
      ['best', false],
      ['one-up', false],
    ]);
  });
});
