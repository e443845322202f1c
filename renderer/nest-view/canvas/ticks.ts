/** The least of 1, 2 and 5 times a power of ten that is at least `min`. */
export function roundStep(min: number): number {
  const power = 10 ** Math.floor(Math.log10(min));
  return power * ([1, 2, 5].find((factor) => factor * power >= min) ?? 10);
}

/** Keeps a tick that lies on an end of the range. */
const ROUNDING = 1e-9;

/** The multiples of `step` between two values. */
export function ticks(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - ROUNDING);
  const count = Math.floor(to / step + ROUNDING) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
