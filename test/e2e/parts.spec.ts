import { expect } from '@playwright/test';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dxf, square } from './testing/drawings';
import { scratch } from './testing/launch';
import { button, field, importDrawing, question, readJson, sample, select, test, type } from './testing/steps';

test('a dropped folder is read, a fault is marked, and the bad file does not stop the rest', async ({ start }) => {
  const { page } = await start();
  const folder = scratch();
  mkdirSync(join(folder, 'inner'));
  copyFileSync(sample('gusset.dxf'), join(folder, 'gusset.dxf'));
  copyFileSync(sample('lock-tab.dxf'), join(folder, 'inner/支架 (2).DXF'));
  writeFileSync(join(folder, 'open.dxf'), dxf({ 0: [...square(0, 100).slice(0, 4), [0, 3]] }));
  writeFileSync(join(folder, 'notes.txt'), 'no drawing');

  await page.getByTestId('nav-library').click();
  const session = await page.context().newCDPSession(page);
  for (const step of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', {
      type: step,
      x: 600,
      y: 400,
      data: { items: [], files: [folder], dragOperationsMask: 1 },
    });
  }
  await expect(page.getByTestId('import-file')).toHaveCount(3);
  await page.getByTestId('import-file').getByText('open.dxf').click();
  await expect(page.getByRole('alert')).toContainText(/open\.dxf.*\(0, 3\)/s);
  await expect(page.getByTestId('marked-bad')).toBeAttached();
  await expect(page.getByText('1 file is left out')).toBeVisible();
  await page.getByTestId('import-add').click();
  await expect(page.getByTestId('part-card')).toHaveText([/gusset/, /支架 \(2\)/]);
});

test('units and roles can be changed in the preview, and roles kept as a preset', async ({ start }) => {
  const { page, answer, menu } = await start();
  const path = join(scratch(), 'plate.dxf');
  writeFileSync(path, dxf({ 0: square(0, 10), POCKET: square(2, 4) }));
  const open = async () => (await answer(path), menu('import'));
  const found = page.getByTestId('found-part');

  await open();
  await expect(found).toContainText('10 × 10 mm · 1 hole');
  await select(page, 'Units of the drawing', 'Inches');
  await select(page, 'Role of POCKET', 'Ignore');
  await expect(found).toContainText('254 × 254 mm · no holes');
  await type(page, 'Type a name to keep as a preset', 'No pockets');
  await button(page, 'Cancel').click();

  await open();
  await expect(found).toContainText('1 hole');
  await select(page, 'Preset', 'No pockets');
  await expect(found).toContainText('no holes');
});

test('the library keeps shapes, tags and rules, and a job keeps its own copy', async ({ start }) => {
  const running = await start();
  const { page, data, menu } = running;
  await importDrawing(running, sample('gusset.dxf'), 300);
  await menu('page-library');
  await button(page, 'New shape').click();
  await page.getByText('Ring', { exact: true }).click();
  await type(page, 'Bore', '250');
  await expect(button(page, 'Add')).toBeDisabled();
  await type(page, 'Bore', '100');
  await type(page, 'Name', '<b>washer</b>');
  await type(page, 'Thickness', '2');
  await expect(page.getByRole('dialog')).toContainText('0.587 kg');
  await button(page, 'Add').click();

  await page.getByTestId('part-card').getByText('gusset').click();
  await select(page, 'Grain', 'Drawing’s X along the coil');
  await type(page, 'Tags', 'frame');
  await page.getByLabel('Material').click();
  await page.keyboard.type('DP600');
  await expect(page.locator('.n-base-select-option--pending:visible')).toHaveText('DP600');
  await page.keyboard.press('Enter');
  await page.getByRole('searchbox').fill('FRAME');
  await expect(page.getByTestId('part-card')).toHaveText([/gusset/]);
  await expect
    .poll(() => readJson(data, 'library.json').parts[0])
    .toMatchObject({ rotations: [0, 180], tags: ['frame'], material: 'DP600' });
  await button(page, 'Remove').click();
  await expect(page.getByTestId('part-card')).toHaveCount(0);
  await menu('undo');
  await expect(page.getByTestId('part-card')).toHaveCount(1);

  await menu('page-job');
  await expect(page.getByTestId('order-row')).not.toContainText('180°');
  await button(page, 'Paste an order').click();
  await field(page, 'Order').fill('GUSSET\t1200\nnut\t5');
  await button(page, 'Add').click();
  await expect(question(page)).toContainText('Row 2: nut');
  await button(page, 'Close').click();
  await field(page, 'Order').fill('GUSSET\t1200\n<b>washer</b>\t5');
  await button(page, 'Add').click();
  await expect(field(page, 'Quantity of gusset')).toHaveValue('1200');
  await expect(field(page, 'Quantity of <b>washer</b>')).toHaveValue('5');

  await running.answer(sample('order.csv'));
  await button(page, 'Import an order table').click();
  await button(page, 'Import').click();
  await expect(page.getByTestId('order-row')).toHaveCount(6);
});
