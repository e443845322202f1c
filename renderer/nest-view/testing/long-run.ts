import { loosePlan } from '../../../app/plan/adjust/testing/loose-plan';
import { Strip } from '../run-layout';

/** Three parts in three pitches of 300, a million times over; the last cycle has one pitch. */
export function longStrip() {
  const { job, run } = loosePlan();
  return new Strip(job, { ...run, cycles: 1_000_000, length: 999_999 * 900 + 223 });
}
