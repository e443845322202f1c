import { beforeEach, expect, test, vi } from 'vitest';
import { ref } from 'vue';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { TABLE_TASKS } from '../../main/tasks/table-tasks';
import { useSettings } from '../stores/settings';
import { main, settled } from '../stores/testing/fake-main';
import { withDensity, withField } from './choices';
import { useTablePreview } from './use-table-preview';
import { placed } from './wording';

const ORDER = 'Part\tQty\tWeek 2\na\t70\t35';

beforeEach(() => void (main.handlers.previewTable = TABLE_TASKS.previewTable));

async function pasted(initial: string) {
  const text = ref(initial);
  const state = useTablePreview('order', () => ({ text: text.value, name: 'Pasted' }));
  await settled();
  const remap = (column: number) =>
    state.choose(withField(state.mapping.value, state.preview.value!.columns[column], 'quantity'));
  return { ...state, text, remap, quantity: () => state.preview.value!.rows[0].read!.quantity };
}

test('choices are saved once the table is taken, without the densities', async () => {
  const first = await pasted(ORDER);
  first.remap(2);
  first.choose(withDensity(first.mapping.value, 'X', 4000));
  expect(await first.take(async () => false)).toBe(false);
  expect(useSettings().data.tableMappings).toEqual([]);
  expect(await first.take(async () => true)).toBe(true);
  await settled();

  const next = await pasted('Week 2\tPart\tQty\n9\tb\t1');
  expect([next.fromSaved.value, next.quantity(), next.mapping.value.densities]).toEqual([true, 9, undefined]);
  await next.forget();
  await settled();
  expect([next.fromSaved.value, next.quantity(), main.files.settings.tableMappings]).toEqual([false, 1, []]);
});

test('nothing is saved without a choice, or without a header', async () => {
  await (await pasted(ORDER)).take(async () => true);
  const headless = await pasted('a\t70');
  headless.remap(1);
  expect(await headless.take(async () => true)).toBe(true);
  expect(useSettings().data.tableMappings).toEqual([]);
});

test('choices last while rows change, and end with the header', async () => {
  const { text, remap, quantity } = await pasted(ORDER);
  remap(2);
  text.value += '0';
  await settled();
  expect(quantity()).toBe(350);
  text.value = 'Part\tQty\na\t4';
  await settled();
  expect(quantity()).toBe(4);
});

test('quick changes are read once, and taking waits for the last', async () => {
  const { text, take, problem } = await pasted('a\t1');
  for (const typed of ['a\t12', 'a\t123', 'Part\tQty\na\tmany']) text.value = typed;
  const use = vi.fn();
  expect(await take(use)).toBe(false);
  expect(use).not.toHaveBeenCalled();
  expect(main.argumentsOf('previewTable')).toHaveLength(3);
  expect(placed(problem.value!)).toEqual({ row: 2, text: expect.stringMatching(/^"many" under "Qty"/) });
});

test('each row shows its own quantity, and a faulty row is shown however far down', async () => {
  const { text, preview } = await pasted('a\t2\na\t3');
  expect(preview.value!.rows.map(({ read }) => read!.quantity)).toEqual([2, 3]);
  text.value = `Part\tQty\n${'a\t1\n'.repeat(50)}a\tmany`;
  await settled();
  expect(preview.value!.rows.at(-1)).toEqual({ number: 52, cells: ['a', 'many'], skipped: false });
});

test('a refusal of the rows is shown until the next change', async () => {
  const { take, problem, remap } = await pasted(ORDER);
  const reason = msg('stock.refused.incomplete', { id: 'a' });
  expect(await take(() => Promise.reject(new InputError(reason)))).toBe(false);
  expect(problem.value).toEqual(reason);
  remap(2);
  await settled();
  expect(problem.value).toBeUndefined();
});
