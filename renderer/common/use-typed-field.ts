import { onMounted, onUnmounted } from 'vue';
import { typedFields, type TypedFieldHandle } from '../foundation/typed-fields';

/** A field's text until it is taken. A virtual list keeps it, since a row that scrolls away loses its field. */
export interface FieldDraft {
  text?: string;
  /** The text was to be taken, and has been unclear since. */
  held?: boolean;
}

export function useTypedField(field: TypedFieldHandle): void {
  onMounted(() => typedFields.add(field));
  onUnmounted(() => typedFields.delete(field));
}
