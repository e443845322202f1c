import { sum } from '../../common/lists';
import { countsKey, countsOf, type Counts, type Pattern } from '../pattern/pattern';
import { unrollingsOf, type Unrolling } from '../pattern/seam';
import type { Strip } from '../problem/problem';
import type { CostModel } from './cost-model';

/** A pattern on one coil: a run that a plan may use, and a column of the LP. */
export interface Column {
  /** The same for columns with the same counts on the same coil. */
  key: string;
  pattern: Pattern;
  strip: Strip;
  coil: number;
  counts: Counts;
  /** The ways to start it that fit the window, shortest first. */
  unrollings: Unrolling[];
  /** In a cycle, however long the window. */
  maxPitches: number;
  /** Of one pitch. */
  cost: number;
  /** Of a run, however short: the changeover and the lead. */
  fixedCost: number;
}

export function columnKey(coil: number, counts: Counts): string {
  return `${coil} ${countsKey(counts)}`;
}

/** One column for each coil of the pattern's strip, or none if the pattern does not fit the window. */
export function columnsOf(pattern: Pattern, strip: Strip, costModel: CostModel): Column[] {
  const counts = countsOf(pattern.pieces);
  const unrollings = unrollingsOf(pattern, strip);
  if (unrollings.length === 0) return [];
  return strip.coils.map((coil) => ({
    key: columnKey(coil, counts),
    pattern,
    strip,
    coil,
    counts,
    unrollings,
    maxPitches: Math.floor(1 / sum(pattern.pieces, ({ part }) => costModel.cycleShares[part])),
    cost: costModel.lengthCosts[coil] * pattern.pitch,
    fixedCost: costModel.changeover + costModel.lengthCosts[coil] * (strip.lead - strip.gap),
  }));
}
