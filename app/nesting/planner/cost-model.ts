import { massOf, sheetsMatch } from '../../model/coil';
import type { Job } from '../../model/job';
import { greatest, sum } from '../../common/lists';
import type { Order } from '../problem/order';

/** What plans are judged by. Costs are in square millimetres of the dearest coil. */
export interface Terms {
  /** By coil: the cost of a millimetre, and the millimetres left. */
  rates: number[];
  lengths: number[];
  changeover: number;
  /** By part: the least and the most pieces. */
  demand: number[];
  most: number[];
  /** By part, the share of the largest cycle that a piece takes. */
  bulk: number[];
  /** For each limit that is broken: more than any plan's material. */
  fine: number;
  maxRuns: number;
  maxFeed: number;
}

/** Square metres of coil that a run must save to be worth its changeover, where the job does not say. */
const DEFAULT_CHANGEOVER = 1;

/** A cycle holds no more than this, unless one pitch does: longer feeds would only swell the files.
 * An order of many parts has many runs, and each gets less. */
const MOST_PLACEMENTS = 2000;
const MOST_VERTICES = 100_000;

export function thicknessOf(job: Job, coil: Job['coils'][number]): number | undefined {
  return coil.thickness ?? job.parts.find((part) => part.thickness && sheetsMatch(coil, part))?.thickness;
}

export function termsOf({ job, problem }: Order): Terms {
  const usable = problem.strips.flatMap(({ coils }) => coils);
  const prices = job.coils.map(
    (coil) => (coil.price ?? NaN) * (massOf(1, { ...coil, thickness: thicknessOf(job, coil) ?? 1 }) ?? 0),
  );
  const dearest = greatest(usable, (coil) => prices[coil]);
  // It is NaN where a usable coil has no price. Even a free coil is not worth wasting.
  const priced = dearest > 0;
  const shares = prices.map((price, coil) => (priced && usable.includes(coil) ? Math.max(0.01, price / dearest) : 1));
  const { changeover, maxRuns = Infinity, maxSurplus = Infinity } = job.limits;
  const usual = (DEFAULT_CHANGEOVER * 1e6 * sum(usable, (coil) => shares[coil])) / usable.length;
  return {
    rates: job.coils.map(({ width }, coil) => width * shares[coil]),
    lengths: job.coils.map(({ length }) => length ?? Infinity),
    changeover: changeover === undefined ? usual : changeover * (priced ? 1 / dearest : 1e6),
    demand: job.parts.map(({ quantity }) => quantity),
    most: job.parts.map((part) => part.quantity + Math.min(maxSurplus, part.maxSurplus ?? Infinity)),
    fine:
      100 *
      greatest(job.coils, ({ width }) => width) *
      sum(problem.blanks, ({ quantity }) => quantity) *
      greatest(problem.strips, ({ span, lead }) => span + lead),
    bulk: job.parts.map(
      ({ outline, holes, marks }) =>
        Math.sqrt(job.parts.length) *
        Math.max(1 / MOST_PLACEMENTS, sum([outline, ...holes, ...marks], ({ length }) => length) / MOST_VERTICES),
    ),
    maxRuns,
    maxFeed: problem.maxFeed,
  };
}
