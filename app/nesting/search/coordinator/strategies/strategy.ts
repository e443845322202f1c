import type { Result, Task } from '../../task';

/** A task, and what to do with its result besides offering its patterns to the planner. */
export interface Assignment {
  task: Task;
  absorb?: (result: Result) => void;
  /** The keys of the columns that its patterns are meant to stand in for. */
  replaces?: string[];
  /** Its patterns are not for the plan. */
  aside?: boolean;
}

/** A source of tasks. It may have none to give just now. */
export interface Strategy {
  next(): Assignment | undefined;
}
