// What the app remembers between sessions, beside the user's data files.
import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { alternativeSchema, outcomeSchema, savedJobSchema } from '../../app/model/saved-job';
import { DataFile } from '../storage/data-file';
import { parseOwn } from '../storage/parse-own';

/** Long enough for the main process to handle waiting input. */
const STEP_PAUSE_MILLISECONDS = 5;

const desktopSchema = z.object({
  version: z.literal(1),
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).optional(),
  maximized: z.boolean().default(false),
  recent: z.array(z.string()).default([]),
  /** The folder in which each kind of file dialog opens. */
  folders: z.record(z.string(), z.string()).default({}),
});

const sessionSchema = z.object({
  version: z.literal(1),
  path: z.string().optional(),
  unsaved: savedJobSchema.optional(),
  /** Of the job's file, as the unsaved work began from it. */
  revision: z.string().optional(),
});

export type DesktopState = z.infer<typeof desktopSchema>;
export type SessionState = z.infer<typeof sessionSchema>;

/** `value` changes at once, and changes back if the file cannot be written. */
export interface StateFile<T> {
  value: T;
  update(change: Partial<T>): Promise<void>;
}

/**
 * Validates a session in steps, one plan at a time. The main process also routes the window's keys and clicks, which
 * would stall while a large result was validated in one go.
 */
async function checkSession(session: SessionState): Promise<SessionState> {
  const { unsaved } = session;
  const outcome = unsaved?.workbench?.outcome;
  if (!unsaved || !Array.isArray(outcome?.result?.alternatives)) return parseOwn(sessionSchema, session);
  const step = async <Schema extends z.ZodType>(schema: Schema, value: unknown): Promise<z.output<Schema>> =>
    parseOwn(schema, await pause(STEP_PAUSE_MILLISECONDS, value));

  const bare = { ...unsaved, workbench: { ...unsaved.workbench, outcome: undefined } };
  const job = await step(savedJobSchema, bare);
  job.workbench.outcome = await step(outcomeSchema, { ...outcome, result: { ...outcome.result, alternatives: [] } });
  for (const alternative of outcome.result.alternatives) {
    job.workbench.outcome.result.alternatives.push(await step(alternativeSchema, alternative));
  }
  return { ...(await step(sessionSchema, { ...session, unsaved: undefined })), unsaved: job };
}

/** A damaged state file is replaced by its backup without asking the user. */
async function loadState<T>(file: DataFile<T>): Promise<StateFile<T>> {
  const { value, failure } = await file.load();
  const restored = failure?.kind === 'damaged' ? await file.restore().catch(() => undefined) : undefined;

  async function save(next: T, change: Partial<T>): Promise<void> {
    if ((await file.save(next)) === 'saved') return;
    state.value = { ...(await file.load()).value, ...change };
    await save(state.value, change);
  }

  const state: StateFile<T> = {
    value: restored?.value ?? value,
    async update(change: Partial<T>): Promise<void> {
      const [before, next] = [state.value, { ...state.value, ...change }];
      state.value = next;
      await save(next, change).catch((error) => {
        if (state.value === next) state.value = before;
        throw error;
      });
    },
  };
  return state;
}

export const loadDesktopState = (folder: string): Promise<StateFile<DesktopState>> =>
  loadState(new DataFile(folder, 'desktop', desktopSchema));
export const loadSessionState = (folder: string): Promise<StateFile<SessionState>> =>
  loadState(new DataFile(folder, 'session', sessionSchema, checkSession));
