<script setup lang="ts">
import { darkTheme, NConfigProvider, zhCN } from 'naive-ui';
import { computed, ref } from 'vue';
import { themeOverrides } from '../foundation/theme';
import { useSettings } from '../stores/settings';
import NoticeLayer from './NoticeLayer.vue';
import { start } from './start';
import WorkbenchFrame from './WorkbenchFrame.vue';

const settings = useSettings();
const overrides = computed(() => themeOverrides(settings.dark));
const ready = ref(false);

void start().then(() => (ready.value = true));
</script>

<template>
  <NConfigProvider
    abstract
    :theme="settings.dark ? darkTheme : null"
    :theme-overrides="overrides"
    :locale="settings.language === 'zh-CN' ? zhCN : null"
  >
    <WorkbenchFrame v-if="ready" />
    <NoticeLayer />
  </NConfigProvider>
</template>
