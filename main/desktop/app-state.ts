// What the app remembers between sessions, beside the user's stores.
import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { alternativeSchema, outcomeSchema, savedJobSchema } from '../../app/model/saved-job';
import { check } from '../storage/check';
import { Store } from '../storage/data-file';

const desktopSchema = z.object({
  version: z.literal(1),
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  maximized: z.boolean().default(false),
  recent: z.array(z.string()).default([]),
  /** Where each kind of dialog was last. */
  folders: z.record(z.string(), z.string()).default({}),
});

const sessionSchema = z.object({
  version: z.literal(1),
  path: z.string().optional(),
  unsaved: savedJobSchema.optional(),
});

export type Desktop = z.infer<typeof desktopSchema>;
export type Session = z.infer<typeof sessionSchema>;

export interface Memory<T> {
  value: T;
  update(change: Partial<T>): Promise<void>;
}

/** A result's plans are most of a session. They are checked one at a time, and input gets its turn in between. */
async function checkSession(session: Session): Promise<Session> {
  const { unsaved } = session;
  const outcome = unsaved?.workbench?.outcome;
  if (!unsaved || !Array.isArray(outcome?.result?.alternatives)) return check(sessionSchema, session);
  const step = async <Schema extends z.ZodType>(schema: Schema, value: unknown): Promise<z.output<Schema>> =>
    check(schema, await pause(5, value));

  const bare = { ...unsaved, workbench: { ...unsaved.workbench, outcome: undefined } };
  const job = await step(savedJobSchema, bare);
  job.workbench.outcome = await step(outcomeSchema, { ...outcome, result: { ...outcome.result, alternatives: [] } });
  for (const alternative of outcome.result.alternatives) {
    job.workbench.outcome.result.alternatives.push(await step(alternativeSchema, alternative));
  }
  return { ...(await step(sessionSchema, { ...session, unsaved: undefined })), unsaved: job };
}

/** These files are not worth a question: a damaged one is replaced by its backup. */
async function recall<T>(store: Store<T>): Promise<Memory<T>> {
  const { value, trouble } = await store.load();
  const memory: Memory<T> = {
    value: trouble?.kind === 'damaged' ? await store.restore().catch(() => value) : value,
    async update(change: Partial<T>): Promise<void> {
      const [before, next] = [memory.value, { ...memory.value, ...change }];
      memory.value = next;
      await store.save(next).catch((error) => {
        if (memory.value === next) memory.value = before;
        throw error;
      });
    },
  };
  return memory;
}

export const recallDesktop = (folder: string): Promise<Memory<Desktop>> =>
  recall(new Store(folder, 'desktop', desktopSchema));
export const recallSession = (folder: string): Promise<Memory<Session>> =>
  recall(new Store(folder, 'session', sessionSchema, checkSession));
