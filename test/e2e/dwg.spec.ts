import { expect } from '@playwright/test';
import { readFileSync, truncateSync } from 'node:fs';
import { dwgFile } from './testing/dwg-file';
import { scratch } from './testing/launch';
import { button, test } from './testing/steps';

test('a damaged DWG file is refused, and a sound one that is dropped becomes a part', async ({ start }) => {
  const { page, answer, menu } = await start();
  const damaged = await dwgFile(scratch());
  truncateSync(damaged, 3000);
  await answer(damaged);
  await menu('import');
  await expect(page.getByText(/plate.dwg: the DWG file is damaged or incomplete. Copy it again/)).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  const bytes = [...readFileSync(await dwgFile(scratch()))];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], '底板.DWG'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByTestId('found-part')).toContainText('200 × 100 mm · 1 hole');
  await expect(page.getByText(/Kept as marks.*折弯线/)).toBeVisible();
  await page.getByTestId('import-add').click();
  await expect(page.getByTestId('order-row')).toContainText('底板');
});
