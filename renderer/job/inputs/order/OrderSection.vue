<script setup lang="ts">
import { ClipboardPaste, FileInput, FileSpreadsheet, Library, Shapes } from 'lucide-vue-next';
import { NVirtualList } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import { sum } from '../../../../app/common/lists';
import type { ChosenTable } from '../../../../app/desktop/table-calls';
import { orderPart } from '../../../../app/import/add-parts';
import ActionButton from '../../../common/ActionButton.vue';
import IconButton from '../../../common/IconButton.vue';
import { call } from '../../../foundation/bridge';
import { t } from '../../../foundation/i18n';
import { formatNumber } from '../../../foundation/units';
import ShapeDialog from '../../../library/ShapeDialog.vue';
import { useImport } from '../../../stores/import';
import { DEFAULT_QUANTITY, useJob } from '../../../stores/job';
import TableDialog from '../../../table-preview/TableDialog.vue';
import InputSection from '../InputSection.vue';
import { importOrder, knownSheets, pastedText } from './order-tables';
import OrderPartDialog from './OrderPartDialog.vue';
import OrderRow from './OrderRow.vue';
import PasteDialog from './PasteDialog.vue';
import PickPartsDialog from './PickPartsDialog.vue';
import { useQuantityDrafts } from './use-quantity-drafts';

const job = useJob();
const dialog = ref<'library' | 'shape'>();
const table = ref<ChosenTable>();
const editing = ref<number>();
const draftOf = useQuantityDrafts(useTemplateRef('list'));

const rows = computed(() => job.data.parts.map((part, key) => ({ key, part })));
const summary = computed(() => {
  const n = sum(job.data.parts, ({ quantity }) => quantity);
  return n ? t('job.pieces', { n, pieces: formatNumber(n) }) : '';
});

async function chooseTable(): Promise<void> {
  table.value = await call('chooseTable');
}
</script>

<template>
  <InputSection :title="t('job.order')" :summary="summary">
    <template #actions>
      <IconButton :icon="Shapes" :label="t('library.newShape')" @click="dialog = 'shape'" />
      <IconButton :icon="ClipboardPaste" :label="t('job.paste')" @click="pastedText = ''" />
      <IconButton :icon="FileSpreadsheet" :label="t('job.importOrder')" @click="chooseTable" />
    </template>
    <NVirtualList v-if="rows.length" ref="list" class="rows" :items="rows" :item-size="42" :padding-bottom="2">
      <template #default="{ item }"
        ><OrderRow
          :key="item.key"
          :part="item.part"
          :index="item.key"
          :draft="draftOf(item.part.id)"
          @edit="editing = item.key"
      /></template>
    </NVirtualList>
    <p v-else class="muted">{{ t('job.noParts') }}</p>
    <div class="sources row">
      <ActionButton size="small" :icon="FileInput" @click="useImport().choose('files')">{{
        t('import.drawings')
      }}</ActionButton>
      <ActionButton size="small" :icon="Library" @click="dialog = 'library'">{{ t('job.fromLibrary') }}</ActionButton>
    </div>
  </InputSection>
  <PickPartsDialog v-if="dialog === 'library'" @close="dialog = undefined" />
  <PasteDialog v-if="pastedText !== undefined" v-model="pastedText" @close="pastedText = undefined" />
  <TableDialog
    v-if="table"
    kind="order"
    :title="table.name"
    :source="table"
    :known="knownSheets()"
    :use="(mapping) => importOrder(table!.path, mapping)"
    @close="table = undefined"
  />
  <ShapeDialog
    v-if="dialog === 'shape'"
    @add="job.addParts([orderPart($event, DEFAULT_QUANTITY)])"
    @close="dialog = undefined"
  />
  <OrderPartDialog v-if="editing !== undefined" :part="job.data.parts[editing]" @close="editing = undefined" />
</template>

<style scoped>
.sources > * {
  flex: auto;
}
:deep(.rows) {
  max-height: max(340px, 42vh);
}
</style>
