<!-- A number, typed in the window's units and stored in millimetres or kilograms. It changes on Enter or on leaving. -->
<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { Measure } from '../../app/common/units';
import { msg } from '../../app/messages/message';
import { t } from '../foundation/i18n';
import { showToast } from '../foundation/notices';
import { formatNumber, scaleOf } from '../foundation/units';
import FieldLabel from './FieldLabel.vue';
import { parseNumber } from './parse-number';

const props = defineProps<{
  label: string;
  /** Shows the label above the field. */
  captioned?: boolean;
  measure?: Measure;
  suffix?: string;
  /** It may be left empty, which gives undefined. */
  optional?: boolean;
  integer?: boolean;
  allowZero?: boolean;
  signed?: boolean;
  disabled?: boolean;
  /** Both in stored units. */
  min?: number;
  max?: number;
  placeholder?: string;
}>();
const model = defineModel<number>();

const scale = computed(() => (props.measure ? scaleOf(props.measure) : { size: 1, symbol: props.suffix, decimals: 2 }));
const shown = computed(() =>
  model.value === undefined ? '' : String(Number((model.value / scale.value.size).toFixed(scale.value.decimals + 1))),
);
const typed = ref<string>();

const parsed = computed((): { value?: number; fault?: string } => {
  if (typed.value === undefined || (props.optional && !typed.value.trim())) return {};
  const number = parseNumber(typed.value);
  if (number === undefined) return { fault: t('common.needNumber') };
  if (props.integer && !Number.isSafeInteger(number)) return { fault: t('common.needWhole') };
  if (!props.signed && (number < 0 || (number === 0 && !props.allowZero))) {
    return { fault: t(props.allowZero ? 'common.needZeroOrMore' : 'common.needPositive') };
  }
  const [min, max] = [props.min ?? -Infinity, props.max ?? Infinity].map((limit) => limit / scale.value.size);
  if (number < min) return { fault: t('common.needAtLeast', { min: formatNumber(min, 3) }) };
  if (number > max) return { fault: t('common.needAtMost', { max: formatNumber(max, 3) }) };
  // Twelve digits drop the binary noise of the conversion: 0.3 in is stored as 7.62 mm.
  return { value: props.measure ? Number((number * scale.value.size).toPrecision(12)) : number };
});

function commit(): void {
  if (typed.value === undefined || parsed.value.fault) return;
  if (typed.value !== shown.value) model.value = parsed.value.value;
  typed.value = undefined;
}

function leave(): void {
  if (parsed.value.fault) showToast(msg('common.notTaken', { label: props.label, fault: parsed.value.fault }));
  commit();
  typed.value = undefined;
}
</script>

<template>
  <FieldLabel :label="captioned ? label : undefined">
    <NInput
      size="small"
      :value="typed ?? shown"
      :disabled="disabled"
      :status="parsed.fault ? 'error' : undefined"
      :placeholder="placeholder ?? ''"
      :input-props="{ 'aria-label': label, 'aria-invalid': !!parsed.fault, inputmode: 'decimal' }"
      @update:value="typed = $event"
      @keydown.enter="commit"
      @blur="leave"
    >
      <template v-if="scale.symbol" #suffix
        ><span class="muted">{{ scale.symbol }}</span></template
      >
    </NInput>
    <span v-if="parsed.fault" class="fault" role="alert">{{ parsed.fault }}</span>
  </FieldLabel>
</template>

<style scoped>
.fault {
  position: absolute;
  z-index: 5;
  top: calc(100% + 2px);
  right: 0;
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--bad);
  color: var(--panel);
  font-size: 12px;
  white-space: nowrap;
}
</style>
