<script setup lang="ts">
import { CircleAlert, Hourglass } from 'lucide-vue-next';
import { NButton, NCheckbox } from 'naive-ui';
import { computed, nextTick, reactive, ref, useTemplateRef } from 'vue';
import { libraryPart } from '../../app/import/add-parts';
import type { Sheet } from '../../app/model/coil';
import { partSchema, type Part } from '../../app/model/part';
import EmptyState from '../common/EmptyState.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NumberField from '../common/NumberField.vue';
import { DEFAULT_QUANTITY, useJob } from '../stores/job';
import { useLibrary } from '../stores/library';
import { say, t } from '../foundation/i18n';
import { commitDialogFields } from '../foundation/typed-fields';
import { useShell } from '../stores/shell';
import SheetFields from '../stock/SheetFields.vue';
import DrawingNotes from './DrawingNotes.vue';
import DrawingSketch from './DrawingSketch.vue';
import FileList from './FileList.vue';
import FoundParts from './FoundParts.vue';
import { needsUnits, stateOf, useImport } from '../stores/import';
import ReadingOptions from './ReadingOptions.vue';
import UnitsQuery from './UnitsQuery.vue';

const [imports, shell] = [useImport(), useShell()];
const sketch = useTemplateRef('sketch');

const forJob = shell.page !== 'library';
const quantity = ref(DEFAULT_QUANTITY);
const keep = ref(true);
const sheet = reactive<Sheet>({});

const states = computed(() => imports.files.map(stateOf));
const unread = computed(() => states.value.filter((state) => state === 'reading').length);
const leftOut = computed(() => states.value.filter((state) => state === 'refused' || state === 'query').length);
const title = computed(() =>
  imports.files.length > 1 ? t('import.titleMany', { n: imports.files.length }) : imports.current?.source.name,
);
const ready = computed(() => !unread.value && imports.shapes.length > 0);

async function add(): Promise<void> {
  if (!commitDialogFields()) return;
  await nextTick();
  if (!ready.value) return;
  const rules = partSchema.omit({ id: true, quantity: true, outline: true }).parse(sheet);
  const parts = imports.shapes.map((shape): Part => ({
    ...rules,
    ...shape,
    quantity: shape.quantity * quantity.value,
  }));
  imports.close();
  if (forJob) {
    useJob().addParts(parts);
    shell.page = 'job';
  }
  if (keep.value) await useLibrary().add(parts.map(libraryPart));
}
</script>

<template>
  <ModalDialog :title="title" :width="1280" :height="860" flush @close="imports.close()">
    <aside v-if="imports.files.length > 1" class="side files"><FileList /></aside>
    <div :key="imports.index" class="page grow middle" :class="{ reading: states[imports.index] === 'reading' }">
      <template v-if="imports.current.preview">
        <DrawingSketch ref="sketch" :preview="imports.current.preview" />
        <UnitsQuery v-if="needsUnits(imports.current)" />
        <DrawingNotes :preview="imports.current.preview" @go-to="sketch?.goTo($event)" />
        <FoundParts />
      </template>
      <EmptyState
        v-else-if="imports.current.failure"
        role="alert"
        :icon="CircleAlert"
        :title="t('import.state.refused')"
        :text="say(imports.current.failure)"
      />
      <EmptyState v-else :icon="Hourglass" :title="t('import.state.reading')" />
    </div>
    <aside class="side options"><ReadingOptions /></aside>
    <template #actions>
      <div class="order" :class="{ triples: forJob, pairs: !forJob }">
        <NumberField
          v-if="forJob"
          v-model="quantity"
          captioned
          data-autofocus
          :label="t('import.quantity')"
          @keydown.enter.prevent="$event.isComposing || add()"
        />
        <SheetFields :sheet="sheet" @change="Object.assign(sheet, $event)" />
      </div>
      <div class="finish row grow">
        <NCheckbox v-if="forJob" v-model:checked="keep">{{ t('import.keep') }}</NCheckbox>
        <span class="state grow clip" :class="unread ? 'muted' : 'bad'" role="status">{{
          unread
            ? t('import.unread', { n: unread })
            : leftOut && imports.files.length > 1
              ? t('import.leftOut', { n: leftOut })
              : ''
        }}</span>
        <NButton @click="imports.close()">{{ t('common.cancel') }}</NButton>
        <NButton type="primary" data-testid="import-add" :disabled="!ready" @click="add">{{
          imports.shapes.length ? t('import.add', { n: imports.shapes.length }) : t('import.addNone')
        }}</NButton>
      </div>
    </template>
  </ModalDialog>
</template>

<style scoped>
.files {
  width: 210px;
  padding: 8px;
  overflow: hidden;
}
.options {
  width: 346px;
}
.middle {
  height: auto;
}
.reading {
  opacity: 0.55;
}
.order {
  flex: none;
  grid-template-columns: none;
  grid-auto-columns: 124px;
  grid-auto-flow: column;
  margin: -4px 8px 2px 0;
}
.finish {
  align-self: end;
  white-space: nowrap;
}
.state {
  text-align: right;
}
</style>
