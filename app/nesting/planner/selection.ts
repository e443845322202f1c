import { sortedBy } from '../../common/lists';
import { worthOfColumn, type Column } from './column';
import { solveMix, type Mix, type Share } from './lp';
import { scheduleOf, type Schedule } from './rounding';
import type { Terms } from './cost-model';

export interface Choice {
  mix: Mix;
  schedule: Schedule;
}

export function columnsIn({ schedule }: Choice): Column[] {
  return schedule.runs.map(({ column }) => column);
}

/** What a pitch earns for its cost at these prices; above 1, it would improve the mix. */
export function yieldOf(column: Column, { prices, scarcity }: Mix): number {
  return worthOfColumn(column, prices) / (column.cost + scarcity[column.coil] * column.pattern.pitch);
}

const REWEIGHINGS = 4;
const MOST_ENTRANTS = 40;

/**
 * Chooses the runs of a plan. Each run has a fixed cost, which a linear programme cannot see,
 * so this is a local search over sets of columns, with the programme solved for each set.
 */
export class Chooser {
  /** Arithmetic done so far. */
  steps = 0;
  private readonly spend = (steps: number): void => void (this.steps += steps);

  constructor(
    private readonly terms: Terms,
    public best?: Choice,
  ) {}

  mix(columns: Column[], costOf?: (column: Column) => number): Mix | undefined {
    this.spend(2000 + 30 * columns.length);
    return solveMix(columns, this.terms, this.spend, { costOf });
  }

  private round(shares: Share[]): Schedule {
    const schedule = scheduleOf(shares, this.terms);
    for (const { pieces, pitches, column } of schedule.runs)
      this.spend(3000 + 100 * pieces.length * (pitches + column.starts.length));
    return schedule;
  }

  /** The plan from this set of columns, if it costs less than `bar`. The best of all is remembered. */
  try(columns: Column[], bar = this.best?.schedule.cost ?? Infinity): Choice | undefined {
    const mix = this.mix(columns);
    if (!mix || mix.cost >= bar) return undefined;
    let schedule = this.round(mix.shares);
    if (schedule.shortages.some((length) => length > 0)) {
      const used = mix.shares.map(({ column }) => column);
      for (const set of [used, columns]) {
        const cautious = solveMix(set, this.terms, this.spend, { cautious: true });
        const other = cautious && this.round(cautious.shares);
        if (other && other.cost < schedule.cost) schedule = other;
      }
    }
    if (schedule.cost >= bar - 1e-3) return undefined;
    const choice = { mix, schedule };
    if (schedule.cost < (this.best?.schedule.cost ?? Infinity)) this.best = choice;
    return choice;
  }

  /** The programme over all columns, with each fixed cost spread over the run that the last round gave it. */
  spread(columns: Column[], relaxed: Mix): Choice | undefined {
    const lengths = new Map<Column, number>();
    let best: Choice | undefined;
    let mix: Mix | undefined = relaxed;
    for (let round = 0; mix && round < REWEIGHINGS; round++) {
      best =
        this.try(
          mix.shares.map(({ column }) => column),
          best?.schedule.cost ?? Infinity,
        ) ?? best;
      for (const { column, pitches } of mix.shares) lengths.set(column, pitches);
      mix = this.mix(
        columns,
        (column) => column.cost + column.fixed / (lengths.get(column) ?? this.longestRun(column)),
      );
    }
    return best;
  }

  /** Pitches until the first of its parts is done. */
  private longestRun({ counts }: Column): number {
    return Math.min(...[...counts].map(([part, count]) => this.terms.demand[part] / count));
  }

  /** Drops, adds and exchanges runs for as long as that helps, or until `steps` reaches `limit`. */
  descend(start: Choice, columns: Column[], guide: Mix, limit: number): void {
    for (let current: Choice | undefined = start; current && this.steps < limit;) {
      current = this.improve(current, columns, guide, limit);
    }
  }

  private improve(current: Choice, columns: Column[], guide: Mix, limit: number): Choice | undefined {
    const own = sortedBy(current.schedule.runs, ({ length }) => length).map(({ column }) => column);
    const others = columns.filter((column) => !own.includes(column));
    const promise = (column: Column): number => -yieldOf(column, guide) - Math.min(1.05, yieldOf(column, current.mix));
    const entrants = sortedBy(others, promise).slice(0, MOST_ENTRANTS);
    this.spend(100 * others.length);
    const overlaps = (a: Column, b: Column): boolean => [...a.counts.keys()].some((part) => b.counts.has(part));
    for (const entrant of [undefined, ...entrants]) {
      const grown = entrant ? [...own, entrant] : own;
      for (const leaver of entrant ? [undefined, ...own.filter((column) => overlaps(column, entrant))] : own) {
        if (this.steps >= limit) return undefined;
        const better = this.try(
          grown.filter((column) => column !== leaver),
          current.schedule.cost,
        );
        if (better) return better;
      }
    }
    return undefined;
  }
}
