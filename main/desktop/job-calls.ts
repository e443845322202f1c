import { app } from 'electron';
import { join } from 'node:path';
import { isSavedJob, jobFileName } from '../../app/desktop/file-names';
import { restoreJob, saveJob, type JobLocation } from '../storage/job-files';
import type { CallHandlers } from './ipc';
import { showMenu } from './menu';
import type { AppServices } from './services';
import { runFileTask } from './tasks';

const MAX_RECENT_JOBS = 8;

type JobCall = 'chooseJob' | 'openJob' | 'openSample' | 'restoreJob' | 'saveJob' | 'saveSession';

export function jobCalls({ window, dialogs, desktop, session, dataFolder }: AppServices): CallHandlers<JobCall> {
  const locationOf = (path: string): JobLocation => ({ path: dialogs.check('jobs', path), dataFolder });

  function noteRecent(path: string): void {
    const recent = [path, ...desktop.value.recent.filter((other) => other !== path)].slice(0, MAX_RECENT_JOBS);
    desktop.update({ recent }).catch(console.error);
    app.addRecentDocument(path);
    showMenu(window, recent);
    window.send('recent', recent);
  }

  return {
    chooseJob: async () => (await dialogs.files('jobs'))[0],
    async openJob(path) {
      const opened = await runFileTask('openJob', locationOf(path));
      if ('job' in opened) noteRecent(path);
      return opened;
    },
    openSample: () => runFileTask('readJob', join(__dirname, 'samples', 'job.json')),
    restoreJob: (path) => restoreJob(locationOf(path)),
    async saveJob({ job, path }) {
      const target =
        path && isSavedJob(path) ? path : await dialogs.savePath('jobs', jobFileName(job.name ?? job.parts[0]?.id));
      if (!target) return undefined;
      await saveJob(locationOf(target), job);
      noteRecent(target);
      return target;
    },
    saveSession: ({ path, unsaved }) => session.update({ path: path && dialogs.check('jobs', path), unsaved }),
  };
}
