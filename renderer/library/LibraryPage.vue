<script setup lang="ts">
import { FileInput, FolderInput, MousePointerClick, SearchX, Shapes } from 'lucide-vue-next';
import { NSelect } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import { orderPart } from '../../app/import/add-parts';
import ActionButton from '../common/ActionButton.vue';
import EmptyState from '../common/EmptyState.vue';
import SearchField from '../common/SearchField.vue';
import UndoButtons from '../common/UndoButtons.vue';
import { t } from '../foundation/i18n';
import { useImport } from '../stores/import';
import { DEFAULT_QUANTITY, useJob } from '../stores/job';
import { useLibrary } from '../stores/library';
import { useShell } from '../stores/shell';
import { findParts } from './find-parts';
import PartDetails from './PartDetails.vue';
import PartGrid from './PartGrid.vue';
import ShapeDialog from './ShapeDialog.vue';

const [library, imports] = [useLibrary(), useImport()];

const query = ref('');
const tag = ref<string | null>(null);
const chosenIds = shallowRef(new Set<string>());
const shapeDialogOpen = ref(false);

const found = computed(() => findParts(library.parts, query.value, tag.value));
const chosen = computed(() => found.value.filter(({ id }) => chosenIds.value.has(id)));
const tagOptions = computed(() => library.tags.map((value) => ({ value, label: value })));

function addToJob(): void {
  useJob().addParts(chosen.value.map((part) => orderPart(part, DEFAULT_QUANTITY)));
  useShell().page = 'job';
}
</script>

<template>
  <div class="page">
    <header class="page-bar">
      <h1>{{ t('library.heading') }}</h1>
      <SearchField v-model="query" />
      <NSelect
        v-if="tag || tagOptions.length"
        v-model:value="tag"
        class="tag"
        clearable
        role="combobox"
        :aria-label="t('library.allTags')"
        :options="tagOptions"
        :placeholder="t('library.allTags')"
      />
      <span class="grow clip muted">{{ t('library.count', { n: found.length }) }}</span>
      <UndoButtons :of="library" />
      <ActionButton :icon="Shapes" @click="shapeDialogOpen = true">{{ t('library.newShape') }}</ActionButton>
      <ActionButton :icon="FolderInput" @click="imports.choose('folder')">{{ t('import.folder') }}</ActionButton>
      <ActionButton :icon="FileInput" type="primary" @click="imports.choose('files')">{{
        t('import.drawings')
      }}</ActionButton>
    </header>
    <div class="page-body">
      <EmptyState
        v-if="!library.parts.length"
        :icon="Shapes"
        :title="t('library.empty')"
        :text="t('library.emptyHint')"
      />
      <EmptyState v-else-if="!found.length" :icon="SearchX" :title="t('common.nothingFound')" />
      <template v-else>
        <PartGrid v-model="chosenIds" :parts="found" @activate="addToJob" />
        <aside class="side">
          <PartDetails
            v-if="chosen.length"
            :parts="chosen"
            @order="addToJob"
            @renamed="chosenIds = new Set([$event])"
          />
          <EmptyState
            v-else
            :icon="MousePointerClick"
            :title="t('library.noneChosen')"
            :text="t('library.chooseHint')"
          />
        </aside>
      </template>
    </div>
    <ShapeDialog v-if="shapeDialogOpen" @add="library.add([$event])" @close="shapeDialogOpen = false" />
  </div>
</template>

<style scoped>
.tag {
  width: 140px;
}
.side {
  width: 330px;
}
</style>
