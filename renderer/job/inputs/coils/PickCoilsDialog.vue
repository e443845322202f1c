<script setup lang="ts">
import { Cylinder } from 'lucide-vue-next';
import { NButton, NCheckbox, type DataTableColumns } from 'naive-ui';
import { computed, ref } from 'vue';
import { sheetsMatch } from '../../../../app/model/coil';
import type { StockCoil } from '../../../../app/model/inventory';
import { jobCoil } from '../../../../app/stock/job-coils';
import DataTable from '../../../common/DataTable.vue';
import EmptyState from '../../../common/EmptyState.vue';
import ModalDialog from '../../../common/ModalDialog.vue';
import { t } from '../../../foundation/i18n';
import { coilColumns } from '../../../stock/coil-columns';
import { useJob } from '../../../stores/job';
import { useShell } from '../../../stores/shell';
import { useStock } from '../../../stores/stock';

const emit = defineEmits<{ close: [] }>();
const [job, stock] = [useJob(), useStock()];

const { stockCoils, id: jobId } = job.data.workbench;
const chosen = ref([...stockCoils]);
const onlySuitable = ref(true);

function suits(coil: StockCoil): boolean {
  const { parts } = job.data;
  return !!jobCoil(stock.data, coil, jobId).length && (!parts.length || parts.some((part) => sheetsMatch(part, coil)));
}

const rows = computed(() =>
  stock.data.coils.filter((coil) => !onlySuitable.value || stockCoils.includes(coil.id) || suits(coil)),
);
const columns = computed((): DataTableColumns<StockCoil> => [
  { type: 'selection' },
  ...coilColumns(stock.data, ['id', 'material', 'location', 'thickness', 'width', 'free', 'price']),
]);

function apply(): void {
  const ids = new Set(chosen.value);
  const typed = job.data.coils.filter(({ id }) => !stockCoils.includes(id) && !ids.has(id));
  const picked = stock.data.coils.filter(({ id }) => ids.has(id)).map((coil) => jobCoil(stock.data, coil, jobId));
  job.setCoils([...typed, ...picked], [...ids]);
  emit('close');
}

function goToStock(): void {
  useShell().page = 'stock';
  emit('close');
}
</script>

<template>
  <ModalDialog :title="t('job.pickCoils')" :width="900" :height="520" flush @close="emit('close')">
    <DataTable
      v-if="stock.data.coils.length"
      v-model:checked-row-keys="chosen"
      :columns="columns"
      :rows="rows"
      :key-of="(coil) => coil.id"
      :empty="t('job.noneSuits')"
    />
    <EmptyState v-else :icon="Cylinder" :title="t('stock.empty')">
      <NButton @click="goToStock">{{ t('job.goToStock') }}</NButton>
    </EmptyState>
    <template #actions>
      <NCheckbox v-model:checked="onlySuitable" class="grow">{{ t('job.onlySuitable') }}</NCheckbox>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" @click="apply">{{ t('job.useCoils') }}</NButton>
    </template>
  </ModalDialog>
</template>
