import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { block, circle, dxf, insert, PLATE } from '../../app/import/testing/dxf';
import { addInspectCommand } from './inspect';

const folder = mkdtempSync(join(tmpdir(), 'coilnest-inspect-'));
const [plate, open, preset] = ['plate.dxf', 'open.dxf', 'preset.json'].map((name) => join(folder, name));
writeFileSync(plate, dxf([...PLATE, circle(300, 0, 20, 62, 1), circle(400, 0, 20, 62, 1)]));
writeFileSync(open, dxf(PLATE.slice(1)));
writeFileSync(preset, JSON.stringify({ units: 'cm', roles: [{ by: 'colour', name: 'red', role: 'ignore' }] }));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function inspect(...args: string[]) {
  const lines: string[] = [];
  vi.spyOn(process.stdout, 'write').mockImplementation((line) => lines.push(String(line)) > 0);
  const root = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addInspectCommand(root);
  const error = await root.parseAsync(['inspect', ...args], { from: 'user' }).then(
    () => undefined,
    (thrown: Error) => thrown.message,
  );
  return { lines, error };
}
const widths = async (...args: string[]) =>
  JSON.parse((await inspect(plate, '--json', ...args)).lines[0]).parts.map(({ width }: { width: number }) =>
    Math.round(width),
  );

test('JSON lists every copy, and the text each part once', async () => {
  expect(await widths()).toEqual([200, 40, 40]);
  expect((await inspect(plate)).lines[0]).toMatch(/Part 2: 40 × 40 mm, 1256.6 mm², 0 holes, 0 marks, drawn 2 times/);
});

test('roles and units come from flags, which override a preset', async () => {
  expect(await widths('--ignore', 'colour:red')).toEqual([200]);
  expect(await widths('--preset', preset)).toEqual([2000]);
  expect(await widths('--preset', preset, '--units', 'mm', '--cut', 'colour:1')).toEqual([200, 40, 40]);
  expect((await inspect(plate, '--tolerance', 'wide')).error).toMatch(/millimetres from 0 to 5/);
});

test('a block is named with a prefix', async () => {
  const path = join(folder, 'blocks.dxf');
  writeFileSync(path, dxf([...PLATE, insert('Logo')], { blocks: [block('Logo', [circle(150, 50, 5)])] }));
  expect((await inspect(path, '--mark', 'block:logo')).lines[0]).toMatch(/1 hole, 1 mark[^]*mark +block +"Logo"/);
});

test('a bad file does not stop the others', async () => {
  const { lines, error } = await inspect(open, join(folder, 'lost.dxf'), plate, '--json');
  expect(lines.map((line) => JSON.parse(line).parts.length)).toEqual([0, 3]);
  expect(error).toMatch(/open.dxf: .* open.*\n.*lost.dxf/);
});
