<!-- Text that is read on Enter or on leaving, so that one edit is one step of undo. Unclear text stays until Escape. -->
<script setup lang="ts" generic="Value">
import { NInput, NPopover } from 'naive-ui';
import { computed, onBeforeUnmount, reactive, ref, useId, useTemplateRef, watch } from 'vue';
import type { TypedReading } from '../../app/import/typed/number';
import { msg } from '../../app/messages/message';
import { say, t } from '../foundation/i18n';
import { showToast } from '../foundation/notices';
import { units } from '../foundation/units';
import FieldLabel from './FieldLabel.vue';
import { useTypedField, type FieldDraft } from './use-typed-field';

const props = defineProps<{
  label: string;
  captioned?: boolean;
  /** The value, as text. */
  shown: string;
  read: (text: string) => TypedReading<Value>;
  /** A value with its unit, to say what was inferred. */
  describe?: (value: Value) => string;
  suffix?: string;
  placeholder?: string;
  disabled?: boolean;
  keptDraft?: FieldDraft;
}>();
const emit = defineEmits<{ change: [value: Value] }>();

const input = useTemplateRef<InstanceType<typeof NInput>>('input');
const causeId = useId();
const draft = props.keptDraft ?? reactive<FieldDraft>({});
const focused = ref(false);

/** Undefined while the text is unchanged: it may be rounded, and must not replace the value. */
const reading = computed(() =>
  draft.text === undefined || draft.text.trim() === props.shown ? undefined : props.read(draft.text),
);
const fault = computed(() => (reading.value && 'fault' in reading.value ? reading.value.fault : undefined));
const cause = computed(() => (draft.held ? fault.value : undefined));

function restore(): boolean {
  const typed = draft.text !== undefined;
  [draft.text, draft.held] = [undefined, false];
  return typed;
}

function commit(): boolean {
  const [taken, text = ''] = [reading.value, draft.text];
  if (taken && 'fault' in taken) {
    draft.held = true;
    return false;
  }
  restore();
  if (!taken) return true;
  if (taken.inferred && props.describe) {
    showToast(msg('number.takenAs', { label: props.label, text, value: props.describe(taken.value) }));
  }
  emit('change', taken.value);
  return true;
}

function type(text: string): void {
  draft.text = text;
  if (!fault.value) draft.held = false;
}

/** Only with nothing to restore does it go on, to close a dialog. */
function escape(event: KeyboardEvent): void {
  if (event.isComposing || restore()) event.stopPropagation();
}

function leave(): void {
  focused.value = false;
  commit();
}

useTypedField({
  element: () => input.value?.wrapperElRef,
  commit,
  restore,
  focus: () => input.value?.focus(),
  notice: () =>
    cause.value && !focused.value ? t('number.held', { label: props.label, fault: cause.value }) : undefined,
});

// The text was meant for another value, or in another unit.
watch([() => props.shown, () => props.disabled, units], () => draft.held && restore());
// A limit that held it may have moved.
watch(fault, () => draft.held && commit());

onBeforeUnmount(() => {
  if (props.keptDraft) commit();
  else if (cause.value && !input.value?.wrapperElRef?.closest('[aria-modal]')) {
    showToast(msg('number.notTaken', { label: props.label, fault: cause.value }));
  }
});
</script>

<template>
  <FieldLabel :label="captioned ? label : undefined">
    <NPopover trigger="manual" placement="bottom-start" :show="!!cause && focused" style="pointer-events: none">
      <template #trigger>
        <NInput
          ref="input"
          size="small"
          :value="draft.text ?? shown"
          :disabled="disabled"
          :status="cause ? 'error' : undefined"
          :placeholder="placeholder ?? ''"
          :input-props="{ 'aria-label': label, 'aria-invalid': !!fault, 'aria-describedby': cause && causeId }"
          @update:value="type"
          @keydown.enter="$event.isComposing || commit()"
          @keydown.esc="escape"
          @focus="focused = true"
          @blur="leave"
        >
          <template v-if="suffix" #suffix
            ><span class="muted">{{ suffix }}</span></template
          >
        </NInput>
      </template>
      <div v-if="cause" :id="causeId" class="cause" role="alert">
        <p class="bad message">{{ say(cause) }}</p>
        <p class="muted small">{{ t('number.escape') }}</p>
      </div>
    </NPopover>
  </FieldLabel>
</template>

<style scoped>
.cause {
  max-width: 300px;
}
</style>
