// Shelf patterns that several parts share. They give a plan within the limit on runs before any task has run.
import { greatest, greatestBy, groupBy, leastBy, range, sortedBy, sum } from '../../../../common/lists';
import { groupBySheet } from '../../../../model/coil';
import type { Counts, Pattern } from '../../../pattern/pattern';
import { gridPattern, shelfPattern } from '../../../pattern/shelves';
import type { Order } from '../../../problem/order';
import type { Problem } from '../../../problem/problem';
import { SHELVING } from '../../../tuning/problem';
import { proportionsOf } from './proportions';

/** Shelves that meet a demand in one run, with as little surplus as fits the window. */
export function shelveDemand(order: Order, strip: number, demand: Counts): Pattern | undefined {
  const { problem } = order;
  if (demand.size === 1) return gridPattern(order, strip, [...demand.keys()][0]);
  const { width, span } = problem.strips[strip];
  for (const { counts, area, repeats } of proportionsOf(problem, demand, SHELVING.maxPieces + demand.size)) {
    const pattern = area <= width * span ? shelfPattern(order, strip, counts) : undefined;
    if (pattern && (repeats === 1 || pattern.pitch <= problem.maxFeed)) return pattern;
  }
  return undefined;
}

/** About the area that one run of these parts would take: a rare part is cut in every cycle all the same. */
function estimateArea({ items, strips, maxPartTypes }: Problem, parts: number[]): number {
  const shared = strips.filter((strip) => parts.every((part) => strip.parts.includes(part)));
  if (shared.length === 0 || parts.length > maxPartTypes) return Infinity;
  const room = SHELVING.windowFill * greatest(shared, ({ width, span }) => width * span);
  if (parts.length > 1 && sum(parts, (part) => items[part].area) > room) return Infinity;
  const cycles = Math.ceil(sum(parts, (part) => items[part].quantity * items[part].area) / room);
  return sum(parts, (part) => Math.max(cycles, items[part].quantity) * items[part].area);
}

/**
 * Divides a list of parts into at most `maxGroups` consecutive groups with the least estimated area, by dynamic
 * programming. Where no such division fits the line, the groups are of equal size.
 */
function partition(problem: Problem, parts: number[], maxGroups: number): number[][] {
  const maxSize = SHELVING.maxGroupSize * Math.ceil(parts.length / maxGroups);
  // areas[end][k] is for the group of k + 1 parts that ends at `end`.
  const areas = parts.map((_, end) =>
    range(Math.min(maxSize, end + 1)).map((k) => estimateArea(problem, parts.slice(end - k, end + 1))),
  );
  // best[n] is the best way found to group the first n parts. Each round allows one more group.
  let best = range(parts.length + 1).map((n) => ({ area: n === 0 ? 0 : Infinity, groups: [] as number[][] }));
  for (let round = 0; round < maxGroups; round++) {
    const before = best;
    best = before.map((known, n) => {
      const total = (k: number): number => before[n - k - 1].area + areas[n - 1][k];
      const k = n > 0 ? leastBy(areas[n - 1].keys(), total) : undefined;
      if (k === undefined || total(k) >= known.area * (1 - SHELVING.minGroupGain)) return known;
      return { area: total(k), groups: [...before[n - k - 1].groups, parts.slice(n - k - 1, n)] };
    });
  }
  const { area, groups } = best[parts.length];
  if (area < Infinity) return groups;
  return groupBy(parts, (part) => Math.floor((parts.indexOf(part) * maxGroups) / parts.length));
}

/** Shelves for these parts in as few runs as it takes. */
function shelveGroup(order: Order, parts: number[]): Pattern[] {
  if (parts.length === 0) return [];
  const { items, strips } = order.problem;
  const partsOn = (strip: number): number[] => parts.filter((part) => strips[strip].parts.includes(part));
  // The widest of the strips that take most of them.
  const widestFirst = sortedBy(range(strips.length), (strip) => -strips[strip].width);
  const strip = greatestBy(widestFirst, (other) => partsOn(other).length) as number;
  // The group shrinks until it fits. One part alone always does.
  for (let group = partsOn(strip); ; group = group.slice(0, -Math.ceil(group.length / SHELVING.shrinkDivisor))) {
    const pattern = shelveDemand(order, strip, new Map(group.map((part) => [part, items[part].quantity])));
    const rest = parts.filter((part) => !group.includes(part));
    if (pattern) return [pattern, ...shelveGroup(order, rest)];
  }
}

/** The whole order in `maxRuns` runs of shelves, or as few more as it takes. Parts of like quantity share a run. */
export function shelveOrder(order: Order, maxRuns: number): Pattern[] {
  const { problem, job } = order;
  const byQuantity = sortedBy(range(problem.items.length), (part) => problem.items[part].quantity);
  const bySheet = groupBySheet(byQuantity, (part) => job.parts[part]).flat();
  const ways = [byQuantity, bySheet].map((parts) =>
    partition(problem, parts, maxRuns).flatMap((group) => shelveGroup(order, group)),
  );
  return ways.find(({ length }) => length <= maxRuns) ?? sortedBy(ways, ({ length }) => length)[0];
}
