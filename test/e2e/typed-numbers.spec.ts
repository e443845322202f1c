import { expect, type Page } from '@playwright/test';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nest, nested, scratch } from './testing/launch';
import { button, exportTo, field, jobFile, readJson, select, test, type } from './testing/steps';

const QUANTITY = 'Quantity of bracket';

async function useInches(page: Page): Promise<void> {
  await button(page, 'Settings').click();
  await page.getByText('Inches', { exact: true }).click();
  await page.keyboard.press('Escape');
}

test('numbers are read as they were meant, and shown so', async ({ start }) => {
  const path = jobFile();
  const { page, menu } = await start({ args: [path] });
  await type(page, 'Add coil widths', '1,250');
  await type(page, 'Add coil widths', '48"');
  await expect(page.getByTestId('job-coil')).toHaveText([/800 mm/, /1,250 mm/, /1,219.2 mm/]);
  await type(page, QUANTITY, '5.000');
  await expect(field(page, QUANTITY)).toHaveValue('5000');
  await expect(page.getByText('"5.000" was read as 5000')).toBeVisible();
  await type(page, 'Gap', '3/16');
  await expect(field(page, 'Gap')).toHaveValue('4.7625');

  await button(page, 'Line settings of this job').click();
  await type(page, 'Cutting speed', '12.000');
  await expect(field(page, 'Cutting speed')).toHaveValue('12000');
  await field(page, 'Cutting window').fill(`12' 6"`);
  await button(page, 'Apply').click();

  await page.getByTestId('order-row').getByRole('button').first().click();
  await select(page, 'Grain', 'Listed angles');
  await field(page, 'Angles').fill('22,5');
  await button(page, 'Apply').click();
  await expect(field(page, 'Angles')).toBeFocused();
  await expect(page.getByText('Type "22.5" for one, or "22; 5" for two.')).toBeVisible();
  await field(page, 'Angles').fill('0; 22,5');
  await button(page, 'Apply').click();

  await menu('save');
  await expect
    .poll(() => readJson(path))
    .toMatchObject({
      coils: [{ width: 800 }, { width: 1250 }, { width: 1219.2 }],
      parts: [{ quantity: 5000, rotations: [0, 22.5] }],
      spacing: { gap: 4.7625 },
      line: { speed: 12_000, window: 3810 },
    });
});

test('an unclear field holds up Nest, Save and Export, until Escape restores it', async ({ start }) => {
  const path = jobFile();
  const { page, menu } = await start({ args: [path] });
  const quantity = field(page, QUANTITY);
  await nest(page);
  await type(page, 'Name of the job', 'unsaved');
  await quantity.fill('12 5');
  const attempts = [
    () => page.getByTestId('nest').click(),
    () => page.getByTestId('export').click(),
    () => button(page, 'Save the job').click(),
    ...['nest', 'save', 'export'].map((command) => () => menu(command)),
  ];
  for (const attempt of attempts) {
    await field(page, 'Gap').focus();
    await expect(page.getByText(`${QUANTITY}: "12 5" is not a number.`)).toBeVisible();
    await attempt();
    await expect(quantity).toBeFocused();
    await expect(quantity).toHaveValue('12 5');
    await expect(page.getByTestId('stop').or(page.getByRole('dialog'))).toHaveCount(0);
  }
  expect(readJson(path).name).toBeUndefined();

  await page.getByTestId('nav-stock').click();
  await menu('nest');
  await expect(quantity).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(quantity).toHaveValue('500');

  await quantity.fill('1,200');
  await menu('nest');
  await expect(page.getByTestId('stop')).toBeVisible();
  await nested(page);
  await menu('save');
  await expect.poll(() => readJson(path).workbench.outcome?.job.parts[0].quantity).toBe(1200);
});

test('an unclear quantity still holds up Nest when its row is out of sight', async ({ start }) => {
  const [part] = readJson(jobFile()).parts;
  const parts = Array.from({ length: 60 }, (_, i) => ({ ...part, id: `p${i}` }));
  const { page } = await start({ args: [jobFile({ parts })] });
  const quantity = field(page, 'Quantity of p0');
  await quantity.fill('many');
  await quantity.hover();
  await page.mouse.wheel(0, 2000);
  await expect(quantity).toHaveCount(0);
  await page.getByRole('button', { name: /^Order/ }).click();
  await page.getByTestId('nest').click();
  await expect(quantity).toBeFocused();
  await expect(quantity).toHaveValue('many');
  await expect(page.getByTestId('stop')).toHaveCount(0);
});

test('a restart cycle beyond the run holds up the export', async ({ start }) => {
  const running = await start({ args: [jobFile()] });
  const [{ page }, folder] = [running, scratch()];
  await nest(page);
  await page.getByTestId('export').click();
  await page.getByRole('checkbox', { name: /^Report/ }).click();
  const restart = page.getByRole('textbox', { name: /restart/i });
  await restart.fill('999');
  await exportTo(running, folder);
  await expect(restart).toBeFocused();
  await expect(page.getByText(/^Must be \d+ or less/)).toBeVisible();
  expect(readdirSync(folder)).toEqual([]);
  await restart.fill('2');
  await exportTo(running, folder);
  await expect(page.getByRole('dialog')).toContainText('run-1-from-2.nc');
});

test('leaving a page keeps what is clear, and tells of what is not', async ({ start }) => {
  const { page, menu } = await start();
  await menu('page-lines');
  await field(page, 'Cutting window').fill('2.5 m');
  await menu('page-job');
  await menu('page-lines');
  await expect(field(page, 'Cutting window')).toHaveValue('2500');
  await field(page, 'Cutting window').fill('3 kg');
  await menu('page-stock');
  await expect(page.getByText('Cutting window was not changed.')).toBeVisible();
  await menu('page-lines');
  await expect(field(page, 'Cutting window')).toHaveValue('2500');
});

test('a material is kept on Tab and on a click, and Escape drops the text before it closes the dialog', async ({
  start,
}) => {
  const { page } = await start({ args: [jobFile()] });
  const [row, dialog] = [page.getByTestId('order-row'), page.getByRole('dialog')];
  const typeMaterial = async (name: string): Promise<void> => {
    await row.getByRole('button').first().click();
    await dialog.locator('.n-base-selection').first().click();
    await page.keyboard.type(name);
  };
  await typeMaterial('HX340');
  await page.keyboard.press('Tab');
  await expect(field(page, 'Thickness')).toBeFocused();
  await expect(dialog.locator('.n-base-selection').first()).toHaveText('HX340');
  await page.keyboard.type('9 kg');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Thickness')).toHaveValue('');
  await button(page, 'Apply').click();
  await expect(row).toContainText('HX340');

  await typeMaterial('S700MC');
  await button(page, 'Apply').click();
  await expect(row).toContainText('S700MC');

  await typeMaterial('wrong');
  await page.keyboard.press('Escape');
  await button(page, 'Apply').click();
  await expect(row).toContainText('S700MC');
});

test('in inches, an unlikely figure holds its field, and is taken with its unit', async ({ start }) => {
  const { page, data } = await start({ args: [jobFile()] });
  await useInches(page);
  await type(page, 'Add coil widths', '1,250');
  await expect(page.getByRole('alert').getByText('Type what you mean: 1250 mm.')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByTestId('nav-stock').click();
  await button(page, 'Add a coil').click();
  await type(page, 'Coil number', 'C1');
  const attempts = [
    ['Thickness', '16', '16 mm or 16 mil', '1.5 in'],
    ['Width', '1250', '1250 mm', '1250 mm'],
    ['Price', '48.50', '48.50/cwt', '$48.50 cwt'],
    ['Mass', '5 T', '5 short ton or 5 tonne', '5 short ton'],
  ];
  for (const [name, unlikely, remedy, meant] of attempts) {
    await type(page, name, unlikely);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(page.getByRole('alert').getByText(remedy)).toBeVisible();
    await type(page, name, meant);
  }
  // The field now shows 1.5, which it would not take if it were typed.
  await field(page, 'Thickness').press('Enter');
  await button(page, 'Save').click();
  await expect(page.getByRole('row', { name: /C1/ })).toContainText(/1\.5 in.*10,000 lb.*0\.485/);
  expect(readJson(data, 'inventory.json').coils[0]).toMatchObject({ thickness: 38.1, width: 1250 });
});

test('in inches, the stock is in pounds, and a field that is only looked at keeps its value', async ({ start }) => {
  const { page, data, answer, menu } = await start({ args: [jobFile()] });
  await useInches(page);
  await page.getByTestId('nav-stock').click();
  await button(page, 'Add a coil').click();
  const typed = { 'Coil number': 'C1', Thickness: '3/16', Width: '48', Price: '0.50', Mass: '10,000' };
  for (const [name, text] of Object.entries(typed)) await type(page, name, text);
  await field(page, 'Inner diameter').fill('20');
  await expect(page.getByRole('dialog')).toContainText('/lb');
  await button(page, 'Save').click();
  await expect(page.getByRole('row', { name: /C1/ })).toContainText(/0\.1875 in.*48 in.*10,000 lb.*0\.50/);
  await expect(page.getByText('Price /lb')).toBeVisible();
  const stored = () => readJson(data, 'inventory.json');
  const before = stored();
  expect(before.coils[0]).toMatchObject({ thickness: 4.7625, width: 1219.2, price: expect.closeTo(1.1023, 4) });

  await page.getByTestId('tab-materials').click();
  const density = field(page, 'Density of DC04');
  await expect(density).toHaveValue('0.2836');
  await density.press('Enter');
  await type(page, 'Density of DC04', '0.2836');
  await density.press('Tab');
  expect(stored()).toEqual(before);

  const metric = /\b(mm|cm|kg|m)\b/;
  await expect(page.getByRole('tabpanel').last()).not.toContainText(metric);
  await page.getByTestId('nav-lines').click();
  await expect(page.getByTestId('line-editor')).not.toContainText(metric);
  await page.getByTestId('nav-job').click();
  await nest(page);
  await page.getByRole('button', { name: /^Limits/ }).click();
  await expect(page.locator('main')).not.toContainText(metric, { useInnerText: true });

  const drawing = join(scratch(), 'plate.svg');
  writeFileSync(
    drawing,
    '<svg xmlns="http://www.w3.org/2000/svg" width="4in" height="4in" viewBox="0 0 4 4"><circle cx="2" cy="2" r="1"/></svg>',
  );
  await answer(drawing);
  await menu('import');
  await expect(page.getByTestId('import-add')).toBeEnabled();
  await expect(page.getByRole('dialog')).not.toContainText(metric, { useInnerText: true });
});
