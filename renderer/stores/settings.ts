import { useOsTheme } from 'naive-ui';
import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import type { Settings } from '../../app/desktop/settings';
import { languageOf } from '../../app/messages/catalogue';
import { language as shownLanguage } from '../foundation/i18n';
import { applyTokens } from '../foundation/theme';
import { units } from '../foundation/units';
import { useDataFile } from './data-file';

export const useSettings = defineStore('settings', () => {
  const { data, load, save } = useDataFile('settings');
  const systemLocale = ref('en');
  const systemTheme = useOsTheme();

  const language = computed(() => data.value.language ?? languageOf(systemLocale.value));
  const dark = computed(() => (data.value.theme === 'system' ? systemTheme.value : data.value.theme) === 'dark');

  watchEffect(() => applyTokens(dark.value));
  watchEffect(
    () => {
      document.documentElement.lang = shownLanguage.value = language.value;
      units.value = data.value.units;
    },
    { flush: 'sync' },
  );

  const change = (patch: Partial<Settings>): Promise<void> => save({ ...data.value, ...patch });

  return { data, systemLocale, language, dark, load, change };
});
