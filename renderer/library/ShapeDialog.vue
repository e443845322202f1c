<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { keysOf } from '../../app/common/lists';
import { STANDARD_SHAPES, type StandardShapeKind } from '../../app/import/standard-shapes';
import type { Sheet } from '../../app/model/coil';
import { libraryPartSchema, type LibraryPart } from '../../app/model/library';
import ChoiceField from '../common/ChoiceField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NumberField from '../common/NumberField.vue';
import { sizeText } from '../common/part-text';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import SheetFields from '../stock/SheetFields.vue';
import PartFigures from './PartFigures.vue';

const emit = defineEmits<{ add: [part: LibraryPart]; close: [] }>();

const kind = ref<StandardShapeKind>('rectangle');
const sizes = ref<Record<string, number>>({ ...STANDARD_SHAPES.rectangle.sizes });
const name = ref<string>();
const sheet = ref<Sheet>({});

const kinds = Object.fromEntries(keysOf(STANDARD_SHAPES).map((one) => [one, t(`library.shapes.${one}`)])) as Record<
  StandardShapeKind,
  string
>;
const tooLarge = computed(() => STANDARD_SHAPES[kind.value].tooLarge(sizes.value));
const part = computed(() => {
  if (tooLarge.value) return undefined;
  const shape = STANDARD_SHAPES[kind.value].shape(sizes.value);
  return libraryPartSchema.safeParse({
    id: name.value ?? `${kinds[kind.value]} ${sizeText(shape)}`,
    ...shape,
    ...sheet.value,
  }).data;
});

function chooseKind(chosen: StandardShapeKind): void {
  [kind.value, sizes.value] = [chosen, { ...STANDARD_SHAPES[chosen].sizes }];
}

function add(): void {
  if (part.value) emit('add', part.value);
  emit('close');
}
</script>

<template>
  <ModalDialog :title="t('library.newShape')" :width="700" @close="emit('close')">
    <div class="halves">
      <div class="pairs">
        <ChoiceField class="wide" :label="t('library.shape')" :choices="kinds" :value="kind" @change="chooseKind" />
        <NumberField
          v-for="(_, size) in sizes"
          :key="kind + size"
          v-model="sizes[size]"
          captioned
          measure="length"
          :allow-zero="size === 'radius'"
          :label="t(`library.sizes.${size}`)"
        />
        <TextField
          class="wide"
          captioned
          :label="t('common.name')"
          :value="name"
          :placeholder="part?.id"
          @change="name = $event"
        />
        <SheetFields :sheet="sheet" @change="Object.assign(sheet, $event)" />
      </div>
      <PartFigures v-if="part" :part="part" />
      <p v-else-if="tooLarge" class="bad" role="alert">
        {{ t('library.tooLarge', { size: t(`library.sizes.${tooLarge}`) }) }}
      </p>
    </div>
    <template #actions>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton type="primary" :disabled="!part" @click="add">{{ t('common.add') }}</NButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.halves {
  min-height: 274px;
}
</style>
