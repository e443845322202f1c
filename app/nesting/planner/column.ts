import { countsKey, countsOf, type Counts, type Pattern } from '../pattern/pattern';
import type { Strip } from '../problem/problem';
import type { Unrolled } from '../pattern/seam';
import { startsOf } from '../pattern/make-pattern';
import { sum } from '../../common/lists';
import type { Terms } from './cost-model';

/** A pattern on one coil: a run that a plan may use, and a column of its linear programme. */
export interface Column {
  /** The same for columns with the same counts on the same coil. */
  key: string;
  pattern: Pattern;
  strip: Strip;
  coil: number;
  counts: Counts;
  /** The ways to start it that fit the window, shortest first. */
  starts: Unrolled[];
  /** In a cycle, however long the window. */
  mostPitches: number;
  /** Of one pitch. */
  cost: number;
  /** Of a run, however short: the changeover and the lead. */
  fixed: number;
}

export function columnKey(coil: number, counts: Counts): string {
  return `${coil} ${countsKey(counts)}`;
}

export function columnsOf(pattern: Pattern, strip: Strip, terms: Terms): Column[] {
  const counts = countsOf(pattern.pieces);
  const starts = startsOf(pattern, strip);
  if (starts.length === 0) return [];
  return strip.coils.map((coil) => ({
    key: columnKey(coil, counts),
    pattern,
    strip,
    coil,
    counts,
    starts,
    mostPitches: Math.floor(1 / sum(pattern.pieces, ({ part }) => terms.bulk[part])),
    cost: terms.rates[coil] * pattern.pitch,
    fixed: terms.changeover + terms.rates[coil] * (strip.lead - strip.gap),
  }));
}

export function worthOfColumn({ counts }: Column, prices: ArrayLike<number>): number {
  let worth = 0;
  for (const [part, count] of counts) worth += count * prices[part];
  return worth;
}
