// The main process: one instance, one window.
import { app, session } from 'electron';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isJob } from '../../app/desktop/file-names';
import { workstationFolder } from '../storage/workstation';
import { dataFileCalls, searchCalls, windowCalls } from './app-calls';
import { loadDesktopState, loadSessionState } from './app-state';
import { FileDialogs } from './dialogs';
import { readCalls, writeCalls } from './file-calls';
import { answerCalls } from './ipc';
import { jobCalls } from './job-calls';
import { showMenu } from './menu';
import { APP_URL, registerScheme, servePages } from './pages';
import { confineSession, confineWindows } from './security';
import type { AppServices } from './services';
import { tableCalls } from './table-calls';
import { MainWindow } from './window';

/** A data folder that the user names may be shared between workstations. */
const namedFolder = process.env.COILNEST_DATA ? resolve(process.env.COILNEST_DATA) : undefined;

let services: AppServices | undefined;
/** A job that waits for the window's page to start. */
let requested: string | undefined;

function jobIn(args: string[], folder: string): string | undefined {
  const name = args.slice(1).find((arg) => !arg.startsWith('-') && isJob(arg));
  // A Linux file manager may pass a URL.
  return name && (name.startsWith('file://') ? fileURLToPath(name) : resolve(folder, name));
}

function requestJob(path: string | undefined): void {
  services?.window.raise();
  if (path && services?.window.listening) services.window.send('open', services.dialogs.allow('jobs', path));
  else requested = path ?? requested;
}

function takeRequested(): string | undefined {
  const path = requested;
  requested = undefined;
  return path;
}

async function start(): Promise<void> {
  confineSession(session.defaultSession, APP_URL);
  servePages(session.defaultSession);
  const ownFolder = app.getPath('userData');
  const dataFolder = namedFolder ?? ownFolder;
  const [desktop, lastSession] = await Promise.all([loadDesktopState(ownFolder), loadSessionState(ownFolder)]);
  const window = new MainWindow(desktop);
  services = { dataFolder, window, desktop, session: lastSession, dialogs: new FileDialogs(window.frame, desktop) };
  answerCalls(window.frame.webContents, {
    ...windowCalls(services, takeRequested),
    ...dataFileCalls(services),
    ...jobCalls(services),
    ...readCalls(services),
    ...tableCalls(services),
    ...searchCalls(services),
    ...writeCalls(services),
  });
  showMenu(window, desktop.value.recent);
  window.frame.on('closed', () => app.quit());
}

if (namedFolder) app.setPath('userData', workstationFolder(namedFolder));

// There is one lock for each workstation's folder. A second instance hands its job to the first and ends.
if (app.requestSingleInstanceLock()) {
  registerScheme();
  confineWindows();
  requestJob(jobIn(process.argv, process.cwd()));
  app.on('second-instance', (_, args, folder) => requestJob(jobIn(args, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    requestJob(path);
  });
  void app.whenReady().then(start);
} else {
  app.quit();
}
