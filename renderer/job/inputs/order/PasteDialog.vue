<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { ref } from 'vue';
import ModalDialog from '../../../common/ModalDialog.vue';
import { t } from '../../../foundation/i18n';
import { pasteOrder } from './order-tables';

const emit = defineEmits<{ close: [] }>();
const text = ref('');

async function add(): Promise<void> {
  if (await pasteOrder(text.value)) emit('close');
}
</script>

<template>
  <ModalDialog :title="t('job.paste')" :width="560" @close="emit('close')">
    <div class="stack">
      <p class="muted">{{ t('job.pasteHint') }}</p>
      <NInput
        v-model:value="text"
        type="textarea"
        data-autofocus
        :rows="9"
        :resizable="false"
        :placeholder="t('job.pasteExample')"
        :input-props="{ 'aria-label': t('job.order') }"
      />
    </div>
    <template #actions>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" :disabled="!text.trim()" @click="add">{{ t('common.add') }}</NButton>
    </template>
  </ModalDialog>
</template>
