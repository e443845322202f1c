// The fields whose typed text is not yet a value. Nothing that uses the values may go ahead of them.
import { nextTick, shallowReactive } from 'vue';

export interface TypedFieldHandle {
  /** What holds the field's input. */
  element(): HTMLElement | null | undefined;
  /** Takes what was typed. False where that is unclear, and the field keeps it. */
  commit(): boolean;
  /** Drops what was typed. */
  restore(): void;
  focus(): void;
  /** The field's name and why it is unclear, once it has been left so. */
  notice?(): string | undefined;
}

export const typedFields = shallowReactive(new Set<TypedFieldHandle>());

function fieldsIn(scope?: Element): TypedFieldHandle[] {
  return [...typedFields].filter((field) => !scope || scope.contains(field.element() ?? null));
}

/** Whatever hides the field listens for `reveal`, and shows it. */
function goToField(field: TypedFieldHandle): void {
  field.element()?.dispatchEvent(new Event('reveal', { bubbles: true }));
  void nextTick(() => field.focus());
}

/** Takes all that was typed. Where some of it is unclear, gives false and takes the focus there. */
export function commitFields(scope?: Element): boolean {
  const [unclear] = fieldsIn(scope).filter((field) => !field.commit());
  if (unclear) goToField(unclear);
  return !unclear;
}

/** Likewise for the dialog in front. A field of the page behind it does not hold it up. */
export function commitDialogFields(): boolean {
  return commitFields([...document.querySelectorAll('[aria-modal]')].at(-1));
}

export function restoreFields(): void {
  typedFields.forEach((field) => field.restore());
}
