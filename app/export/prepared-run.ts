import type { RunOperations } from '../line/operations';
import { operationsFor } from '../line/run-operations';
import type { Job } from '../model/job';
import type { Plan, Run } from '../model/plan';
import { ResolvedRun } from '../plan/resolved-run';

/** A run of a verified plan, with all that its files are made from. */
export class PreparedRun extends ResolvedRun {
  readonly operations: RunOperations;

  /** `number` counts from 1. */
  constructor(
    job: Job,
    run: Run,
    readonly number: number,
  ) {
    super(job, run);
    this.operations = operationsFor(job, run);
  }
}

export function prepareRuns(job: Job, plan: Plan): PreparedRun[] {
  return plan.runs.map((run, i) => new PreparedRun(job, run, i + 1));
}
