// All that passes between the window and the main process.
import { z } from 'zod';
import type { Post } from '../export/nc/post';
import { exportOptionsSchema } from '../export/options';
import { importOptionsSchema } from '../import/options';
import type { CoilRow, OrderRow, Table } from '../import/types';
import type { Message } from '../messages/message';
import { nameSchema, positiveSchema } from '../model/fields';
import { inventorySchema } from '../model/inventory';
import { jobSchema, type Job } from '../model/job';
import { partSchema, type Part } from '../model/part';
import { planSchema } from '../model/plan';
import type { NestProgress, NestResult, SlittingAdvice } from '../model/result';
import { savedJobSchema, type SavedJob, type Workbench } from '../model/saved-job';
import type { Preview } from './preview';
import { languageSchema, themeSchema } from './settings';
import { STORES, type Loaded, type StoreName, type Trouble } from './data-files';

const none = z.undefined();
/** Main accepts only a path that the user chose. */
const path = nameSchema;
const store = z.enum(Object.keys(STORES) as StoreName[]);

/** The argument of each call. */
export const CALLS = {
  start: none,
  show: z.object({ title: z.string(), edited: z.boolean(), language: languageSchema, theme: themeSchema }),
  close: none,
  edit: z.enum(['undo', 'redo']),

  loadStore: store,
  saveStore: z.object({ store, value: z.unknown() }),
  restoreStore: store,

  chooseJob: none,
  openJob: path,
  openSample: none,
  restoreJob: path,
  saveJob: z.object({ job: savedJobSchema, path: path.optional() }),
  /** As with `saveStore`, the value is checked by the store that writes it. */
  keepSession: z.object({ path: path.optional(), unsaved: z.custom<SavedJob>().optional() }),

  chooseDrawings: z.enum(['files', 'folder']),
  /** Without a path, the drawing comes as the call's bytes. */
  readDrawing: z.object({ name: nameSchema, path: path.optional(), options: importOptionsSchema }),
  cancelReading: none,
  readOrderText: z.string(),
  /** Parts that are `known` need no drawing. */
  chooseOrder: z.object({ known: z.array(partSchema) }),
  chooseCoils: inventorySchema.shape.materials,
  choosePost: none,
  saveText: z.object({ name: z.string().regex(/^[\w-]+\.(csv|json)$/), text: z.string() }),

  nest: z.object({ job: jobSchema, time: positiveSchema, seed: z.int().nonnegative().optional() }),
  advise: z.object({
    job: jobSchema,
    range: z.object({ from: positiveSchema, to: positiveSchema, step: positiveSchema }),
  }),
  stop: none,

  chooseFolder: none,
  exportPlan: z.object({
    job: jobSchema,
    plan: planSchema,
    options: exportOptionsSchema,
    folder: path,
    overwrite: z.boolean(),
  }),
  showFolder: path,
};

export interface OpenedJob {
  job: (Job | SavedJob) & { workbench?: Workbench };
  warnings: Message[];
}

export interface Start {
  version: string;
  locale: string;
  dataFolder: string;
  recent: string[];
  /** The job of the last session, and what of it was not saved. */
  session: { path?: string; unsaved?: SavedJob };
  /** A job that the app was started with. */
  requested?: string;
}

/** What each call gives; undefined where the user cancels a dialog. */
interface Results {
  start: Start;
  loadStore: Loaded<unknown>;
  restoreStore: unknown;
  chooseJob: string | undefined;
  openJob: OpenedJob | { trouble: Trouble };
  openSample: OpenedJob;
  restoreJob: OpenedJob;
  saveJob: string | undefined;
  chooseDrawings: { name: string; path: string }[] | undefined;
  readDrawing: Preview;
  readOrderText: Table<OrderRow>;
  chooseOrder: { parts: Part[]; warnings: Message[] } | undefined;
  chooseCoils: Table<CoilRow> | undefined;
  choosePost: Post | undefined;
  saveText: string | undefined;
  nest: NestResult;
  advise: SlittingAdvice;
  chooseFolder: string | undefined;
  /** Nothing is written while there are files `inTheWay`. */
  exportPlan: { written: string[] } | { inTheWay: string[] };
}

export type CallName = keyof typeof CALLS;
export type Argument<Name extends CallName> = z.input<(typeof CALLS)[Name]>;
export type Checked<Name extends CallName> = z.output<(typeof CALLS)[Name]>;
export type Result<Name extends CallName> = Name extends keyof Results ? Results[Name] : void;

/** `refused`: the message is the command line's. `died`: a helper process ended. `bug`: a fault of ours. */
export interface Failure {
  kind: 'refused' | 'died' | 'bug';
  message: string;
}

export type Reply<T> = { value: T } | { failure: Failure };

export type Command =
  | 'new'
  | 'open'
  | 'sample'
  | 'save'
  | 'save-as'
  | 'import'
  | 'import-folder'
  | 'export'
  | 'settings'
  | 'close'
  | 'undo'
  | 'redo'
  | 'find'
  | 'nest'
  | 'stop'
  | 'release'
  | 'about'
  | 'page-job'
  | 'page-library'
  | 'page-stock'
  | 'page-lines';

export interface Events {
  command: Command;
  open: string;
  recent: string[];
  progress: NestProgress;
}

/** `window.coilnest`. Values cross as JSON, which is far quicker than the bridge's own copying. */
export interface Bridge {
  call(name: CallName, argument?: string, bytes?: Uint8Array): Promise<string>;
  listen(listener: (event: keyof Events, value: string) => void): void;
}
