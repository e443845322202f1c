import { greatest, range, smallest, sortedBy, sum } from '../../../../common/lists';
import { countsKey, countsOf } from '../../../pattern/pattern';
import type { Mix } from '../../../planner/lp';
import type { Planner } from '../../../planner/planner';
import type { Random } from '../../../random';
import { allPieces, copiesOf, rateOf, repeated, suits, type Draft, type Prices, type Settled } from '../../../pattern/candidate';
import { TUNING } from '../../../tuning';
import { Archive, type Entry } from '../archive';
import { someRepeat, type Singles } from './single-part';
import type { Assignment, Strategy } from './strategy';
import type { HopTask, Recipe } from '../../task';

const MOST_CANDIDATES = 20;
const MOST_DRAFTS = 500;

/** Column generation: looks for mixed patterns that are worth more than their coil at the planner's prices. */
export class Mixes implements Strategy {
  readonly archive: Archive;

  constructor(
    private readonly planner: Planner,
    private readonly singles: Singles[],
    private readonly random: Random,
  ) {
    this.archive = new Archive(1, random);
  }

  /** The duals, softened: they jump between extremes from one basis to the next. They add up to the order's cost. */
  private pricesOf(mix: Mix): Prices {
    const { blanks } = this.planner.order.problem;
    const total = sum(blanks, ({ quantity }, part) => quantity * mix.prices[part]);
    const byArea = total / sum(blanks, ({ quantity, area }) => quantity * area);
    const blend = 2 * TUNING.priceBlend * this.random.next();
    const soft = blanks.map(
      ({ area }, part) =>
        ((1 - blend) * mix.prices[part] + blend * byArea * area) * (1 + TUNING.priceNoise * this.random.normal()),
    );
    const scale = total / sum(blanks, ({ quantity }, part) => quantity * soft[part]);
    return soft.map((price) => price * scale);
  }

  /** What a millimetre of each strip costs. */
  private stripCosts({ scarcity }: Mix): number[] {
    const { order, terms } = this.planner;
    return order.problem.strips.map(({ coils }) => smallest(coils, (coil) => terms.rates[coil] + scarcity[coil]));
  }

  private wanted(parts: number[], prices: Prices): number {
    const { blanks } = this.planner.order.problem;
    return this.random.weighted(
      parts,
      (part) => (prices[part] / blanks[part].area) ** 2 * Math.sqrt(blanks[part].quantity * blanks[part].area),
    );
  }

  private recipe(strip: number, prices: Prices): Recipe {
    const { random, planner } = this;
    const { problem } = planner.order;
    const { parts, width } = problem.strips[strip];
    const kinds = range(Math.min(problem.maxPartTypes, 2 + random.below(4))).map(() => this.wanted(parts, prices));
    const repeat = someRepeat(problem, kinds, random);
    const largest = greatest(kinds, (part) => problem.blanks[part].radius);
    const chosen: number[] = [];
    for (
      let room = (width * largest * random.between(0.8, 3)) / copiesOf(repeat);
      room > 0 && chosen.length < 2 * TUNING.freshPieces;
    ) {
      const part = kinds[chosen.length] ?? random.weighted(kinds, (kind) => Math.sqrt(problem.blanks[kind].area));
      room -= problem.blanks[part].area;
      chosen.push(part);
    }
    return { repeat, parts: chosen, density: random.between(0.7, 0.85) };
  }

  /** The draft behind one of the best plan's runs. */
  private planned(): { entry?: Entry; draft: Draft } | undefined {
    const runs = this.planner.best?.schedule.runs ?? [];
    const { pattern, counts, strip } = this.random.weighted(runs, ({ length }) => length).column;
    const key = countsKey(counts);
    const same = ({ draft }: Entry): boolean =>
      draft.strip === pattern.strip &&
      draft.pieces.length * copiesOf(draft.repeat) === pattern.pieces.length &&
      countsKey(countsOf(allPieces(draft, strip.width))) === key;
    const [entry] = sortedBy(
      [...this.archive.entries, ...this.singles[pattern.pieces[0].part].archive.entries].filter(same),
      ({ draft }) => draft.length,
    );
    if (entry) return { entry, draft: entry.draft };
    return pattern.pieces.length > TUNING.mostHopPieces ? undefined : { draft: { ...pattern, repeat: 'plain' } };
  }

  next(): Assignment | undefined {
    const { planner, random, archive } = this;
    const { problem } = planner.order;
    const mix = random.chance(TUNING.ownPrices) ? planner.best?.mix : planner.relaxed;
    if (!mix || !planner.best) return undefined;
    const [prices, costs] = [this.pricesOf(mix), this.stripCosts(mix)];
    const score = (draft: Settled): number => rateOf(draft, prices) / costs[draft.strip];
    archive.trim(MOST_DRAFTS, score);

    let entry: Entry | undefined;
    let draft: Draft | undefined;
    const way = random.next();
    if (way < TUNING.plannedShare) ({ entry, draft } = this.planned() ?? {});
    else if (way < TUNING.plannedShare + TUNING.borrowShare) {
      const source = this.singles[this.wanted(range(prices.length), prices)].archive;
      draft = source.choose((single) => (single.pieces.length <= TUNING.mostHopPieces / 2 ? score(single) : 0))?.draft;
    } else if (way < 1 - TUNING.freshMixShare) draft = (entry = archive.choose(score))?.draft;

    const usedStrips = planner.best.schedule.runs.map(({ column }) => column.pattern.strip);
    const strip = draft?.strip ?? (random.chance(0.6) ? random.pick(usedStrips) : random.below(costs.length));
    if (problem.strips[strip].parts.length < 2) return undefined;
    if (
      draft &&
      draft.pieces.length <= TUNING.mostDoubled &&
      draft.repeat !== 'once' &&
      random.chance(TUNING.doubleShare)
    ) {
      draft = repeated(draft, problem.strips[strip].width, 3 - copiesOf(draft.repeat));
    }
    const start = draft ?? this.recipe(strip, prices);
    const suited = problem.strips[strip].parts.filter((part) => suits(problem.blanks[part].turns, start.repeat));
    const mates = [
      ...archive.mates(strip, prices, 6),
      ...this.singles[this.wanted(suited, prices)].archive.mates(strip, prices, 1),
    ];
    const task: HopTask = {
      kind: 'hop',
      strip,
      bar: TUNING.mixBar * costs[strip],
      start,
      prices,
      parts: way < TUNING.plannedShare / 2 && draft ? [] : random.shuffled(suited).slice(0, MOST_CANDIDATES),
      mates,
      polished: entry?.polished ?? false,
      effort: TUNING.mixEffort,
    };
    return { task, absorb: ({ drafts }) => drafts.forEach((found) => archive.add(found)) };
  }
}
