import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nested, scratch } from './testing/launch';
import { button, jobFile, readJson, select, test } from './testing/steps';

test('the sample job nests with one click, shows its layout live, and Stop keeps it', async ({ start }) => {
  const { page } = await start();
  await page.getByTestId('sample').click();
  await expect(page.getByTestId('order-row')).toHaveCount(8);
  await nested(page);

  await select(page, 'Search time', 'Search 15 min');
  await page.getByTestId('nest').click();
  await expect(page.getByTestId('search-status')).toContainText('Searching');
  await expect(page.getByTestId('nest-view')).toBeVisible();
  await expect(page.getByTestId('export')).toBeDisabled();
  await page.getByTestId('stop').click();
  await nested(page);
  await expect(page.getByTestId('search-status')).toContainText('Stopped early');
  await expect(page.getByTestId('rejections')).toBeHidden();
});

test('when the optimizer is killed, the app says so, keeps the best plan and nests again', async ({ start }) => {
  const { app, page } = await start({ args: [jobFile({ time: 900 })] });
  await page.getByTestId('nest').click();
  await expect(page.getByTestId('nest-view')).toBeVisible();
  const pids = await app.evaluate((electron) =>
    electron.app
      .getAppMetrics()
      .filter(({ name }) => name === 'Coilnest optimizer')
      .map(({ pid }) => pid),
  );
  expect(pids).toHaveLength(1);
  process.kill(pids[0], 'SIGKILL');

  await expect(page.getByRole('alert')).toContainText('The best plan so far is kept');
  await nested(page);
  await select(page, 'Search time', 'Search 1 s');
  await button(page, 'Nest again').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await nested(page);
  await expect(page.getByTestId('search-status')).toBeEmpty();
});

test('a refusal gives the command line’s reason, names controls for flags, and follows the settings', async ({
  start,
}) => {
  const path = jobFile({ coils: [{ id: 'narrow', width: 100 }] });
  const reason = 'Part "bracket" is 134 mm too wide for a coil of 100 mm';
  const command = spawnSync(process.execPath, [
    'dist/coilnest.cjs',
    'nest',
    path,
    '--out',
    scratch(),
    '--language',
    'en',
  ]);
  expect(command.status).toBe(3);
  expect(String(command.stderr)).toContain(reason);
  expect(String(command.stderr)).toContain('--widths');

  const { page, menu } = await start({ args: [path] });
  await page.getByTestId('nest').click();
  const refusal = page.getByTestId('result').locator('.message');
  await expect(refusal).toContainText(reason);
  await expect(refusal).toContainText('lower Edge');
  await expect(refusal).not.toContainText('--');

  await menu('settings');
  for (const choice of ['Inches', '简体中文']) await page.getByText(choice, { exact: true }).click();
  await expect(refusal).toContainText(/5\.276 in.*侧边距/);
});

test('layouts that the verifier rejected are reported, and the plan can still be exported', async ({ start }) => {
  const [path, job] = [join(scratch(), 'job.coilnest'), readJson('test/fixtures/format-1/job.coilnest')];
  job.workbench.stockCoils = [];
  job.workbench.outcome.result.rejections = 2;
  writeFileSync(path, JSON.stringify(job));
  const { page } = await start({ args: [path] });
  await expect(page.getByTestId('rejections')).toContainText('rejected 2 layouts');
  await nested(page);
});
