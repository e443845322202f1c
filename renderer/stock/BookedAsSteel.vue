<!-- Asks whether the coils that release 1 took for steel were entered by their mass or by their length. -->
<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { doubtfulCoils, keepEntered } from '../../app/stock/booked-as-steel';
import { t } from '../foundation/i18n';
import { useStock } from '../stores/stock';

const KEPT = ['mass', 'length'] as const;

const stock = useStock();

const coils = computed(() =>
  doubtfulCoils(stock.data).map(({ coil, entered, asWeighed }) => ({
    ids: [coil.id],
    text: t('stock.asSteel.coil', { id: coil.id, name: coil.material ?? '', ...entered, remaining: asWeighed.length }),
  })),
);
const rows = computed(() => {
  const ids = coils.value.flatMap((row) => row.ids);
  return ids.length > 1 ? [{ ids, text: t('stock.asSteel.all', { n: ids.length }) }, ...coils.value] : coils.value;
});

/** The second click of a double click would answer for the next coil. */
function keep({ detail }: MouseEvent, ids: string[], kept: (typeof KEPT)[number]): unknown {
  return detail > 1 ? undefined : stock.book((inventory, time) => keepEntered(inventory, ids, kept, time));
}
</script>

<template>
  <section v-if="rows.length" class="notice" role="status" data-testid="booked-as-steel">
    <p>{{ t('stock.asSteel.text') }}</p>
    <ul>
      <li v-for="{ ids, text } in rows" :key="text" class="row">
        <span class="grow">{{ text }}</span>
        <NButton v-for="kept in KEPT" :key="kept" size="small" @click="keep($event, ids, kept)">{{
          t(`stock.asSteel.${kept}`)
        }}</NButton>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.notice {
  flex: none;
  padding: 8px 16px;
  border-bottom: 1px solid var(--line);
  background: color-mix(in srgb, var(--warn) 11%, var(--panel));
}
ul {
  display: grid;
  gap: 4px;
  max-height: 145px;
  margin: 6px 0 0;
  padding: 0;
  overflow-y: auto;
}
</style>
