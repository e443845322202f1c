import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './testing/launch';
import { button, select, test } from './testing/steps';

const rectangle = (layer, x, y, width, height) =>
  `0 LWPOLYLINE 8 ${layer} 70 1 10 ${x} 20 ${y} 10 ${x + width} 20 ${y} 10 ${x + width} 20 ${y + height} 10 ${x} 20 ${y + height}`;

test('a stock sheet is queried, and the role of a block can be changed', async ({ start }) => {
  const { page, answer, menu } = await start();
  const path = join(scratch(), 'sheet.dxf');
  const tags = `0 SECTION 2 BLOCKS
    0 BLOCK 2 CENTER_BOSS 0 CIRCLE 10 400 20 400 40 80 0 ENDBLK
    0 BLOCK 2 SW_CENTERMARKSYMBOL_0 0 LINE 10 280 20 400 11 520 21 400 0 ENDBLK 0 ENDSEC
    0 SECTION 2 ENTITIES ${rectangle('L1', 0, 0, 2500, 1250)} ${rectangle('L2', 100, 100, 900, 600)}
    0 INSERT 2 CENTER_BOSS 0 INSERT 2 SW_CENTERMARKSYMBOL_0 0 ENDSEC 0 EOF`;
  writeFileSync(path, tags.split(/\s+/).join('\n'));
  const found = page.getByTestId('found-part');

  await answer(path);
  await menu('import');
  await expect(page.getByText(/2,?500 × 1,?250 mm rectangle.*stock sheet/)).toBeVisible();
  await button(page, 'A frame or sheet').click();
  await expect(found).toContainText('900 × 600 mm · 1 hole');
  await expect(page.getByText(/Cut, though the name.*CENTER_BOSS/)).toBeVisible();

  await page.getByRole('radiogroup').getByText('Blocks').click();
  await expect(page.getByTitle('SW_CENTERMARKSYMBOL_*')).toBeVisible();
  await select(page, 'Role of CENTER_BOSS', 'Mark');
  await expect(found).toContainText('no holes');
  await expect(page.getByText(/Cut, though the name/)).toBeHidden();
});

test('drawings without units wait for them, and one click answers for all', async ({ start }) => {
  const { page, answer, menu } = await start();
  const folder = scratch();
  for (const width of [12, 14, 16]) {
    const tags = `0 SECTION 2 ENTITIES ${rectangle('0', 0, 0, width, 6)} 0 ENDSEC 0 EOF`;
    writeFileSync(join(folder, `plate-${width}.dxf`), tags.split(' ').join('\n'));
  }

  await answer(folder);
  await menu('import-folder');
  await expect(page.getByText('3 files are left out')).toBeVisible();
  await expect(page.getByTestId('import-add')).toBeDisabled();
  await button(page, 'Inches for all 3 such files').click();
  await expect(page.getByTestId('found-part')).toContainText('304.8 × 152.4 mm');
  await expect(page.getByTestId('import-add')).toHaveText('Add 3 parts');
});
