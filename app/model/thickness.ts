import { MILLIMETRES_IN } from '../common/units';

/** Millimetres within which any two thicknesses are the same. */
const THICKNESS_TOLERANCE = 1e-3;
/** Millimetres by which converting a figure may have moved it. */
const CONVERSION_ERROR = 1e-6;
/** Millimetres in the last digit of a thickness. Trailing zeros are not stored, so 1.5 is 1.50 and 0.06 is 0.060. */
const LAST_DIGIT = { mm: 0.01, in: 0.001 * MILLIMETRES_IN.inch, fineIn: 0.0001 * MILLIMETRES_IN.inch };

/** How far the thickness may be from its figure. Only millimetres are stored, so the figure shows in where they are round. */
function roundingOf(thickness: number): number {
  const isRound = (digit: number): boolean =>
    Math.abs(thickness - Math.round(thickness / digit) * digit) < CONVERSION_ERROR;
  // 0.125 mm is a size of its own beside 0.12 mm, but 1/16 in is written 0.062 or 0.063.
  const digit = [LAST_DIGIT.in, LAST_DIGIT.fineIn].find(isRound);
  if (digit) return digit / 2 + CONVERSION_ERROR;
  return isRound(LAST_DIGIT.mm) ? LAST_DIGIT.mm / 2 - CONVERSION_ERROR : THICKNESS_TOLERANCE;
}

/** Whether one rounds to the other, as 1.5 mm does to 0.059 in. Two that are the same as a third may still differ. */
export function sameThickness(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < Math.max(roundingOf(a), roundingOf(b));
}
