import type { Job } from '../model/job';
import type { Plan } from '../model/plan';
import { inRun, type Violation } from '../model/violation';
import { verifyLayout } from '../nesting/verify/layout';
import type { RunOperations } from './operations';
import { operationsFor } from './run-operations';
import { verifyOperations } from './checks/verify-operations';

/** Operations are made anew whenever their job or run changes, so the result of checking them stays true. */
const results = new WeakMap<RunOperations, Violation[]>();

/** Checks the layout, and where that is right, each run's toolpath, scrap cuts and picks. Empty for a valid plan. */
export function verifyPlan(job: Job, plan: Plan): Violation[] {
  const layout = verifyLayout(job, plan);
  if (layout.length > 0) return layout;
  return plan.runs.flatMap((run, i) => {
    const operations = operationsFor(job, run);
    if (!results.has(operations)) results.set(operations, verifyOperations(job, run, operations));
    return results.get(operations)!.map((violation) => inRun(i, violation));
  });
}
