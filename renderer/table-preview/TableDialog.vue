<!-- Shows how an order or a stock list is read, before it is taken. The slot stands above the preview. -->
<script setup lang="ts">
import { RefreshCw, TriangleAlert } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, useTemplateRef, watch } from 'vue';
import type { KnownSheet, TableSource } from '../../app/desktop/table-calls';
import type { TableKind, TableMapping } from '../../app/import/tables/mapping';
import ActionButton from '../common/ActionButton.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { t } from '../foundation/i18n';
import { commitDialogFields } from '../foundation/typed-fields';
import DensityFields from './DensityFields.vue';
import PreviewGrid from './PreviewGrid.vue';
import PreviewOptions from './PreviewOptions.vue';
import ProblemNote from './ProblemNote.vue';
import { useTablePreview } from './use-table-preview';
import { placed } from './wording';

const props = defineProps<{
  title: string;
  kind: TableKind;
  source?: TableSource;
  known?: KnownSheet[];
  /** Takes the table, read with these choices. False leaves the dialog open. */
  use: (mapping: TableMapping) => Promise<boolean>;
}>();
const emit = defineEmits<{ close: [] }>();
const takeButton = useTemplateRef('takeButton');

const { preview, mapping, problem, fromSaved, busy, choose, refresh, forget, take } = useTablePreview(
  props.kind,
  () => props.source,
  props.known,
);
const isFile = computed(() => !!props.source && 'path' in props.source);
const note = computed(() => problem.value && placed(problem.value));
const warnings = computed(() =>
  (preview.value?.warnings ?? []).map(placed).map(({ row, text }) => (row ? t('preview.atRow', { row, text }) : text)),
);
const ready = computed(() => !!preview.value && !preview.value.problem);

async function finish(): Promise<void> {
  if (commitDialogFields() && (await take(props.use))) emit('close');
}

// A file that is read well needs only Enter.
watch(preview, () => isFile.value && takeButton.value?.$el.focus(), { once: true, flush: 'post' });
</script>

<template>
  <ModalDialog :title :width="isFile ? 1180 : 880" :height="isFile ? 660 : 740" flush @close="emit('close')">
    <div class="content stack grow" :aria-busy="busy">
      <slot />
      <template v-if="preview">
        <PreviewOptions
          v-if="preview.columns.length || preview.sheets.length > 1 || mapping.headerRow !== undefined"
          :preview
          :mapping
          :from-saved
          @choose="choose"
          @forget="forget"
        />
        <PreviewGrid v-if="preview.columns.length" :preview :mapping :problem="note" @choose="choose" />
      </template>
      <p v-else-if="isFile && !note" class="muted" role="status">{{ t('import.state.reading') }}</p>
      <ProblemNote v-if="note && !preview?.columns.length" :text="note.text" />
      <DensityFields :unknown-grades="preview?.unknownGrades ?? []" :mapping @choose="choose" />
      <ul v-if="warnings.length" class="warnings">
        <li v-for="text in warnings" :key="text">
          <TriangleAlert class="warn" :size="14" /><span class="message">{{ text }}</span>
        </li>
      </ul>
    </div>
    <template #actions>
      <ActionButton v-if="isFile" :icon="RefreshCw" quaternary @click="refresh">{{ t('preview.reread') }}</ActionButton>
      <span class="count grow muted" role="status">{{
        ready ? t(`preview.count.${kind}`, { n: preview!.count }) : ''
      }}</span>
      <NButton @click="emit('close')">{{ t('common.cancel') }}</NButton>
      <NButton
        ref="takeButton"
        type="primary"
        data-testid="table-take"
        :disabled="!ready"
        :loading="busy"
        @click="finish"
        >{{ t(isFile ? 'preview.import' : 'common.add') }}</NButton
      >
    </template>
  </ModalDialog>
</template>

<style scoped>
.content {
  padding: 14px 20px;
  overflow: auto;
}
.warnings {
  flex: none;
  max-height: 112px;
  overflow: auto;
}
.warnings li {
  display: flex;
  gap: 8px;
  padding: 1px 0;
}
.warnings .lucide {
  margin-top: 3px;
}
.count {
  margin-right: 4px;
  text-align: right;
}
</style>
