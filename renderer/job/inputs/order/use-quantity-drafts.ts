import type { VirtualListInst } from 'naive-ui';
import { reactive, watch, type ComponentPublicInstance, type Ref } from 'vue';
import { useTypedField, type FieldDraft } from '../../../common/use-typed-field';
import { useJob } from '../../../stores/job';

type OrderList = ComponentPublicInstance & Pick<VirtualListInst, 'scrollTo'>;

/** Keeps the text of each part's quantity, so that an unclear one still counts when its row has scrolled away. */
export function useQuantityDrafts(list: Readonly<Ref<OrderList | null>>): (part: string) => FieldDraft {
  const job = useJob();
  const drafts = new Map<string, FieldDraft>();
  const element = (): HTMLElement | undefined => list.value?.$el;
  const isHeld = (part: string): boolean => !!drafts.get(part)?.held;

  function drop(part: string): void {
    Object.assign(drafts.get(part)!, { text: undefined, held: false });
  }

  useTypedField({
    element,
    // A row in view takes its own text, and one that scrolls away has taken it if it could.
    commit: () => !job.data.parts.some(({ id }) => isHeld(id)),
    restore: () => [...drafts.keys()].forEach(drop),
    focus() {
      list.value?.scrollTo({ index: job.data.parts.findIndex(({ id }) => isHeld(id)) });
      // The list draws its rows in the frame after it has scrolled.
      requestAnimationFrame(() =>
        requestAnimationFrame(() => element()?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()),
      );
    },
  });

  watch(
    () => job.data.parts,
    (parts) => [...drafts.keys()].filter((part) => isHeld(part) && !parts.some(({ id }) => id === part)).forEach(drop),
  );

  return (part) => drafts.get(part) ?? drafts.set(part, reactive({})).get(part)!;
}
