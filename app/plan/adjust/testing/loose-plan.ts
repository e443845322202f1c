import { jobSchema } from '../../../model/job';
import type { Run } from '../../../model/plan';
import { at, circle, planOf, rectangle } from '../../../nesting/verify/testing/plans';

/** A plate, a disc and a ring with room between them, in three pitches of 300 and four cycles, the last of one pitch. */
export function loosePlan(gap = 4) {
  const job = jobSchema.parse({
    version: 1,
    coils: [{ id: 'c', width: 400 }],
    spacing: { gap, edge: 5, lead: 10 },
    line: { window: 1200, kerf: 0 },
    parts: [
      { id: 'plate', quantity: 10, outline: rectangle(100, 60, -30, -20), mirror: true },
      { id: 'disc', quantity: 10, outline: circle(20) },
      { id: 'ring', quantity: 10, outline: circle(80), holes: [circle(50)] },
    ],
  });
  const placements = [0, 300, 600].flatMap((x) => [
    at('plate', x + 50, 60),
    at('disc', x + 200, 70),
    { ...at('ring', x + 120, 280), pick: [x + 185, 280] as [number, number] },
  ]);
  const run: Run = {
    coil: 'c',
    feed: 900,
    cycles: 4,
    length: 2923,
    pitches: 3,
    unit: [0],
    lastCycle: [0, 1, 2],
    placements,
  };
  return { job, run, plan: planOf(job, run) };
}
