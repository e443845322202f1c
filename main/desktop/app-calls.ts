import { app, nativeTheme } from 'electron';
import { STORES, type StoreName } from '../../app/desktop/data-files';
import type { NestProgress } from '../../app/model/result';
import { version } from '../../package.json';
import { Store } from '../storage/data-file';
import type { Context } from './context';
import type { Handlers } from './ipc';
import { showMenu } from './menu';
import { search, stopSearch } from './optimizer';
import { speak } from './texts';

export function windowCalls(
  { window, dialogs, desktop, session, dataFolder }: Context,
  takeRequested: () => string | undefined,
): Handlers<'start' | 'show' | 'close' | 'edit'> {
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
    show({ title, edited, language, theme }) {
      window.frame.setTitle(title);
      window.frame.setDocumentEdited(edited);
      if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme;
      if (speak(language)) showMenu(window, desktop.value.recent);
    },
    close: () => window.close(),
    edit: (action) => window.frame.webContents[action](),
  };
}

export function storeCalls({ dataFolder }: Context): Handlers<'loadStore' | 'saveStore' | 'restoreStore'> {
  const entries = Object.entries(STORES).map(([name, schema]) => [name, new Store<unknown>(dataFolder, name, schema)]);
  const stores: Record<StoreName, Store<unknown>> = Object.fromEntries(entries);
  return {
    loadStore: (store) => stores[store].load(),
    saveStore: ({ store, value }) => stores[store].save(value),
    restoreStore: (store) => stores[store].restore(),
  };
}

export function searchCalls({ window }: Context): Handlers<'nest' | 'advise' | 'stop'> {
  const onProgress = (progress: NestProgress): void => window.send('progress', progress);
  return {
    nest: (nest) => search({ nest }, onProgress),
    advise: (advise) => search({ advise }, onProgress),
    stop: stopSearch,
  };
}
