import { greatest, range, sortedBy, sum } from '../../../common/lists';
import type { Planner } from '../../planner/planner';
import type { Random } from '../../random';
import { grid } from '../../pattern/shelves';
import { TUNING } from '../../tuning';
import { Merges, ONCE_FILL } from './strategies/pattern-reduction';
import { Mixes } from './strategies/column-generation';
import { shelveOrder } from './strategies/proportions';
import { Singles } from './strategies/single-part';
import type { Assignment } from './strategies/strategy';
import { Studies } from './strategies/comparisons';
import { Windows } from './strategies/window-packing';

/** `plan` is after the best plan. `survey` weighs all coils alike, with each part on a run of its own. */
export type Aim = 'plan' | 'survey';

/** Decides what to try next. It never looks at the clock, so a longer search only continues a shorter one. */
export class Director {
  readonly studies: Studies;
  /** The tasks of the first sweep: until they are done, some angles have not been tried at all. */
  readonly openingTasks: number;
  private readonly singles: Singles[];
  private readonly mixes: Mixes;
  private readonly merges: Merges;
  private readonly dealt: Windows;
  private readonly opening: (() => Assignment)[];
  private readonly followUp: (() => Assignment | undefined)[];
  /** How many windows the order would fill. */
  private readonly windows: number;
  private sinceOpening = 0;

  constructor(
    private readonly planner: Planner,
    private readonly random: Random,
    private readonly aim: Aim,
  ) {
    const { order } = planner;
    const { problem } = order;
    const { blanks, strips } = problem;
    this.singles = blanks.map((_, part) => new Singles(problem, part, random));
    this.mixes = new Mixes(planner, this.singles, random);
    this.merges = new Merges(planner, this.mixes.archive, random);
    this.dealt = new Windows(planner);
    this.studies = new Studies(problem);
    const windows = blanks.map(
      ({ quantity, area }) => (quantity * area) / greatest(strips, ({ width, span }) => width * span),
    );
    this.windows = sum(windows, (share) => share);
    // A part that would fill only a corner of a window is better nested with the others than in lanes.
    const swept = sortedBy(range(blanks.length), (part) => -windows[part])
      .filter(
        (part) => aim === 'survey' || problem.maxPartTypes === 1 || windows[part] > Math.min(0.1, 0.1 * this.windows),
      )
      .map((part) => this.singles[part]);

    this.singles.forEach((_, part) => this.ground(part));
    const runs = Math.min(planner.terms.maxRuns, Math.ceil(2 * this.windows));
    if (aim === 'plan' && runs < blanks.length) planner.addTogether(shelveOrder(order, runs));

    // Every part gets its first sweep before any gets its second.
    const sweeps = swept.map((single) => single.opening(Math.min(30, TUNING.sweepStep * Math.sqrt(swept.length))));
    this.opening = range(Math.max(0, ...sweeps.map(({ length }) => length))).flatMap((k) =>
      sweeps.flatMap((own) => own[k] ?? []),
    );
    this.openingTasks = this.opening.length;
    this.followUp = swept.flatMap((single) =>
      single.strips.flatMap((strip) => [
        () => single.finish(strip),
        () => single.lattice(strip),
        () => single.bands(strip),
      ]),
    );
  }

  /** Makes sure that the planner has the part's grids, and sets the part's records to what the planner holds. */
  ground(part: number): void {
    const { planner } = this;
    const single = this.singles[part];
    for (const strip of single.strips) planner.add(grid(planner.order, strip, part));
    single.rates.clear();
    for (const { pattern, counts } of planner.columns) if (counts.size === 1 && counts.has(part)) single.note(pattern);
  }

  /** Mostly the part's best strip, or one that the plan uses; the others now and then, to compare them fairly. */
  private single(finishing = false): Assignment | undefined {
    const { random, planner } = this;
    const { blanks, strips } = planner.order.problem;
    const single =
      this.singles[random.weighted(range(blanks.length), (part) => blanks[part].quantity * blanks[part].area)];
    const worth = (strip: number): number =>
      single.rateOn(strip) * greatest(strips[strip].coils, (coil) => 1 / planner.terms.rates[coil]);
    const best = greatest(single.strips, worth);
    const used = planner.best?.schedule.runs.map(({ column }) => column.pattern.strip) ?? [];
    const weight = (strip: number): number =>
      0.05 + Math.exp((worth(strip) / best - 1) / 0.03) + (used.includes(strip) ? 0.3 : 0);
    const strip = this.aim === 'survey' ? random.pick(single.strips) : random.weighted(single.strips, weight);
    return finishing ? single.finish(strip) : single.next(strip);
  }

  private choose(): Assignment | undefined {
    const { random, planner } = this;
    if (this.aim === 'survey') return this.opening.shift()?.() ?? this.single();
    if (this.dealt.promising && random.chance(TUNING.smallShare)) return this.dealt.next();
    const mixed = this.singles.length > 1 && planner.order.problem.maxPartTypes > 1;
    const small = this.windows < 2 * this.singles.length;
    const unsound = planner.best?.schedule.sound === false;
    if (this.opening.length > 0 && !((small || unsound) && mixed && random.chance(0.5)))
      return this.opening.shift()?.();
    this.sinceOpening++;
    // The opening polishes nothing, so its best drafts are finished as they come in.
    if (this.sinceOpening % 5 === 4 && this.sinceOpening < 20 && !mixed) return this.single(true);
    // Bands need the results of the whole sweep, so they wait until those have come in.
    if (this.sinceOpening > 12 && this.followUp.length > 0 && random.chance(mixed ? 0.35 : 0.5))
      return this.followUp.shift()?.();
    if (this.sinceOpening > 8 && this.sinceOpening % (mixed ? 20 : 6) === 0) {
      const study = this.studies.next();
      if (study) return study;
    }
    const { onceShare, smallShare, mergeShare } = TUNING;
    const merging = this.windows < ONCE_FILL ? onceShare : small || unsound ? smallShare : mergeShare;
    if ((mixed || small) && random.chance(merging)) return this.merges.next();
    return mixed && !random.chance(TUNING.singleShare) ? this.mixes.next() : this.single();
  }

  next(): Assignment {
    for (;;) {
      const assignment = this.choose();
      if (assignment) return assignment;
    }
  }
}
