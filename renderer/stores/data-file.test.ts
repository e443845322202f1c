import { describe, expect, it } from 'vitest';
import { settingsSchema } from '../../app/desktop/settings';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { say } from '../foundation/i18n';
import { allSaved, lockedFiles, useDataFile } from './data-file';
import { answer, main, settled } from './testing/fake-main';

const settings = (line?: string) => settingsSchema.parse({ version: 1, line });
const diskFull = new InputError('The disk is full.');

describe('saving', () => {
  it('shows a change at once, and takes it back to the last saved value if the save fails', async () => {
    const { data, save } = useDataFile('settings');
    await save(settings('saved'));
    const saves = main.hold('saveDataFile');
    const saving = save(settings('lost'));
    expect(data.value.line).toBe('lost');
    await settled();
    saves[0].reject(diskFull);
    await expect(saving).rejects.toThrow('The disk is full.');
    expect(data.value.line).toBe('saved');
  });

  it('takes back only the change that failed', async () => {
    const { data, save } = useDataFile('settings');
    const saves = main.hold('saveDataFile');
    const both = Promise.allSettled([save(settings('lost')), save({ ...data.value, theme: 'dark' })]);
    await settled();
    saves[0].reject(diskFull);
    await settled();
    saves[1].resolve();
    expect((await both).map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
    expect(data.value).toEqual({ ...settings(), theme: 'dark' });
  });

  it('can be waited for', async () => {
    const saves = main.hold('saveDataFile');
    void useDataFile('settings').save(settings('slow'));
    let done = false;
    void allSaved().then(() => (done = true));
    await settled();
    expect(done).toBe(false);
    saves[0].resolve();
    await settled();
    expect(done).toBe(true);
  });
});

describe('loading', () => {
  function load(failure) {
    main.handlers.loadDataFile = () => ({ value: settings(), failure: { path: 'settings.json', ...failure } });
    main.handlers.restoreDataFile = () => ({ value: settings('from the backup') });
    const file = useDataFile('settings');
    void file.load();
    return file.data;
  }
  const reason = msg('desktop.storage.missing', { path: 'settings.json' });
  const damaged = { kind: 'damaged', reason, backupTime: '2026-01-05T08:00:00.000Z' };

  it.each(['restore', undefined])('restores the backup of a damaged file on the answer %s', async (choice) => {
    const data = load(damaged);
    expect(await answer(choice)).toMatch(/settings file is damaged.*settings.json is missing/s);
    expect(data.value.line).toBe('from the backup');
  });

  it.each([
    ['the user asks for it', damaged, 'empty'],
    ['there is no backup', { kind: 'damaged', reason }, undefined],
  ])('starts empty where %s', async (_, failure, choice) => {
    const data = load(failure);
    await answer(choice);
    expect([data.value, main.files.settings]).toEqual([settings(), settings()]);
  });

  it.each([
    [{ kind: 'newer' }, 'comes from a newer Coilnest'],
    [{ kind: 'unreadable', reason }, 'Nothing is saved to this file'],
  ])('writes nothing after %o, and says why', async (failure, words) => {
    load(failure);
    await settled();
    expect(say(lockedFiles.value.settings)).toContain(words);
    expect(main.files).toEqual({});
  });
});
