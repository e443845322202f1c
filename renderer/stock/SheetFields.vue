<!-- Material and thickness: two cells of a form. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Sheet } from '../../app/model/coil';
import NumberField from '../common/NumberField.vue';
import { t } from '../foundation/i18n';
import MaterialField from './MaterialField.vue';

const props = defineProps<{ sheet: Sheet; required?: boolean }>();
const emit = defineEmits<{ change: [patch: Sheet] }>();

const placeholder = computed(() => (props.required ? '' : t('common.any')));
</script>

<template>
  <MaterialField :value="sheet.material" :placeholder @change="emit('change', { material: $event })" />
  <NumberField
    captioned
    measure="thickness"
    :optional="!required"
    :label="t('common.thickness')"
    :placeholder="placeholder"
    :model-value="sheet.thickness"
    @update:model-value="emit('change', { thickness: $event })"
  />
</template>
