<script setup lang="ts">
import type { DataTableColumns } from 'naive-ui';
import { computed, h } from 'vue';
import type { Release } from '../../app/model/inventory';
import { textColumn } from '../common/columns';
import DataTable from '../common/DataTable.vue';
import { matches } from '../common/matches';
import { dotted } from '../common/part-text';
import { t } from '../foundation/i18n';
import { formatTime } from '../foundation/time';
import { format } from '../foundation/units';
import { useStock } from '../stores/stock';
import ReleaseButtons from './ReleaseButtons.vue';

const props = defineProps<{ query: string }>();
const stock = useStock();

const rows = computed(() =>
  stock.data.releases
    .filter(({ name, uses }) => matches(props.query, [name, ...uses.map(({ coil }) => coil)]))
    .sort((a, b) => b.time.localeCompare(a.time)),
);

const columns = computed((): DataTableColumns<Release> => [
  { ...textColumn<Release>(t('stock.releasedAt'), ({ time }) => formatTime(time)), width: 170 },
  textColumn(t('job.title'), ({ name }) => name),
  textColumn(t('job.coils'), ({ uses }) =>
    dotted(...uses.map(({ coil, length }) => t('stock.coilUse', { coil, length: format('coilLength', length) }))),
  ),
  { ...textColumn<Release>(t('stock.state'), ({ state }) => t(`stock.states.${state}`)), width: 130 },
  { key: 'actions', width: 250, render: (release) => h(ReleaseButtons, { release }) },
]);
</script>

<template>
  <DataTable
    :columns="columns"
    :rows="rows"
    :key-of="(release) => release.job"
    :empty="t(query ? 'common.nothingFound' : 'stock.noReleases')"
  />
</template>
