<!-- A coil that belongs to the job alone and is not in stock. -->
<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { STEEL_DENSITY, type Coil, type Sheet } from '../../../../app/model/coil';
import { knownDensity } from '../../../../app/stock/measures';
import ModalDialog from '../../../common/ModalDialog.vue';
import NumberField from '../../../common/NumberField.vue';
import TextField from '../../../common/TextField.vue';
import { t } from '../../../foundation/i18n';
import DensityField from '../../../stock/DensityField.vue';
import SheetFields from '../../../stock/SheetFields.vue';
import { useJob } from '../../../stores/job';
import { useStock } from '../../../stores/stock';

const props = defineProps<{ coil: Coil }>();
const emit = defineEmits<{ close: [] }>();
const [job, stock] = [useJob(), useStock()];
const draft = reactive({ ...props.coil });
const fault = ref<string>();
const unknownGrade = computed(() => (knownDensity(stock.data.materials, draft.material) ? undefined : draft.material));

function changeSheet(patch: Sheet): void {
  // Another material takes its density from the table.
  Object.assign(draft, patch, 'material' in patch && { density: undefined });
}

function apply(): void {
  if (draft.id !== props.coil.id && job.data.coils.some(({ id }) => id === draft.id)) {
    fault.value = t('common.nameTaken', { name: draft.id });
    return;
  }
  job.setCoils(job.data.coils.map((coil) => (coil.id === props.coil.id ? { ...draft } : coil)));
  emit('close');
}
</script>

<template>
  <ModalDialog :title="coil.id" :width="460" @close="emit('close')">
    <div class="pairs">
      <TextField captioned :label="t('common.name')" :value="draft.id" @change="draft.id = $event ?? draft.id" />
      <NumberField v-model="draft.width" captioned measure="width" :label="t('common.width')" />
      <SheetFields :sheet="draft" @change="changeSheet" />
      <NumberField
        v-model="draft.length"
        captioned
        optional
        measure="coilLength"
        :label="t('common.length')"
        :placeholder="t('common.noLimit')"
      />
      <NumberField v-model="draft.price" captioned optional allow-zero measure="price" :label="t('common.price')" />
      <template v-if="unknownGrade">
        <DensityField v-model="draft.density" captioned optional :label="t('stock.density')" />
        <p class="wide warn small">{{ t('stock.askDensity', { name: unknownGrade, density: STEEL_DENSITY }) }}</p>
      </template>
    </div>
    <template #actions>
      <span class="grow bad" role="alert">{{ fault }}</span>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" @click="apply">{{ t('job.apply') }}</NButton>
    </template>
  </ModalDialog>
</template>
