// The cutting-stock LP: how many pitches of each column fill the order at the least cost.
import { range, sum } from '../../common/lists';
import { MILLIMETRES_IN } from '../../common/units';
import { LP_TOLERANCE } from '../tolerances';
import { PENALTIES } from '../tuning/planner';
import type { Column } from './column';
import type { CostModel } from './cost-model';
import { minimise } from './simplex';

export interface ColumnUse {
  column: Column;
  /** Not yet a whole number. */
  pitches: number;
}

/** The cheapest way to fill the order from some columns, if runs could stop at any point. */
export interface LpSolution {
  uses: ColumnUse[];
  /** With the fixed costs of the columns used. */
  cost: number;
  /** Dual prices: by part, what one more piece would cost. */
  partPrices: number[];
  /** Dual prices: by coil, what one more millimetre in stock would save. */
  stockPrices: number[];
}

export interface LpOptions {
  /** The cost of a pitch, in place of the column's own. */
  pitchCost?: (column: Column) => number;
  /** Leave room on each coil for the ends of every run and for rounding up. */
  reserveEnds?: boolean;
  /** Leave the limits on surplus to the trimming of the last cycles. */
  anySurplus?: boolean;
}

/** The stock's rows are in metres, which keeps their coefficients near those of the other rows. */
const METRE = MILLIMETRES_IN.m;

/**
 * A column's value at the dual prices, over its cost. Above 1 its reduced cost is negative: it would improve the LP.
 */
export function valueRatio({ counts, cost, coil, pattern }: Column, { partPrices, stockPrices }: LpSolution): number {
  let value = 0;
  for (const [part, count] of counts) value += count * partPrices[part];
  return value / (cost + stockPrices[coil] * pattern.pitch);
}

/**
 * The variables are the pitches of each column, then the metres missing from each finite coil. The rows are the demand
 * for each part, then the limits on surplus, then the finite coils. `count` is told the operations done.
 */
export function solveLp(
  columns: Column[],
  costModel: CostModel,
  count: (operations: number) => void,
  options: LpOptions = {},
): LpSolution | undefined {
  const { demand, maxPieces, stockLengths, lengthCosts } = costModel;
  const parts = demand.length;
  const capped = options.anySurplus ? [] : range(parts).filter((part) => maxPieces[part] < Infinity);
  const finite = [...new Set(columns.map(({ coil }) => coil))].filter((coil) => stockLengths[coil] < Infinity);
  const n = columns.length + finite.length;
  const bounds = [
    ...demand,
    ...capped.map((part) => -maxPieces[part]),
    ...finite.map((coil) => -stockLengths[coil] / METRE),
  ];
  const rows = new Float64Array(bounds.length * n);
  const firstCoilRow = parts + capped.length;
  columns.forEach(({ counts, coil, pattern, strip, unrollings }, j) => {
    for (const [part, pieces] of counts) rows[part * n + j] = pieces;
    capped.forEach((part, i) => (rows[(parts + i) * n + j] = -(counts.get(part) ?? 0)));
    const i = finite.indexOf(coil);
    if (i < 0) return;
    rows[(firstCoilRow + i) * n + j] = -pattern.pitch / METRE;
    if (options.reserveEnds) bounds[firstCoilRow + i] += (strip.lead + unrollings[0].extent) / METRE;
  });
  finite.forEach((_, i) => (rows[(firstCoilRow + i) * n + columns.length + i] = 1));

  const costs = [
    ...columns.map(options.pitchCost ?? (({ cost }) => cost)),
    ...finite.map((coil) => METRE * PENALTIES.shortageFactor * lengthCosts[coil]),
  ];
  const solution = minimise(costs, rows, bounds, count);
  if (!solution) {
    return capped.length > 0 ? solveLp(columns, costModel, count, { ...options, anySurplus: true }) : undefined;
  }

  const { values, duals } = solution;
  const uses = columns
    .map((column, j) => ({ column, pitches: values[j] }))
    .filter(({ pitches }) => pitches > LP_TOLERANCE);
  const stockPrices = lengthCosts.map(() => 0);
  finite.forEach((coil, i) => (stockPrices[coil] = duals[firstCoilRow + i] / METRE));
  return {
    uses,
    cost: solution.cost + sum(uses, ({ column }) => column.fixedCost),
    partPrices: range(parts).map((part) => duals[part]),
    stockPrices,
  };
}
