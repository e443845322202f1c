import { defineStore } from 'pinia';
import { computed } from 'vue';
import { addToLibrary } from '../../app/import/add-parts';
import type { LibraryPart } from '../../app/model/library';
import { useDataFile } from './data-file';
import { useHistory } from './history';

export const useLibrary = defineStore('library', () => {
  const { data, load, save } = useDataFile('library');
  const parts = computed(() => data.value.parts);
  const tags = computed(() => [...new Set(parts.value.flatMap((part) => part.tags))].sort());
  const { change, canUndo, canRedo, undo, redo } = useHistory(
    () => parts.value,
    (next, base) => save({ ...data.value, parts: next }, { ...data.value, parts: base }),
  );

  const add = (added: LibraryPart[]): unknown => change(addToLibrary(parts.value, added));
  const remove = (ids: Set<string>): unknown => change(parts.value.filter(({ id }) => !ids.has(id)));

  function edit(ids: Set<string>, patch: (part: LibraryPart) => Partial<LibraryPart>): unknown {
    return change(parts.value.map((part) => (ids.has(part.id) ? { ...part, ...patch(part) } : part)));
  }

  return { parts, tags, load, add, remove, edit, canUndo, canRedo, undo, redo };
});
