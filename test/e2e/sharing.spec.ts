// Two running apps, as two workstations with one data folder; and what a crash of one leaves to the next.
import { expect } from '@playwright/test';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nest, scratch, type RunningApp } from './testing/launch';
import { button, exportTo, field, jobFile, kill, question, readJson, test, type } from './testing/steps';

const COIL = { id: 'C-1', width: 800, thickness: 2 };

/** A job that takes 51 m of the stock's coil, however short the search. */
function stockJob(id: string, length: number): string {
  const outline = [
    [0, 0],
    [300, 0],
    [300, 220],
    [0, 220],
  ];
  const parts = [{ id: 'plate', quantity: 500, rotations: [0], outline }];
  const path = jobFile({ name: id, coils: [{ ...COIL, length }], parts });
  writeFileSync(
    path,
    JSON.stringify({ ...readJson(path), workbench: { version: 1, id, time: 1, stockCoils: ['C-1'] } }),
  );
  return path;
}

/** Both have nested a job on the one coil, and are asked whether to release it. */
async function aboutToRelease(start, length: number): Promise<RunningApp[]> {
  const data = scratch();
  writeFileSync(join(data, 'inventory.json'), JSON.stringify({ version: 1, coils: [{ ...COIL, length }] }));
  const apps = [];
  for (const workstation of ['office', 'line']) {
    const running = await start({ data, workstation, args: [stockJob(workstation, length)] });
    await nest(running.page);
    await running.menu('release');
    await expect(question(running.page)).toContainText('C-1');
    apps.push(running);
  }
  return apps;
}

const confirm = ({ page }: RunningApp) => question(page).getByRole('button').last().click();
const released = ({ data }: RunningApp) =>
  readJson(data, 'inventory.json')
    .releases?.map(({ job }) => job)
    .sort();

test('two workstations that release at once both keep their bookings', async ({ start }) => {
  const [office, line] = await aboutToRelease(start, 500_000);
  await Promise.all([confirm(office), confirm(line)]);
  await expect.poll(() => released(office)).toEqual(['line', 'office']);

  await office.page.getByTestId('nav-stock').click();
  await line.page.getByTestId('nav-stock').click();
  await button(office.page, 'Edit C-1').click();
  await type(office.page, 'Location', 'Bay 7');
  await button(office.page, 'Save').click();
  await expect.poll(() => readJson(office.data, 'inventory.json').coils[0].location).toBe('Bay 7');
  // Without a window manager, no window gets the focus by itself.
  await line.app.evaluate(({ BrowserWindow }) => void BrowserWindow.getAllWindows()[0].emit('focus'));
  await expect(line.page.getByRole('row', { name: 'C-1' })).toContainText('Bay 7');
});

test('steel that the other workstation has reserved is not released again', async ({ start }) => {
  const [office, line] = await aboutToRelease(start, 80_000);
  await confirm(office);
  await expect.poll(() => released(office)).toEqual(['office']);
  await confirm(line);
  await expect(question(line.page)).toContainText(/Another workstation saved first.*C-1 is .* too short/);
  expect(released(office)).toEqual(['office']);
});

test('a job that the other has saved is not saved over, even after a crash', async ({ start }) => {
  const path = jobFile();
  const office = await start({ workstation: 'office', args: [path] });
  const { data } = office;
  const line = await start({ data, workstation: 'line', args: [path] });
  await type(line.page, 'Quantity of bracket', '777');
  const session = join(data, 'workstations/line/session.json');
  await expect.poll(() => existsSync(session) && readJson(session).unsaved).toBeTruthy();
  await kill(line);
  await type(office.page, 'Quantity of bracket', '640');
  await office.menu('save');
  await expect(office.page.getByTestId('save-state')).toHaveText(path);

  const { page, menu, answer } = await start({ data, workstation: 'line' });
  await button(page, 'Close').click();
  await expect(field(page, 'Quantity of bracket')).toHaveValue('777');
  await expect(question(page)).toBeHidden();
  await menu('save');
  await expect(question(page)).toContainText('was saved elsewhere');
  const copy = join(dirname(path), 'copy.coilnest');
  await answer(copy);
  await button(page, 'Save As…').click();
  await expect(page.getByTestId('save-state')).toHaveText(copy);
  expect([path, copy].map((file) => readJson(file).parts[0].quantity)).toEqual([640, 777]);
});

test('unsaved work of release 1, which noted no revision, opens and is saved to its file', async ({ start }) => {
  const [data, path] = [scratch(), jobFile()];
  writeFileSync(
    join(data, 'session.json'),
    JSON.stringify({ version: 1, path, unsaved: { ...readJson(path), name: 'Left unsaved' } }),
  );
  const { page, menu } = await start({ data });
  await expect(question(page)).toContainText('Unsaved work was recovered');
  await button(page, 'Close').click();
  await expect(question(page)).toBeHidden();
  await menu('save');
  await expect.poll(() => readJson(path).name).toBe('Left unsaved');
});

test('an export that a crash broke off is undone when its job is opened', async ({ start }) => {
  const folder = scratch();
  const first = await start({ args: [jobFile()] });
  await nest(first.page);
  await first.page.getByTestId('export').click();
  await exportTo(first, folder);
  await button(first.page, 'Close').click();
  const whole = readdirSync(folder);
  await first.app.evaluate(() => {
    const fs = process.mainModule.require('node:fs/promises');
    const { rename } = fs;
    fs.rename = (from, to) => (/new.run-1\.nc$/.test(from) ? process.kill(process.pid, 'SIGKILL') : rename(from, to));
  });
  await first.page.getByTestId('export').click();
  await exportTo(first, folder);
  const ended = once(first.app.process(), 'exit');
  await button(question(first.page), 'Replace')
    .click()
    .catch(() => undefined);
  await ended;
  expect(readdirSync(folder)).not.toContain('plan-job.json');

  const second = await start({ args: [join(folder, 'plan-job.json')] });
  const { page } = second;
  await expect(field(page, 'Quantity of bracket')).toHaveValue('500');
  expect(readdirSync(folder)).toEqual(whole);

  // Without its manifest it is an export of release 1, whose PDF is known too.
  rmSync(join(folder, 'plan-files.json'));
  const files = readdirSync(folder);
  await nest(page);
  await page.getByTestId('export').click();
  await exportTo(second, folder);
  await expect(question(page).getByRole('listitem')).toHaveText(files);
});
