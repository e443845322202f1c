import type { NestProgress } from '../../../model/result';
import { Planner } from '../../planner/planner';
import type { Order } from '../../problem/order';
import type { Random } from '../../random';
import { PACING } from '../../tuning/scheduler';
import type { Task, TaskResult } from '../task';
import { Incumbent } from './incumbent';
import { Scheduler, type SearchGoal } from './scheduler';
import type { Comparisons } from './strategies/comparisons';
import type { ScheduledTask } from './strategies/strategy';

/** Runs tasks, on whatever threads it has. */
export interface Executor {
  /** How many tasks may be in flight at once. The plan depends on this, and not on the threads behind it. */
  maxInFlight: number;
  /** Resolves with nothing once the executor has been stopped. */
  run(task: Task, seed: number): Promise<TaskResult | undefined>;
}

/** How much of the search is over, from 0 to 1. The search stops at 1. */
export type StopCondition = (tasksDone: number, firstSweepTasks: number) => number;

/** Is told after each task, and given each better plan once it has passed the verifier. */
export type SearchListener = (progress: NestProgress) => void;

/** What a search leaves behind, for results.ts and slitting.ts to report on. */
export interface Search {
  planner: Planner;
  incumbent: Incumbent;
  comparisons: Comparisons;
  tasksDone: number;
}

/**
 * The search. Strategies propose patterns, the planner selects runs from them, and the verifier decides which plan
 * stands. Results are taken in the order that their tasks were sent, and only `stop` may look at a clock. So one random
 * source gives one sequence of plans, and a longer search continues a shorter one.
 */
export async function runSearch(
  order: Order,
  goal: SearchGoal,
  executor: Executor,
  random: Random,
  listener: SearchListener,
  stop: StopCondition,
): Promise<Search> {
  const planner = new Planner(order);
  const scheduler = new Scheduler(planner, goal, random);
  const incumbent = new Incumbent(planner, (part) => scheduler.addGrids(part));
  const inFlight: { scheduled: ScheduledTask; pending: Promise<TaskResult | undefined> }[] = [];
  let tasksDone = 0;
  const fraction = (): number => stop(tasksDone, scheduler.firstSweepTasks);

  // Bounding boxes give a plan before any task has run.
  scheduler.addFirstPatterns();
  planner.replan(0);
  listener({ fraction: 0, plan: incumbent.update(tasksDone) });

  while (fraction() < 1) {
    // Keep the workers busy.
    while (inFlight.length < executor.maxInFlight) {
      const scheduled = scheduler.next();
      inFlight.push({ scheduled, pending: executor.run(scheduled.task, random.seed()) });
    }

    // Wait for the oldest task.
    const [{ scheduled, pending }] = inFlight.splice(0, 1);
    const result = await pending;
    if (!result) break;
    tasksDone++;

    // Its strategy learns from the result, and the planner gets the patterns.
    scheduled.onResult?.(result);
    if (!scheduled.bypassPlanner) for (const pattern of result.patterns) planner.add(pattern, scheduled.replaces);
    replanWithinBudget(planner, tasksDone);

    // Now and then the planner's best goes before the verifier.
    listener({ fraction: fraction(), plan: incumbent.isDue(tasksDone) ? incumbent.update(tasksDone) : undefined });
  }
  return { planner, incumbent, comparisons: scheduler.comparisons, tasksDone };
}

/** Planning runs on this thread, so it is kept to a small share of the time. Early plans are soon outdated anyway. */
function replanWithinBudget(planner: Planner, tasksDone: number): void {
  const budget = (tasksDone + PACING.initialCredit) * PACING.operationsPerTask;
  if (!planner.hasPending || planner.operations > budget) return;
  planner.replan(Math.min(1, tasksDone / PACING.fullEffortTasks));
}

/** Plans with the patterns that are still pending, and verifies the best plan. */
export function finishSearch({ planner, incumbent, tasksDone }: Search): void {
  if (planner.hasPending) planner.replan();
  incumbent.update(tasksDone);
}
