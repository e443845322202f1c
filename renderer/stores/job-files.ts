import { defineStore } from 'pinia';
import { watch } from 'vue';
import type { OpenedJob, Start } from '../../app/desktop/calls';
import { isSavedJob, stemOf } from '../../app/desktop/file-names';
import type { Trouble } from '../../app/desktop/data-files';
import type { SavedJob } from '../../app/model/saved-job';
import { dialogsClosed } from '../foundation/open-dialogs';
import { formatTime } from '../foundation/time';
import { call } from '../foundation/bridge';
import { t } from '../foundation/i18n';
import { ask, confirm, messageOf, showError, tell, warn } from '../foundation/notices';
import { useShell } from './shell';
import { allSaved, troubleText } from './stored-file';
import { useJob, withWorkbench } from './job';
import { useSearch } from './search';

/** How long after a change the copy for recovery is written. */
const KEEP_MILLISECONDS = 600;

/** New, open, save and close, and the copy of unsaved work that outlives a crash. */
export const useJobFiles = defineStore('job-files', () => {
  const [job, search, shell] = [useJob(), useSearch(), useShell()];
  let timer: number | undefined;

  function keepSession(unsaved = job.dirty): Promise<void> {
    clearTimeout(timer);
    return call('keepSession', { path: job.path, unsaved: unsaved ? job.data : undefined });
  }

  function keepSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(
      () => keepSession().catch((error) => tell(messageOf(error))),
      job.dirty ? KEEP_MILLISECONDS : 0,
    );
  }

  function show(next: SavedJob, path?: string): void {
    search.abandon();
    job.replace(next, { path });
    shell.page = 'job';
  }

  function showOpened({ job: opened, warnings }: OpenedJob, path?: string): void {
    const own = path && isSavedJob(path) ? path : undefined;
    show(withWorkbench({ ...opened, name: opened.name ?? (path && !own ? stemOf(path) : undefined) }), own);
    warn(warnings);
  }

  async function save({ as = false } = {}): Promise<boolean> {
    const data = job.data;
    const path = await call('saveJob', { job: data, path: as ? undefined : job.path });
    if (!path) return false;
    if (job.data.workbench.id === data.workbench.id) [job.saved, job.path] = [data, path];
    tell(t('job.saved', { path }));
    return true;
  }

  async function mayLeave(): Promise<boolean> {
    if (!job.dirty) return true;
    const choice = await ask({
      title: t('job.unsavedTitle', { name: job.title }),
      text: t('job.unsavedText'),
      choices: { discard: t('job.discard'), cancel: t('common.cancel'), save: t('common.save') },
    });
    return choice === 'save' ? save() : choice === 'discard';
  }

  async function mend(trouble: Trouble): Promise<void> {
    if (trouble.kind !== 'damaged' || !trouble.backupTime)
      return void ask({ title: t('shell.refused'), text: troubleText(trouble) });
    const question = {
      title: t('job.damaged'),
      text: t('job.backupOffer', { time: formatTime(trouble.backupTime) }),
      details: [trouble.reason],
    };
    if (await confirm(question, t('shell.restore'))) showOpened(await call('restoreJob', trouble.path), trouble.path);
  }

  async function load(path: string): Promise<void> {
    const opened = await call('openJob', path);
    if ('trouble' in opened) void mend(opened.trouble);
    else showOpened(opened, path);
  }

  async function open(path: string): Promise<void> {
    await dialogsClosed();
    if (await mayLeave()) await load(path);
  }

  async function choose(): Promise<void> {
    const path = await call('chooseJob');
    if (path) await open(path);
  }

  async function create(): Promise<void> {
    if (await mayLeave()) show(job.blank());
  }

  async function openSample(): Promise<boolean> {
    if (!(await mayLeave())) return false;
    showOpened(await call('openSample'));
    return true;
  }

  /** The same order and plan, as a job that has booked nothing. */
  async function repeat(): Promise<void> {
    if (!(await mayLeave())) return;
    job.replace({ ...job.data, workbench: { ...job.data.workbench, id: crypto.randomUUID() } }, { unsaved: true });
  }

  async function close(): Promise<void> {
    if (!(await mayLeave())) return;
    await allSaved();
    // A disk that is full must not keep the window open.
    await keepSession(false).catch(console.error);
    await call('close');
  }

  /** Unsaved work comes first, then the job that the app was started with, then the last session's. */
  async function resume({ path, unsaved }: Start['session'], requested?: string): Promise<void> {
    job.replace(unsaved ?? job.blank(), unsaved && { path, unsaved: true });
    if (unsaved) {
      const notice = { title: t('job.recovered'), text: t('job.recoveredText', { name: job.title }) };
      void ask(notice).then(() => (requested ? open(requested) : undefined));
    } else if (requested) await load(requested).catch(showError);
    else if (path) await load(path).catch((error) => tell(messageOf(error)));
    watch(() => [job.data, job.saved, job.path], keepSoon);
    if (job.path !== path) keepSoon();
  }

  return { create, choose, open, openSample, repeat, save, close, resume };
});
