import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nest, nested, scratch } from './testing/launch';
import { button, field, jobFile, question, test, type } from './testing/steps';

const strip = (id, width, more = {}) => ({
  id,
  quantity: 200,
  outline: [
    [0, 0],
    [200, 0],
    [200, width],
    [0, width],
  ],
  ...more,
});
const THIN = { material: 'DC04', thickness: 1.5 };
const THICK = { material: 'S235', thickness: 3 };

test('parts that are too small for the cup are listed, and mended in one step', async ({ start }) => {
  const parts = [strip('plate', 100), strip('shim', 12), strip('tag', 9.5)];
  const { page, menu } = await start({ args: [jobFile({ parts })] });
  const refusal = page.getByRole('alert');
  await page.getByTestId('nest').click();
  await expect(refusal).toContainText(/2 parts are too small .* "shim" .* "tag"/);
  await button(refusal, 'Use a 9 mm cup and nest').click();
  await nested(page);

  await menu('undo');
  await menu('undo');
  await page.getByTestId('nest').click();
  await button(refusal, 'Drop them and nest').click();
  await nested(page);
});

test('a width gets a coil for each sheet, and the sheet that a part was given is told', async ({ start }) => {
  const parts = [strip('thin', 100, THIN), strip('thick', 100, THICK), strip('open', 80, { thickness: 3 })];
  const { page } = await start({ args: [jobFile({ parts })] });
  await page.getByTestId('nest').click();
  await button(page.getByRole('alert'), 'Add the coils and nest').click();
  await nested(page);
  await expect(page.getByTestId('job-coil')).toHaveCount(2);
  await expect(page.getByTestId('sheets')).toContainText('Part open is cut from S235, 3 mm.');
});

test('the question before a release says which sheet was chosen', async ({ start }) => {
  const data = scratch();
  const coils = [THIN, THICK].map((sheet) => ({ id: sheet.material, width: 1000, length: 100_000, ...sheet }));
  writeFileSync(join(data, 'inventory.json'), JSON.stringify({ version: 1, coils }));
  const parts = [strip('lid', 100), strip('foot', 80)];
  const { page } = await start({ data, args: [jobFile({ parts, coils })] });
  await expect(page.getByText('lid, foot suit coils of different sheets')).toBeVisible();
  await button(page, 'From stock…').click();
  await page.getByRole('dialog').getByRole('checkbox').first().click();
  await page.getByRole('dialog').getByRole('button').last().click();
  await nest(page);
  await button(page, 'Release').click();
  await expect(question(page)).toContainText(/one was chosen.*lid.* cut from/);
});

test('the density of an unknown grade is asked for, and a weighed coil keeps its mass', async ({ start }) => {
  const { page } = await start();
  await page.getByTestId('nav-stock').click();
  await button(page, 'Add a coil').first().click();
  const form = page.getByRole('dialog');
  await type(form, 'Coil number', 'C1');
  await form.getByLabel('Material').fill('XK-7');
  await page.keyboard.press('Tab');
  for (const [name, text] of Object.entries({ Thickness: '2', Width: '1000', Mass: '1000' }))
    await type(form, name, text);
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('Give the density of XK-7');
  await type(form, 'Density', '5000');
  await expect(field(form, 'Length')).toHaveValue('100');
  await button(form, 'Save').click();

  await page.getByRole('tab', { name: 'Materials' }).click();
  await type(page, 'Density of XK-7', '2500');
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(page.getByRole('row', { name: /Density changed/ })).toContainText(/\+100 m.*200 m/);
});

test('of coils that release 1 took for steel, it is asked whether they were weighed', async ({ start }) => {
  const data = scratch();
  const coils = ['A', 'B', 'C'].map((id) => ({ id, material: '6082', width: 1000, thickness: 2, length: 100_000 }));
  writeFileSync(join(data, 'inventory.json'), JSON.stringify({ version: 1, coils }));
  const { page } = await start({ data });
  await page.getByTestId('nav-stock').click();
  const rows = page.getByTestId('booked-as-steel').getByRole('listitem');
  await button(rows.filter({ hasText: 'A, 6082' }), 'Keep the length').click();
  await button(rows.filter({ hasText: 'All 2 coils' }), 'Keep the mass').click();
  await expect(rows).toHaveCount(0);
  await expect(page.getByRole('row', { name: /^A / })).toContainText('540 kg');
  await expect(page.getByRole('row', { name: /^B / })).toContainText('1,570 kg');
});

test('a partly used coil keeps its mass when narrowed, and its own grade’s density can be set', async ({ start }) => {
  const data = scratch();
  const weighed = { mass: 1080, length: 200_000 };
  const coils = [{ id: 'A', material: '6082-T6', width: 1000, thickness: 2, length: 100_000, weighed }];
  writeFileSync(join(data, 'inventory.json'), JSON.stringify({ version: 1, coils, bookedAsSteel: [] }));
  const { page } = await start({ data });
  await page.getByTestId('nav-stock').click();
  await button(page, 'Edit A').click();
  await type(page.getByRole('dialog'), 'Width', '800');
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.getByRole('row', { name: /^A / })).toContainText(/125 m.*540 kg/);

  await page.getByRole('tab', { name: 'Materials' }).click();
  await expect(field(page, 'Density of 6082-T6')).toHaveValue('2700');
  await type(page, 'Density of 6082-T6', '2500');
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(page.getByRole('row', { name: /Density changed/ })).toContainText(/\+20 m.*145 m/);
});
