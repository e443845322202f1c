import { greatest, groupBy, leastBy, range, sortedBy, sum } from '../../../../common/lists';
import type { Counts, Pattern } from '../../../pattern/pattern';
import type { Order } from '../../../problem/order';
import type { Problem } from '../../../problem/problem';
import { grid, shelve } from '../../../pattern/shelves';

/** A pattern with these counts, repeated this often, meets some need. */
export interface Proportion {
  counts: Counts;
  repeats: number;
  pieces: number;
  area: number;
}

export function areaOfCounts({ blanks }: Problem, counts: Counts): number {
  return sum([...counts], ([part, count]) => count * blanks[part].area);
}

/** The ways to meet a need with one pattern of at most `most` pieces, least surplus first. */
export function proportionsOf(problem: Problem, need: Counts, most: number): Proportion[] {
  const total = sum([...need.values()], (count) => count);
  const repeats = new Set<number>();
  for (const count of need.values()) {
    for (let k = 1; k <= count && k <= 1 + (most * count) / total; k++) repeats.add(Math.ceil(count / k));
  }
  const proportions = [...repeats].map((times): Proportion => {
    const counts = new Map([...need].map(([part, count]) => [part, Math.ceil(count / times)]));
    return {
      counts,
      repeats: times,
      pieces: sum([...counts.values()], (count) => count),
      area: areaOfCounts(problem, counts),
    };
  });
  return sortedBy(
    proportions.filter(({ pieces }) => pieces <= most),
    ({ area, repeats: times, pieces }) => area * times * (1 - 1e-9 * pieces),
  );
}

/** Shelves that meet a need in one run, with as little surplus as fits the window. */
export function shelveNeed(order: Order, strip: number, need: Counts): Pattern | undefined {
  const { problem } = order;
  if (need.size === 1) return grid(order, strip, [...need.keys()][0]);
  const { width, span } = problem.strips[strip];
  for (const { counts, area, repeats } of proportionsOf(problem, need, 200 + need.size)) {
    const pattern = area <= width * span ? shelve(order, strip, counts) : undefined;
    if (pattern && (repeats === 1 || pattern.pitch <= problem.maxFeed)) return pattern;
  }
  return undefined;
}

/** About the area that one run of these parts would take: a rare part is cut in every cycle all the same. */
function roughArea({ blanks, strips, maxPartTypes }: Problem, parts: number[]): number {
  const shared = strips.filter((strip) => parts.every((part) => strip.parts.includes(part)));
  if (shared.length === 0 || parts.length > maxPartTypes) return Infinity;
  const room = 0.5 * greatest(shared, ({ width, span }) => width * span);
  const least = sum(parts, (part) => blanks[part].area);
  if (parts.length > 1 && least > room) return Infinity;
  const cycles = Math.ceil(sum(parts, (part) => blanks[part].quantity * blanks[part].area) / room);
  return sum(parts, (part) => Math.max(cycles, blanks[part].quantity) * blanks[part].area);
}

/** Cuts a list of parts into at most `most` stretches with the least rough area, or else into equal ones. */
function grouped(problem: Problem, parts: number[], most: number): number[][] {
  const longest = 4 * Math.ceil(parts.length / most);
  const areas = parts.map((_, end) =>
    range(Math.min(longest, end + 1)).map((k) => roughArea(problem, parts.slice(end - k, end + 1))),
  );
  // best[n] is the best way found to group the first n parts.
  let best = range(parts.length + 1).map((n) => ({ area: n === 0 ? 0 : Infinity, groups: [] as number[][] }));
  for (let round = 0; round < most; round++) {
    const before = best;
    best = before.map((own, n) => {
      const total = (k: number): number => before[n - k - 1].area + areas[n - 1][k];
      const k = n > 0 ? leastBy(areas[n - 1].keys(), total) : undefined;
      if (k === undefined || total(k) >= own.area * (1 - 1e-3)) return own;
      return { area: total(k), groups: [...before[n - k - 1].groups, parts.slice(n - k - 1, n)] };
    });
  }
  const { area, groups } = best[parts.length];
  return area < Infinity ? groups : groupBy(parts, (part) => Math.floor((parts.indexOf(part) * most) / parts.length));
}

/** Shelves for these parts in as few runs as it takes. */
function shelveGroup(order: Order, parts: number[]): Pattern[] {
  if (parts.length === 0) return [];
  const { blanks, strips } = order.problem;
  const on = (strip: number): number[] => parts.filter((part) => strips[strip].parts.includes(part));
  const [strip] = sortedBy(range(strips.length), (own) => -on(own).length * 1e6 - strips[own].width);
  for (let group = on(strip); ; group = group.slice(0, -Math.ceil(group.length / 10))) {
    const pattern = shelveNeed(order, strip, new Map(group.map((part) => [part, blanks[part].quantity])));
    if (pattern)
      return [
        pattern,
        ...shelveGroup(
          order,
          parts.filter((part) => !group.includes(part)),
        ),
      ];
  }
}

/** The whole order in few runs of shelves, for when a run for each part would be too many. */
export function shelveOrder(order: Order, most: number): Pattern[] {
  const { problem } = order;
  const byQuantity = sortedBy(range(problem.blanks.length), (part) => problem.blanks[part].quantity);
  const bySheet = groupBy(
    byQuantity,
    (part) => `${order.job.parts[part].material} ${order.job.parts[part].thickness}`,
  ).flat();
  const ways = [byQuantity, bySheet].map((parts) =>
    grouped(problem, parts, most).flatMap((group) => shelveGroup(order, group)),
  );
  return ways.find(({ length }) => length <= most) ?? sortedBy(ways, ({ length }) => length)[0];
}
