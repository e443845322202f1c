import { sortedBy } from '../../../../common/lists';
import { areaOfCounts, mapCounts, totalCount, type Counts } from '../../../pattern/pattern';
import type { Problem } from '../../../problem/problem';
import { EPSILON } from '../../../tolerances';

/** A pattern with these counts, repeated this often, meets some demand. */
export interface Proportion {
  counts: Counts;
  repeats: number;
  pieces: number;
  /** Of the pieces in one pitch. */
  area: number;
}

/** The ways to meet a demand with one pattern of at most `maxPieces`: least surplus first, then most pieces. */
export function proportionsOf(problem: Problem, demand: Counts, maxPieces: number): Proportion[] {
  const total = totalCount(demand);
  // The only numbers of repeats worth trying are those at which k pieces of some part just meet its demand.
  const options = new Set<number>();
  for (const count of demand.values()) {
    for (let k = 1; k <= count && k <= 1 + (maxPieces * count) / total; k++) options.add(Math.ceil(count / k));
  }
  const proportions = [...options].map((repeats): Proportion => {
    const counts = mapCounts(demand, (count) => Math.ceil(count / repeats));
    return { counts, repeats, pieces: totalCount(counts), area: areaOfCounts(problem, counts) };
  });
  return sortedBy(
    proportions.filter(({ pieces }) => pieces <= maxPieces),
    ({ area, repeats, pieces }) => area * repeats * (1 - EPSILON * pieces),
  );
}
