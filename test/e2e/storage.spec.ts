import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { APP_ARGS, ELECTRON } from './testing/launch';
import {
  button,
  field,
  importDrawing,
  importStock,
  jobFile,
  kill,
  question,
  quit,
  readJson,
  sample,
  test,
  type,
} from './testing/steps';

test('unsaved work is recovered after a crash, and not after it was discarded', async ({ start }) => {
  const path = jobFile();
  const first = await start({ args: [path] });
  const { data } = first;
  await type(first.page, 'Quantity of bracket', '777');
  await expect
    .poll(() => existsSync(join(data, 'session.json')) && readJson(data, 'session.json').unsaved)
    .toBeTruthy();
  await kill(first);

  const second = await start({ data });
  await expect(question(second.page)).toContainText('Unsaved work was recovered');
  await button(second.page, 'Close').click();
  await expect(field(second.page, 'Quantity of bracket')).toHaveValue('777');
  expect(readJson(path).parts[0].quantity).toBe(500);
  await quit(second, () => button(second.page, 'Don’t save').click());

  const third = await start({ data });
  await expect(field(third.page, 'Quantity of bracket')).toHaveValue('500');
});

test('killed in the middle of a save, the app still has the last whole library', async ({ start }) => {
  const first = await start();
  const { data } = first;
  await importDrawing(first, sample('gusset.dxf'));
  await expect.poll(() => existsSync(join(data, 'backups/library'))).toBe(true);
  // The next write of the library gets half way, and then the process dies.
  await first.app.evaluate(() => {
    const fs = process.mainModule.require('node:fs');
    const write = fs.write;
    fs.write = (file, text, ...rest) => {
      if (!String(text).includes('"tags"')) return write(file, text, ...rest);
      fs.writeSync(file, String(text).slice(0, text.length / 2));
      process.kill(process.pid, 'SIGKILL');
    };
  });
  const ended = once(first.app.process(), 'exit');
  await importDrawing(first, sample('lock-tab.dxf')).catch(() => undefined);
  expect(await ended).toEqual([null, 'SIGKILL']);
  const libraries = () => readdirSync(data).filter((name) => name.startsWith('library'));
  expect(libraries()).toHaveLength(2);

  const { page } = await start({ data });
  await page.keyboard.press('Escape');
  await page.getByTestId('nav-library').click();
  await expect(page.getByTestId('part-card')).toHaveText([/gusset/]);
  expect(libraries()).toEqual(['library.json']);
});

test('a damaged store is set aside and its backup offered; a newer one is refused and left', async ({ start }) => {
  const first = await start();
  const { data } = first;
  await importStock(first);
  await quit(first);
  const damaged = readFileSync(join(data, 'inventory.json'), 'utf8').slice(0, 300);
  const newer = '{"version": 2, "shelves": []}';
  writeFileSync(join(data, 'inventory.json'), damaged);
  writeFileSync(join(data, 'library.json'), newer);

  const second = await start({ data });
  const { page } = second;
  await expect(question(page)).toContainText('The coil inventory is damaged');
  await button(page, 'Restore the backup').click();
  await page.getByTestId('nav-stock').click();
  await expect(page.getByRole('row', { name: /C-\d+/ })).toHaveCount(5);
  const aside = readdirSync(data).find((name) => name.startsWith('inventory.json.damaged'));
  expect(readFileSync(join(data, aside), 'utf8')).toBe(damaged);

  await expect(page.getByRole('alert')).toContainText('comes from a newer Coilnest');
  await page.getByTestId('nav-library').click();
  await button(page, 'New shape').click();
  await button(page, 'Add').click();
  await expect(question(page)).toContainText('not written');
  await expect(page.getByTestId('part-card')).toHaveCount(0);
  expect(readFileSync(join(data, 'library.json'), 'utf8')).toBe(newer);
});

test('a damaged job is restored from its backup, and a save that fails loses nothing', async ({ start }) => {
  const path = jobFile();
  const { page, menu, answer } = await start({ args: [path] });
  await type(page, 'Quantity of bracket', '640');
  await menu('save');
  await expect(page.getByTestId('save-state')).toHaveText(path);
  await menu('new');
  writeFileSync(path, '{"version": 1, "coi');
  await menu('recent-1');
  await button(page, 'Restore the backup').click();
  await expect(field(page, 'Quantity of bracket')).toHaveValue('640');
  expect(readdirSync(dirname(path))).toEqual(['bracket.coilnest', expect.stringContaining('.damaged')]);

  await type(page, 'Quantity of bracket', '650');
  await answer(join(path, 'below a file.coilnest'));
  await menu('save-as');
  await expect(question(page)).toContainText(/Cannot save .*a file stands where a folder should be/);
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
});

test('a booking that cannot be saved is not made', async ({ start }) => {
  const running = await start();
  const { page, data } = running;
  await importStock(running);
  rmSync(join(data, 'inventory.json'));
  mkdirSync(join(data, 'inventory.json'));
  await button(page, 'Remove C-1041').click();
  await button(question(page), 'Remove').click();
  await expect(question(page)).toContainText('Cannot save');
  await button(page, 'Close').click();
  await expect(page.getByRole('row', { name: 'C-1041' })).toBeVisible();
});

test('a second instance hands its job to the first and ends', async ({ start }) => {
  const { page, data } = await start();
  const path = jobFile();
  const second = spawn(ELECTRON, [...APP_ARGS, 'bracket.coilnest'], {
    cwd: dirname(path),
    env: { ...process.env, COILNEST_DATA: data },
    stdio: 'ignore',
  });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(page.getByTestId('save-state')).toHaveText(path);
});
