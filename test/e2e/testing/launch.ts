import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ELECTRON = resolve(process.env.COILNEST_ELECTRON ?? '.runtime/electron');
export const APP_ARGS = [
  // Chromium's own sandbox refuses to run as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  resolve(process.env.COILNEST_OUT ?? 'out', 'main/index.cjs'),
];

export interface RunningApp {
  app: ElectronApplication;
  page: Page;
  /** The data folder. */
  data: string;
  /** Errors that the page logged or threw. */
  errors: string[];
  /** What the user picks in the next file dialog. */
  answer(paths: string | string[]): Promise<void>;
  menu(id: string): Promise<void>;
  /** Ends the app at once, without its question about unsaved work. */
  close(): Promise<void>;
}

/** A folder that is removed when the process ends. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'coilnest 测试 '));
  scratches.push(folder);
  return folder;
}

const scratches: string[] = [];
process.once('exit', () =>
  scratches.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
);

/** Starts the built app in real Electron. Only the system's file dialogs are replaced. */
export async function launch({ data = scratch(), args = [] as string[], workstation = '' } = {}): Promise<RunningApp> {
  const app = await _electron.launch({
    executablePath: ELECTRON,
    args: [...APP_ARGS, ...args],
    env: { ...process.env, COILNEST_DATA: data, COILNEST_WORKSTATION: workstation, LANGUAGE: 'en' },
  });
  const child = app.process();
  const ended = new Promise((done) => child.once('exit', done));
  const page = await app.firstWindow();
  page.setDefaultTimeout(30_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.locator('nav, [role="alertdialog"]').first().waitFor();
  return {
    app,
    page,
    data,
    errors,
    answer: (paths) =>
      app.evaluate(
        ({ dialog }, filePaths) => {
          dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
          dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
        },
        [paths].flat().map((path) => resolve(path)),
      ),
    menu: (id) => app.evaluate(({ Menu }, item) => void Menu.getApplicationMenu()!.getMenuItemById(item)!.click(), id),
    async close() {
      await app.evaluate((electron) => void setImmediate(() => electron.app.exit())).catch(() => undefined);
      await ended;
    },
  };
}

/** Presses Nest and waits for the verified result. */
export async function nest(page: Page): Promise<void> {
  await page.getByTestId('nest').click();
  await nested(page);
}

export async function nested(page: Page): Promise<void> {
  await expect(page.getByTestId('export')).toBeEnabled({ timeout: 90_000 });
}
