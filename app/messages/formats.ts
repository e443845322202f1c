// How a placeholder such as `{gap:length}` shows its value.
import { decimalText } from '../common/decimals';
import { DISPLAY_UNITS, type Measure, type UnitSystem } from '../common/units';

type Pair = readonly [number, number];

/** A format that joins a list. Its separators are in the catalogue, since each language has its own. */
export type ListStyle = 'list' | 'few' | 'or' | 'sentences' | 'lines' | 'paragraphs';

const MAX_QUOTED_LENGTH = 60;

/** Three decimals at most, or three digits of a small number. */
export function figure(value: number): string {
  return String(Math.abs(value) >= 0.1 || Math.abs(value) < 1e-7 ? +value.toFixed(3) : +value.toPrecision(3));
}

/** A user's text in quotes: short, on one line, and with no character that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH - 3)}...` : text;
  return `"${shown.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}"`;
}

export function coordinates([x, y]: Pair): string {
  return `(${+x.toFixed(4)}, ${+y.toFixed(4)})`;
}

function measured(value: number, measure: Measure, units: UnitSystem): string {
  const { size, symbol, decimals } = DISPLAY_UNITS[measure][units];
  // A thickness in inches may need a fourth decimal: 0.1046 is not 0.105.
  const fine = measure === 'thickness' && units === 'inch';
  return `${fine ? decimalText(value / size, decimals) : figure(value / size)} ${symbol}`;
}

/** Shows a single value. Numbers come in stored units, and are shown in `units`. */
export function formatValue(value: unknown, format: string, units: UnitSystem): string {
  const { size, symbol } = DISPLAY_UNITS.length[units];
  switch (format) {
    case 'quoted':
      return quoted(String(value));
    case 'number':
      return figure(Number(value));
    case 'count':
      return Number(value).toLocaleString('en');
    case 'point': {
      const [x, y] = value as Pair;
      return coordinates([x / size, y / size]) + (units === 'mm' ? '' : ` ${symbol}`);
    }
    case 'size': {
      const [width, height] = value as Pair;
      return `${figure(width / size)} × ${measured(height, 'length', units)}`;
    }
    default:
      return measured(Number(value), format as Measure, units);
  }
}
