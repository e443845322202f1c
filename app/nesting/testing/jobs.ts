import { jobSchema } from '../../model/job';
import { orderOf } from '../problem/order';
import { outcomeOf } from '../search/coordinator/results';
import { taskRunner } from '../search/worker/run-task';
import { Search } from '../search/coordinator/search';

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

/** Runs `work` tasks on this thread. */
export async function searchHere(job, work, { seed = 1, aim = 'plan', listen = (_) => {} } = {}) {
  const search = new Search(orderOf(job), seed, aim);
  const run = taskRunner(search.order.problem);
  await search.run({
    lag: 2,
    run: async (task, taskSeed) => run(task, taskSeed),
    fraction: (tasks) => (tasks >= work ? 1 : tasks / work),
    listen,
  });
  return search;
}

export async function nestHere(job, work, options = {}) {
  return outcomeOf(await searchHere(job, work, options));
}
