<script setup lang="ts">
import type { DataTableColumns } from 'naive-ui';
import { computed } from 'vue';
import type { Movement } from '../../app/model/inventory';
import { numberColumn, textColumn } from '../common/columns';
import DataTable from '../common/DataTable.vue';
import { matches } from '../common/matches';
import { t } from '../foundation/i18n';
import { formatTime } from '../foundation/time';
import { format } from '../foundation/units';
import { useStock } from '../stores/stock';

type LedgerRow = Movement & { key: number };

const props = defineProps<{ query: string }>();
const stock = useStock();

const rows = computed(() =>
  stock.data.ledger
    .map((movement, key) => ({ ...movement, key }))
    .filter(({ coil, job }) => matches(props.query, [coil, job]))
    .reverse(),
);

const signed = (length: number): string => `${length < 0 ? '−' : '+'}${format('coilLength', Math.abs(length))}`;
const reserving = ({ kind }: LedgerRow): boolean => kind === 'reserve' || kind === 'unreserve';

const columns = computed((): DataTableColumns<LedgerRow> => [
  { ...textColumn<LedgerRow>(t('stock.time'), ({ time }) => formatTime(time)), width: 170 },
  textColumn(t('stock.coil'), ({ coil }) => coil),
  textColumn(t('stock.movement'), ({ kind }) => t(`stock.kinds.${kind}`)),
  textColumn(t('job.title'), ({ job }) => job),
  numberColumn(t('stock.reservation'), (row) => (reserving(row) ? -row.length : undefined), signed),
  numberColumn(t('stock.change'), (row) => (reserving(row) ? undefined : row.length), signed),
  numberColumn(
    t('stock.remaining'),
    ({ remaining }) => remaining,
    (length) => format('coilLength', length),
  ),
]);
</script>

<template>
  <DataTable
    :columns="columns"
    :rows="rows"
    :key-of="(row) => row.key"
    :empty="t(query ? 'common.nothingFound' : 'stock.noMovements')"
  />
</template>
