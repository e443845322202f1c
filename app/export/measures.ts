import { decimalText } from '../common/decimals';
import type { UnitSystem } from '../common/units';

/** Stands for a figure that the job gives no data for. */
export const UNKNOWN = '–';

type Scale = [unit: string, size: number, decimals: number];

const SCALES = {
  length: { mm: ['mm', 1, 2], inch: ['in', 25.4, 3] },
  long: { mm: ['m', 1e3, 2], inch: ['ft', 304.8, 1] },
  area: { mm: ['m²', 1e6, 2], inch: ['ft²', 304.8 ** 2, 1] },
  partArea: { mm: ['cm²', 100, 1], inch: ['in²', 25.4 ** 2, 2] },
  mass: { mm: ['kg', 1, 1], inch: ['lb', 0.45359237, 1] },
  speed: { mm: ['m/min', 1e3, 2], inch: ['in/min', 25.4, 0] },
} satisfies Record<string, Record<UnitSystem, Scale>>;

export type Measure = keyof typeof SCALES;

/** With thousands marked, and more than `decimals` places where a small figure needs them to show three digits. */
export function figureText(value: number | undefined, decimals = 0): string {
  if (value === undefined) return UNKNOWN;
  const needed = decimals > 0 && value !== 0 ? Math.min(6, 2 - Math.floor(Math.log10(Math.abs(value)))) : 0;
  return decimalText(value, Math.max(decimals, needed)).replace(/^-?\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ','),
  );
}

/** `value` is in millimetres, mm², kilograms or mm/min. */
export function measureText(value: number | undefined, measure: Measure, units: UnitSystem): string {
  const [unit, size, decimals] = SCALES[measure][units];
  return value === undefined ? UNKNOWN : `${figureText(value / size, decimals)} ${unit}`;
}

export function percentText(share: number | undefined): string {
  return share === undefined ? UNKNOWN : `${(100 * share).toFixed(2)} %`;
}

/** With two decimals at least, as money has. */
export function costText(cost: number | undefined): string {
  return cost === undefined
    ? UNKNOWN
    : figureText(cost, 2)
        .replace(/^[\d,]+$/, '$&.')
        .replace(/\.\d?$/, (end) => end.padEnd(3, '0'));
}

export function durationText(seconds: number): string {
  if (seconds < 600) return `${decimalText(seconds, 1)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${figureText(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}
