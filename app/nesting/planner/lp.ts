import { range, sum } from '../../common/lists';
import type { Column } from './column';
import { minimise } from './simplex';
import type { Terms } from './cost-model';

export interface Share {
  column: Column;
  /** Not yet a whole number. */
  pitches: number;
}

/** The cheapest way to fill the order from some columns, if runs could stop at any point. */
export interface Mix {
  shares: Share[];
  /** With the fixed costs of the runs used. */
  cost: number;
  /** By part, what one more piece would cost; by coil, what one more millimetre would save. */
  prices: number[];
  scarcity: number[];
}

export interface MixOptions {
  /** The cost of a pitch, in place of the column's own. */
  costOf?: (column: Column) => number;
  /** Leave room on each coil for the ends of every run and for rounding up. */
  cautious?: boolean;
  /** Leave the limits on surplus to the trimming of the last cycles. */
  anySurplus?: boolean;
}

/** How many times its cost a millimetre of coil that is not there is charged. */
export const SHORTAGE = 1000;

export function solveMix(
  columns: Column[],
  terms: Terms,
  spend: (steps: number) => void,
  options: MixOptions = {},
): Mix | undefined {
  const parts = terms.demand.length;
  const capped = options.anySurplus ? [] : range(parts).filter((part) => terms.most[part] < Infinity);
  const short = [...new Set(columns.map(({ coil }) => coil))].filter((coil) => terms.lengths[coil] < Infinity);
  const n = columns.length + short.length;
  const bounds = [
    ...terms.demand,
    ...capped.map((part) => -terms.most[part]),
    ...short.map((coil) => -terms.lengths[coil] / 1000),
  ];
  const rows = new Float64Array(bounds.length * n);
  const firstCoilRow = parts + capped.length;
  columns.forEach(({ counts, coil, pattern, strip, starts }, j) => {
    for (const [part, count] of counts) rows[part * n + j] = count;
    capped.forEach((part, i) => (rows[(parts + i) * n + j] = -(counts.get(part) ?? 0)));
    const i = short.indexOf(coil);
    if (i < 0) return;
    rows[(firstCoilRow + i) * n + j] = -pattern.pitch / 1000;
    if (options.cautious) bounds[firstCoilRow + i] += (strip.lead + starts[0].span) / 1000;
  });
  short.forEach((_, i) => (rows[(firstCoilRow + i) * n + columns.length + i] = 1));

  const costs = [
    ...columns.map(options.costOf ?? (({ cost }) => cost)),
    ...short.map((coil) => 1000 * SHORTAGE * terms.rates[coil]),
  ];
  const solution = minimise(costs, rows, bounds, spend);
  if (!solution)
    return capped.length > 0 ? solveMix(columns, terms, spend, { ...options, anySurplus: true }) : undefined;

  const { values, duals } = solution;
  const shares = columns.map((column, j) => ({ column, pitches: values[j] })).filter(({ pitches }) => pitches > 1e-7);
  const scarcity = terms.rates.map(() => 0);
  short.forEach((coil, i) => (scarcity[coil] = duals[firstCoilRow + i] / 1000));
  return {
    shares,
    cost: solution.cost + sum(shares, ({ column }) => column.fixed),
    prices: range(parts).map((part) => duals[part]),
    scarcity,
  };
}
