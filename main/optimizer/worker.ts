// A worker thread of the search: it is sent the problem once, and then tasks.
import { parentPort, workerData } from 'node:worker_threads';
import { taskRunner, type TaskRunner } from '../../app/nesting/search/worker/run-task';
import type { ToWorker } from './pool';

/** Node can abort the whole process if a thread ends while V8 still compiles for it. This lets the compiler finish. */
const IDLE_MILLISECONDS = 100;

const closed: Int32Array = workerData;
let run: TaskRunner;

parentPort?.on('message', (message: ToWorker) => {
  if (message === 'close') setTimeout(() => parentPort?.close(), IDLE_MILLISECONDS);
  else if (Atomics.load(closed, 0)) return;
  else if ('problem' in message) run = taskRunner(message.problem);
  else parentPort?.postMessage(run(message.task, message.seed));
});
