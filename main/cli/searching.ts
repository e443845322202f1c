import { Option, type Command } from 'commander';
import { percentText } from '../../app/export/measures';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import type { SearchOptions } from '../optimizer/search';
import { exportSeconds, MIN_SEARCH_SHARE, processLimit, searchSeconds, slowdown } from './deadline';
import { ProgressBar, tell } from './terminal';
import { atMost, count, positive, whole } from './values';

export interface SearchFlags {
  time: number;
  work?: number;
  seed?: number;
  threads?: number;
}

const DAY = 86_400;
const INTERRUPTED = 130;
/** Milliseconds. npm passes Ctrl-C on to a process that has already had it from the terminal. */
const ECHO = 500;
const TICK = 200;

export function addSearchFlags(command: Command): void {
  command
    .optionsGroup('Search:')
    .option('--time <seconds>', 'how long to search', atMost(DAY, positive), 10)
    .addOption(
      new Option('--work <n>', 'a fixed amount of search in place of a time: one seed then gives one plan')
        .argParser(whole)
        .conflicts('time'),
    )
    .option('--seed <n>', 'seed of the random choices', whole)
    .option('--threads <n>', 'worker threads (default: all cores)', atMost(256, count));
}

/** Calls `stop` on Ctrl-C, and leaves on a second. The listener outlives the search, so that no export is cut short. */
function onInterrupt(searching: () => boolean, stop: () => void): void {
  let first: number | undefined;
  process.on('SIGINT', () => {
    if (!searching()) return;
    if (first === undefined) {
      first = Date.now();
      stop();
    } else if (Date.now() - first > ECHO) process.exit(INTERRUPTED);
  });
}

/** Runs a search with a progress bar, until its time is up, Ctrl-C is pressed, or the export needs the rest. */
export async function search<Result>(
  job: Job,
  { time, work, seed, threads }: SearchFlags,
  start: (options: SearchOptions) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  const bar = new ProgressBar();
  const [began, slower] = [process.uptime(), slowdown()];
  let [best, done, searching] = ['', 0, true];
  let timer: NodeJS.Timeout | undefined;
  const leaveTimeFor = (plan: Plan): void => {
    const latest = Math.max(began + MIN_SEARCH_SHARE * time, processLimit(time) - slower * exportSeconds(job, plan));
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), Math.max(0, 1000 * (latest - process.uptime())));
  };
  onInterrupt(
    () => searching,
    () => {
      bar.clear();
      tell('Stopping with the best result so far. Press Ctrl-C again to leave without it.');
      stop.abort();
    },
  );
  const limit = work === undefined ? { time: searchSeconds(time, began) } : { work };
  // The bar follows the clock too, since one step of the search can take seconds.
  const draw = (): void => {
    const byClock = (process.uptime() - began) / (limit.time ?? Infinity);
    if (!stop.signal.aborted) bar.show(Math.max(done, byClock), `${best}Ctrl-C stops`);
  };
  const ticks = setInterval(draw, TICK);
  try {
    return await start({
      ...limit,
      seed,
      threads,
      signal: stop.signal,
      onProgress: ({ fraction, plan }) => {
        if (plan) best = `best ${percentText(plan.utilization)}, `;
        if (plan && work === undefined) leaveTimeFor(plan);
        done = fraction;
        draw();
      },
    });
  } finally {
    searching = false;
    clearTimeout(timer);
    clearInterval(ticks);
    bar.clear();
  }
}
