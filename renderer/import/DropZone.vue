<!-- Takes drawings and folders that are dropped anywhere in the window. -->
<script setup lang="ts">
import { FileInput } from 'lucide-vue-next';
import { onMounted, onUnmounted, ref } from 'vue';
import { isDrawing } from '../../app/desktop/file-names';
import EmptyState from '../common/EmptyState.vue';
import { openDialogs } from '../foundation/open-dialogs';
import { t } from '../foundation/i18n';
import { useImport } from '../stores/import';

const imports = useImport();
const over = ref(false);

async function drawingsIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile)
    return isDrawing(entry.name)
      ? [await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail))]
      : [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (!batch.length) return found.sort((a, b) => a.name.localeCompare(b.name));
    for (const child of batch) found.push(...(await drawingsIn(child)));
  }
}

function onDragOver(event: DragEvent): void {
  event.preventDefault();
  over.value = !!event.dataTransfer?.types.includes('Files') && (!openDialogs.value || imports.files.length > 0);
}

async function onDrop(event: DragEvent): Promise<void> {
  onDragOver(event);
  if (!over.value) return;
  over.value = false;
  const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? drawingsIn(entry) : file && isDrawing(file.name) ? [file] : [];
  });
  imports.add((await Promise.all(dropped)).flat());
}

const listening = new AbortController();
onMounted(() => {
  addEventListener('dragover', onDragOver, { signal: listening.signal });
  addEventListener('drop', onDrop, { signal: listening.signal });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || (over.value = false), {
    signal: listening.signal,
  });
});
onUnmounted(() => listening.abort());
</script>

<template>
  <div v-if="over" class="drop-zone"><EmptyState :icon="FileInput" :title="t('import.drop')" /></div>
</template>

<style scoped>
.drop-zone {
  position: fixed;
  z-index: 5000;
  inset: 10px;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
  pointer-events: none;
}
</style>
