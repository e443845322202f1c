import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef } from 'vue';
import type { Preview } from '../../app/desktop/preview';
import type { OrderedShape } from '../../app/import/job-parts';
import { MAX_FILE_BYTES, MEGABYTE } from '../../app/import/limits';
import { importOptionsSchema, type ImportSettings } from '../../app/import/options';
import { msg, type Message } from '../../app/messages/message';
import { InputError, reasonOf } from '../../app/model/errors';
import { call } from '../foundation/bridge';
import { showToast } from '../foundation/notices';
import { units } from '../foundation/units';

/** Chosen in a dialog, or dropped. */
export type DrawingSource = { name: string; path: string } | File;

export interface ImportFile {
  key: number;
  source: DrawingSource;
  options: ImportSettings;
  /** The options of the last reading. While they differ from `options`, the file waits to be read. */
  readWith?: ImportSettings;
  preview?: Preview;
  /** Why there is no preview. */
  failure?: Message;
  /** The indices of the parts that the user unticked. */
  excluded: Set<number>;
  /** The names that the user typed, by the part's index. */
  names: Map<number, string>;
}

export type ImportFileState = 'reading' | 'refused' | 'query' | 'warned' | 'good';

/** Whether millimetres were assumed, and either the drawing or the user's own units speak against that. */
export function needsUnits({ options, preview }: ImportFile): boolean {
  if (options.units || preview?.units.used !== 'mm') return false;
  const codes = preview.warnings.map(({ code }) => code);
  return codes.includes('no-units') && (codes.includes('size') || units.value !== 'mm');
}

export function stateOf(file: ImportFile): ImportFileState {
  const { options, readWith, preview } = file;
  if (readWith !== options) return 'reading';
  if (!preview || preview.fault) return 'refused';
  if (needsUnits(file) || (preview.frame && !preview.frame.answered)) return 'query';
  return preview.warnings.length ? 'warned' : 'good';
}

async function read({ source, options }: ImportFile): Promise<Preview> {
  if (!(source instanceof File)) return call('readDrawing', { ...source, options });
  if (source.size > MAX_FILE_BYTES)
    throw new InputError(msg('import.tooLarge', { name: source.name, limit: MAX_FILE_BYTES / MEGABYTE }));
  return call('readDrawing', { name: source.name, options }, new Uint8Array(await source.arrayBuffer()));
}

/** The drawings in the import preview. They are read one by one, the one in view first. */
export const useImport = defineStore('import', () => {
  const files = shallowRef<ImportFile[]>([]);
  const index = ref(0);
  const current = computed(() => files.value[index.value]);
  let reading = false;

  /** The parts that would be taken, each with the quantity of one set. */
  const shapes = computed((): OrderedShape[] =>
    files.value
      .filter((file) => ['good', 'warned'].includes(stateOf(file)))
      .flatMap(({ preview, excluded, names }) =>
        (preview?.parts ?? []).flatMap(({ id, quantity, outline, holes, marks }, i) =>
          excluded.has(i) ? [] : { id: names.get(i) ?? id, quantity, outline, holes, marks },
        ),
      ),
  );

  const unread = (): ImportFile | undefined =>
    [current.value, ...files.value].find((file) => file && stateOf(file) === 'reading');

  async function readAll(): Promise<void> {
    if (reading) return;
    reading = true;
    for (let file = unread(); file; file = unread()) {
      const readWith = file.options;
      const result = await read(file).then(
        (preview) => ({ preview, failure: undefined }),
        (error) => ({ preview: undefined, failure: reasonOf(error) }),
      );
      const sameParts = result.preview?.parts.length === file.preview?.parts.length;
      Object.assign(file, result, { readWith }, !sameParts && { excluded: new Set(), names: new Map() });
    }
    reading = false;
  }

  function add(sources: DrawingSource[]): void {
    if (!sources.length) return showToast(msg('import.noneFound'));
    const options = importOptionsSchema.parse({});
    index.value = files.value.length;
    const added = sources.map((source, i) =>
      shallowReactive<ImportFile>({ key: index.value + i, source, options, excluded: new Set(), names: new Map() }),
    );
    files.value = [...files.value, ...added];
    void readAll();
  }

  async function choose(what: 'files' | 'folder'): Promise<void> {
    const sources = await call('chooseDrawings', what);
    if (sources) add(sources);
  }

  function setOptions(patch: Partial<ImportSettings>, targets = [current.value]): void {
    for (const file of targets) file.options = { ...file.options, ...patch };
    void readAll();
  }

  function close(): void {
    files.value = [];
    if (reading) void call('cancelReading');
  }

  return { files, index, current, shapes, add, choose, setOptions, close };
});
