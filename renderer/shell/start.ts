import { watch, watchEffect } from 'vue';
import { call, on } from '../foundation/bridge';
import { showError } from '../foundation/notices';
import { reloadDataFiles } from '../stores/data-file';
import { useJob } from '../stores/job';
import { useJobFiles } from '../stores/job-files';
import { useLibrary } from '../stores/library';
import { useLines } from '../stores/lines';
import { useSettings } from '../stores/settings';
import { useShell } from '../stores/shell';
import { useStock } from '../stores/stock';
import { runCommand } from './commands';

/** Keeps the title bar, the menus' language and the native theme in step with the page. */
function syncWindowState(): void {
  const [settings, job] = [useSettings(), useJob()];
  watchEffect(() => {
    const title = `${job.dirty ? '• ' : ''}${job.title} – Coilnest`;
    void call('setWindowState', { title, edited: job.dirty, language: settings.language, theme: settings.data.theme });
  });
}

/** Loads the stores and takes up the last session. */
async function resume(): Promise<void> {
  const [shell, settings] = [useShell(), useSettings()];
  const { version, dataFolder, locale, recent, session, requested } = await call('start');
  settings.systemLocale = locale;
  shell.$patch({ about: { version, dataFolder }, recent });
  await settings.load().catch(showError);
  syncWindowState();
  await Promise.all([useLibrary(), useStock(), useLines()].map((store) => store.load().catch(showError)));
  await useJobFiles().resume(session, requested);
}

/** Resolves once the pages can be shown. */
export async function start(): Promise<void> {
  const files = useJobFiles();
  let started = false;
  const resumed = resume().catch(showError);
  on('recent', (recent) => (useShell().recent = recent));
  on('open', (path) => resumed.then(() => files.open(path)));
  on('command', (command) => (started ? runCommand(command) : command === 'close' && call('close')));
  await resumed;
  started = true;
  on('focus', reloadDataFiles);
  // A workstation's window may keep the focus all day.
  watch(() => useShell().page, reloadDataFiles);
}
