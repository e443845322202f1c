<script setup lang="ts">
import { Search } from 'lucide-vue-next';
import { NInput } from 'naive-ui';
import { t } from '../foundation/i18n';

const text = defineModel<string>({ required: true });
</script>

<template>
  <NInput
    v-model:value="text"
    class="search"
    :placeholder="t('common.search')"
    clearable
    :input-props="{ role: 'searchbox', 'aria-label': t('common.search') }"
  >
    <template #prefix><Search :size="14" class="muted" /></template>
  </NInput>
</template>

<style scoped>
.search {
  width: 220px;
}
</style>
