import { msg } from '../../../app/messages/message';
import { UserError } from '../../../app/model/errors';
import type { Job } from '../../../app/model/job';
import type { LineReply, LineRequest, LineTasks } from './line-worker';

/** Runs tasks one after another on a thread of its own, which starts with the first. */
export class LineQueue {
  private worker?: Worker;
  private job?: Job;
  private tail: Promise<unknown> = Promise.resolve();

  /** A task whose signal is aborted before its turn is left out, and rejects. */
  run<T extends keyof LineTasks>(
    task: T,
    job: Job,
    subject: Parameters<LineTasks[T]>[1],
    signal?: AbortSignal,
  ): Promise<ReturnType<LineTasks[T]>> {
    const result = this.tail.then(() => {
      signal?.throwIfAborted();
      return this.send(task, job, subject);
    });
    this.tail = result.catch(() => undefined);
    return result as Promise<ReturnType<LineTasks[T]>>;
  }

  private send(task: keyof LineTasks, job: Job, subject: unknown): Promise<unknown> {
    const worker = (this.worker ??= new Worker(new URL('./line-worker.ts', import.meta.url), { type: 'module' }));
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<LineReply>) =>
        'error' in data ? reject(new UserError(data.error)) : resolve(data.value);
      worker.onerror = ({ message }) => {
        worker.terminate();
        this.worker = this.job = undefined;
        reject(
          new UserError(message ? msg('nest-view.workerFailed', { reason: message }) : msg('nest-view.workerStopped')),
        );
      };
      worker.postMessage({ task, job: job === this.job ? undefined : job, subject } satisfies LineRequest);
      this.job = job;
    });
  }
}
