import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Problem } from '../../app/nesting/problem/problem';
import type { Task, TaskResult } from '../../app/nesting/search/task';

export type ToWorker = { problem: Problem } | { task: Task; seed: number } | 'close';

interface QueuedTask {
  message: ToWorker;
  resolve: (result: TaskResult | undefined) => void;
}

/** More keep a worker busy while this thread plans or verifies, and leave more tasks waiting behind a slow one. */
const MAX_TASKS_PER_WORKER = 3;
/** A worker that has not ended by itself this long after the pool closed is terminated. */
const CLOSE_TIMEOUT_MILLISECONDS = 500;

/** Worker threads that run tasks, first come first served. */
export class WorkerPool {
  /** Set where a worker failed, which also closes the pool. */
  error?: Error;
  private readonly workers: { thread: Worker; sent: QueuedTask[] }[];
  private readonly waiting: QueuedTask[] = [];
  /** 1 once the pool is closed. The workers share it, so that they skip the tasks already sent to them. */
  private readonly closed = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  constructor(threads: number) {
    this.workers = Array.from({ length: threads }, () => {
      const thread = new Worker(join(__dirname, 'worker.cjs'), { workerData: this.closed });
      const worker = { thread, sent: [] as QueuedTask[] };
      thread.on('message', (result: TaskResult) => {
        worker.sent.shift()?.resolve(result);
        this.dispatch();
      });
      thread.on('error', (error: Error) => {
        this.error ??= error;
        this.close();
      });
      return worker;
    });
  }

  /** Must come before the first task. */
  start(problem: Problem): void {
    for (const { thread } of this.workers) thread.postMessage({ problem } satisfies ToWorker);
  }

  /** Resolves with nothing if the pool is closed first. */
  run(task: Task, seed: number): Promise<TaskResult | undefined> {
    return new Promise((resolve) => {
      if (this.closed[0]) return resolve(undefined);
      this.waiting.push({ message: { task, seed }, resolve });
      this.dispatch();
    });
  }

  close(): void {
    if (Atomics.exchange(this.closed, 0, 1)) return;
    for (const { thread, sent } of this.workers) {
      thread.postMessage('close' satisfies ToWorker);
      setTimeout(() => void thread.terminate(), CLOSE_TIMEOUT_MILLISECONDS).unref();
      for (const { resolve } of [...sent.splice(0), ...this.waiting.splice(0)]) resolve(undefined);
    }
  }

  /** Sends waiting tasks to the workers, the least loaded first. */
  private dispatch(): void {
    for (let load = 0; load < MAX_TASKS_PER_WORKER; load++) {
      for (const { thread, sent } of this.workers) {
        const queued = sent.length === load ? this.waiting.shift() : undefined;
        if (!queued) continue;
        sent.push(queued);
        thread.postMessage(queued.message);
      }
    }
  }
}
