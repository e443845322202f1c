<script setup lang="ts">
import NumberField from '../common/NumberField.vue';
import { t } from '../foundation/i18n';
import { whole, type LineForm } from './form';
import FormSection from './FormSection.vue';

defineProps<{ form: LineForm }>();
</script>

<template>
  <FormSection name="cutter">
    <NumberField v-bind="form.number(whole, 'speed')" measure="speed" />
    <NumberField v-bind="form.number(whole, 'kerf')" measure="clearance" allow-zero />
    <NumberField v-bind="form.number(whole, 'pierceTime')" measure="seconds" :suffix="t('lines.seconds')" allow-zero />
    <NumberField v-bind="form.number(whole, 'markSpeed')" measure="speed" />
    <NumberField v-bind="form.number(whole, 'rapidSpeed')" measure="speed" />
    <NumberField
      v-bind="form.number(whole, 'acceleration')"
      measure="acceleration"
      optional
      :placeholder="t('lines.instant')"
    />
  </FormSection>
</template>
