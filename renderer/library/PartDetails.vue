<!-- The chosen parts of the library. A change goes to all of them. -->
<script setup lang="ts">
import { Plus, Trash2, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { msg } from '../../app/messages/message';
import type { LibraryPart } from '../../app/model/library';
import ActionButton from '../common/ActionButton.vue';
import IconButton from '../common/IconButton.vue';
import TextField from '../common/TextField.vue';
import { t } from '../foundation/i18n';
import { ask, showToast } from '../foundation/notices';
import { commitFields } from '../foundation/typed-fields';
import { useLibrary } from '../stores/library';
import PartFigures from './PartFigures.vue';
import PartRules from './PartRules.vue';

const props = defineProps<{ parts: LibraryPart[] }>();
const emit = defineEmits<{ order: []; renamed: [id: string] }>();
const library = useLibrary();

const ids = computed(() => new Set(props.parts.map(({ id }) => id)));
const sharedTags = computed(() =>
  props.parts[0].tags.filter((tag) => props.parts.every(({ tags }) => tags.includes(tag))),
);

function rename(id?: string): unknown {
  if (!id) return undefined;
  if (library.parts.some((part) => part.id === id)) return ask({ title: msg('common.nameTaken', { name: id }) });
  const saving = library.edit(ids.value, () => ({ id }));
  emit('renamed', id);
  return saving;
}

function addTag(tag?: string): unknown {
  return tag && library.edit(ids.value, ({ tags }) => ({ tags: [...new Set([...tags, tag])] }));
}

function removeTag(tag: string): unknown {
  return library.edit(ids.value, ({ tags }) => ({ tags: tags.filter((other) => other !== tag) }));
}

async function remove(): Promise<void> {
  const n = ids.value.size;
  await library.remove(ids.value);
  showToast(msg('library.removed', { n }));
}
</script>

<template>
  <div class="section stack">
    <template v-if="parts.length === 1">
      <TextField :label="t('common.name')" :value="parts[0].id" @change="rename" />
      <PartFigures :part="parts[0]" />
    </template>
    <template v-else>
      <h2>{{ t('library.count', { n: parts.length }) }}</h2>
      <p class="muted">{{ t('library.manyHint', { name: parts[0].id }) }}</p>
    </template>
    <PartRules :key="parts[0].id" :part="parts[0]" @change="(patch) => library.edit(ids, () => patch)" />
    <TextField captioned :label="t('library.tags')" :placeholder="t('library.addTag')" @change="addTag" />
    <ul v-if="sharedTags.length" class="tags row">
      <li v-for="tag in sharedTags" :key="tag" class="row">
        <span class="clip">{{ tag }}</span>
        <IconButton :icon="X" :label="t('common.removeNamed', { name: tag })" @click="removeTag(tag)" />
      </li>
    </ul>
  </div>
  <div class="actions row">
    <ActionButton :icon="Plus" type="primary" class="grow" @click="commitFields() && emit('order')">{{
      t('library.addToJob')
    }}</ActionButton>
    <ActionButton :icon="Trash2" @click="remove">{{ t('common.remove') }}</ActionButton>
  </div>
</template>

<style scoped>
.section {
  border: 0;
}
.tags {
  flex-wrap: wrap;
  gap: 4px;
  margin-top: -6px;
}
.tags li {
  gap: 0;
  max-width: 100%;
  padding-left: 10px;
  border-radius: 5px;
  background: var(--accent-soft);
}
.actions {
  position: sticky;
  z-index: 2;
  bottom: 0;
  padding: 10px 16px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
</style>
