import type { z } from 'zod';
import type { Message } from '../messages/message';
import { inventorySchema } from '../model/inventory';
import { librarySchema } from '../model/library';
import { profilesSchema } from '../model/profiles';
import { settingsSchema } from './settings';

/** Each is kept as NAME.json in the data folder. */
export const DATA_FILES = {
  library: librarySchema,
  inventory: inventorySchema,
  profiles: profilesSchema,
  settings: settingsSchema,
};

export type DataFileName = keyof typeof DATA_FILES;
export type DataFileContent<Name extends DataFileName> = z.infer<(typeof DATA_FILES)[Name]>;

/** Why a file was not read. A `newer` or `unreadable` one is left as it is and is not written to. */
export type LoadFailure =
  | { kind: 'damaged'; path: string; reason: Message; backupTime?: string }
  | { kind: 'newer'; path: string }
  | { kind: 'unreadable'; path: string; reason: Message };

/** After a failure, the value holds the defaults, as at a first start. */
export interface LoadedFile<T> {
  value: T;
  failure?: LoadFailure;
}

/** `changed`: another workstation has written the file since it was last read here, so nothing was saved. */
export type SaveOutcome = 'saved' | 'changed';

/** The schema of a file with a version. It lists every version that it reads. */
export type VersionedSchema<T = unknown> = z.ZodType<T> & { shape: { version: { values: Set<number> } } };

/** The version that is written. */
export function versionOf(schema: VersionedSchema): number {
  return Math.max(...schema.shape.version.values);
}
