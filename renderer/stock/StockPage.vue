<script setup lang="ts">
import { Cylinder, FileInput, FileOutput, Plus } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import type { ChosenTable } from '../../app/desktop/table-calls';
import { msg } from '../../app/messages/message';
import type { StockCoil } from '../../app/model/inventory';
import { coilsCsv, ledgerCsv } from '../../app/stock/tables';
import ActionButton from '../common/ActionButton.vue';
import EmptyState from '../common/EmptyState.vue';
import SearchField from '../common/SearchField.vue';
import TabStrip from '../common/TabStrip.vue';
import { call } from '../foundation/bridge';
import { t } from '../foundation/i18n';
import { showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';
import TableDialog from '../table-preview/TableDialog.vue';
import BookedAsSteel from './BookedAsSteel.vue';
import CoilDialog from './CoilDialog.vue';
import CoilTable from './CoilTable.vue';
import { importCoils } from './import-coils';
import LedgerTable from './LedgerTable.vue';
import MaterialTable from './MaterialTable.vue';
import ReleaseTable from './ReleaseTable.vue';

const TABLES = { releases: ReleaseTable, ledger: LedgerTable, materials: MaterialTable };

const stock = useStock();
const tab = ref<'coils' | keyof typeof TABLES>('coils');
const query = ref('');
const editing = shallowRef<{ coil?: StockCoil }>();
const importing = shallowRef<ChosenTable>();

const tabs = computed(() => ({
  coils: t('job.coils'),
  releases: t('stock.releases'),
  ledger: t('stock.ledger'),
  materials: t('stock.materials'),
}));

async function chooseTable(): Promise<void> {
  importing.value = await call('chooseTable');
  if (importing.value) tab.value = 'coils';
}

async function exportTable(): Promise<void> {
  const [name, csv] = tab.value === 'ledger' ? ['ledger.csv', ledgerCsv] : ['coils.csv', coilsCsv];
  const path = await call('saveText', { name, text: csv(stock.data) });
  if (path) showToast(msg('job.saved', { path }));
}
</script>

<template>
  <div class="page">
    <header class="page-bar">
      <h1>{{ t('stock.heading') }}</h1>
      <SearchField v-model="query" />
      <span class="grow" />
      <ActionButton :icon="FileOutput" :disabled="!stock.data.ledger.length" @click="exportTable">{{
        t(tab === 'ledger' ? 'stock.exportLedger' : 'stock.exportCoils')
      }}</ActionButton>
      <ActionButton :icon="FileInput" @click="chooseTable">{{ t('stock.import') }}</ActionButton>
      <ActionButton :icon="Plus" type="primary" @click="editing = {}">{{ t('stock.add') }}</ActionButton>
    </header>
    <BookedAsSteel />
    <TabStrip v-model="tab" :tabs="tabs" />
    <div class="page-body" role="tabpanel">
      <component :is="TABLES[tab]" v-if="tab !== 'coils'" :query="query" />
      <CoilTable v-else-if="stock.data.coils.length" :query="query" @edit="editing = { coil: $event }" />
      <EmptyState v-else :icon="Cylinder" :title="t('stock.empty')" :text="t('stock.emptyHint')" />
    </div>
    <TableDialog
      v-if="importing"
      kind="stock"
      :title="importing.name"
      :source="importing"
      :use="(mapping) => importCoils(importing!.path, mapping)"
      @close="importing = undefined"
    />
    <CoilDialog v-if="editing" :coil="editing.coil" @close="editing = undefined" />
  </div>
</template>
