import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { failureOf } from '../../app/desktop/call-error';
import type { CallArgument } from '../../app/desktop/calls';
import type { KnownSheet, TableSource } from '../../app/desktop/table-calls';
import { sameHeaders, withSavedMapping, type TableKind, type TableMapping } from '../../app/import/tables/mapping';
import type { TablePreview } from '../../app/import/tables/preview-types';
import type { Message } from '../../app/messages/message';
import { call } from '../foundation/bridge';
import { useSettings } from '../stores/settings';
import { useStock } from '../stores/stock';
import { hasChoices, keptChoices } from './choices';

/** The most recently used ones stay. */
const MAX_SAVED_MAPPINGS = 100;

export interface TablePreviewState {
  /** The latest that has come. */
  preview: Ref<TablePreview | undefined>;
  /** The choices in force, those too that the preview has yet to show. */
  mapping: ComputedRef<TableMapping>;
  /** Why the table cannot be read, or was not taken. */
  problem: ComputedRef<Message | undefined>;
  /** Some of the choices were saved from an earlier table. */
  fromSaved: Ref<boolean>;
  busy: Ref<boolean>;
  choose(mapping: TableMapping): void;
  /** Reads the table again, as after it was corrected in a spreadsheet. */
  refresh(): Promise<void>;
  /** Drops all choices, and what was saved for these headers. */
  forget(): Promise<void>;
  /** Passes the choices to `use`. If that gives true, they are saved for the next table with these headers. */
  take(use: (mapping: TableMapping) => Promise<boolean>): Promise<boolean>;
}

const firstLine = (source?: TableSource): string | undefined =>
  source && 'text' in source ? /.*/.exec(source.text.trimStart())![0] : source?.path;

export function previewOf(
  request: Omit<CallArgument<'previewTable'>, 'saved' | 'materials' | 'stocked'>,
): Promise<TablePreview> {
  return call('previewTable', {
    ...request,
    saved: useSettings().data.tableMappings,
    materials: useStock().data.materials,
    stocked: useStock().data.coils.map(({ id }) => id),
  });
}

/** Keeps a table's preview up to date with the user's choices. */
export function useTablePreview(
  kind: TableKind,
  source: () => TableSource | undefined,
  known?: KnownSheet[],
): TablePreviewState {
  const settings = useSettings();
  const preview = shallowRef<TablePreview>();
  const chosen = shallowRef<TableMapping>();
  const refusal = shallowRef<Message>();
  const [fromSaved, busy] = [shallowRef(false), shallowRef(false)];
  const mapping = computed(() => chosen.value ?? preview.value?.mapping ?? {});
  const problem = computed(() => refusal.value ?? preview.value?.problem);
  const headers = (): string[] => preview.value?.columns.map(({ key }) => key) ?? [];
  let reading: Promise<void> | undefined;
  let outdated = false;

  /** One reading runs at a time, so quick changes to a long table do not queue up. */
  async function readUntilCurrent(): Promise<void> {
    while (outdated) {
      outdated = false;
      const table = source();
      try {
        const read = table && (await previewOf({ source: table, kind, mapping: chosen.value, known }));
        if (outdated) continue;
        [preview.value, refusal.value] = [read, undefined];
        if (!chosen.value) fromSaved.value = !!read && hasChoices(read.mapping);
      } catch (error) {
        [preview.value, refusal.value] = [undefined, failureOf(error).reason];
      }
    }
  }

  function refresh(): Promise<void> {
    outdated = true;
    return (reading ??= readUntilCurrent().finally(() => {
      reading = undefined;
      if (outdated) void refresh();
    }));
  }

  function choose(next: TableMapping): void {
    chosen.value = next;
    void refresh();
  }

  async function forget(): Promise<void> {
    const own = headers();
    const { tableMappings } = settings.data;
    fromSaved.value = false;
    choose({});
    await settings.change({
      tableMappings: tableMappings.filter((one) => one.kind !== kind || !sameHeaders(one.headers, own)),
    });
  }

  async function save(): Promise<void> {
    const entry = { kind, headers: headers(), mapping: keptChoices(mapping.value) };
    // Without a header, nothing would tell the next table from any other of as many columns.
    if (!preview.value?.headerRow || !hasChoices(entry.mapping)) return;
    await settings.change({
      tableMappings: withSavedMapping(settings.data.tableMappings, entry).slice(0, MAX_SAVED_MAPPINGS),
    });
  }

  async function take(use: (mapping: TableMapping) => Promise<boolean>): Promise<boolean> {
    if (busy.value) return false;
    busy.value = true;
    try {
      while (reading) await reading;
      if (!preview.value || preview.value.problem || !(await use(mapping.value))) return false;
    } catch (error) {
      const { kind: cause, reason } = failureOf(error);
      if (cause === 'bug') throw error;
      refusal.value = reason;
      return false;
    } finally {
      busy.value = false;
    }
    // The table is taken even if the settings cannot be written, which is reported by itself.
    void save();
    return true;
  }

  watch(
    source,
    (next, previous) => {
      if (firstLine(next) !== firstLine(previous)) chosen.value = undefined;
      void refresh();
    },
    { immediate: true, flush: 'sync' },
  );

  return { preview, mapping, problem, fromSaved, busy, choose, refresh, forget, take };
}
