import { expect } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nest, nested, scratch } from './testing/launch';
import { button, exportTo, field, jobFile, question, quit, readJson, sample, test, type } from './testing/steps';

test('language, theme, units and the window are remembered, and closing offers to save', async ({ start }) => {
  const path = jobFile();
  const first = await start({ args: [path] });
  const bounds = await first.app.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].setSize(1180, 700);
    return BrowserWindow.getAllWindows()[0].getBounds();
  });
  await first.menu('settings');
  for (const choice of ['Dark', 'Inches', '简体中文']) await first.page.getByText(choice, { exact: true }).click();
  await first.page.keyboard.press('Escape');
  await type(first.page, '零件间距', '0.25');
  await first.menu('new');
  await button(question(first.page), '取消').click();
  await quit(first, () => button(question(first.page), '保存').click());
  expect(readJson(path).spacing.gap).toBe(6.35);

  const { app, page } = await start({ data: first.data });
  await expect(field(page, '零件间距')).toHaveValue('0.25');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect
    .poll(() => app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('save').label))
    .toBe('保存');
  expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([
    bounds.width,
    bounds.height,
  ]);
});

test('the keyboard alone takes a drawing to an NC file', async ({ start }) => {
  const { page, answer } = await start();
  const folder = scratch();
  async function tabTo(target) {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(80);
      await page.keyboard.press('Tab');
    }
  }
  async function press(target) {
    await tabTo(target);
    await page.keyboard.press('Enter');
  }

  await answer(sample('brake-web.dxf'));
  await press(button(page, 'Import drawings…'));
  await expect(page.getByTestId('import-add')).toBeEnabled();
  await page.keyboard.type('250\n');
  await expect(field(page, 'Quantity of brake-web')).toHaveValue('250');
  await tabTo(field(page, 'Add coil widths'));
  await page.keyboard.type('800 1000\n');
  await press(button(page, 'Nest this job'));
  await nested(page);
  await press(page.getByTestId('export'));
  await answer(folder);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('run-1.nc', { timeout: 90_000 });
});

test('a coil is entered by its mass, and the stock goes out as CSV', async ({ start }) => {
  const { page, answer } = await start();
  await page.getByTestId('nav-stock').click();
  await button(page, 'Add a coil').click();
  await type(page, 'Coil number', '=A1');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('the thickness');
  for (const [name, value] of Object.entries({ Mass: '1,570', Thickness: '2', Width: '1000' }))
    await type(page, name, value);
  await expect(field(page, 'Length')).toHaveValue('100');
  await expect(field(page, 'Outer diameter')).toHaveValue('716');
  await button(page, 'Save').click();
  const path = join(scratch(), 'stock.csv');
  await answer(path);
  await button(page, 'Coils as CSV…').click();
  await expect(page.getByText(`Saved ${path}`)).toBeVisible();
  expect(readFileSync(path, 'utf8')).toContain("'=A1,,2,1000,,,,100,1570,716,508");
});

test('a post of the user’s own is copied, edited, added to a profile and used', async ({ start }) => {
  const running = await start({ args: [jobFile()] });
  const { page, answer } = running;
  const [path, folder] = [join(scratch(), 'post.json'), scratch()];
  await page.getByTestId('nav-lines').click();
  await answer(path);
  await page.getByRole('button', { name: /copy/i }).click();
  await expect(page.getByText(`Saved ${path}`)).toBeVisible();
  writeFileSync(path, JSON.stringify({ ...readJson(path), extension: 'ngc' }));
  await page.getByRole('button', { name: /^Add.*post/i }).click();
  await expect(() => expect(readJson(running.data, 'profiles.json').lines[0].post).toBe('my-linuxcnc')).toPass({
    timeout: 30_000,
  });

  await page.getByTestId('nav-job').click();
  await button(page, 'Use the profile').click();
  await nest(page);
  await page.getByTestId('export').click();
  await page.getByRole('checkbox', { name: 'Report' }).click();
  await exportTo(running, folder);
  await expect(page.getByRole('dialog')).toContainText('run-1.ngc');
});
