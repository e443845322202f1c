import { greatestBy, leastBy } from '../../../../common/lists';
import { copiesOf, type Compacted } from '../../../pattern/candidate';
import { countsKey, mapCounts, totalCount } from '../../../pattern/pattern';
import { columnKey } from '../../../planner/column';
import type { Planner } from '../../../planner/planner';
import { materialCost, type RoundedPlan } from '../../../planner/rounding';
import type { Random } from '../../../random';
import { PATTERN_REDUCTION } from '../../../tuning/orders';
import type { HopTask } from '../../task';
import type { Archive } from '../archive';
import { constructionFor } from './reduction-construction';
import { proposeReduction, type ReductionProposal } from './reduction-proposal';
import { fixedCountsTask } from './starts';
import type { ScheduledTask, Strategy } from './strategy';

/** A proposal that is being worked on: one pattern of fixed counts, to replace some of the plan's runs. */
interface RunReplacement {
  strip: number;
  /** Of the candidate, without images. */
  pieces: number;
  /** The keys of the columns that it would replace, and of its own. */
  replaces: string[];
  ownKeys: string[];
  /** Whether it fills the order alone, and so stays of use whatever becomes of the plan. */
  wholeOrder: boolean;
  /** The longest pitch that would pay, when the plan's material cost `planCost`. */
  breakEvenPitch: number;
  planCost: number;
  /** The shortest so far. */
  candidate?: Compacted;
  legalizationTried: boolean;
  /** Tasks spent on it. */
  visits: number;
}

/** As the plan gets cheaper, a replacement must get shorter in proportion. */
function breakEvenAt(planCost: number, replacement: RunReplacement): number {
  return (replacement.breakEvenPitch * planCost) / replacement.planCost;
}

/**
 * How near a replacement is to paying, up to 1, less a penalty for the tasks spent. It is 0 before its first result.
 */
function priorityOf(replacement: RunReplacement, planCost: number): number {
  const { candidate, visits, pieces } = replacement;
  if (!candidate) return 0;
  const penalty = PATTERN_REDUCTION.visitPenalty * (visits / pieces) ** PATTERN_REDUCTION.visitPower;
  return Math.min(1, breakEvenAt(planCost, replacement) / candidate.estimatedPitch) - penalty;
}

/**
 * Looks for one pattern whose counts match what several runs make. That saves changeovers, which dual prices cannot
 * see. It also nests small orders, where the ends of the strip matter more than the pitch.
 */
export class PatternReduction implements Strategy {
  /** By strip, symmetry and counts. */
  private readonly replacements = new Map<string, RunReplacement>();

  /** `archive` holds the mixed candidates. */
  constructor(
    private readonly planner: Planner,
    private readonly archive: Archive,
    private readonly random: Random,
  ) {}

  /** Resumes the replacement that is nearest to paying, or proposes a new one. */
  next(): ScheduledTask | undefined {
    const { planner, random } = this;
    const { proposeChance, manyRuns, noise } = PATTERN_REDUCTION;
    const plan = planner.best?.rounded;
    if (!plan) return undefined;
    const planCost = materialCost(plan.runs, planner.costModel);
    this.prune(plan, planCost);

    if (!random.chance(proposeChance * Math.min(1, plan.runs.length / manyRuns))) {
      const best = greatestBy(this.replacements.values(), (own) => priorityOf(own, planCost) + noise * random.next());
      if (best?.candidate) return this.taskFor(best, best.candidate, best.legalizationTried, plan);
    }
    const proposal = proposeReduction(planner, plan, random);
    if (!proposal) return undefined;
    const construction = constructionFor(planner.order.problem, proposal, this.archive, random);
    return this.taskFor(this.remember(proposal, plan), construction, false, plan);
  }

  /** Forgets the replacements for runs that have left the plan, and the worst one if there are too many. */
  private prune({ runs }: RoundedPlan, planCost: number): void {
    const planned = new Set(runs.map(({ column }) => column.key));
    const inPlan = (key: string): boolean => planned.has(key);
    for (const [key, { wholeOrder, ownKeys, replaces }] of this.replacements) {
      if (!wholeOrder && !ownKeys.some(inPlan) && !replaces.every(inPlan)) this.replacements.delete(key);
    }
    if (this.replacements.size <= PATTERN_REDUCTION.maxRunReplacements) return;
    // Those with no result yet go last.
    const worst = leastBy(this.replacements, ([, replacement]) => priorityOf(replacement, planCost) || Infinity);
    if (worst) this.replacements.delete(worst[0]);
  }

  /** Counts that have been proposed before keep their candidate. */
  private remember(proposal: ReductionProposal, plan: RoundedPlan): RunReplacement {
    const { strip, symmetry, counts, runs, breakEvenPitch } = proposal;
    const { order, costModel } = this.planner;
    const key = `${strip} ${symmetry} ${countsKey(counts)}`;
    const withImages = mapCounts(counts, (count) => copiesOf(symmetry) * count);
    const known = this.replacements.get(key) ?? {
      strip,
      pieces: totalCount(counts),
      legalizationTried: false,
      visits: 0,
    };
    const replacement = Object.assign(known, {
      replaces: runs.map(({ column }) => column.key),
      ownKeys: order.problem.strips[strip].coils.map((coil) => columnKey(coil, withImages)),
      wholeOrder: runs.length === plan.runs.length,
      breakEvenPitch,
      planCost: materialCost(plan.runs, costModel),
    });
    this.replacements.set(key, replacement);
    return replacement;
  }

  private taskFor(
    replacement: RunReplacement,
    start: HopTask['start'],
    onlyIfImproved: boolean,
    plan: RoundedPlan,
  ): ScheduledTask {
    const { order, costModel } = this.planner;
    const { strip, pieces, replaces } = replacement;
    const breakEven = breakEvenAt(materialCost(plan.runs, costModel), replacement);
    const payingRate = (PATTERN_REDUCTION.minShareOfBreakEven * pieces * copiesOf(start.symmetry)) / breakEven;
    // While the plan breaks a limit, any pattern that saves a run is welcome.
    const targetRate = plan.feasible ? payingRate : 0;
    replacement.visits++;
    return {
      task: { ...fixedCountsTask(order.problem, strip, start, pieces), targetRate, onlyIfImproved },
      replaces,
      onResult: ({ candidates: [found] }) => {
        if (!found || found.candidate.estimatedPitch >= (replacement.candidate?.estimatedPitch ?? Infinity)) return;
        Object.assign(replacement, found);
        if (found.candidate.symmetry !== 'aperiodic') this.archive.add(found);
      },
    };
  }
}
