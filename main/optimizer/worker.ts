// A worker thread of the search: it is sent the problem once, and then tasks.
import { parentPort } from 'node:worker_threads';
import { taskRunner, type TaskRunner } from '../../app/nesting/search/worker/run-task';
import type { ToWorker } from './pool';

let run: TaskRunner;

parentPort?.on('message', (message: ToWorker) => {
  if ('problem' in message) run = taskRunner(message.problem);
  else parentPort?.postMessage(run(message.task, message.seed));
});
