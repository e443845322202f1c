const POWERS_OF_TEN = Array.from({ length: 16 }, (_, decimals) => 10 ** decimals);

/** A number with at most `decimals` places, no trailing zeros, no exponent and no negative zero. */
export function decimalText(value: number, decimals: number): string {
  // Whole numbers are formatted several times faster than fractions, and an NC program is little else than numbers.
  const scale = POWERS_OF_TEN[decimals];
  const size = Math.abs(value);
  let whole = Math.floor(size);
  let fraction = Math.round((size - whole) * scale);
  if (fraction === scale) {
    whole++;
    fraction = 0;
  }
  const sign = value < 0 && whole + fraction > 0 ? '-' : '';
  if (fraction === 0) return sign + whole;
  let places = decimals;
  for (; fraction % 10 === 0; places--) fraction /= 10;
  return `${sign}${whole}.${String(fraction).padStart(places, '0')}`;
}

/** Adding zero turns a negative zero into a plain one. */
export function round(value: number, decimals: number): number {
  return Math.round(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] + 0;
}
