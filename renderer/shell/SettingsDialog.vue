<script setup lang="ts">
import { NButton } from 'naive-ui';
import ChoiceField from '../common/ChoiceField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { t } from '../foundation/i18n';
import { useSettings } from '../stores/settings';

const emit = defineEmits<{ close: [] }>();
const settings = useSettings();
</script>

<template>
  <ModalDialog :title="t('shell.settings')" :width="420" @close="emit('close')">
    <div class="stack">
      <ChoiceField
        :label="t('shell.language')"
        :choices="{ en: 'English', 'zh-CN': '简体中文' }"
        :value="settings.language"
        @change="settings.change({ language: $event })"
      />
      <ChoiceField
        :label="t('shell.theme')"
        :choices="{ system: t('shell.system'), light: t('shell.light'), dark: t('shell.dark') }"
        :value="settings.data.theme"
        @change="settings.change({ theme: $event })"
      />
      <ChoiceField
        :label="t('common.units')"
        :choices="{ mm: t('common.mm'), inch: t('common.inch') }"
        :value="settings.data.units"
        @change="settings.change({ units: $event })"
      />
      <p class="muted small">{{ t('shell.unitsHint') }}</p>
    </div>
    <template #actions
      ><NButton type="primary" @click="emit('close')">{{ t('common.close') }}</NButton></template
    >
  </ModalDialog>
</template>
