import { availableParallelism } from 'node:os';
import { refuseUnliftable } from '../../app/line/stacker/liftable';
import type { Job } from '../../app/model/job';
import type { NestOptions, NestProgress, NestResult, SlittingAdvice, WidthRange } from '../../app/model/result';
import { orderOf } from '../../app/nesting/problem/order';
import type { Aim } from '../../app/nesting/search/coordinator/scheduler';
import { outcomeOf } from '../../app/nesting/search/coordinator/results';
import { Search } from '../../app/nesting/search/coordinator/search';
import { adviceOf, slittingJob } from '../../app/nesting/search/coordinator/slitting';
import { Pool } from './pool';

export interface SearchOptions extends NestOptions {
  /** Worker threads; all cores by default. */
  threads?: number;
  onProgress?: (progress: NestProgress) => void;
  /** Aborting ends the search with the best plan so far. */
  signal?: AbortSignal;
}

const DEFAULT_SECONDS = 10;
/** Tasks under way at once. A search by `work` always uses this many, so that threads do not change its plan. */
const LAG = 16;
const MOST_THREADS = 32;
const LONGEST_TIMER = 2 ** 31 - 1;
const PROGRESS_STEP = 0.005;

function share(part: number, whole: number): number {
  return part >= whole ? 1 : part / whole;
}

async function runSearch(job: Job, aim: Aim, options: SearchOptions): Promise<Search> {
  const { work, time = work === undefined ? DEFAULT_SECONDS : Infinity, seed = 1, signal, onProgress } = options;
  const start = performance.now();
  const threads = Math.min(options.threads ?? availableParallelism(), work === undefined ? MOST_THREADS : LAG);
  // The threads start while the job is made ready.
  const pool = new Pool(threads);
  const stop = (): void => pool.close();
  // A curve of plain grids would mislead, so a survey finishes its first sweep whatever the time.
  const timer = aim === 'plan' ? setTimeout(stop, Math.min(1000 * time, LONGEST_TIMER)) : undefined;
  signal?.addEventListener('abort', stop);
  try {
    const search = new Search(orderOf(job), seed, aim);
    pool.start(search.order.problem);
    let told = 0;
    await search.run({
      lag: work === undefined ? Math.max(LAG, 4 * threads) : LAG,
      run: (task, taskSeed) => pool.run(task, taskSeed),
      fraction: (tasks) => {
        const used = Math.max(share((performance.now() - start) / 1000, time), share(tasks, work ?? Infinity));
        return signal?.aborted ? 1 : Math.min(used, share(tasks, aim === 'survey' ? search.director.openingTasks : 0));
      },
      listen: ({ fraction, plan }) => {
        if (!plan && fraction < told + PROGRESS_STEP) return;
        told = fraction;
        onProgress?.(plan && aim === 'plan' ? { fraction, plan } : { fraction });
      },
    });
    if (pool.error) throw pool.error;
    return search;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Nests an order. Rejects with an InfeasibleError where it cannot be made. */
export async function nest(job: Job, options: SearchOptions = {}): Promise<NestResult> {
  const start = performance.now();
  refuseUnliftable(job);
  const search = await runSearch(job, 'plan', options);
  const outcome = outcomeOf(search);
  options.onProgress?.({ fraction: 1, plan: outcome.plan });
  return {
    ...outcome,
    work: search.tasks,
    seconds: (performance.now() - start) / 1000,
    stopped: options.signal?.aborted ?? false,
  };
}

/** Utilization against coil width. */
export async function adviseSlitting(
  job: Job,
  range: WidthRange,
  options: SearchOptions = {},
): Promise<SlittingAdvice> {
  return adviceOf(job, range, await runSearch(slittingJob(job, range), 'survey', options));
}
