import { Compactor } from '../../compaction/compactor';
import type { Problem } from '../../problem/problem';
import { Random } from '../../random';
import type { Task, TaskResult } from '../task';
import { runBandTask } from './band-task';
import { runComparisonTask } from './comparison-task';
import { runHopTask } from './hop-task';
import { runLatticeTask } from './lattice-task';
import { runSweepTask } from './sweep-task';

export type TaskRunner = (task: Task, seed: number) => TaskResult;

/** Runs tasks for one problem, on whichever thread calls it. */
export function taskRunner(problem: Problem): TaskRunner {
  const compactor = new Compactor(problem);
  return (task, seed) => {
    const random = new Random(seed);
    switch (task.kind) {
      case 'sweep':
        return runSweepTask(compactor, task, random);
      case 'bands':
        return runBandTask(compactor, task, random);
      case 'lattice':
        return runLatticeTask(compactor, task, random);
      case 'comparison':
        return runComparisonTask(compactor, task);
      case 'hop':
        return runHopTask(compactor, task, random);
    }
  };
}
