import type { Job } from '../../model/job';
import type { Plan } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { bodyOf } from './shape-tree';
import type { Fault } from './violations';
import { checkForm } from './structure';
import { checkOrder } from './order';
import { checkRun } from './run';

function inRun(run: number, faults: Fault[]): Violation[] {
  return faults.map((fault) => ({ ...fault, run, message: `Run ${run + 1}: ${fault.message}` }));
}

/**
 * Judges a plan on the true lines and arcs of its parts, with no code in common with the strategies.
 * An empty list means that the layout is right. The job must be one that `parseJob` accepts; the plan may be anything
 * of its type. Parts are indexed on first sight, so later calls with the same part objects are quicker.
 */
export function verifyLayout(job: Job, plan: Plan): Violation[] {
  const kinds = new Map(job.parts.map((part) => [part.id, { part, body: bodyOf(part) }]));
  const malformed = plan.runs.flatMap((run, i) => inRun(i, checkForm(job, run, kinds)));
  if (malformed.length > 0) return malformed;
  return [...plan.runs.flatMap((run, i) => inRun(i, checkRun(job, run, kinds))), ...checkOrder(job, plan, kinds)];
}
