<script setup lang="ts">
import { Library, SearchX } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import { orderPart } from '../../../../app/import/add-parts';
import EmptyState from '../../../common/EmptyState.vue';
import ModalDialog from '../../../common/ModalDialog.vue';
import NumberField from '../../../common/NumberField.vue';
import SearchField from '../../../common/SearchField.vue';
import { t } from '../../../foundation/i18n';
import { commitDialogFields } from '../../../foundation/typed-fields';
import { findParts } from '../../../library/find-parts';
import PartGrid from '../../../library/PartGrid.vue';
import { DEFAULT_QUANTITY, useJob } from '../../../stores/job';
import { useLibrary } from '../../../stores/library';

const emit = defineEmits<{ close: [] }>();
const library = useLibrary();

const query = ref('');
const quantity = ref(DEFAULT_QUANTITY);
const chosen = shallowRef(new Set<string>());
const found = computed(() => findParts(library.parts, query.value));

function add(): void {
  if (!commitDialogFields()) return;
  useJob().addParts(
    library.parts.filter(({ id }) => chosen.value.has(id)).map((part) => orderPart(part, quantity.value)),
  );
  emit('close');
}
</script>

<template>
  <ModalDialog :title="t('library.heading')" :width="980" :height="640" flush @close="emit('close')">
    <PartGrid v-if="found.length" v-model="chosen" toggling :parts="found" @activate="add" />
    <EmptyState v-else-if="library.parts.length" :icon="SearchX" :title="t('common.nothingFound')" />
    <EmptyState v-else :icon="Library" :title="t('library.empty')" :text="t('job.libraryHint')" />
    <template #actions>
      <SearchField v-model="query" data-autofocus />
      <span class="grow" />
      <span class="muted">{{ t('import.quantity') }}</span>
      <NumberField v-model="quantity" class="quantity" :label="t('import.quantity')" />
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" :disabled="!chosen.size" @click="add">{{
        chosen.size ? t('import.add', { n: chosen.size }) : t('import.addNone')
      }}</NButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.quantity {
  width: 96px;
  margin-right: 12px;
}
</style>
