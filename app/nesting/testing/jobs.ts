import { expect } from 'vitest';
import { jobSchema } from '../../model/job';
import { orderOf } from '../problem/order';
import { Random } from '../random';
import { resultsOf } from '../search/coordinator/results';
import { runSearch } from '../search/coordinator/search';
import { adviceOf, slittingJob } from '../search/coordinator/slitting';
import { taskRunner } from '../search/worker/run-task';

export { circle, rectangle } from '../verify/testing/plans';

export const ell = (long, short, thick) => [
  [0, 0],
  [long, 0],
  [long, thick],
  [thick, thick],
  [thick, short],
  [0, short],
];

export function jobOf(parts, widths, more = {}) {
  return jobSchema.parse({ version: 1, parts, coils: widths.map((width) => ({ id: `w${width}`, width })), ...more });
}

export const NO_SPACING = { spacing: { gap: 0, edge: 0, lead: 0 }, line: { kerf: 0 } };

/** Runs `work` tasks on this thread. `tamper` may change each result, as a broken strategy would. */
export function searchHere(job, work, { seed = 1, goal = 'plan', listener = (_) => {}, tamper = (r, _) => r } = {}) {
  const order = orderOf(job, goal === 'slitting');
  const run = taskRunner(order.problem);
  const executor = { maxInFlight: 2, run: async (task, taskSeed) => tamper(run(task, taskSeed), task) };
  const stop = (tasks) => (tasks >= work ? 1 : tasks / work);
  return runSearch(order, goal, executor, new Random(seed), listener, stop);
}

/** Fails if the verifier had to reject anything, since the search would hide that behind a valid plan. */
export async function nestHere(job, work, options = {}) {
  const search = await searchHere(job, work, options);
  try {
    return resultsOf(search);
  } finally {
    expect(search.incumbent.rejections, 'patterns and side plans that the verifier rejected').toBe(0);
  }
}

/** Slitting advice, with the count of rejections that the advice itself does not hold. */
export async function adviseHere(job, widths, work, options = {}) {
  const search = await searchHere(slittingJob(job, widths), work, { ...options, goal: 'slitting' });
  const advice = adviceOf(job, widths, search);
  return { ...advice, rejections: search.incumbent.rejections };
}
