import { utilityProcess, type UtilityProcess } from 'electron';
import { join } from 'node:path';
import { CallError } from '../../app/desktop/call-error';
import type { CallReply } from '../../app/desktop/calls';
import { msg, type Message } from '../../app/messages/message';
import type { NestProgress } from '../../app/model/result';

type UtilityMessage = { id: number; reply: CallReply<unknown> } | { progress: NestProgress };

/** Starts a utility process and sends it requests. If the process ends, every pending request fails as `died`. */
export class UtilityClient {
  private readonly child: UtilityProcess;
  private readonly pending = new Map<number, (reply: CallReply<unknown>) => void>();
  private nextId = 0;
  alive = true;

  constructor(name: 'optimizer' | 'tasks', onProgress?: (progress: NestProgress) => void) {
    this.child = utilityProcess.fork(join(__dirname, `${name}.cjs`), [], { serviceName: `Coilnest ${name}` });
    this.child.on('message', (message: UtilityMessage) => {
      if ('progress' in message) return onProgress?.(message.progress);
      this.pending.get(message.id)?.(message.reply);
      this.pending.delete(message.id);
    });
    this.child.once('exit', (code) => this.fail(msg(`desktop.process.${name}Died`, { code })));
  }

  private fail(reason: Message): void {
    this.alive = false;
    for (const answer of this.pending.values()) answer({ failure: { kind: 'died', reason } });
    this.pending.clear();
  }

  async request<T>(body: object): Promise<T> {
    const id = this.nextId++;
    const reply = await new Promise<CallReply<unknown>>((resolve) => {
      this.pending.set(id, resolve);
      this.child.postMessage({ id, ...body });
    });
    if ('failure' in reply) throw new CallError(reply.failure);
    return reply.value as T;
  }

  /** Sends a message that gets no reply. */
  post(message: string): void {
    this.child.postMessage(message);
  }

  end(): void {
    this.fail(msg('desktop.process.stopped'));
    // A process that has not spawned yet cannot be killed.
    if (!this.child.kill()) this.child.once('spawn', () => this.child.kill());
  }
}
