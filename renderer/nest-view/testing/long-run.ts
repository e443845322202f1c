import { loosePlan } from '../../../app/plan/adjust/testing/loose-plan';
import { RunLayout } from '../run-layout';

/** Three parts in three pitches of 300, a million times over; the last cycle has one pitch. */
export function longLayout() {
  const { job, run } = loosePlan();
  return new RunLayout(job, { ...run, cycles: 1_000_000, length: 999_999 * 900 + 223 });
}
