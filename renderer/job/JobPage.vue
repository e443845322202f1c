<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import { openDialogs } from '../foundation/open-dialogs';
import { useShell } from '../stores/shell';
import CoilSection from './inputs/coils/CoilSection.vue';
import LimitSection from './inputs/LimitSection.vue';
import LineSection from './inputs/LineSection.vue';
import { pasteOnPage } from './inputs/order/order-tables';
import OrderSection from './inputs/order/OrderSection.vue';
import JobBar from './JobBar.vue';
import ResultPanel from './result/ResultPanel.vue';

const shell = useShell();
const inputsShown = ref(true);

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain');
  const inField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (text?.trim() && !inField && !openDialogs.value && shell.page === 'job') void pasteOnPage(text);
}

onMounted(() => document.addEventListener('paste', onPaste));
onUnmounted(() => document.removeEventListener('paste', onPaste));
</script>

<template>
  <div class="page" @reveal="shell.page = 'job'">
    <JobBar v-model:inputs-shown="inputsShown" />
    <div class="page-body">
      <aside v-show="inputsShown" class="side" @reveal="inputsShown = true">
        <OrderSection />
        <CoilSection />
        <LineSection />
        <LimitSection />
      </aside>
      <ResultPanel />
    </div>
  </div>
</template>

<style scoped>
.side {
  width: clamp(340px, 22vw, 420px);
}
</style>
