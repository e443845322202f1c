<!-- A number, shown in the window's units, typed in any, and stored in metric ones. -->
<script setup lang="ts">
import { computed } from 'vue';
import { readField } from '../../app/import/typed/field';
import { NUMBER_KINDS, type NumberKindName } from '../../app/import/typed/kinds';
import { readNumber, writeNumber, type NumberPlace, type TypedReading } from '../../app/import/typed/number';
import { msg, type Message } from '../../app/messages/message';
import { units } from '../foundation/units';
import TypedField from './TypedField.vue';
import type { FieldDraft } from './use-typed-field';

const props = defineProps<{
  label: string;
  /** Shows the label above the field. */
  captioned?: boolean;
  /** Without one, it is a count. */
  measure?: NumberKindName;
  /** In place of the unit's symbol. */
  suffix?: string;
  /** It may be left empty, which gives undefined. */
  optional?: boolean;
  allowZero?: boolean;
  signed?: boolean;
  disabled?: boolean;
  /** Both in stored units. */
  min?: number;
  max?: number;
  placeholder?: string;
  keptDraft?: FieldDraft;
}>();
const model = defineModel<number>();

const place = computed((): NumberPlace => ({ kind: NUMBER_KINDS[props.measure ?? 'quantity'], units: units.value }));
const symbol = computed(() => props.suffix ?? place.value.kind.shown[units.value].symbol);
const write = (value?: number): string => (value === undefined ? '' : writeNumber(value, place.value));
const describe = (value?: number): string => `${write(value)} ${symbol.value}`.trim();

function faultOf(value: number): Message | undefined {
  const { signed, allowZero, min = -Infinity, max = Infinity } = props;
  if (place.value.kind.whole && !Number.isSafeInteger(value)) return msg('number.needWhole');
  if (!signed && (value < 0 || (value === 0 && !allowZero))) {
    return msg(allowZero ? 'number.needZeroOrMore' : 'number.needPositive');
  }
  if (value < min) return msg('number.needAtLeast', { min: describe(min) });
  return value > max ? msg('number.needAtMost', { max: describe(max) }) : undefined;
}

function read(text: string): TypedReading<number | undefined> {
  if (props.optional && !text.trim()) return { value: undefined };
  const reading = readNumber(text, place.value);
  // The field's own limits are the closer ones, so they speak first.
  const fault = 'value' in reading && faultOf(reading.value);
  if (!fault) return readField(text, place.value);
  // In inches a limit is shown rounded, and may be typed as it is shown.
  const limit = [props.min, props.max].find((bound) => bound && write(bound) === write(reading.value));
  return limit === undefined ? { fault } : { value: limit };
}
</script>

<template>
  <TypedField
    :label
    :captioned
    :shown="write(model)"
    :read
    :describe
    :suffix="symbol"
    :placeholder
    :disabled
    :kept-draft
    @change="model = $event"
  />
</template>
