<script setup lang="ts">
import { NCheckbox } from 'naive-ui';
import { lineSchema, type Line } from '../../app/model/line';
import NumberField from '../common/NumberField.vue';
import { t } from '../foundation/i18n';
import { whole, type Holder, type LineForm } from './form';
import FormSection from './FormSection.vue';

defineProps<{ form: LineForm }>();

const mostCups = lineSchema.shape.stacker.unwrap().shape.cups.unwrap().maxValue ?? undefined;
const stacker: Holder<Line['stacker']> = (line) => line.stacker;
const offset: Holder<Line['stacker']['offset']> = (line) => line.stacker.offset;
</script>

<template>
  <FormSection name="stacker" hint="offsetHint">
    <NumberField v-bind="form.number(whole, 'cup')" measure="length" allow-zero />
    <NumberField v-bind="form.number(stacker, 'cups')" integer :max="mostCups" />
    <NumberField
      v-bind="form.number(stacker, 'cupSpacing')"
      measure="length"
      optional
      :placeholder="t('line-profile.automatic')"
    />
    <NumberField v-bind="form.number(stacker, 'partsPerPick')" integer />
    <NumberField
      v-bind="form.number(stacker, 'gripperLength')"
      measure="length"
      optional
      :placeholder="t('line-profile.noLimit')"
    />
    <NumberField
      v-bind="form.number(stacker, 'gripperWidth')"
      measure="length"
      optional
      :placeholder="t('line-profile.noLimit')"
    />
    <NumberField
      v-bind="form.number(stacker, 'payload')"
      measure="mass"
      optional
      :placeholder="t('line-profile.noLimit')"
    />
    <NumberField v-bind="form.number(offset, 0, 'offsetX')" measure="length" signed />
    <NumberField v-bind="form.number(offset, 1, 'offsetY')" measure="length" signed />
    <NumberField v-bind="form.number(stacker, 'pallets')" integer optional :placeholder="t('line-profile.noLimit')" />
    <NumberField
      v-bind="form.number(stacker, 'stackHeight')"
      measure="length"
      optional
      :placeholder="t('line-profile.noLimit')"
    />
    <NumberField v-bind="form.number(stacker, 'palletChangeTime')" :suffix="t('line-profile.seconds')" allow-zero />
    <NumberField v-bind="form.number(stacker, 'pickTime')" :suffix="t('line-profile.seconds')" allow-zero />
    <NCheckbox
      class="beside"
      :checked="form.line.stacker.concurrent"
      @update:checked="form.edit((line) => (line.stacker.concurrent = $event))"
    >
      {{ t('line-profile.concurrent') }}
    </NCheckbox>
  </FormSection>
</template>

<style scoped>
.beside {
  grid-column: span 2;
  margin-bottom: 4px;
}
</style>
