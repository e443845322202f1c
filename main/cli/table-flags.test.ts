import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { dxf, PLATE } from '../../app/import/testing/dxf';
import { addInspectCommand } from './inspect';
import { addJobFlags, jobOf } from './job-flags';
import { say } from './language';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function run(...args: string[]) {
  let [out, job] = ['', undefined as any];
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => !!(out += text));
  vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const root = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addInspectCommand(root);
  addJobFlags(root.command('job').action(async (files, _, command) => void (job = await jobOf(files, command))));
  const error = await root.parseAsync(args, { from: 'user' }).then(
    () => undefined,
    (thrown) => (thrown.reason ? say(thrown.reason) : thrown.message),
  );
  return { out, job, error };
}

const stock = file('stock.csv', 'Coil,Grade,Thickness,Width,LABST\nA,XQ,2,1000,2.7');
const order = file('order.csv', 'Part,Qty,Shipped\nplate,50,20');
file('plate.dxf', dxf(PLATE));
const rowsOf = async (...args: string[]) => JSON.parse((await run('inspect', ...args, '--json')).out).rows;

test('a question shows the columns, and the flag in its remedy answers it', async () => {
  const { out, error } = await run('inspect', order, '--as', 'order');
  expect(out).toMatch(/2 +Qty +quantity +50\n3 +Shipped +\? +20/);
  const [, answer] = /--column "(.*?)"/.exec(error)!;
  expect(await rowsOf(order, '--as', 'order', '--column', answer)).toEqual([{ row: 2, part: 'plate', quantity: 30 }]);
});

test('the rows are headed by words from the catalogue, and the columns keep the names that --column takes', async () => {
  const { out } = await run('inspect', file('plain.csv', 'Tag,Width,Heat\nA,900,H1'), '--as', 'stock');
  expect(out).toMatch(/Tag +id \(Coil number\)/);
  expect(out).toMatch(/Row +Coil number +Width \(mm\) +Heat number\n/);
});

test('choices are saved by header, and serve a table whose columns have moved', async () => {
  const saved = join(folder, 'saved.json');
  await run(
    'inspect',
    stock,
    '--as',
    'stock',
    '--column',
    '#5=weight:t',
    '--density',
    'XQ=2700',
    '--save-mapping',
    saved,
  );
  const moved = file('moved.csv', 'LABST,Width,Thickness,Grade,Coil\n5.4,1000,2,XQ,B');
  expect(await rowsOf(moved, '--as', 'stock', '--mapping', saved)).toMatchObject([
    { id: 'B', length: expect.closeTo(1e6), density: 2700 },
  ]);
  expect((await run('inspect', file('other.csv', 'Width\n800'), '--as', 'stock', '--mapping', saved)).error).toMatch(
    /no choices for the headers/,
  );
});

test('saving leaves a file of another kind as it is', async () => {
  const other = file('job.json', '{"version":1}');
  const { error } = await run('inspect', order, '--as', 'order', '--column', 'Shipped=ignore', '--save-mapping', other);
  expect([error, readFileSync(other, 'utf8')]).toEqual([expect.stringContaining('job.json'), '{"version":1}']);
});

test('a job takes the choices for each of its two tables', async () => {
  const tables = ['job', '--order', order, '--coils', stock, '--density', 'XQ=2.7 g/cm3'];
  const { job } = await run(...tables, '--column', 'order:Shipped=deducted', '--column', 'stock:LABST=mass:t');
  expect(job).toMatchObject({ parts: [{ quantity: 30 }], coils: [{ length: expect.closeTo(500_000), density: 2700 }] });
  expect((await run(...tables, '--column', 'Shipped=ignore')).error).toMatch(/must say which/);
});

test.each([
  [[], /Add --as order/],
  [['--as', 'order', '--column', 'Shiped=ignore'], /no column "Shiped".*"Shipped"/],
  [['--as', 'order', '--column', 'Qty=colour'], /HEADER=FIELD/],
  [['--as', 'order', '--column', 'Qty=mass'], /cannot be read as "mass"/],
  [['--as', 'order', '--sheet', 'stock:A'], /--sheet is for a table that is not read/],
  [['--as', 'order', '--header-row', '9'], /nothing in row 9/],
])('%j is refused', async (flags, message) => {
  expect((await run('inspect', order, ...flags)).error).toMatch(message);
});

test('an order need not give the thickness that a flag sets', async () => {
  const args = ['job', '--order', file('open.csv', 'Part,Qty,Thickness\nplate,5,n/a'), '--widths', '800'];
  expect((await run(...args, '--material', 'DC04')).error).toMatch(/"Thickness" has no value/);
  expect((await run(...args, '--thickness', '2')).job.parts).toMatchObject([{ thickness: 2 }]);
});
