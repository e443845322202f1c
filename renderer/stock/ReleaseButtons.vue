<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Release } from '../../app/model/inventory';
import { cancelRelease, completeRelease, reopenRelease } from '../../app/stock/ledger';
import { t } from '../foundation/i18n';
import { useStock } from '../stores/stock';

const props = defineProps<{ release: Release }>();

/** The second click of a double click would land on the button that reverses the first. */
function book({ detail }: MouseEvent, step: typeof cancelRelease): unknown {
  return detail > 1 ? undefined : useStock().book((inventory, time) => step(inventory, props.release.job, time));
}
</script>

<template>
  <span class="row">
    <template v-if="release.state === 'reserved'">
      <NButton size="small" @click="book($event, cancelRelease)">{{ t('stock.cancelRelease') }}</NButton>
      <NButton size="small" type="primary" @click="book($event, completeRelease)">{{ t('stock.complete') }}</NButton>
    </template>
    <NButton v-else size="small" @click="book($event, reopenRelease)">{{ t('stock.reopen') }}</NButton>
  </span>
</template>

<style scoped>
.row {
  justify-content: flex-end;
}
</style>
