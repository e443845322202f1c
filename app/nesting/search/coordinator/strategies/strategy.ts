import type { Task, TaskResult } from '../../task';

/** A task, and what the coordinator does with its result. Only `task` goes to a worker. */
export interface ScheduledTask {
  task: Task;
  /** Called before the planner gets the result's patterns. */
  onResult?: (result: TaskResult) => void;
  /** The keys of the plan's columns that its patterns are meant to replace. */
  replaces?: string[];
  /** The planner is not given its patterns: they break the job's rules, or are of use only with others. */
  bypassPlanner?: boolean;
}

/** A queued task that is made only when it is sent, so that it starts from the latest results. */
export type DeferredTask = () => ScheduledTask | undefined;

/** A source of tasks. It may have none to give just now. */
export interface Strategy {
  next(): ScheduledTask | undefined;
}
