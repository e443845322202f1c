import { expect, it } from 'vitest';
import { useHistory } from './history';

function counter() {
  const state = { value: 0 };
  return {
    state,
    ...useHistory(
      () => state.value,
      (value) => (state.value = value),
    ),
  };
}

it('steps back and forth, and no further than there are steps', () => {
  const { state, change, undo, redo, canUndo, canRedo } = counter();
  change(1);
  change(2);
  const seen = [undo, undo, undo, redo, redo, redo].map(
    (step) => (step(), [state.value, canUndo.value, canRedo.value]),
  );
  expect(seen).toEqual([
    [1, true, true],
    [0, false, true],
    [0, false, true],
    [1, true, true],
    [2, true, false],
    [2, true, false],
  ]);
});

it('drops what was undone when a new change is made', () => {
  const { state, change, undo, redo } = counter();
  change(1);
  undo();
  change(5);
  redo();
  expect(state.value).toBe(5);
  undo();
  expect(state.value).toBe(0);
});

it('forgets the oldest steps, and all of them when cleared', () => {
  const { state, change, undo, clear, canUndo, canRedo } = counter();
  for (let value = 1; value <= 1000; value++) change(value);
  while (canUndo.value) undo();
  expect(state.value).toBeGreaterThan(0);
  expect(state.value).toBeLessThanOrEqual(800);
  clear();
  expect(canRedo.value).toBe(false);
});
