import { expect } from '@playwright/test';
import { copyFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ELECTRON, nest, scratch, type RunningApp } from '../e2e/testing/launch';

export const RESOURCES = join(dirname(ELECTRON), 'resources');

/** Takes one of the app's own sample drawings to machine files, and gives their folder. */
export async function doWholeJob({ page, answer }: RunningApp): Promise<string> {
  const folder = scratch();
  const [drawing, output] = [join(folder, '角 板.dxf'), join(folder, '输出 1')];
  copyFileSync(join(RESOURCES, 'samples/gusset.dxf'), drawing);

  await answer(drawing);
  await page.getByRole('button', { name: 'Choose a drawing' }).click();
  await page.getByLabel('Quantity of each').fill('500');
  await page.getByTestId('import-add').click();
  await page.getByLabel('Add coil widths').fill('800, 1000');
  await page.keyboard.press('Enter');
  await nest(page);

  await answer(output);
  await page.getByTestId('export').click();
  await page.getByRole('button', { name: 'Choose a folder and export' }).click();
  await expect(page.getByText('run-1.nc')).toBeVisible();
  return output;
}
