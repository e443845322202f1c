<script setup lang="ts">
import { Pencil, Trash2 } from 'lucide-vue-next';
import type { DataTableColumns } from 'naive-ui';
import { computed, h } from 'vue';
import { msg } from '../../app/messages/message';
import type { StockCoil } from '../../app/model/inventory';
import { removeCoil } from '../../app/stock/ledger';
import DataTable from '../common/DataTable.vue';
import IconButton from '../common/IconButton.vue';
import { matches } from '../common/matches';
import { t } from '../foundation/i18n';
import { confirm } from '../foundation/notices';
import { format } from '../foundation/units';
import { useStock } from '../stores/stock';
import { COIL_COLUMNS, coilColumns } from './coil-columns';

const props = defineProps<{ query: string }>();
const emit = defineEmits<{ edit: [coil: StockCoil] }>();
const stock = useStock();

/** As the table shows it, and without the comma. */
const widthTexts = (width: number): string[] => [format('length', width), format('length', width).replace(',', '')];

const rows = computed(() =>
  stock.data.coils.filter(({ id, material, thickness, width, heat, location }) =>
    matches(props.query, [id, material, format('thickness', thickness), ...widthTexts(width), heat, location]),
  ),
);

async function remove({ id, length }: StockCoil): Promise<void> {
  const question = {
    title: msg('stock.removeTitle', { id }),
    text: msg('stock.removeText', { length: format('coilLength', length) }),
    danger: true,
  };
  if (await confirm(question, msg('common.remove')))
    await stock.book((inventory, time) => removeCoil(inventory, id, time));
}

const columns = computed((): DataTableColumns<StockCoil> => [
  ...coilColumns(stock.data, COIL_COLUMNS),
  {
    key: 'actions',
    width: 84,
    render: (coil) =>
      h('div', { class: 'row', style: { gap: 0 } }, [
        h(IconButton, { icon: Pencil, label: t('stock.editNamed', coil), onClick: () => emit('edit', coil) }),
        h(IconButton, { icon: Trash2, label: t('common.removeNamed', { name: coil.id }), onClick: () => remove(coil) }),
      ]),
  },
]);
</script>

<template>
  <DataTable
    :columns="columns"
    :rows="rows"
    :key-of="(coil) => coil.id"
    :empty="t('common.nothingFound')"
    :row-props="(coil: StockCoil) => ({ onDblclick: () => emit('edit', coil) })"
  />
</template>
