import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { DecodedDwg } from '../../app/import/dwg/read';
import { DWG_LIMITS, MEGABYTE } from '../../app/import/limits';
import { msg, type Message } from '../../app/messages/message';

/** The thread waits this long for another file. V8 then no longer compiles for it, so it is safe to end. */
const IDLE_MILLISECONDS = 100;
const WATCH_MILLISECONDS = 20;
/** The heap's own limit is only a last resort, since reaching it can abort the process. */
const HEAP_HEADROOM = 2;

/** Decodes DWG files one after another on a worker thread, which is ended if it takes too much time or memory. */
export class DwgThread {
  private worker?: Worker;
  private idle?: NodeJS.Timeout;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly limits = DWG_LIMITS) {}

  decode(bytes: Uint8Array): Promise<DecodedDwg> {
    const decoded = this.queue.then(() => this.run(bytes));
    // The queue must neither fail with a file nor keep its tags alive.
    const forget = (): void => undefined;
    this.queue = decoded.then(forget, forget);
    return decoded;
  }

  private async end(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async run(bytes: Uint8Array): Promise<DecodedDwg> {
    clearTimeout(this.idle);
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_HEADROOM * this.limits.megabytes };
    const worker = (this.worker ??= new Worker(join(__dirname, 'dwg-worker.cjs'), { resourceLimits }));
    const outcome = await this.watch(worker, bytes);
    if ('decoded' in outcome) {
      this.idle = setTimeout(() => void this.end(), IDLE_MILLISECONDS);
      return outcome.decoded;
    }
    await this.end();
    if ('error' in outcome) throw outcome.error;
    return { refusal: { code: 'limit', sentences: [outcome.exceeded, msg('dwg.split')] } };
  }

  private watch(worker: Worker, bytes: Uint8Array): Promise<DwgOutcome> {
    const { seconds, megabytes } = this.limits;
    const outOfMemory = { exceeded: msg('dwg.limit.memory', { limit: megabytes }) };
    // Typed arrays lie outside the thread's heap, so it is the growth of the whole process that counts.
    const maxBytes = process.memoryUsage.rss() + megabytes * MEGABYTE;
    const deadline = performance.now() + seconds * 1000;
    return new Promise((resolve) => {
      const finish = (outcome: DwgOutcome): void => {
        clearInterval(timer);
        resolve(outcome);
      };
      const timer = setInterval(() => {
        if (process.memoryUsage.rss() > maxBytes) finish(outOfMemory);
        else if (performance.now() > deadline) finish({ exceeded: msg('dwg.limit.time', { limit: seconds }) });
      }, WATCH_MILLISECONDS);
      worker.removeAllListeners('message').on('message', (decoded: DecodedDwg) => finish({ decoded }));
      worker.removeAllListeners('error').on('error', (error: NodeJS.ErrnoException) => {
        finish(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory : { error });
      });
      worker.postMessage(bytes);
    });
  }
}

type DwgOutcome = { decoded: DecodedDwg } | { exceeded: Message } | { error: Error };
