import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { launch, scratch, type RunningApp } from './launch';

/** `start` launches the app, as often as a test needs. Each launch is ended afterwards, and must have logged no error. */
export const test = base.extend<{ start: typeof launch }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  async start({}, use) {
    const started: RunningApp[] = [];
    await use(async (options) => started[started.push(await launch(options)) - 1]);
    for (const running of started) await running.close();
    expect(started.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export const sample = (name: string): string => resolve('resources/samples', name);
export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));
export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, name: string): Locator =>
  within.getByRole('textbox', { name, exact: true });
export const question = (page: Page): Locator => page.getByRole('alertdialog');

export async function type(within: Page | Locator, name: string, text: string): Promise<void> {
  await field(within, name).fill(text);
  await field(within, name).press('Enter');
}

export async function select(page: Page, name: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name, exact: true }).click();
  const options = page.locator('.n-base-select-option:visible');
  await options.getByText(option, { exact: true }).click();
  // The menu fades out, and would be taken for the next one.
  await expect(options).toHaveCount(0);
}

/** Saves a job of one L-shaped part, and gives its path. */
export function jobFile({ time = 1, ...fields }: { time?: number; [field: string]: unknown } = {}): string {
  const path = join(scratch(), 'bracket.coilnest');
  const outline = [
    [0, 0],
    [300, 0],
    [300, 70],
    [70, 70],
    [70, 220],
    [0, 220],
  ];
  const job = { version: 1, coils: [{ id: 'w800', width: 800 }], parts: [{ id: 'bracket', quantity: 500, outline }] };
  writeFileSync(path, JSON.stringify({ ...job, ...fields, workbench: { version: 1, id: 'job-1', time } }));
  return path;
}

export async function importDrawing(
  { page, answer, menu }: RunningApp,
  path: string,
  quantity?: number,
): Promise<void> {
  await answer(path);
  await menu('import');
  if (quantity) await field(page, 'Quantity of each').fill(String(quantity));
  await page.getByTestId('import-add').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function importStock({ page, answer }: RunningApp, path = sample('coils.csv')): Promise<void> {
  await page.getByTestId('nav-stock').click();
  await answer(path);
  await button(page, 'Import a table…').click();
  await page.getByTestId('table-take').click();
  await expect(page.getByText(/^Imported \d+ coil/)).toBeVisible();
}

/** Presses the last button of the export dialog. */
export async function exportTo({ page, answer }: RunningApp, folder: string): Promise<void> {
  await answer(folder);
  await button(page, 'Choose a folder and export…').click();
}

/** Closes the window as a user would, and waits for the app to end. */
export async function quit({ app }: RunningApp, answering?: () => Promise<void>): Promise<void> {
  const ended = app.waitForEvent('close');
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await answering?.();
  await ended;
}

/** As a power cut would. */
export async function kill({ app }: RunningApp): Promise<void> {
  const child = app.process();
  const ended = new Promise((done) => child.once('exit', done));
  child.kill('SIGKILL');
  await ended;
}
