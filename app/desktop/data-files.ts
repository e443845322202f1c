import type { z } from 'zod';
import { inventorySchema } from '../model/inventory';
import { librarySchema } from '../model/library';
import { profilesSchema } from '../model/profiles';
import { settingsSchema } from './settings';

/** Each is kept as NAME.json in the data folder. */
export const STORES = {
  library: librarySchema,
  inventory: inventorySchema,
  profiles: profilesSchema,
  settings: settingsSchema,
};

export type StoreName = keyof typeof STORES;
export type Stored<Name extends StoreName> = z.infer<(typeof STORES)[Name]>;

/** Why a file was not read. A `newer` or `unreadable` one is left as it is and is not written to. */
export type Trouble =
  | { kind: 'damaged'; path: string; reason: string; backupTime?: string }
  | { kind: 'newer'; path: string }
  | { kind: 'unreadable'; path: string; reason: string };

/** With trouble, the value is that of a first start. */
export interface Loaded<T> {
  value: T;
  trouble?: Trouble;
}
