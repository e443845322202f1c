import { sortedBy, sum } from '../../common/lists';
import { ROUNDING_TOLERANCE } from '../tolerances';
import { PENALTIES } from '../tuning/planner';
import type { CostModel } from './cost-model';
import type { ColumnUse } from './lp';
import { shortestRun, type RoundedRun } from './rounded-run';

/** An LP solution rounded to runs of whole cycles. */
export interface RoundedPlan {
  runs: RoundedRun[];
  /** Material and changeovers, and a penalty for each limit that is broken. */
  cost: number;
  /** By coil, the millimetres that are missing. */
  shortages: number[];
  /** By part, the pieces beyond the quantity. */
  surplus: number[];
  /** Whether it keeps every limit. */
  feasible: boolean;
}

export function materialCost(runs: RoundedRun[], { lengthCosts }: CostModel): number {
  return sum(runs, ({ length, column }) => length * lengthCosts[column.coil]);
}

/** Rounds each use up to whole pitches, then trims each run to what the order still needs of it. */
function roundRuns(uses: ColumnUse[], costModel: CostModel): Pick<RoundedPlan, 'runs' | 'surplus'> {
  const surplus = costModel.demand.map((quantity) => -quantity);
  // Earlier runs are trimmed most: those on finite coils, then those that rounding up added most to.
  const totals = sortedBy(
    uses,
    ({ column, pitches }) => (costModel.stockLengths[column.coil] < Infinity ? 0 : 1) + (pitches % 1 || 1),
  ).map(({ column, pitches }) => ({ column, total: Math.max(1, Math.ceil(pitches - ROUNDING_TOLERANCE)) }));
  for (const { column, total } of totals) for (const [part, count] of column.counts) surplus[part] += total * count;

  const runs = totals.flatMap(({ column, total }) => {
    const spare = Math.min(total, ...[...column.counts].map(([part, count]) => Math.floor(surplus[part] / count)));
    for (const [part, count] of column.counts) surplus[part] -= spare * count;
    if (spare === total) return [];
    const run = shortestRun(column, total - spare, costModel.maxFeed, surplus);
    run.trimEnd(surplus);
    return run.cycles > 0 ? [run] : [];
  });
  for (const run of runs) run.omitSurplus(surplus);
  return { runs, surplus };
}

/**
 * A sort key. The length becomes a fraction under 1/2, so it decides only among the runs of one coil. That also drops
 * its last digits: runs whose lengths differ only by rounding error tie, and keep their order.
 */
function byCoilThenLongest({ column, length }: RoundedRun): number {
  const lengthFraction = 1 / (2 + 1 / length);
  return column.coil - lengthFraction;
}

export function roundPlan(uses: ColumnUse[], costModel: CostModel): RoundedPlan {
  const { stockLengths, lengthCosts, demand, maxPieces, maxRuns, maxFeed, changeover, penalty } = costModel;
  const { runs, surplus } = roundRuns(uses, costModel);
  const used = stockLengths.map(() => 0);
  for (const run of runs) used[run.column.coil] += run.length;
  const shortages = used.map((length, coil) => Math.max(0, length - stockLengths[coil] - ROUNDING_TOLERANCE));
  const material = sum(used, (length, coil) => length * lengthCosts[coil]);
  const missing = sum(shortages, (length, coil) => length * lengthCosts[coil]);
  const brokenLimits =
    Math.max(0, runs.length - maxRuns) +
    runs.filter((run) => run.cycles > 1 && run.feed > maxFeed + ROUNDING_TOLERANCE).length +
    sum(surplus, (extra, part) => (extra < 0 || demand[part] + extra > maxPieces[part] ? 1 : 0));
  return {
    runs: sortedBy(runs, byCoilThenLongest),
    cost:
      material +
      changeover * runs.length +
      PENALTIES.shortageFactor * missing +
      penalty * (brokenLimits + Math.sign(missing)),
    shortages,
    surplus,
    feasible: brokenLimits === 0 && missing === 0,
  };
}
