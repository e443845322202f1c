import type { RunOperations, Timing } from '../../../app/line/operations';
import { operationsFor } from '../../../app/line/run-operations';
import { verifyPlan } from '../../../app/line/verify-plan';
import type { Message } from '../../../app/messages/message';
import { reasonOf } from '../../../app/model/errors';
import type { Job } from '../../../app/model/job';
import type { Placement, Plan, Run } from '../../../app/model/plan';
import type { Violation } from '../../../app/model/violation';
import { verifyLayout } from '../../../app/nesting/verify/layout';

const MOST_KEPT = 64;
const kept = new Map<string, Placement[]>();

/** A operations is remembered with its run's placements, but each message brings a new copy of them. */
function recognised(run: Run): Run {
  const key = JSON.stringify(run.placements);
  const placements = kept.get(key) ?? run.placements;
  kept.delete(key);
  kept.set(key, placements);
  for (const oldest of kept.keys()) if (kept.size > MOST_KEPT) kept.delete(oldest);
  return { ...run, placements };
}

const tasks = {
  operations: (job: Job, run: Run): RunOperations => operationsFor(job, recognised(run)),
  timing: (job: Job, run: Run): Timing => operationsFor(job, recognised(run)).timing,
  verifyPlan: (job: Job, plan: Plan): Violation[] => verifyPlan(job, { ...plan, runs: plan.runs.map(recognised) }),
  verifyLayout,
};

export type Tasks = typeof tasks;

export interface Request {
  task: keyof Tasks;
  /** Left out where it is the last request's: the verifier keeps what it knows of the same parts. */
  job?: Job;
  subject: unknown;
}

export type Reply = { value: unknown } | { error: Message };

let job: Job;

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  job = data.job ?? job;
  try {
    const task = tasks[data.task] as (job: Job, subject: unknown) => unknown;
    self.postMessage({ value: task(job, data.subject) } satisfies Reply);
  } catch (error) {
    self.postMessage({ error: reasonOf(error) } satisfies Reply);
  }
};
