import { expect, it } from 'vitest';
import { InputError } from '../model/errors';
import { loosePlan } from './adjust/testing/loose-plan';
import { ResolvedRun } from './resolved-run';

it("takes the sheet from the parts where the coil states none, and the kerf from the sheet's cutting data", () => {
  const { job, run } = loosePlan(0.1);
  job.parts[1].thickness = 3;
  job.line.cutting = [{ thickness: 3, speed: 5000, kerf: 0.4, pierceTime: 1 }];
  expect(new ResolvedRun(job, run)).toMatchObject({
    coil: { id: 'c', width: 400, thickness: 3 },
    cutting: { speed: 5000, kerf: 0.4 },
    halfKerf: 0.2,
    gap: 0.4,
  });
});

it('places the parts, and sees a shape that was edited in place', () => {
  const { job, run } = loosePlan();
  expect(new ResolvedRun(job, run).placedParts.items[3].box).toMatchObject({ minX: 320, maxX: 420 });
  for (const vertex of job.parts[0].outline) vertex[0] += 5;
  expect(new ResolvedRun(job, run).placedParts.items[3].box).toMatchObject({ minX: 325, maxX: 425 });
});

it('refuses a coil or a part that is not in the job', () => {
  const { job, run } = loosePlan();
  expect(() => new ResolvedRun(job, { ...run, coil: 'gone' })).toThrow(InputError);
  expect(() => new ResolvedRun({ ...job, parts: job.parts.slice(1) }, run).placedParts).toThrow(/places "plate"/);
});
