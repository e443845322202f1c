<script setup lang="ts">
import { ArrowUp, Plus, Trash2 } from 'lucide-vue-next';
import type { Line } from '../../app/model/line';
import ActionButton from '../common/ActionButton.vue';
import IconButton from '../common/IconButton.vue';
import NumberField from '../common/NumberField.vue';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import type { FieldGroup, LineForm } from './form';
import FormSection from './FormSection.vue';

const { form } = defineProps<{ form: LineForm }>();

const row =
  (i: number): FieldGroup<Line['cutting'][number]> =>
  (line) =>
    line.cutting[i];

const add = (): void => form.edit(({ cutting, speed, kerf, pierceTime }) => cutting.push({ speed, kerf, pierceTime }));
const raise = (i: number): void => form.edit(({ cutting }) => cutting.splice(i - 1, 2, cutting[i], cutting[i - 1]));
</script>

<template>
  <FormSection name="data" hint="data">
    <div v-for="({ material }, i) in form.line.cutting" :key="i" class="wide entry" data-testid="cutting-row">
      <TextField
        :label="t('lines.field.material')"
        :captioned="i === 0"
        :value="material"
        :placeholder="t('common.any')"
        @change="form.edit((line) => (line.cutting[i].material = $event))"
      />
      <NumberField
        v-bind="form.number(row(i), 'thickness')"
        :captioned="i === 0"
        measure="thickness"
        optional
        :placeholder="t('common.any')"
      />
      <NumberField v-bind="form.number(row(i), 'speed')" :captioned="i === 0" measure="speed" />
      <NumberField v-bind="form.number(row(i), 'kerf')" :captioned="i === 0" measure="clearance" allow-zero />
      <NumberField
        v-bind="form.number(row(i), 'pierceTime')"
        :captioned="i === 0"
        measure="seconds"
        :suffix="t('lines.seconds')"
        allow-zero
      />
      <div>
        <IconButton :icon="ArrowUp" :label="t('lines.raiseRow')" :disabled="i === 0" @click="raise(i)" />
        <IconButton
          :icon="Trash2"
          :label="t('lines.removeRow')"
          @click="form.edit(({ cutting }) => cutting.splice(i, 1))"
        />
      </div>
    </div>
    <div class="wide">
      <ActionButton :icon="Plus" size="small" @click="add">{{ t('lines.addRow') }}</ActionButton>
    </div>
  </FormSection>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr)) auto;
  align-items: end;
  gap: 12px;
}
.entry > :last-child {
  display: flex;
}
</style>
