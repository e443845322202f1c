<script setup lang="ts">
import { Cylinder, X } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import { round } from '../../../../app/common/decimals';
import type { Coil } from '../../../../app/model/coil';
import { freeName } from '../../../../app/model/unique';
import { partsWithOpenSheet } from '../../../../app/plan/sheets-taken';
import { currentCoils } from '../../../../app/stock/job-coils';
import ActionButton from '../../../common/ActionButton.vue';
import IconButton from '../../../common/IconButton.vue';
import NumberListField from '../../../common/NumberListField.vue';
import { dotted, sheetText } from '../../../common/part-text';
import { t } from '../../../foundation/i18n';
import { format, scaleOf, units } from '../../../foundation/units';
import { useJob } from '../../../stores/job';
import { useStock } from '../../../stores/stock';
import InputSection from '../InputSection.vue';
import JobCoilDialog from './JobCoilDialog.vue';
import PickCoilsDialog from './PickCoilsDialog.vue';

/** Of the width in a typed coil's name. */
const NAME_DECIMALS = 4;

const [job, stock] = [useJob(), useStock()];
const picking = ref(false);
const editing = shallowRef<Coil>();

const coils = computed(() => currentCoils(stock.data, job.data));
const inStock = (id: string): boolean => job.data.workbench.stockCoils.includes(id);

const unspecified = computed(() => partsWithOpenSheet(job.data.parts, coils.value));

function addWidths(widths: number[]): void {
  const all = new Map(job.data.coils.map((coil) => [coil.id, coil]));
  for (const width of new Set(widths)) {
    const id = freeName(`w${round(width / scaleOf('length').size, NAME_DECIMALS)}`, all);
    all.set(id, { id, width });
  }
  job.setCoils([...all.values()]);
}

function edit(index: number): void {
  const coil = job.data.coils[index];
  if (inStock(coil.id)) picking.value = true;
  else editing.value = coil;
}
</script>

<template>
  <InputSection :title="t('job.coils')">
    <ul v-if="coils.length">
      <li v-for="(coil, i) in coils" :key="coil.id" class="row" data-testid="job-coil">
        <button class="item grow" :title="coil.id" @click="edit(i)">
          <span class="grow">
            <span class="clip"
              >{{ format('length', coil.width) }} <span class="muted">· {{ coil.id }}</span></span
            >
            <span class="clip muted small">{{
              dotted(
                sheetText(coil),
                coil.length !== undefined &&
                  t(inStock(coil.id) ? 'job.freeInStock' : 'job.long', {
                    length: format('coilLength', coil.length, 0),
                  }),
              )
            }}</span>
          </span>
        </button>
        <IconButton
          :icon="X"
          :label="t('common.removeNamed', { name: coil.id })"
          @click="job.setCoils(job.data.coils.filter(({ id }) => id !== coil.id))"
        />
      </li>
    </ul>
    <p v-else class="muted">{{ t(`job.noCoils.${units}`) }}</p>
    <p v-if="unspecified.length" class="warn small">
      {{ t('job.anySheet', { n: unspecified.length, names: unspecified }) }}
    </p>
    <div class="row">
      <NumberListField
        measure="width"
        class="grow"
        :label="t('job.widths')"
        :placeholder="t('job.widthsPlaceholder', { example: t(`job.widthsExample.${units}`) })"
        @change="addWidths"
      />
      <ActionButton size="small" :icon="Cylinder" @click="picking = true">{{ t('job.fromStock') }}</ActionButton>
    </div>
  </InputSection>
  <PickCoilsDialog v-if="picking" @close="picking = false" />
  <JobCoilDialog v-if="editing" :coil="editing" @close="editing = undefined" />
</template>

<style scoped>
li {
  gap: 2px;
}
.item {
  gap: 6px;
  padding-inline: 4px;
}
</style>
