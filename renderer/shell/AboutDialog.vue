<script setup lang="ts">
import ModalDialog from '../common/ModalDialog.vue';
import { t } from '../foundation/i18n';
import { useShell } from '../stores/shell';

const emit = defineEmits<{ close: [] }>();
const { about } = useShell();

const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
const KEYS = {
  import: `${CONTROL}+I`,
  nest: 'F5, Shift+F5',
  export: `${CONTROL}+E`,
  paste: `${CONTROL}+V`,
  pages: `${CONTROL}+1 … 4`,
  find: `${CONTROL}+F`,
};
</script>

<template>
  <ModalDialog :title="`Coilnest ${about.version}`" :width="480" @close="emit('close')">
    <div class="stack">
      <p>{{ t('shell.about') }}</p>
      <h3>{{ t('shell.shortcuts') }}</h3>
      <dl class="pairs">
        <template v-for="(keys, action) in KEYS" :key="action">
          <dt>{{ t(`shell.key.${action}`) }}</dt>
          <dd class="muted">{{ keys }}</dd>
        </template>
      </dl>
      <h3>{{ t('shell.dataFolder') }}</h3>
      <p class="message muted">{{ about.dataFolder }}</p>
    </div>
  </ModalDialog>
</template>
