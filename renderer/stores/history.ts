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

/** Undo and redo by snapshots. Values must be replaced, never changed in place, so that snapshots can share structure. */
export function useHistory<T>(get: () => T, set: (value: T) => unknown): UndoHistory<T> {
  const past = shallowRef<T[]>([]);
  const future = shallowRef<T[]>([]);

  function move(from: typeof past, to: typeof past): unknown {
    const value = from.value.at(-1);
    if (value === undefined) return undefined;
    [from.value, to.value] = [from.value.slice(0, -1), [...to.value, get()]];
    return set(value);
  }

  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: () => move(past, future),
    redo: () => move(future, past),
    change(next: T): unknown {
      [past.value, future.value] = [[...past.value.slice(-MAX_UNDO_STEPS), get()], []];
      return set(next);
    },
    clear(): void {
      [past.value, future.value] = [[], []];
    },
  };
}
