import { groupBy, sortedBy } from '../../common/lists';
import { countsKey, type Pattern } from '../pattern/pattern';
import type { Order } from '../problem/order';
import { Chooser, columnsIn, yieldOf, type Choice } from './selection';
import { columnsOf, type Column } from './column';
import type { Mix } from './lp';
import { termsOf, type Terms } from './cost-model';

const MOST_MIXED = 300;
const DESCENT = 3e6;

/** Keeps every useful pattern, and the best plan that they make. */
export class Planner {
  readonly terms: Terms;
  /** The linear programme over all columns: its prices say which patterns are worth looking for. */
  relaxed?: Mix;
  private readonly chooser: Chooser;
  private readonly byKey = new Map<string, Column[]>();
  private proposals: { columns: Column[]; replaces: string[] }[] = [];

  constructor(readonly order: Order) {
    this.terms = termsOf(order);
    this.chooser = new Chooser(this.terms);
  }

  get best(): Choice | undefined {
    return this.chooser.best;
  }

  get steps(): number {
    return this.chooser.steps;
  }

  get hasNews(): boolean {
    return this.proposals.length > 0;
  }

  get columns(): Column[] {
    return [...this.byKey.values()].flat();
  }

  columnsFor(pattern: Pattern): Column[] {
    return columnsOf(pattern, this.order.problem.strips[pattern.strip], this.terms);
  }

  /** `replaces` holds the keys of the columns of the best plan that the pattern was made to stand in for. */
  add(pattern: Pattern, replaces: string[] = []): void {
    const columns = this.columnsFor(pattern);
    if (columns.length === 0) return;
    // A pattern with no overhang may beat a denser one on a short order, so it is kept apart.
    const key = `${pattern.strip} ${columns[0].starts[0].span < pattern.pitch} ${countsKey(columns[0].counts)}`;
    const known = this.byKey.get(key);
    if (known && known[0].pattern.pitch <= pattern.pitch) {
      this.proposals.push({ columns: this.terms.demand.length === 1 ? columns : [], replaces });
      return;
    }
    this.byKey.set(key, columns);
    this.proposals.push({ columns, replaces: [...replaces, ...columns.map((column) => column.key)] });
  }

  /** Adds patterns that are meant to fill the order together. */
  addTogether(patterns: Pattern[]): void {
    for (const pattern of patterns) this.add(pattern);
    this.chooser.try(patterns.flatMap((pattern) => this.columnsFor(pattern)));
  }

  /** Forgets a pattern that the verifier refused, and any plan that uses it. */
  ban(pattern: Pattern, fallback?: Choice): void {
    for (const [key, columns] of this.byKey) if (columns[0].pattern === pattern) this.byKey.delete(key);
    this.chooser.best = fallback;
  }

  replan(effort = 1): void {
    const { chooser } = this;
    for (const { columns, replaces } of this.proposals.splice(0)) {
      for (const column of columns) {
        if (column.counts.size === this.terms.demand.length) chooser.try([column]);
        const own = this.best ? columnsIn(this.best) : [];
        const kept = own.filter(({ key }) => !replaces.includes(key));
        if (kept.length < own.length) chooser.try([...kept, column]);
      }
    }
    this.relaxed = this.chooseFrom(this.columns, chooser, effort) ?? this.relaxed;
    this.prune();
  }

  /** The best plan of only some columns, apart from the planner's own. */
  bestOf(columns: Column[], effort: number): Choice | undefined {
    const chooser = new Chooser(this.terms);
    for (const column of columns) if (column.counts.size === this.terms.demand.length) chooser.try([column]);
    this.chooseFrom(columns, chooser, effort);
    return chooser.best;
  }

  /** The best plan whose runs all pass a test. */
  bestWhere(passes: (column: Column) => boolean, effort: number): Choice | undefined {
    if (this.best && columnsIn(this.best).every(passes)) return this.best;
    const choice = this.bestOf(this.columns.filter(passes), effort);
    if (choice && choice.schedule.cost < (this.best?.schedule.cost ?? Infinity)) this.chooser.best = choice;
    return choice;
  }

  private chooseFrom(columns: Column[], chooser: Chooser, effort: number): Mix | undefined {
    const relaxed = chooser.mix(columns);
    if (!relaxed) return undefined;
    const held = chooser.best;
    const fresh = chooser.spread(columns, relaxed);
    for (const start of [held, fresh])
      if (start) chooser.descend(start, columns, relaxed, chooser.steps + effort * DESCENT);
    return relaxed;
  }

  private prune(): void {
    const { relaxed } = this;
    if (!relaxed) return;
    const used = new Set([...(this.best ? columnsIn(this.best) : []), ...relaxed.shares.map(({ column }) => column)]);
    const spare = [...this.byKey].filter(([, columns]) => !columns.some((column) => used.has(column)));
    const family = ({ counts, pattern }: Column): string =>
      `${pattern.strip} ${counts.size > 1 ? '' : [...counts.keys()]}`;
    for (const group of groupBy(spare, ([, [column]]) => family(column))) {
      const [, [{ counts }]] = group[0];
      const most =
        counts.size > 1
          ? MOST_MIXED / Math.sqrt(this.order.problem.strips.length)
          : this.terms.demand.length > 1
            ? 3
            : 12;
      if (group.length <= most) continue;
      const worth = (column: Column): number =>
        counts.size > 1 ? yieldOf(column, relaxed) : column.pattern.pieces.length / column.cost;
      for (const [key] of sortedBy(group, ([, [column]]) => -worth(column)).slice(most)) this.byKey.delete(key);
    }
  }
}
