import { expect, it } from 'vitest';
import { msg } from '../../app/messages/message';
import { t } from '../foundation/i18n';
import { showRefusal } from '../foundation/notices';
import { useSettings } from './settings';
import { main, shownQuestion } from './testing/fake-main';

it('speaks the system’s language until the user chooses one', async () => {
  const settings = useSettings();
  settings.systemLocale = 'zh-TW';
  expect([t('common.save'), document.documentElement.lang]).toEqual(['保存', 'zh-CN']);
  await settings.change({ language: 'en' });
  expect(t('common.save')).toBe('Save');
});

it('saves a change, and keeps the other settings', async () => {
  main.files.settings = { version: 1, units: 'inch' };
  const settings = useSettings();
  await settings.load();
  expect(settings.dark).toBe(false);
  await settings.change({ theme: 'dark' });
  expect(settings.dark).toBe(true);
  expect(main.files.settings).toMatchObject({ units: 'inch', theme: 'dark' });
});

it('rewords a refusal on screen when the language or the units change', async () => {
  const settings = useSettings();
  showRefusal(msg('stock.refused.short', { id: 'A', shortage: 3048 }));
  expect(shownQuestion()).toContain('Coil A is 3.048 m too short');
  await settings.change({ language: 'zh-CN', units: 'inch' });
  expect(shownQuestion()).toContain('卷料 A 还差 10 ft');
});
