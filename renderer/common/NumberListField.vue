<!-- Several numbers of one kind, in stored units. -->
<script setup lang="ts">
import { computed } from 'vue';
import { readListField } from '../../app/import/typed/field';
import { NUMBER_KINDS, type NumberKindName } from '../../app/import/typed/kinds';
import { writeNumbers } from '../../app/import/typed/list';
import type { NumberPlace, TypedReading } from '../../app/import/typed/number';
import { msg } from '../../app/messages/message';
import { units } from '../foundation/units';
import TypedField from './TypedField.vue';

const props = defineProps<{
  label: string;
  captioned?: boolean;
  measure: NumberKindName;
  values?: number[];
  /** Zero and less are taken too. */
  signed?: boolean;
  placeholder?: string;
}>();
const emit = defineEmits<{ change: [values: number[]] }>();

const place = computed((): NumberPlace => ({ kind: NUMBER_KINDS[props.measure], units: units.value }));
const write = (values: number[] = []): string => writeNumbers(values, place.value);
const describe = (values: number[]): string => `${write(values)} ${place.value.kind.shown[units.value].symbol}`;

function read(text: string): TypedReading<number[]> {
  const reading = readListField(text, place.value);
  const refused = 'value' in reading && !props.signed && reading.value.some((value) => value <= 0);
  return refused ? { fault: msg('number.needPositive') } : reading;
}
</script>

<template>
  <TypedField :label :captioned :shown="write(values)" :read :describe :placeholder @change="emit('change', $event)" />
</template>
