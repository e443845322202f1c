import { leastBy, range, sortedBy, sum } from '../../../../common/lists';
import type { Compacted } from '../../../pattern/candidate';
import type { Pattern } from '../../../pattern/pattern';
import { stripCost } from '../../../planner/cost-model';
import type { Planner } from '../../../planner/planner';
import { costOf } from '../../../planner/selection';
import type { Problem, Strip } from '../../../problem/problem';
import { FIXED_COUNTS, WINDOW_PACKING } from '../../../tuning/orders';
import { fixedCountsTask } from './starts';
import type { ScheduledTask, Strategy } from './strategy';

/** The pieces that one window's length of coil is to hold, and their best nest so far. */
interface WindowBin {
  /** One entry for each piece. */
  parts: number[];
  area: number;
  candidate?: Compacted;
  pattern?: Pattern;
}

/** Gives each piece, largest first, to the emptiest bin. There are no bins where the order does not suit. */
function assignToBins({ items, maxPartTypes }: Problem, { width, span }: Strip, maxRuns: number): WindowBin[] {
  const { fill, maxWindows, maxCrowding } = WINDOW_PACKING;
  const { maxAperiodicPieces } = FIXED_COUNTS;
  const byArea = sum(items, ({ quantity, area }) => quantity * area) / (fill * width * span);
  const byPieces = sum(items, ({ quantity }) => quantity) / maxAperiodicPieces;
  const count = Math.ceil(Math.max(byArea, byPieces));
  // Pattern reduction nests a single window, and with more windows than parts a run for each part is as good.
  if (count < 2 || count > Math.min(maxWindows, maxRuns, items.length) || items.length > maxPartTypes) return [];

  const bins = range(count).map((): WindowBin => ({ parts: [], area: 0 }));
  for (const part of sortedBy(range(items.length), (i) => -items[i].area)) {
    for (let k = 0; k < items[part].quantity; k++) {
      const emptiest = leastBy(bins, ({ area }) => area) as WindowBin;
      emptiest.parts.push(part);
      emptiest.area += items[part].area;
    }
  }
  // Parts of very unlike sizes leave a bin empty or crowded.
  return bins.every(({ parts }) => parts.length > 0 && parts.length <= maxCrowding * maxAperiodicPieces) ? bins : [];
}

/**
 * A small order of many parts repeats badly. This packs it into a few windows, each nested alone and cut once. A window
 * is the length of coil that the line can cut between two feeds.
 */
export class WindowPacking implements Strategy {
  /** The cheapest for its width of those that take every part, or −1. */
  private readonly strip: number;
  private readonly bins: WindowBin[];
  private tasks = 0;

  constructor(private readonly planner: Planner) {
    const { order, costModel } = planner;
    const { items, strips } = order.problem;
    const shared = range(strips.length).filter((strip) => strips[strip].parts.length === items.length);
    this.strip = leastBy(shared, (strip) => stripCost(costModel, strips[strip]) / strips[strip].width) ?? -1;
    this.bins = this.strip < 0 ? [] : assignToBins(order.problem, strips[this.strip], costModel.maxRuns);
  }

  /** Whether it suits the order, and is still on trial or comes near the best plan. */
  get isCompetitive(): boolean {
    const { bins } = this;
    if (bins.length === 0) return false;
    if (this.tasks < WINDOW_PACKING.trialTasks * bins.length) return true;
    const { order, costModel, best } = this.planner;
    const lengthCost = stripCost(costModel, order.problem.strips[this.strip]);
    const cost = sum(bins, (bin) => (bin.candidate?.estimatedPitch ?? Infinity) * lengthCost + costModel.changeover);
    return cost < WINDOW_PACKING.maxCostRatio * costOf(best);
  }

  /** Shortens one bin after another. The planner gets their patterns together, once every bin has one. */
  next(): ScheduledTask {
    const { bins, planner } = this;
    const bin = bins[this.tasks++ % bins.length];
    const density = WINDOW_PACKING.fill + WINDOW_PACKING.extraDensity;
    const start = bin.candidate ?? { symmetry: 'aperiodic' as const, parts: bin.parts, density };
    const task = fixedCountsTask(planner.order.problem, this.strip, start, bin.parts.length);
    return {
      task: { ...task, onlyIfImproved: bin.pattern !== undefined },
      bypassPlanner: true,
      onResult: ({ candidates: [found], patterns: [pattern] }) => {
        if (found && found.candidate.estimatedPitch < (bin.candidate?.estimatedPitch ?? Infinity)) {
          bin.candidate = found.candidate;
        }
        if (!pattern || pattern.pitch >= (bin.pattern?.pitch ?? Infinity)) return;
        bin.pattern = pattern;
        const patterns = bins.flatMap((other) => other.pattern ?? []);
        if (patterns.length === bins.length) planner.addTogether(patterns);
      },
    };
  }
}
