import { expect, it } from 'vitest';
import { plates } from '../../app/line/testing/layouts';
import { verifyPlan } from './verify-plan';

it('gives violations of the layout and of the picks in English', () => {
  const crowded = plates(4);
  crowded.job.spacing.gap = 5;
  expect(verifyPlan(crowded.job, crowded.plan)[0]).toEqual({
    code: 'gap',
    message: expect.stringMatching(/^Run 1: placement 1 \("plate"\) and .* are 4 mm apart and must keep 5 mm\.$/),
    run: 0,
    placements: expect.any(Array),
    at: expect.any(Array),
  });

  const { job, plan } = plates(4, { stacker: { payload: 0.01 } });
  expect(verifyPlan(job, plan).map(({ message }) => message)).toEqual([
    'Run 1: part "plate" weighs 0.0364 kg, and the stacker lifts 0.01 kg. Raise the payload, or set the part to drop into the bin.',
  ]);
});
