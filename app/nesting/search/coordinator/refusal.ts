// Why a search ended without a plan. What is known before the search is in problem/refusals.ts.
import { sum } from '../../../common/lists';
import { msg, type Message } from '../../../messages/message';
import { massOf } from '../../../model/coil';
import { InfeasibleError } from '../../../model/errors';
import type { Job } from '../../../model/job';
import { withLikelySheet } from '../../planner/cost-model';
import type { Planner } from '../../planner/planner';
import type { RoundedPlan } from '../../planner/rounding';

// A shortage is rounded up to 10 mm and to a tenth of a kilogram.
const LENGTH_STEP = 10;
const MASS_STEPS_PER_KG = 10;
/** A shortage under this share of the largest is not named on its own. */
const MIN_SHORTAGE_SHARE = 0.02;

/** The refusal at the end of a search. With any rejections, a bug in the search may be what caused it. */
export class NoPlanError extends InfeasibleError {
  constructor(
    reason: Message,
    readonly rejections: number,
  ) {
    super(reason);
  }
}

/** By coil, the millimetres missing. Rounding leaves small shortages on used-up coils; those join the largest. */
function significantShortages({ coils }: Job, shortages: number[]): number[] {
  const areas = shortages.map((length, i) => length * coils[i].width);
  const largest = Math.max(...areas);
  const isSmall = (area: number): boolean => area < MIN_SHORTAGE_SHARE * largest;
  const small = sum(areas, (area) => (isSmall(area) ? area : 0));
  return areas.map((area, i) => (isSmall(area) ? 0 : area + (area === largest ? small : 0)) / coils[i].width);
}

function shortagesOf(job: Job, plan: RoundedPlan): Message[] {
  return significantShortages(job, plan.shortages).flatMap((missing, i) => {
    if (missing === 0) return [];
    const coil = withLikelySheet(job, job.coils[i]);
    const { thickness } = coil;
    const mass = massOf(missing * coil.width, { ...coil, thickness: thickness ?? 1 }) ?? 0;
    const shortage = {
      length: Math.ceil(missing / LENGTH_STEP) * LENGTH_STEP,
      mass: Math.ceil(mass * MASS_STEPS_PER_KG) / MASS_STEPS_PER_KG,
      coil: coil.id,
      width: coil.width,
    };
    return thickness ? msg('nesting.shortBy', shortage) : msg('nesting.shortByUnknownThickness', shortage);
  });
}

/** `nearest` is the cheapest plan that was found, which breaks a limit. */
export function whyInfeasible({ order: { job }, costModel }: Planner, nearest: RoundedPlan | undefined): Message {
  if (!nearest) return msg('nesting.noPlan');
  const { maxRuns, demand, maxPieces } = costModel;
  const shortages = shortagesOf(job, nearest);
  if (shortages.length > 0) return msg('nesting.stockShort', { shortages });
  if (nearest.runs.length > maxRuns) return msg('nesting.tooManyRuns', { limit: maxRuns, runs: nearest.runs.length });
  const over = nearest.surplus.findIndex((extra, part) => demand[part] + extra > maxPieces[part]);
  if (over >= 0) return msg('nesting.tooMuchSurplus', { surplus: nearest.surplus[over], part: job.parts[over].id });
  return msg('nesting.noPlan');
}
