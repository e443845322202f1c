import { computed, shallowRef, type ComputedRef } from 'vue';

const MAX_UNDO_STEPS = 200;

export interface UndoHistory<T> {
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  undo(): unknown;
  redo(): unknown;
  change(next: T): unknown;
  clear(): void;
}

/**
 * Undo and redo by snapshots. Values must be replaced, never changed in place, so that snapshots can share structure.
 * `set` also gets the snapshot that the step leads away from, so that it can keep what others have changed since.
 */
export function useHistory<T>(get: () => T, set: (value: T, base: T) => unknown): UndoHistory<T> {
  const past = shallowRef<{ value: T; base: T }[]>([]);
  const future = shallowRef<typeof past.value>([]);

  function move(from: typeof past, to: typeof past): unknown {
    const step = from.value.at(-1);
    if (!step) return undefined;
    [from.value, to.value] = [from.value.slice(0, -1), [...to.value, { value: step.base, base: step.value }]];
    return set(step.value, step.base);
  }

  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => move(past, future),
    redo: () => move(future, past),
    change(next: T): unknown {
      const before = get();
      [past.value, future.value] = [[...past.value.slice(-MAX_UNDO_STEPS), { value: before, base: next }], []];
      return set(next, before);
    },
    clear(): void {
      [past.value, future.value] = [[], []];
    },
  };
}
