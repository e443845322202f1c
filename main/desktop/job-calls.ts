import { app } from 'electron';
import { join } from 'node:path';
import { inTurn } from '../../app/common/in-turn';
import { isSavedJob, jobFileName } from '../../app/desktop/file-names';
import type { SavedJob } from '../../app/model/saved-job';
import { digestOf } from '../files/digest';
import { readIfExists } from '../storage/disk';
import { restoreJob, saveJob, type JobLocation } from '../storage/job-files';
import type { SessionState } from './app-state';
import type { CallHandlers } from './ipc';
import { showMenu } from './menu';
import type { AppServices } from './services';
import { runFileTask } from './tasks';

const MAX_RECENT_JOBS = 8;

type JobCall = 'chooseJob' | 'openJob' | 'openSample' | 'restoreJob' | 'saveJob' | 'saveSession';

export function jobCalls({ window, dialogs, desktop, session, dataFolder }: AppServices): CallHandlers<JobCall> {
  const locationOf = (path: string): JobLocation => ({ path: dialogs.check('jobs', path), dataFolder });

  /** The revision of each job's file as it was last opened or saved here. */
  const revisions = new Map<string, string>();
  const enqueue = inTurn();

  /** Unsaved work goes on from the revision that it began with. Release 1 kept none. */
  async function resumeRevision({ path, revision }: SessionState): Promise<void> {
    if (path) revisions.set(path, revision ?? digestOf((await readIfExists(path)) ?? ''));
  }
  if (session.value.unsaved) enqueue(() => resumeRevision(session.value)).catch(console.error);

  /** Over any file but the open job's own, the user has agreed to write in the dialog. */
  async function save(path: string, job: SavedJob, own: boolean): Promise<boolean> {
    const revision = await saveJob(locationOf(path), job, own ? revisions.get(path) : undefined);
    if (revision) revisions.set(path, revision);
    return !!revision;
  }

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
      if ('failure' in opened) return opened;
      revisions.set(path, opened.revision);
      noteRecent(path);
      return opened;
    },
    openSample: () => runFileTask('readJob', join(__dirname, 'samples', 'job.json')),
    async restoreJob(path) {
      const restored = await restoreJob(locationOf(path));
      revisions.set(path, restored.revision);
      return restored;
    },
    async saveJob({ job, path }) {
      const target =
        path && isSavedJob(path) ? path : await dialogs.savePath('jobs', jobFileName(job.name ?? job.parts[0]?.id));
      if (!target) return undefined;
      const own = target === path || target === session.value.path;
      if (!(await enqueue(() => save(target, job, own)))) return { changed: target };
      noteRecent(target);
      return target;
    },
    saveSession: ({ path, unsaved }) =>
      session.update({
        path: path && dialogs.check('jobs', path),
        unsaved,
        revision: unsaved && path && revisions.get(path),
      }),
  };
}
