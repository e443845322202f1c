import { greatest, range, smallest, sortedBy, sum } from '../../../../common/lists';
import {
  allowsSymmetry,
  allPieces,
  copiesOf,
  doubled,
  rateOf,
  type Candidate,
  type Compacted,
  type Prices,
} from '../../../pattern/candidate';
import { countsKey, countsOf } from '../../../pattern/pattern';
import type { LpSolution } from '../../../planner/lp';
import type { Planner } from '../../../planner/planner';
import type { RoundedRun } from '../../../planner/rounded-run';
import type { Random } from '../../../random';
import { HOPPING } from '../../../tuning/compaction';
import { COLUMN_GENERATION } from '../../../tuning/orders';
import type { Construction, HopTask } from '../../task';
import { Archive, type ArchiveEntry } from '../archive';
import type { SinglePartSearch } from './single-part';
import { randomSymmetry, shouldDouble } from './starts';
import type { ScheduledTask, Strategy } from './strategy';

/** A start for basin hopping that exists already. */
interface KnownStart {
  candidate: Candidate;
  legalizationAssigned?: boolean;
  fixedCounts?: boolean;
}

/**
 * The pricing step of column generation: it looks for mixed patterns whose pieces are worth more than their coil at
 * the LP's dual prices. That puts small parts in the gaps and holes of large ones.
 */
export class ColumnGeneration implements Strategy {
  readonly archive: Archive;

  constructor(
    private readonly planner: Planner,
    private readonly singleParts: SinglePartSearch[],
    private readonly random: Random,
  ) {
    this.archive = new Archive(COLUMN_GENERATION.archivePerNiche, random);
  }

  next(): ScheduledTask | undefined {
    const { planner, random, archive } = this;
    const { items, strips } = planner.order.problem;
    const lp = random.chance(COLUMN_GENERATION.planPricesChance) ? planner.best?.lp : planner.relaxation;
    if (!lp || !planner.best) return undefined;
    const [prices, costs] = [this.smoothedPrices(lp), this.stripCosts(lp)];
    const valueRatio = (candidate: Compacted): number => rateOf(candidate, prices) / costs[candidate.strip];
    archive.trim(COLUMN_GENERATION.archiveSize, valueRatio);

    const known = this.chooseStart(planner.best.rounded.runs, prices, valueRatio);
    const strip = known?.candidate.strip ?? this.chooseStrip();
    const { parts, width } = strips[strip];
    if (parts.length < 2) return undefined;
    const start = known && shouldDouble(known.candidate, random) ? doubled(known.candidate, width) : known?.candidate;
    const chosen = start ?? this.construction(strip, prices);
    const suited = parts.filter((part) => allowsSymmetry(items[part].poses, chosen.symmetry));
    const partners = [
      ...archive.partners(strip, prices, COLUMN_GENERATION.mixedPartners),
      ...this.archiveOf(this.choosePart(suited, prices)).partners(strip, prices, COLUMN_GENERATION.singlePartPartners),
    ];
    const task: HopTask = {
      kind: 'hop',
      strip,
      targetRate: COLUMN_GENERATION.minValueRatio * costs[strip],
      start: chosen,
      onlyIfImproved: known?.legalizationAssigned ?? false,
      prices,
      addableParts: known?.fixedCounts ? [] : random.shuffled(suited).slice(0, COLUMN_GENERATION.maxAddableParts),
      partners,
      effort: COLUMN_GENERATION.effort,
    };
    return { task, onResult: ({ candidates }) => candidates.forEach((found) => archive.add(found)) };
  }

  /**
   * Dual prices jump between extremes from one basis to the next, so they are blended towards a price by area and given
   * noise. The order's total value stays the same.
   */
  private smoothedPrices({ partPrices }: LpSolution): Prices {
    const { random } = this;
    const { items } = this.planner.order.problem;
    const total = sum(items, ({ quantity }, part) => quantity * partPrices[part]);
    const perArea = total / sum(items, ({ quantity, area }) => quantity * area);
    const blend = COLUMN_GENERATION.maxPriceBlend * random.next();
    const smoothed = items.map(({ area }, part) => {
      const blended = (1 - blend) * partPrices[part] + blend * perArea * area;
      return blended * (1 + COLUMN_GENERATION.priceNoise * random.normal());
    });
    const scale = total / sum(items, ({ quantity }, part) => quantity * smoothed[part]);
    return smoothed.map((price) => price * scale);
  }

  /** By strip, the cost of a millimetre, which is higher where its coils are running out. */
  private stripCosts({ stockPrices }: LpSolution): number[] {
    const { order, costModel } = this.planner;
    const cost = (coil: number): number => costModel.lengthCosts[coil] + stockPrices[coil];
    return order.problem.strips.map(({ coils }) => smallest(coils, cost));
  }

  private archiveOf(part: number): Archive {
    return this.singleParts[part].records.archive;
  }

  /** By preference one with a high price for its area, and a large share of the order. */
  private choosePart(parts: number[], prices: Prices): number {
    return this.random.weighted(parts, (part) => {
      const { area, quantity } = this.planner.order.problem.items[part];
      return (prices[part] / area) ** COLUMN_GENERATION.pricePower * Math.sqrt(quantity * area);
    });
  }

  private chooseStrip(): number {
    const { planner, random } = this;
    if (random.chance(COLUMN_GENERATION.plannedStripChance)) return random.pick(planner.plannedStrips);
    return random.below(planner.order.problem.strips.length);
  }

  /** A run of the plan, a candidate of one part or a mixed one. Nothing means that a start is to be constructed. */
  private chooseStart(
    runs: RoundedRun[],
    prices: Prices,
    score: (candidate: Compacted) => number,
  ): KnownStart | undefined {
    const { plannedShare, fixedCountsShare, singlePartShare, constructedShare, maxSinglePartPieces } =
      COLUMN_GENERATION;
    const draw = this.random.next();
    if (draw < plannedShare) {
      const planned = this.startFromRun(this.random.weighted(runs, ({ length }) => length));
      return planned && { ...planned, fixedCounts: draw < fixedCountsShare };
    }
    if (draw < plannedShare + singlePartShare) {
      const source = this.archiveOf(this.choosePart(range(prices.length), prices));
      const entry = source.choose((own) => (own.pieces.length <= maxSinglePartPieces ? score(own) : 0));
      return entry && { candidate: entry.candidate };
    }
    return draw < 1 - constructedShare ? this.archive.choose(score) : undefined;
  }

  /** The best archived candidate with the run's counts, which still has its symmetry, or else the pattern itself. */
  private startFromRun({ column: { pattern, counts, strip } }: RoundedRun): KnownStart | undefined {
    const key = countsKey(counts);
    const matches = ({ candidate }: ArchiveEntry): boolean =>
      candidate.strip === pattern.strip &&
      candidate.pieces.length * copiesOf(candidate.symmetry) === pattern.pieces.length &&
      countsKey(countsOf(allPieces(candidate, strip.width))) === key;
    const entries = [...this.archive.entries, ...this.archiveOf(pattern.pieces[0].part).entries].filter(matches);
    const [entry] = sortedBy(entries, ({ candidate }) => candidate.estimatedPitch);
    if (entry) return entry;
    if (pattern.pieces.length > HOPPING.maxPieces) return undefined;
    return { candidate: { ...pattern, symmetry: 'translation' } };
  }

  /** A piece of each of a few parts, and then more of those until a random length is filled. */
  private construction(strip: number, prices: Prices): Construction {
    const { random } = this;
    const { problem } = this.planner.order;
    const { items, strips, maxPartTypes } = problem;
    const { constructedParts, constructedLength, maxConstructedPieces, constructedDensity } = COLUMN_GENERATION;
    const typeCount = Math.min(maxPartTypes, random.wholeWithin(constructedParts));
    const types = range(typeCount).map(() => this.choosePart(strips[strip].parts, prices));
    const symmetry = randomSymmetry(problem, types, random);
    const radius = greatest(types, (part) => items[part].radius);
    const parts: number[] = [];
    let room = (strips[strip].width * radius * random.within(constructedLength)) / copiesOf(symmetry);
    while (room > 0 && parts.length < maxConstructedPieces) {
      const part = types[parts.length] ?? random.weighted(types, (type) => Math.sqrt(items[type].area));
      room -= items[part].area;
      parts.push(part);
    }
    return { symmetry, parts, density: random.within(constructedDensity) };
  }
}
