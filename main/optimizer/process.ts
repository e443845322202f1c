// The optimizer's utility process. It runs one search, whose threads are its own.
import { constants, getPriority, setPriority } from 'node:os';
import type { CheckedArgument } from '../../app/desktop/calls';
import { parseJob } from '../../app/model/parse';
import type { NestProgress } from '../../app/model/result';
import { replyOf } from '../tasks/reply';
import { adviseSlitting, nest } from './search';

export type SearchRequest = { nest: CheckedArgument<'nest'> } | { advise: CheckedArgument<'advise'> };

/** The window redraws for each plan, and more than a few a second show nothing more. */
const REPORT_MILLISECONDS = 200;

// The search takes every core, and the window must still come first.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const stopper = new AbortController();
let unreported: NestProgress | undefined;
let throttled = false;

function report(): void {
  throttled = !!unreported;
  if (!unreported) return;
  process.parentPort.postMessage({ progress: unreported });
  unreported = undefined;
  setTimeout(report, REPORT_MILLISECONDS);
}

function onProgress({ fraction, plan }: NestProgress): void {
  unreported = { fraction, plan: plan ?? unreported?.plan };
  if (!throttled) report();
}

function run(search: SearchRequest): Promise<unknown> {
  const options = { onProgress, signal: stopper.signal };
  if ('advise' in search) return adviseSlitting(parseJob(search.advise.job), search.advise.range, options);
  const { job, time, seed } = search.nest;
  return nest(parseJob(job), { time, seed, ...options });
}

process.parentPort.on('message', async ({ data }: { data: { id: number; search: SearchRequest } | 'stop' }) => {
  if (data === 'stop') return stopper.abort();
  const reply = await replyOf(() => run(data.search));
  unreported = undefined;
  process.parentPort.postMessage({ id: data.id, reply });
});
