<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../../../foundation/i18n';
import TableDialog from '../../../table-preview/TableDialog.vue';
import { knownSheets, pastedTable, pasteOrder } from './order-tables';

const text = defineModel<string>({ required: true });
const emit = defineEmits<{ close: [] }>();
const known = knownSheets();
const source = computed(() => (text.value.trim() ? pastedTable(text.value) : undefined));
</script>

<template>
  <TableDialog
    kind="order"
    :title="t('job.paste')"
    :source
    :known
    :use="(mapping) => pasteOrder(text, mapping)"
    @close="emit('close')"
  >
    <p class="muted">{{ t('job.pasteHint') }}</p>
    <NInput
      v-model:value="text"
      class="pasted"
      type="textarea"
      data-autofocus
      :class="{ alone: !source }"
      :rows="4"
      :resizable="false"
      :placeholder="t('job.pasteExample')"
      :input-props="{ 'aria-label': t('job.order') }"
    />
  </TableDialog>
</template>

<style scoped>
.pasted {
  flex: none;
  tab-size: 24;
}
.alone {
  flex: auto;
}
</style>
