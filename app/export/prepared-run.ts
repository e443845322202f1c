import type { RunOperations } from '../line/operations';
import { operationsFor } from '../line/run-operations';
import type { Coil } from '../model/coil';
import type { Job } from '../model/job';
import type { Part } from '../model/part';
import type { Plan, Run } from '../model/plan';
import { coilOf } from '../plan/figures';

/** A run of a verified plan, with all that its files are made from. */
export interface PreparedRun {
  job: Job;
  /** From 1. */
  number: number;
  run: Run;
  /** With the material and thickness of the parts, where it has none of its own. */
  coil: Coil;
  /** The parts that the run makes, by id, in the job's order. */
  parts: Map<string, Part>;
  operations: RunOperations;
}

export function prepareRuns(job: Job, plan: Plan): PreparedRun[] {
  return plan.runs.map((run, i) => {
    const ids = new Set(run.placements.map(({ part }) => part));
    return {
      job,
      number: i + 1,
      run,
      coil: coilOf(job, run),
      parts: new Map(job.parts.filter(({ id }) => ids.has(id)).map((part) => [part.id, part])),
      operations: operationsFor(job, run),
    };
  });
}
