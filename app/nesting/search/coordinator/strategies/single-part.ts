import { greatest, groupBy, greatestBy, range } from '../../../../common/lists';
import { DEGREE } from '../../../../geometry/transform';
import { sweepAngles } from '../../../lanes/angles';
import { copiesOf, doubled, rateOf, type Compacted, type Prices } from '../../../pattern/candidate';
import { imposeHalfTurn } from '../../../pattern/half-turn';
import type { NestItem } from '../../../problem/item';
import { hasFixedAngles } from '../../../problem/poses';
import type { Problem } from '../../../problem/problem';
import type { Random } from '../../../random';
import { SINGLE_PART, TARGET_RATE } from '../../../tuning/single-part';
import type { Construction, HopTask, SweepTask, Task, TaskTarget } from '../../task';
import type { ArchiveEntry } from '../archive';
import { SinglePartRecords } from './single-part-records';
import { randomSymmetry, shouldDouble } from './starts';
import type { DeferredTask, ScheduledTask } from './strategy';

/**
 * Looks for patterns of one part alone. Lanes, bands and lattices give regular layouts at once, and basin hopping
 * improves on those and on random constructions.
 */
export class SinglePartSearch {
  readonly records: SinglePartRecords;
  /** Those that the part fits. */
  readonly strips: number[];
  private readonly item: NestItem;
  /** 1 for this part, so that a rate is pieces for a millimetre. */
  private readonly prices: Prices;

  constructor(
    private readonly problem: Problem,
    private readonly part: number,
    private readonly random: Random,
  ) {
    this.item = problem.items[part];
    this.strips = range(problem.strips.length).filter((strip) => problem.strips[strip].parts.includes(part));
    this.prices = problem.items.map((_, i) => (i === part ? 1 : 0));
    this.records = new SinglePartRecords(this.prices, this.strips.length, random);
  }

  /** One sweep of the angles, this many degrees apart, in small tasks that each take angles from all round. */
  firstSweep(degrees: number): DeferredTask[] {
    const { poses, edgeAngles, radius } = this.item;
    const angles = sweepAngles(poses, edgeAngles, degrees * DEGREE);
    const count = Math.ceil(angles.length / (SINGLE_PART.anglesPerSweep / (poses.mirror ? 2 : 1)));
    const [first, ...rest] = this.stripsByGap().flatMap((strips) =>
      range(count).map((k): DeferredTask => {
        const own = angles.filter((_, i) => i % count === k);
        // In an order, every part should have lanes before time goes into compaction.
        return () => this.sweep(own, strips, k === 0 && this.problem.items.length > 1 ? 'slide' : 'compact');
      }),
    );
    // For a small part the best lattice is hard to beat, and knowing it early saves compacting worse lanes.
    const lattices = this.strips
      .filter((strip) => this.problem.strips[strip].width > SINGLE_PART.smallPartRadii * radius)
      .slice(-SINGLE_PART.maxEarlyLattices)
      .map((strip) => (): ScheduledTask => this.lattice(strip));
    return [first, ...lattices, ...rest];
  }

  /** What every strip should get once after the first sweep. */
  followUps(): DeferredTask[] {
    return this.strips.flatMap((strip): DeferredTask[] => [
      () => this.legalizeBest(strip),
      () => this.lattice(strip),
      () => this.bands(strip),
    ]);
  }

  /** A task of a random kind. Where one kind does not apply, the next is tried. */
  next(strip: number): ScheduledTask | undefined {
    const { random } = this;
    if (random.chance(SINGLE_PART.lanesChance)) {
      const lanes = random.chance(SINGLE_PART.bandsChance) ? this.bands(strip) : this.randomSweep(strip);
      if (lanes) return lanes;
    }
    if (random.chance(SINGLE_PART.latticeChance)) return this.lattice(strip);
    const constructed = random.chance(SINGLE_PART.constructChance) ? this.hopFromConstruction(strip) : undefined;
    return constructed ?? this.hopFromArchive(strip) ?? this.hopFromConstruction(strip) ?? this.randomSweep(strip);
  }

  /** A short hop task on the strip's best candidate, unless another task has had it to legalize. */
  legalizeBest(strip: number): ScheduledTask | undefined {
    const entries = this.records.archive.entries.filter(({ candidate }) => candidate.strip === strip);
    const best = greatestBy(entries, ({ candidate }) => rateOf(candidate, this.prices));
    return best && !best.legalizationAssigned
      ? this.hop(strip, best.candidate, best, SINGLE_PART.legalizeEffort)
      : undefined;
  }

  private gapOf(strip: number): number {
    return this.problem.strips[strip].gap;
  }

  private stripsByGap(): number[][] {
    return groupBy(this.strips, (strip) => this.gapOf(strip));
  }

  /** A little over the best rate so far. On a short run it is lower, since squarer ends may make up for the rate. */
  private target(strip: number): TaskTarget {
    const { minEndShare, maxAllowance, minImprovement } = TARGET_RATE;
    const rate = this.records.bestRate(strip);
    const allowance = Math.min(maxAllowance, (this.item.radius * rate) / this.item.quantity - minEndShare);
    return { strip, targetRate: rate * (allowance > 0 ? 1 - allowance : minImprovement) };
  }

  private recorded(task: Task, strip: number): ScheduledTask {
    return { task, onResult: (result) => this.records.add(task, this.gapOf(strip), result) };
  }

  private sweep(angles: number[], strips: number[], lastStage: SweepTask['lastStage']): ScheduledTask {
    const targets = strips.map((strip) => this.target(strip));
    return this.recorded({ kind: 'sweep', part: this.part, angles, targets, lastStage }, strips[0]);
  }

  private randomSweep(strip: number): ScheduledTask | undefined {
    const { random } = this;
    const { poses, edgeAngles } = this.item;
    if (hasFixedAngles(poses) && random.chance(SINGLE_PART.skipFixedSweepChance)) return undefined;
    const angles = random.shuffled(sweepAngles(poses, edgeAngles, DEGREE, random.next() * DEGREE));
    const strips = this.strips.filter((other) => this.gapOf(other) === this.gapOf(strip));
    return this.sweep(angles.slice(0, SINGLE_PART.anglesPerSweep), strips, 'legalize');
  }

  private bands(strip: number): ScheduledTask | undefined {
    const bands = this.records.bandsByGap.get(this.gapOf(strip));
    return bands && this.recorded({ kind: 'bands', part: this.part, bands, ...this.target(strip) }, strip);
  }

  private lattice(strip: number): ScheduledTask {
    const lattices = this.records.latticesByGap.get(this.gapOf(strip)) ?? [];
    return this.recorded({ kind: 'lattice', part: this.part, lattices, ...this.target(strip) }, strip);
  }

  /** Starts from as many pieces as the best rate puts in a random pitch, unless those are too many. */
  private hopFromConstruction(strip: number): ScheduledTask | undefined {
    const { problem, part, item, random } = this;
    const rate = this.records.bestRate(strip);
    const symmetry = randomSymmetry(problem, [part], random);
    const pitch = 2 * item.radius * 2 ** random.within(SINGLE_PART.constructedPitch);
    const count = Math.max(1, Math.round((pitch * rate) / copiesOf(symmetry)));
    if (count > SINGLE_PART.maxConstructedPieces) return undefined;
    const density = (random.within(SINGLE_PART.constructedDensity) * rate * item.area) / problem.strips[strip].width;
    const construction: Construction = { symmetry, parts: range(count).map(() => part), density };
    return this.hop(strip, construction);
  }

  /** Starts from a good candidate, at times doubled or given a half-turn symmetry. */
  private hopFromArchive(strip: number): ScheduledTask | undefined {
    const { problem, random } = this;
    const { archive } = this.records;
    const rateHere = (candidate: Compacted): number => (candidate.strip === strip ? rateOf(candidate, this.prices) : 0);
    const top = greatest(archive.entries, ({ candidate }) => rateHere(candidate));
    const entry = archive.choose((candidate) => (candidate.strip === strip ? rateHere(candidate) / top : 0));
    if (!entry) return undefined;
    const { candidate } = entry;
    let start = shouldDouble(candidate, random) ? doubled(candidate, problem.strips[strip].width) : candidate;
    if (candidate.symmetry === 'translation' && random.chance(SINGLE_PART.halfTurnChance)) {
      start = imposeHalfTurn(problem, candidate, random) ?? start;
    }
    return this.hop(strip, start, start === candidate ? entry : undefined);
  }

  /** `entry` is the start's own, if it comes unchanged from the archive. */
  private hop(
    strip: number,
    start: HopTask['start'],
    entry?: ArchiveEntry,
    effort = 2 ** (SINGLE_PART.effortSpread * this.random.next()),
  ): ScheduledTask {
    const { prices } = this;
    const task: HopTask = {
      kind: 'hop',
      ...this.target(strip),
      start,
      onlyIfImproved: entry?.legalizationAssigned ?? false,
      prices,
      addableParts: [this.part],
      partners: this.records.archive.partners(strip, prices, SINGLE_PART.partners),
      effort,
    };
    // Marked now, so that other tasks in flight do not legalize it too.
    if (entry) entry.legalizationAssigned = true;
    return this.recorded(task, strip);
  }
}
