<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, ref, shallowRef } from 'vue';
import { msg, type Message } from '../../app/messages/message';
import { STEEL_DENSITY } from '../../app/model/coil';
import { reasonOf } from '../../app/model/errors';
import { stockCoilSchema, type StockCoil } from '../../app/model/inventory';
import { reweighed, withSection } from '../../app/stock/densities';
import {
  densityOf,
  diameterOfLength,
  knownDensity,
  lengthOfDiameter,
  lengthOfMass,
  massOfLength,
} from '../../app/stock/measures';
import ModalDialog from '../common/ModalDialog.vue';
import NumberField from '../common/NumberField.vue';
import TextField from '../common/TextField.vue';
import { say, t } from '../foundation/i18n';
import { rounded, units } from '../foundation/units';
import { useStock } from '../stores/stock';
import { DIAMETER_DECIMALS } from './coil-columns';
import DensityField from './DensityField.vue';
import SheetFields from './SheetFields.vue';

type RemainderMeasure = 'length' | 'mass' | 'outer';

const props = defineProps<{ coil?: StockCoil }>();
const emit = defineEmits<{ close: [] }>();
const stock = useStock();

const draft = reactive({ innerDiameter: stockCoilSchema.shape.innerDiameter.parse(undefined), ...props.coil });
/** Whichever of length, mass and outer diameter was typed last. The other two are worked out from it. */
const given = ref<Partial<Record<RemainderMeasure, number>>>({});
const askedDensity = ref<number>();
const fault = shallowRef<Message>();

const unknownGrade = computed(() => (knownDensity(stock.data.materials, draft.material) ? undefined : draft.material));
/** Undefined while that of an unknown grade is still to be given. */
const density = computed(() => knownDensity(stock.data.materials, draft.material) ?? askedDensity.value);

/** What remains, and the mass if it was given as one. */
const remainder = computed((): Partial<Pick<StockCoil, 'length' | 'weighed'>> => {
  const { width, thickness, innerDiameter } = draft;
  const { length, mass, outer } = given.value;
  if (length !== undefined) return { length, weighed: undefined };
  if (!width || !thickness) return {};
  if (outer !== undefined) return { length: lengthOfDiameter(outer, { thickness, innerDiameter }), weighed: undefined };
  if (mass !== undefined) {
    const byMass = density.value && lengthOfMass(mass, { width, thickness }, density.value);
    return byMass === undefined ? {} : { length: byMass, weighed: { mass, length: byMass } };
  }
  const { coil } = props;
  if (!coil) return {};
  const [before, now] = [densityOf(stock.data.materials, coil.material), density.value ?? STEEL_DENSITY];
  const kept = withSection(now === before ? coil : reweighed(coil, now), { width, thickness });
  return { length: kept.length, weighed: kept.weighed };
});

const amounts = computed((): Partial<Record<RemainderMeasure, number>> => {
  const { width, thickness, innerDiameter } = draft;
  const { length } = remainder.value;
  if (!width || !thickness || length === undefined || length < 0) return given.value;
  const coil = { width, thickness, innerDiameter };
  return {
    length,
    mass: density.value && rounded('mass', massOfLength(length, coil, density.value), 0),
    outer: rounded('length', diameterOfLength(length, coil), DIAMETER_DECIMALS[units.value]),
    ...given.value,
  };
});

async function save(): Promise<void> {
  const name = unknownGrade.value;
  if (name && !density.value && (given.value.mass !== undefined || remainder.value.weighed)) {
    fault.value = msg('stock.needsDensity', { name });
    return;
  }
  const material = name && density.value ? { name, density: density.value } : undefined;
  const coil = stockCoilSchema.safeParse({ ...draft, length: undefined, ...remainder.value }).data;
  if (!coil) {
    fault.value = msg(
      (given.value.outer ?? Infinity) < draft.innerDiameter ? 'stock.outerTooSmall' : 'stock.incomplete',
    );
    return;
  }
  try {
    if (props.coil) await stock.correct(props.coil, coil, material);
    else await stock.receive(coil, material);
    emit('close');
  } catch (error) {
    fault.value = reasonOf(error);
  }
}
</script>

<template>
  <ModalDialog :title="coil ? coil.id : t('stock.add')" :width="600" @close="emit('close')">
    <div class="triples">
      <TextField
        captioned
        :data-autofocus="!coil || undefined"
        :disabled="!!coil"
        :label="t('stock.number')"
        :value="draft.id"
        @change="draft.id = $event"
      />
      <TextField captioned :label="t('stock.heat')" :value="draft.heat" @change="draft.heat = $event" />
      <TextField captioned :label="t('stock.location')" :value="draft.location" @change="draft.location = $event" />
      <SheetFields required :sheet="draft" @change="Object.assign(draft, $event)" />
      <NumberField v-model="draft.width" captioned measure="width" :label="t('common.width')" />
      <NumberField v-model="draft.innerDiameter" captioned measure="diameter" :label="t('stock.inner')" />
      <NumberField v-model="draft.price" captioned optional allow-zero measure="price" :label="t('common.price')" />
      <DensityField v-if="unknownGrade" v-model="askedDensity" captioned optional :label="t('stock.density')" />
      <p v-if="unknownGrade" class="wide warn small">
        {{ t('stock.askDensity', { name: unknownGrade, density: STEEL_DENSITY }) }}
      </p>
      <h3 class="wide">
        {{ t('stock.remains') }} <span class="muted small">{{ t('stock.remainsHint') }}</span>
      </h3>
      <NumberField
        captioned
        allow-zero
        measure="coilLength"
        :label="t('common.length')"
        :model-value="amounts.length"
        @update:model-value="given = { length: $event }"
      />
      <NumberField
        captioned
        allow-zero
        measure="mass"
        :label="t('common.mass')"
        :model-value="amounts.mass"
        @update:model-value="given = { mass: $event }"
      />
      <NumberField
        captioned
        measure="diameter"
        :label="t('stock.outer')"
        :model-value="amounts.outer"
        @update:model-value="given = { outer: $event }"
      />
      <p v-if="fault" class="wide bad message" role="alert">{{ say(fault) }}</p>
    </div>
    <template #actions>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" @click="save">{{ t('common.save') }}</NButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
h3 {
  margin-top: 8px;
}
h3 span {
  margin-left: 6px;
  font-weight: 400;
}
</style>
