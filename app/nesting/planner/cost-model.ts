import { greatest, smallest, sum } from '../../common/lists';
import { MILLIMETRES_IN } from '../../common/units';
import { massOf, sheetsMatch, type Coil } from '../../model/coil';
import type { Job } from '../../model/job';
import { MAX_CYCLE_PLACEMENTS, MAX_CYCLE_VERTICES } from '../limits';
import type { Order } from '../problem/order';
import type { Strip } from '../problem/problem';
import { PENALTIES } from '../tuning/planner';

/** What plans are judged by. Costs are in square millimetres of the dearest coil. */
export interface CostModel {
  /** By coil, the cost of a millimetre. */
  lengthCosts: number[];
  /** By coil, the millimetres in stock. */
  stockLengths: number[];
  /** The cost of each run. */
  changeover: number;
  /** By part, the pieces ordered. */
  demand: number[];
  /** By part, the demand and the allowed surplus. */
  maxPieces: number[];
  /** By part, the share of the largest allowed cycle that one piece takes. */
  cycleShares: number[];
  /** The cost of each broken limit: more than any plan's material. */
  penalty: number;
  maxRuns: number;
  maxFeed: number;
}

const SQUARE_METRE = MILLIMETRES_IN.m * MILLIMETRES_IN.m;
/** Square metres of coil that a run must save, where the job does not say. */
const DEFAULT_CHANGEOVER = 1;
/** A coil costs at least this share of the dearest, so that even a free one is not wasted. */
const MIN_PRICE_SHARE = 0.01;

/** The coil with the material and thickness of parts that may be cut from it, where it states none of its own. */
export function withLikelySheet(job: Job, coil: Coil): Coil {
  return job.parts.reduce(
    (known, part) =>
      sheetsMatch(known, part)
        ? { ...known, material: known.material ?? part.material, thickness: known.thickness ?? part.thickness }
        : known,
    coil,
  );
}

/** The cost of a millimetre of a strip, on the cheapest of its coils. */
export function stripCost({ lengthCosts }: CostModel, { coils }: Strip): number {
  return smallest(coils, (coil) => lengthCosts[coil]);
}

export function costModelOf({ job, problem }: Order): CostModel {
  const usable = problem.strips.flatMap(({ coils }) => coils);
  const areaPrices = job.coils
    .map((coil) => withLikelySheet(job, coil))
    .map((coil) => (coil.price ?? NaN) * (massOf(1, { ...coil, thickness: coil.thickness ?? 1 }) ?? 0));
  const dearest = greatest(usable, (coil) => areaPrices[coil]);
  // `dearest` is NaN where a usable coil has no price. Then area alone counts.
  const priced = dearest > 0;
  const priceShares = areaPrices.map((price, coil) =>
    priced && usable.includes(coil) ? Math.max(MIN_PRICE_SHARE, price / dearest) : 1,
  );
  const { changeover, maxRuns = Infinity, maxSurplus = Infinity } = job.limits;
  const defaultChangeover =
    (DEFAULT_CHANGEOVER * SQUARE_METRE * sum(usable, (coil) => priceShares[coil])) / usable.length;
  return {
    lengthCosts: job.coils.map(({ width }, coil) => width * priceShares[coil]),
    stockLengths: job.coils.map(({ length }) => length ?? Infinity),
    changeover: changeover === undefined ? defaultChangeover : changeover * (priced ? 1 / dearest : SQUARE_METRE),
    demand: job.parts.map(({ quantity }) => quantity),
    maxPieces: job.parts.map((part) => part.quantity + Math.min(maxSurplus, part.maxSurplus ?? Infinity)),
    penalty:
      PENALTIES.penaltyFactor *
      greatest(job.coils, ({ width }) => width) *
      sum(problem.items, ({ quantity }) => quantity) *
      greatest(problem.strips, ({ span, lead }) => span + lead),
    cycleShares: job.parts.map(({ outline, holes, marks }) => {
      const vertices = sum([outline, ...holes, ...marks], ({ length }) => length);
      return Math.sqrt(job.parts.length) * Math.max(1 / MAX_CYCLE_PLACEMENTS, vertices / MAX_CYCLE_VERTICES);
    }),
    maxRuns,
    maxFeed: problem.maxFeed,
  };
}
