<script setup lang="ts">
import { NButton, NCheckbox } from 'naive-ui';
import { computed } from 'vue';
import { drawingUnitName } from '../../app/import/names';
import { drawingUnitSchema, FIT_TOLERANCE_RANGE, MAX_GAP_TOLERANCE, type DrawingUnit } from '../../app/import/options';
import NumberField from '../common/NumberField.vue';
import SelectField from '../common/SelectField.vue';
import { t } from '../foundation/i18n';
import { commitDialogFields } from '../foundation/typed-fields';
import { useImport } from '../stores/import';
import RoleTable from './RoleTable.vue';

/** Millimetres, when refitting is switched on. */
const DEFAULT_REFIT = 0.05;

const imports = useImport();
const options = computed(() => imports.current.options);

const unitOptions = computed(() => {
  const declared = imports.current.preview?.units.declared;
  return [
    {
      value: 'file' as DrawingUnit | 'file',
      label: declared ? t('import.declared', { declared: drawingUnitName(declared) }) : t('import.undeclared'),
    },
    ...drawingUnitSchema.options.map((value) => ({ value, label: t(`import.unit.${value}`) })),
  ];
});

function applyToAll(): void {
  if (!commitDialogFields()) return;
  const { units, tolerance, curveTolerance, refit, roles, frame } = options.value;
  imports.setOptions({ units, tolerance, curveTolerance, refit, roles, ...(frame && { frame }) }, imports.files);
}
</script>

<template>
  <div class="section">
    <SelectField
      captioned
      :label="t('import.units')"
      :options="unitOptions"
      :value="options.units ?? 'file'"
      @change="imports.setOptions({ units: $event === 'file' ? undefined : $event })"
    />
  </div>
  <RoleTable />
  <div class="section pairs">
    <NumberField
      captioned
      allow-zero
      measure="clearance"
      :max="MAX_GAP_TOLERANCE"
      :label="t('import.tolerance')"
      :model-value="options.tolerance"
      @update:model-value="imports.setOptions({ tolerance: $event })"
    />
    <NumberField
      captioned
      measure="clearance"
      :min="FIT_TOLERANCE_RANGE.min"
      :max="FIT_TOLERANCE_RANGE.max"
      :label="t('import.curveTolerance')"
      :model-value="options.curveTolerance"
      @update:model-value="imports.setOptions({ curveTolerance: $event })"
    />
    <NCheckbox
      class="wide"
      :checked="!!options.refit"
      @update:checked="imports.setOptions({ refit: $event ? DEFAULT_REFIT : undefined })"
      >{{ t('import.refit') }}</NCheckbox
    >
    <NumberField
      v-if="options.refit"
      captioned
      measure="clearance"
      :min="FIT_TOLERANCE_RANGE.min"
      :max="FIT_TOLERANCE_RANGE.max"
      :label="t('import.refitTolerance')"
      :model-value="options.refit"
      @update:model-value="imports.setOptions({ refit: $event })"
    />
    <NButton v-if="imports.files.length > 1" class="wide" size="small" @click="applyToAll">{{
      t('import.applyToAll')
    }}</NButton>
  </div>
</template>
