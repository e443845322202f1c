import { sortedBy, sum } from '../../common/lists';
import { startCycles, type Cycles } from './rounded-run';
import { SHORTAGE, type Share } from './lp';
import type { Terms } from './cost-model';

/** Runs in whole cycles that fill the order. */
export interface Schedule {
  runs: Cycles[];
  /** Material and changeovers, and a fine for each limit that is broken. */
  cost: number;
  /** By coil, the millimetres that are missing. */
  shortages: number[];
  /** By part, the pieces beyond the quantity. */
  surplus: number[];
  /** Whether it keeps every limit. */
  sound: boolean;
}

/** Rounds a mix up to whole pitches, then trims each run to what the order still needs of it. */
export function scheduleOf(shares: Share[], terms: Terms): Schedule {
  const surplus = terms.demand.map((quantity) => -quantity);
  const totals = sortedBy(
    shares,
    ({ column, pitches }) => (terms.lengths[column.coil] < Infinity ? 0 : 1) + (pitches % 1 || 1),
  ).map(({ column, pitches }) => ({ column, total: Math.max(1, Math.ceil(pitches - 1e-6)) }));
  for (const { column, total } of totals) for (const [part, count] of column.counts) surplus[part] += total * count;

  const started = totals.flatMap(({ column, total }) => {
    const spare = Math.min(total, ...[...column.counts].map(([part, count]) => Math.floor(surplus[part] / count)));
    for (const [part, count] of column.counts) surplus[part] -= spare * count;
    if (spare === total) return [];
    const run = startCycles(column, total - spare, terms.maxFeed, surplus);
    run.shorten(surplus);
    return run.cycles > 0 ? [run] : [];
  });
  for (const run of started) run.thin(surplus);

  const used = terms.lengths.map(() => 0);
  for (const run of started) used[run.column.coil] += run.length;
  const shortages = used.map((length, coil) => Math.max(0, length - terms.lengths[coil] - 1e-6));
  const material = sum(used, (length, coil) => length * terms.rates[coil]);
  const breaches =
    Math.max(0, started.length - terms.maxRuns) +
    started.filter((run) => run.cycles > 1 && run.feed > terms.maxFeed + 1e-6).length +
    sum(surplus, (extra, part) => (extra < 0 || terms.demand[part] + extra > terms.most[part] ? 1 : 0));
  const missing = sum(shortages, (length, coil) => length * terms.rates[coil]);
  return {
    runs: sortedBy(started, (run) => run.column.coil - 1 / (2 + 1 / run.length)),
    cost:
      material + terms.changeover * started.length + SHORTAGE * missing + terms.fine * (breaches + Math.sign(missing)),
    shortages,
    surplus,
    sound: breaches === 0 && missing === 0,
  };
}
