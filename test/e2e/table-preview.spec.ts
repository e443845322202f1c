import { utils, write } from '@e965/xlsx';
import { expect, type Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, type RunningApp } from './testing/launch';
import { button, field, jobFile, quit, readJson, select, test, type } from './testing/steps';

function file(name: string, content: string | Buffer): string {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

async function previewStock({ page, answer }: RunningApp, path: string): Promise<void> {
  await page.getByTestId('nav-stock').click();
  await answer(path);
  await button(page, 'Import a table…').click();
}

async function take(page: Page): Promise<void> {
  await page.getByTestId('table-take').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const rows = (page: Page) => page.getByTestId('preview-row');
const inventory = ({ data }: RunningApp) => readJson(data, 'inventory.json');
const SAVED = 'Read with the choices that you saved';

test('a column is remapped, and the next file with those headers is read so after a restart', async ({ start }) => {
  const list = (row: string) => file('stock.csv', `Coil,Grade,Thickness (mm),Width (mm),ZZ_B,ZZ_M\n${row}`);
  const first = await start();
  await previewStock(first, list('B1,DC04,2,1250,1000,7.85'));
  await expect(choice(first.page, 'Read Width (mm) as')).toHaveText('Width');
  await expect(first.page.getByText(SAVED)).toBeHidden();
  await select(first.page, 'Read ZZ_B as', 'Width');
  await expect(choice(first.page, 'Read Width (mm) as')).toHaveText('Not read');
  await select(first.page, 'Read ZZ_M as', 'Mass');
  await select(first.page, 'Unit of ZZ_M', 't');
  await expect(rows(first.page)).toContainText('7,850 kg');
  await take(first.page);
  expect(inventory(first).coils).toMatchObject([{ id: 'B1', width: 1000, length: expect.closeTo(500_000) }]);
  await quit(first);

  const second = await start({ data: first.data });
  await previewStock(second, list('B2,DC04,1,1500,500,3.925'));
  await expect(second.page.getByText(SAVED)).toBeVisible();
  await expect(second.page.getByTestId('table-take')).toBeFocused();
  await second.page.keyboard.press('Enter');
  await expect(second.page.getByRole('dialog')).toBeHidden();
  expect(inventory(second).coils[1]).toMatchObject({ id: 'B2', width: 500, length: expect.closeTo(1_000_000) });

  await button(second.page, 'Import a table…').click();
  await button(second.page, 'Forget them').click();
  await expect(choice(second.page, 'Read Width (mm) as')).toHaveText('Width');
  await expect.poll(() => readJson(second.data, 'settings.json').tableMappings).toEqual([]);
});

test("an old workbook's sheet, header and decimal mark are chosen, and a density is kept", async ({ start }) => {
  const header = ['Coil', 'Grade', 'Thickness (mm)', 'Width (mm)', 'Mass (kg)'];
  const book = utils.book_new(utils.aoa_to_sheet([header, ['A1', 'DC04', 1, 800, 900]]), 'May');
  const june = [header, ['A2', 'DC04', 1, 800, 900], header, ['B1', 'Wolkite', '2,000', 1000, 4000]];
  utils.book_append_sheet(book, utils.aoa_to_sheet(june), 'June');
  const running = await start();
  const { page } = running;
  await previewStock(running, file('stock.xls', write(book, { type: 'buffer', bookType: 'xls' })));
  await expect(rows(page)).toContainText('A1');
  await select(page, 'Worksheet', 'June');
  await select(page, 'Header', 'Row 3');
  await select(page, 'Decimal mark', 'Comma: 1.250,5');
  await expect(rows(page)).toHaveCount(1);
  await expect(page.getByTestId('table-take')).toBeDisabled();
  await type(page, 'Density of Wolkite', '4000');
  await expect(rows(page)).toContainText('500 m');
  await take(page);
  expect(inventory(running).coils).toMatchObject([{ id: 'B1', thickness: 2, length: expect.closeTo(500_000) }]);
  expect(inventory(running).materials).toContainEqual({ name: 'Wolkite', density: 4000 });
});

test('a fault far down a long order is shown, and the corrected file is read again', async ({ start }) => {
  const order = (last: string) => `Part,Qty\n${'bracket,1\n'.repeat(9999)}bracket,${last}`;
  const path = file('order.csv', order('<b>many</b>'));
  const { page, answer } = await start({ args: [jobFile()] });
  await answer(path);
  await button(page, 'Import an order table').click();
  await expect(page.getByRole('dialog')).toContainText('10001');
  await expect(page.getByRole('alert')).toContainText('"<b>many</b>" under "Qty" is not a number');
  await expect(page.getByTestId('table-take')).toBeDisabled();
  writeFileSync(path, order('2'));
  await button(page, 'Read the file again').click();
  await take(page);
  await expect(field(page, 'Quantity of bracket')).toHaveValue(/^10,?001$/);
});

test('an order that is pasted on the page asks only where it is not clear', async ({ start }) => {
  const { page } = await start({ args: [jobFile()] });
  const paste = (text: string) =>
    page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  await expect(field(page, 'Quantity of bracket')).toHaveValue('500');
  await paste('bracket\t70');
  await expect(field(page, 'Quantity of bracket')).toHaveValue('70');
  await expect(page.getByRole('dialog')).toBeHidden();

  await paste('Part\tQty\tWeek 2\nbracket\t70\t35');
  await select(page, 'Read Week 2 as', 'Quantity');
  await take(page);
  await expect(field(page, 'Quantity of bracket')).toHaveValue('35');
});

test('a question can be answered with "Not read", and a fault in the last row is in view', async ({ start }) => {
  const coils = [...'ABCDEF'].map((id) => `${id},DC04,1.5x1250,5,3`);
  const lines = ['Coil,Grade,Size,Weight (t),Allocated (t)', ...coils, 'Subtotal,,,30,18', 'G,Wolkite,2x900,4,0'];
  const running = await start();
  const { page } = running;
  await previewStock(running, file('stock.csv', lines.join('\n')));
  await expect(choice(page, 'Read Allocated (t) as')).toHaveText('Choose');
  await expect(rows(page).nth(6)).toHaveClass(/skipped/);
  await select(page, 'Read Allocated (t) as', 'Not read');
  await expect(page.getByRole('alert')).toContainText('Row 9: The density');
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expect(rows(page).last()).toBeInViewport();
});
