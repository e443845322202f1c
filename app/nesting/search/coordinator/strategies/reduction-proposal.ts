// The first step of pattern reduction: which runs to replace, and by a pattern of what counts.
import { sum } from '../../../../common/lists';
import { copiesOf, type Symmetry } from '../../../pattern/candidate';
import { areaOfCounts, mapCounts, totalCount, type Counts } from '../../../pattern/pattern';
import { stripCost } from '../../../planner/cost-model';
import type { Planner } from '../../../planner/planner';
import type { RoundedRun } from '../../../planner/rounded-run';
import { materialCost, type RoundedPlan } from '../../../planner/rounding';
import type { Problem, Strip } from '../../../problem/problem';
import type { Random } from '../../../random';
import { FIXED_COUNTS, PATTERN_REDUCTION } from '../../../tuning/orders';
import { proportionsOf, type Proportion } from './proportions';
import { shelveDemand } from './shelve-order';
import { randomSymmetry } from './starts';

export interface ReductionProposal {
  runs: RoundedRun[];
  strip: number;
  symmetry: Symmetry;
  /** Without images. */
  counts: Counts;
  /** The pitch at which the new run would cost as much as those that it replaces, and its density there. */
  breakEvenPitch: number;
  breakEvenDensity: number;
}

/** A few runs that could share the strip, by preference short ones, and further ones while all fit in a window. */
function chooseRuns(problem: Problem, all: RoundedRun[], { parts, width, span }: Strip, random: Random): RoundedRun[] {
  let open = all.filter(({ pieces }) => pieces.every(({ part }) => parts.includes(part)));
  const wanted = random.pick(PATTERN_REDUCTION.runCounts);
  const runs: RoundedRun[] = [];
  let room = PATTERN_REDUCTION.windowFill * width * span;
  while (open.length > 0) {
    const run = random.weighted(open, ({ length }) => length ** PATTERN_REDUCTION.lengthPower);
    room -= sum(run.timesCut(), (times, i) => times * problem.items[run.pieces[i].part].area);
    if (runs.length >= wanted && room < 0) break;
    open = open.filter((other) => other !== run);
    const types = new Set([...runs, run].flatMap(({ pieces }) => pieces.map(({ part }) => part)));
    if (types.size <= problem.maxPartTypes) runs.push(run);
  }
  return runs;
}

/** What the order would lack without these runs. */
function residualDemand(runs: RoundedRun[], { surplus }: RoundedPlan): Counts {
  const demand: Counts = new Map();
  for (const run of runs) {
    run.timesCut().forEach((times, i) => {
      const { part } = run.pieces[i];
      demand.set(part, (demand.get(part) ?? -surplus[part]) + times);
    });
  }
  return new Map([...demand].filter(([, count]) => count > 0));
}

/** Aperiodic as a rule, where the demand fits one window. Nothing for a long run of one part: lanes do that better. */
function chooseSymmetry(problem: Problem, strip: Strip, demand: Counts, random: Random): Symmetry | undefined {
  const few = totalCount(demand) <= FIXED_COUNTS.maxAperiodicPieces;
  const fitsWindow = areaOfCounts(problem, demand) < FIXED_COUNTS.maxWindowFill * strip.width * strip.span;
  if (few && fitsWindow && random.chance(PATTERN_REDUCTION.aperiodicChance)) return 'aperiodic';
  return demand.size === 1 && !few ? undefined : randomSymmetry(problem, [...demand.keys()], random);
}

/** Counts that meet the demand, most often those with the least surplus. */
function chooseProportion(
  problem: Problem,
  { width, span }: Strip,
  demand: Counts,
  symmetry: Symmetry,
  random: Random,
): Proportion | undefined {
  const { minExtraPieces, maxExtraPieces, maxCycleFill, rankSpread } = PATTERN_REDUCTION;
  const copies = copiesOf(symmetry);
  const listed = mapCounts(demand, (count) => Math.ceil(count / copies));
  const aperiodic = symmetry === 'aperiodic';
  const maxPieces = aperiodic
    ? FIXED_COUNTS.maxAperiodicPieces
    : demand.size + minExtraPieces + Math.round(maxExtraPieces * random.next() ** 2);
  const options = proportionsOf(problem, listed, maxPieces).filter(({ area, repeats }) =>
    aperiodic ? repeats === 1 : copies * area < maxCycleFill * width * Math.min(span, problem.maxFeed),
  );
  return options[Math.min(options.length - 1, Math.floor(rankSpread * random.exponential()))];
}

/**
 * A random proposal, unless it could not pay even with no waste. While the plan breaks a limit, this also gives the
 * planner shelves for the same runs, which may mend that at once.
 */
export function proposeReduction(planner: Planner, plan: RoundedPlan, random: Random): ReductionProposal | undefined {
  const { order, costModel } = planner;
  const { problem } = order;
  const index = random.chance(PATTERN_REDUCTION.plannedStripChance)
    ? random.pick(planner.plannedStrips)
    : random.below(problem.strips.length);
  const strip = problem.strips[index];
  const runs = chooseRuns(problem, plan.runs, strip, random);
  const demand = residualDemand(runs, plan);
  if (demand.size === 0) return undefined;
  const shelves = plan.feasible ? undefined : shelveDemand(order, index, demand);
  const replaces = runs.map(({ column }) => column.key);
  if (shelves) planner.add(shelves, replaces);

  const symmetry = chooseSymmetry(problem, strip, demand, random);
  const proportion = symmetry && chooseProportion(problem, strip, demand, symmetry, random);
  if (!proportion) return undefined;
  const saved = materialCost(runs, costModel) + (runs.length - 1) * costModel.changeover;
  const breakEvenPitch = saved / proportion.repeats / stripCost(costModel, strip);
  const breakEvenDensity = (copiesOf(symmetry) * proportion.area) / strip.width / breakEvenPitch;
  if (plan.feasible && breakEvenDensity > 1) return undefined;
  return { runs, strip: index, symmetry, counts: proportion.counts, breakEvenPitch, breakEvenDensity };
}
