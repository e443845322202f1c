import { app, nativeTheme } from 'electron';
import { DATA_FILES, type DataFileName } from '../../app/desktop/data-files';
import type { NestProgress } from '../../app/model/result';
import { version } from '../../package.json';
import { DataFile } from '../storage/data-file';
import type { CallHandlers } from './ipc';
import { setLanguage } from './language';
import { showMenu } from './menu';
import { search, stopSearch } from './optimizer';
import type { AppServices } from './services';

export function windowCalls(
  { window, dialogs, desktop, session, dataFolder }: AppServices,
  takeRequested: () => string | undefined,
): CallHandlers<'start' | 'setWindowState' | 'close' | 'edit'> {
  return {
    start() {
      window.listening = true;
      const [requested, { recent }] = [takeRequested(), desktop.value];
      for (const path of [requested, session.value.path, ...recent]) if (path) dialogs.allow('jobs', path);
      return {
        version,
        locale: app.getLocale(),
        dataFolder,
        recent,
        session: session.value,
        requested,
      };
    },
    setWindowState({ title, edited, language, theme }) {
      window.frame.setTitle(title);
      window.frame.setDocumentEdited(edited);
      if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme;
      if (setLanguage(language)) showMenu(window, desktop.value.recent);
    },
    close: () => window.close(),
    edit: (action) => window.frame.webContents[action](),
  };
}

export function dataFileCalls({
  dataFolder,
}: AppServices): CallHandlers<'loadDataFile' | 'reloadDataFile' | 'saveDataFile' | 'restoreDataFile'> {
  const entries = Object.entries(DATA_FILES).map(([name, schema]) => [
    name,
    new DataFile<unknown>(dataFolder, name, schema),
  ]);
  const files: Record<DataFileName, DataFile<unknown>> = Object.fromEntries(entries);
  return {
    loadDataFile: (name) => files[name].load(),
    reloadDataFile: (name) => files[name].reload(),
    saveDataFile: ({ name, value }) => files[name].save(value),
    restoreDataFile: (name) => files[name].restore(),
  };
}

export function searchCalls({ window }: AppServices): CallHandlers<'nest' | 'advise' | 'stop'> {
  const onProgress = (progress: NestProgress): void => window.send('progress', progress);
  return {
    nest: (nest) => search({ nest }, onProgress),
    advise: (advise) => search({ advise }, onProgress),
    stop: stopSearch,
  };
}
