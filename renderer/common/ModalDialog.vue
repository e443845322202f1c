<!-- Shown for as long as it is mounted. The control marked data-autofocus, if any, takes the focus. -->
<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { NModal } from 'naive-ui';
import { onMounted, onUnmounted, useTemplateRef } from 'vue';
import { t } from '../foundation/i18n';
import { openDialogs } from '../foundation/open-dialogs';
import { commitFields } from '../foundation/typed-fields';
import IconButton from './IconButton.vue';

const props = defineProps<{ title: string; width: number; height?: number; alert?: boolean; flush?: boolean }>();
const emit = defineEmits<{ close: [] }>();
const box = useTemplateRef('box');

const size = { width: `${props.width}px`, height: props.height && `${props.height}px` };
const opener = document.activeElement as HTMLElement | null;

function takeFocus(): void {
  const marked = box.value?.querySelector<HTMLElement>('[data-autofocus]');
  const field = marked?.querySelector<HTMLInputElement>('input, textarea');
  (field ?? marked ?? box.value)?.focus();
  field?.select();
}

/** The primary button takes what was typed, and does nothing while some of it is unclear. */
function guardPrimary(event: MouseEvent): void {
  const primary = (event.target as Element).closest('.n-button--primary-type');
  if (primary && !commitFields(box.value!)) event.stopPropagation();
}

onMounted(() => {
  openDialogs.value++;
  takeFocus();
});
onUnmounted(() => {
  openDialogs.value--;
  opener?.focus();
});
</script>

<template>
  <NModal show :mask-closable="false" :auto-focus="false" transform-origin="center" @esc="emit('close')">
    <div
      ref="box"
      class="dialog"
      :style="size"
      :role="alert ? 'alertdialog' : 'dialog'"
      aria-modal="true"
      :aria-label="title"
      tabindex="-1"
    >
      <header class="row">
        <h1 class="grow clip">{{ title }}</h1>
        <IconButton v-if="!alert" :icon="X" :label="t('common.dismiss')" @click="emit('close')" />
      </header>
      <div class="body" :class="{ flush }"><slot /></div>
      <footer v-if="$slots.actions" class="row" @click.capture="guardPrimary"><slot name="actions" /></footer>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 40px);
  max-height: calc(100vh - 32px);
  border: 1px solid var(--line);
  border-radius: 8px;
  outline: none;
  background: var(--panel);
  box-shadow: 0 12px 40px #0004;
}
header {
  flex: none;
  height: 52px;
  padding: 0 12px 0 20px;
}
.body {
  flex: 1 1 auto;
  min-height: 0;
  padding: 2px 20px 22px;
  overflow: auto;
}
.flush {
  display: flex;
  padding: 0;
  overflow: hidden;
  border-top: 1px solid var(--line);
}
footer {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--line);
}
</style>
