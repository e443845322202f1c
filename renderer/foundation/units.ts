import { ref } from 'vue';
import { round } from '../../app/common/decimals';
import { DISPLAY_UNITS, type DisplayUnit, type Measure, type UnitSystem } from '../../app/common/units';

/** The unit system that the window shows. Everything is stored in millimetres and kilograms. */
export const units = ref<UnitSystem>('mm');

export function scaleOf(measure: Measure): DisplayUnit {
  return DISPLAY_UNITS[measure][units.value];
}

const formats: Intl.NumberFormat[] = [];

/** English and Chinese write numbers alike. */
export function formatNumber(value: number, decimals = 0): string {
  return (formats[decimals] ??= new Intl.NumberFormat('en', { maximumFractionDigits: decimals })).format(value);
}

/** A stored value with its unit, in the window's units; reactive. */
export function format(measure: Measure, value: number | undefined, decimals?: number): string {
  const scale = scaleOf(measure);
  return value === undefined ? '–' : `${formatNumber(value / scale.size, decimals ?? scale.decimals)} ${scale.symbol}`;
}

/** A stored value, rounded to `decimals` in the window's units. */
export function rounded(measure: Measure, value: number, decimals: number): number {
  const { size } = scaleOf(measure);
  return round(value / size, decimals) * size;
}

export function formatSize(width: number, height: number): string {
  const { size, decimals } = scaleOf('length');
  return `${formatNumber(width / size, decimals - 1)} × ${format('length', height, decimals - 1)}`;
}
