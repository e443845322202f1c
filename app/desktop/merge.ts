// A three-way merge of the contents of a data file.
import { isRecord } from '../common/records';
import { same } from '../common/same';
import { msg } from '../messages/message';
import { InputError } from '../model/errors';

type Fields = Record<string, unknown>;
type Versions<T> = [base: T, ours: T, theirs: T];

/** The fields by which the entries of a list are told apart. */
const KEYS = ['id', 'name'];

/** Whichever side changed it. */
function mergeWhole([base, ours, theirs]: Versions<unknown>, name: string): unknown {
  if (same(base, theirs)) return ours;
  if (same(base, ours) || same(ours, theirs)) return theirs;
  throw new InputError(msg('shell.sharing.conflict', { name }));
}

function byKey(list: unknown, key: string): Map<string, Fields> | undefined {
  if (!Array.isArray(list) || !list.every((entry) => isRecord(entry) && typeof entry[key] === 'string'))
    return undefined;
  const entries = new Map((list as Fields[]).map((entry) => [entry[key] as string, entry]));
  return entries.size === list.length ? entries : undefined;
}

/** An entry without a name, such as a table's mapping, is known by its contents, so two changes never clash. */
function mergeUnnamed([base, ours, theirs]: Versions<unknown[]>): unknown[] {
  const has = (list: unknown[], entry: unknown): boolean => list.some((other) => same(other, entry));
  return [
    ...ours.filter((entry) => has(theirs, entry) || !has(base, entry)),
    ...theirs.filter((entry) => !has(ours, entry) && !has(base, entry)),
  ];
}

/** An entry, such as a part or a line profile, is taken whole: its fields were chosen to suit each other. */
function mergeField(versions: Versions<unknown>): unknown {
  if (same(versions[0], versions[1])) return versions[2];
  // Of two choices for one setting, the later holds.
  if (!Array.isArray(versions[1])) return versions[1];
  const keyed = KEYS.map((key) => versions.map((list) => byKey(list, key))).find((lists) => lists.every(Boolean));
  if (!keyed) return mergeUnnamed(versions as Versions<unknown[]>);
  const [base, ours, theirs] = keyed as Versions<Map<string, Fields>>;
  return [...new Set([...ours.keys(), ...theirs.keys()])]
    .map((name) => mergeWhole([base.get(name), ours.get(name), theirs.get(name)], name))
    .filter((entry) => entry !== undefined);
}

function mapFields<T extends object>([base, ours, theirs]: Versions<T>, mergeOne: typeof mergeField): T {
  const fields = Object.keys({ ...ours, ...theirs }) as (keyof T & string)[];
  return Object.fromEntries(fields.map((field) => [field, mergeOne([base[field], ours[field], theirs[field]])])) as T;
}

/** Makes in `theirs` the change from `base` to `ours`. Throws an InputError where both changed the same entry. */
export function merge<T extends object>(base: T, ours: T, theirs: T): T {
  return base === theirs ? ours : mapFields([base, ours, theirs], mergeField);
}

/** Merges one entry field by field, for a form that was open while another saved. `name` stands for it in the error. */
export function mergeEntry<T extends object>(base: T, ours: T, theirs: T, name: string): T {
  return mapFields([base, ours, theirs], (versions) => mergeWhole(versions, name));
}
