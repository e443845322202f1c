// The optimizer's utility process. It runs one search, whose threads are its own.
import { constants, getPriority, setPriority } from 'node:os';
import type { CheckedArgument } from '../../app/desktop/calls';
import { parseJob } from '../../app/model/parse';
import type { NestProgress } from '../../app/model/result';
import { replyOf } from '../tasks/reply';
import { adviseSlitting, nest } from './search';

export type Search = { nest: CheckedArgument<'nest'> } | { advise: CheckedArgument<'advise'> };

/** The window redraws for each plan, and more than a few a second show nothing more. */
const REPORT_MILLISECONDS = 200;

// The search takes every core, and the window must still come first.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const stopper = new AbortController();
let waiting: NestProgress | undefined;
let resting = false;

function report(): void {
  resting = !!waiting;
  if (!waiting) return;
  process.parentPort.postMessage({ progress: waiting });
  waiting = undefined;
  setTimeout(report, REPORT_MILLISECONDS);
}

function onProgress({ fraction, plan }: NestProgress): void {
  waiting = { fraction, plan: plan ?? waiting?.plan };
  if (!resting) report();
}

function run(search: Search): Promise<unknown> {
  const options = { onProgress, signal: stopper.signal };
  if ('advise' in search) return adviseSlitting(parseJob(search.advise.job), search.advise.range, options);
  const { job, time, seed } = search.nest;
  return nest(parseJob(job), { time, seed, ...options });
}

process.parentPort.on('message', async ({ data }: { data: { id: number; search: Search } | 'stop' }) => {
  if (data === 'stop') return stopper.abort();
  const reply = await replyOf(() => run(data.search));
  waiting = undefined;
  process.parentPort.postMessage({ id: data.id, reply });
});
