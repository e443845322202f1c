import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nest, nested, scratch } from './testing/launch';
import {
  button,
  exportTo,
  field,
  importDrawing,
  importStock,
  jobFile,
  question,
  quit,
  readJson,
  sample,
  select,
  test,
  type,
} from './testing/steps';

test('import, stock, nest, compare, export, release, complete, and all is there after a restart', async ({ start }) => {
  const running = await start();
  const { page, data } = running;
  const [folder, saved] = [scratch(), join(scratch(), '订单 1.coilnest')];
  const remaining = (coil) => readJson(data, 'inventory.json').coils.find(({ id }) => id === coil).length;

  await importDrawing(running, sample('latch-hook.dxf'), 1500);
  await importStock(running);
  await page.getByTestId('nav-job').click();
  await button(page, 'From stock…').click();
  for (const coil of ['C-1041', 'C-1042']) await page.getByRole('row', { name: coil }).getByRole('checkbox').click();
  await button(page, 'Use these coils').click();
  await select(page, 'Search time', 'Search 1 s');
  await nest(page);

  await page.getByTestId('tab-compare').click();
  await page.getByRole('button', { name: 'Use' }).first().click();
  await nested(page);
  await running.answer(saved);
  await running.menu('save');
  await expect(page.getByTestId('save-state')).toHaveText(saved);
  const { outcome } = readJson(saved).workbench;
  expect(outcome.plan).not.toEqual(outcome.result.plan);

  await page.getByTestId('export').click();
  await exportTo(running, folder);
  await button(page, 'Close').click({ timeout: 90_000 });
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['run-1.nc', 'run-1.dxf', 'run-1-stacker.csv']));
  expect(readFileSync(join(folder, 'report.pdf'), 'latin1')).toMatch(/^%PDF-/);
  expect(readJson(folder, 'plan.json')).toMatchObject(outcome.plan);

  const { coil } = outcome.plan.runs[0];
  const used = outcome.plan.runs.reduce((sum, run) => sum + (run.coil === coil ? run.length : 0), 0);
  const before = remaining(coil);
  await button(page, 'Release').click();
  await button(question(page), 'Release').click();
  await expect(page.getByTestId('booking')).toContainText('Its coil is reserved');
  await expect(button(page.getByRole('main').locator('header').first(), 'Release')).toBeDisabled();
  await button(page, 'Complete').dblclick();
  await expect.poll(() => remaining(coil)).toBeCloseTo(before - used);
  await quit(running);

  const again = await start({ data });
  await expect(again.page.getByTestId('booking')).toContainText('Completed');
  await expect(field(again.page, 'Quantity of latch-hook')).toHaveValue('1500');
  await nested(again.page);
  await again.page.getByTestId('nav-library').click();
  await expect(again.page.getByTestId('part-card')).toContainText('latch-hook');
  await again.page.getByTestId('nav-stock').click();
  await again.page.getByTestId('tab-releases').click();
  await button(again.page, 'Reopen').click();
  await button(again.page, 'Cancel release').click();
  await again.page.getByTestId('tab-ledger').click();
  await expect(again.page.getByRole('row', { name: coil })).toHaveText([
    /Release cancelled/,
    /Use reversed/,
    /Used/,
    /Reserved/,
    /Received/,
  ]);
  await expect.poll(() => remaining(coil)).toBeCloseTo(before);

  const output = scratch();
  const command = spawnSync(process.execPath, ['dist/coilnest.cjs', 'nest', saved, '--out', output, '--work', '0']);
  expect(command.status, String(command.stderr)).toBe(0);
  expect(readJson(output, 'plan.json').runs[0].placements[0].part).toBe('latch-hook');
});

test('a changed job is stale and cannot be exported, until the change is undone', async ({ start }) => {
  const { page, menu } = await start({ args: [jobFile()] });
  await nest(page);
  await type(page, 'Name of the job', 'Another name');
  await expect(page.getByTestId('export')).toBeEnabled();
  await type(page, 'Gap', '6');
  await expect(page.getByTestId('stale')).toBeVisible();
  await expect(page.getByTestId('export')).toBeDisabled();
  await menu('export');
  await expect(page.getByText(/^Stale/)).toHaveCount(2);
  await menu('undo');
  await expect(field(page, 'Gap')).toHaveValue('4');
  await nested(page);
  await menu('redo');
  await expect(page.getByTestId('stale')).toBeVisible();
});

test('export takes its options, and asks before it replaces files', async ({ start }) => {
  const running = await start({ args: [jobFile()] });
  const { page } = running;
  const folder = scratch();
  writeFileSync(join(folder, 'run-1.nc'), 'earlier');
  await nest(page);
  await page.getByTestId('export').click();
  await page.getByRole('checkbox', { name: 'Report' }).click();
  await page.getByText('Inches').click();
  await page.getByText('R12').click();
  await type(page, 'Restart from cycle', '2');

  await exportTo(running, folder);
  await expect(question(page)).toContainText(/overwrite run-1\.nc .* no earlier export wrote/);
  await button(question(page), 'Close').click();
  expect(readdirSync(folder)).toEqual(['run-1.nc']);

  const files = [{ name: 'run-1.nc', sha256: createHash('sha256').update('earlier').digest('hex') }];
  writeFileSync(join(folder, 'plan-files.json'), JSON.stringify({ version: 1, files }));
  writeFileSync(join(folder, 'Report.pdf'), 'mine');
  await exportTo(running, folder);
  await expect(question(page)).toContainText('run-1.nc');
  await button(question(page), 'Cancel').click();
  expect(readFileSync(join(folder, 'run-1.nc'), 'utf8')).toBe('earlier');

  await exportTo(running, folder);
  await button(question(page), 'Replace').click();
  await expect(page.getByRole('dialog')).toContainText('run-1-from-2.nc');
  expect(readFileSync(join(folder, 'run-1.nc'), 'utf8')).toContain('G20');
  expect(readFileSync(join(folder, 'run-1.dxf'), 'utf8')).toContain('AC1009');
  expect(readdirSync(folder).filter((name) => name.endsWith('.pdf'))).toEqual(['Report.pdf']);
});
