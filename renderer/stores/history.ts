import { computed, shallowRef, type ComputedRef } from 'vue';

const MOST_STEPS = 200;

export interface Undoable {
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  undo(): unknown;
  redo(): unknown;
}

export interface History<T> extends Undoable {
  change(next: T): unknown;
  forget(): void;
}

/** Undo and redo over values that are replaced, never changed, so that steps share what they have in common. */
export function useHistory<T>(get: () => T, set: (value: T) => unknown): History<T> {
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
      [past.value, future.value] = [[...past.value.slice(-MOST_STEPS), get()], []];
      return set(next);
    },
    forget(): void {
      [past.value, future.value] = [[], []];
    },
  };
}
