import type { Job } from '../model/job';
import type { Plan } from '../model/plan';
import type { Violation } from '../model/violation';
import { verifyLayout } from '../nesting/verify/layout';
import type { RunOperations } from './operations';
import { operationsFor } from './run-operations';
import { verifyOperations } from './checks/verify-operations';

/** Operations are made anew whenever their job or run changes, so the result of checking them stays true. */
const verdicts = new WeakMap<RunOperations, Violation[]>();

/** Judges the layout, and where that is right, each run's toolpath, scrap cuts and picks. Empty for a sound plan. */
export function verifyPlan(job: Job, plan: Plan): Violation[] {
  const layout = verifyLayout(job, plan);
  if (layout.length > 0) return layout;
  return plan.runs.flatMap((run, i) => {
    const operations = operationsFor(job, run);
    if (!verdicts.has(operations)) verdicts.set(operations, verifyOperations(job, run, operations));
    return verdicts
      .get(operations)!
      .map((violation) => ({ ...violation, run: i, message: `Run ${i + 1}: ${violation.message}.` }));
  });
}
