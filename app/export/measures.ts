import { decimalText } from '../common/decimals';
import { DISPLAY_UNITS, type Measure, type UnitSystem } from '../common/units';

/** Stands for a figure that the job gives no data for. */
export const UNKNOWN = '–';

/** Where the report and the command line's summary show other decimals than the unit table has. */
const OWN_DECIMALS: Partial<Record<Measure, Partial<Record<UnitSystem, number>>>> = {
  coilLength: { mm: 2 },
  mass: { mm: 1, inch: 1 },
};

const MIN_SIGNIFICANT_DIGITS = 3;
const MAX_DECIMALS = 6;
/** A longer time is shown in whole minutes. */
const MAX_SECONDS_SHOWN = 600;

/** With thousands marked, and more than `decimals` places where a small figure needs them to show three digits. */
export function figureText(value: number | undefined, decimals = 0): string {
  if (value === undefined) return UNKNOWN;
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  const needed = decimals > 0 && value !== 0 ? Math.min(MAX_DECIMALS, MIN_SIGNIFICANT_DIGITS - 1 - magnitude) : 0;
  return decimalText(value, Math.max(decimals, needed)).replace(/^-?\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ','),
  );
}

/** `value` is in millimetres, mm², kilograms or mm/min. */
export function measureText(value: number | undefined, measure: Measure, units: UnitSystem): string {
  if (value === undefined) return UNKNOWN;
  const { symbol, size, decimals } = DISPLAY_UNITS[measure][units];
  return `${figureText(value / size, OWN_DECIMALS[measure]?.[units] ?? decimals)} ${symbol}`;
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
  if (seconds < MAX_SECONDS_SHOWN) return `${decimalText(seconds, 1)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${figureText(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}
