import { groupBy, sortedBy } from '../../common/lists';
import { countsKey, type Pattern } from '../pattern/pattern';
import type { Order } from '../problem/order';
import { COLUMN_POOL } from '../tuning/planner';
import { columnsOf, type Column } from './column';
import { costModelOf, type CostModel } from './cost-model';
import { valueRatio, type LpSolution } from './lp';
import { columnsIn, columnsUsed, costOf, RunSelector, type RunSelection } from './selection';
import { SheetRule } from './sheet-rule';

/** The master problem of the column generation: it keeps the useful patterns, and the best plan that they make. */
export class Planner {
  readonly costModel: CostModel;
  /** The LP over all columns. Its dual prices say which patterns are worth looking for. */
  relaxation?: LpSolution;
  private readonly sheetRule?: SheetRule;
  private readonly selector: RunSelector;
  /** The columns of the shortest pattern for each strip and counts. */
  private readonly pool = new Map<string, Column[]>();
  /** What was added since the last `replan`. */
  private readonly pending: { columns: Column[]; replaces: string[] }[] = [];

  constructor(readonly order: Order) {
    this.costModel = costModelOf(order);
    this.sheetRule = order.fallbackCoils && new SheetRule(order.job, order.fallbackCoils);
    this.selector = new RunSelector(this.costModel, this.sheetRule);
  }

  /** The cheapest selection so far. It may be infeasible, and it has not been verified. */
  get best(): RunSelection | undefined {
    return this.selector.best;
  }

  get operations(): number {
    return this.selector.operations;
  }

  get hasPending(): boolean {
    return this.pending.length > 0;
  }

  get columns(): Column[] {
    return [...this.pool.values()].flat();
  }

  /** The strip of each run of the best plan. */
  get plannedStrips(): number[] {
    return this.bestColumns.map(({ pattern }) => pattern.strip);
  }

  private get bestColumns(): Column[] {
    return this.best ? columnsIn(this.best) : [];
  }

  private get partCount(): number {
    return this.costModel.demand.length;
  }

  columnsFor(pattern: Pattern): Column[] {
    return columnsOf(pattern, this.order.problem.strips[pattern.strip], this.costModel);
  }

  /** `replaces` holds the keys of the best plan's columns that the pattern was made to replace. */
  add(pattern: Pattern, replaces: string[] = []): void {
    const columns = this.columnsFor(pattern);
    if (columns.length === 0) return;
    // A pattern that ends within its pitch may beat a denser, interlocking one on a short order, so both are kept.
    const squareEnded = columns[0].unrollings[0].extent < pattern.pitch;
    const key = `${pattern.strip} ${squareEnded} ${countsKey(columns[0].counts)}`;
    const known = this.pool.get(key);
    if (known && known[0].pattern.pitch <= pattern.pitch) {
      // It does not enter the pool. For an order of one part it is still tried once, as its ends may be shorter.
      this.pending.push({ columns: this.partCount === 1 ? columns : [], replaces });
      return;
    }
    this.pool.set(key, columns);
    this.pending.push({ columns, replaces: [...replaces, ...columns.map((column) => column.key)] });
  }

  /** Adds patterns that are meant to fill the order together. */
  addTogether(patterns: Pattern[]): void {
    for (const pattern of patterns) this.add(pattern);
    this.selector.evaluateTogether(patterns.flatMap((pattern) => this.columnsFor(pattern)));
  }

  /** Forgets a pattern that the verifier rejected, and goes back to the last selection that it passed. */
  ban(pattern: Pattern, fallback?: RunSelection): void {
    for (const [key, columns] of this.pool) if (columns[0].pattern === pattern) this.pool.delete(key);
    this.selector.best = fallback;
  }

  /** Tries each new column alone and in place of those it replaces, then searches all. `effort` is 0 to 1. */
  replan(effort = 1): void {
    const { selector } = this;
    for (const { columns, replaces } of this.pending.splice(0)) {
      for (const column of columns) {
        if (column.counts.size === this.partCount) selector.evaluate([column]);
        const selected = this.bestColumns;
        const kept = selected.filter(({ key }) => !replaces.includes(key));
        if (kept.length < selected.length) selector.evaluate([...kept, column]);
      }
    }
    this.relaxation = selector.selectFrom(this.columns, effort) ?? this.relaxation;
    this.prune();
  }

  /** The best selection from only these columns. It leaves `best` as it is. */
  bestOf(columns: Column[], effort: number): RunSelection | undefined {
    const selector = new RunSelector(this.costModel, this.sheetRule);
    for (const column of columns) if (column.counts.size === this.partCount) selector.evaluate([column]);
    selector.selectFrom(columns, effort);
    return selector.best;
  }

  /** The best selection whose columns all pass a test. It replaces `best` if it is cheaper. */
  bestWhere(passes: (column: Column) => boolean, effort: number): RunSelection | undefined {
    if (this.best && columnsIn(this.best).every(passes)) return this.best;
    const selection = this.bestOf(this.columns.filter(passes), effort);
    if (costOf(selection) < costOf(this.best)) this.selector.best = selection;
    return selection;
  }

  /** Drops the worst unused patterns of each group: the mixed ones on a strip, or those of one part on a strip. */
  private prune(): void {
    const { relaxation } = this;
    if (!relaxation) return;
    const used = new Set([...this.bestColumns, ...columnsUsed(relaxation)]);
    const unused = [...this.pool]
      .filter(([, columns]) => !columns.some((column) => used.has(column)))
      .map(([key, [column]]) => ({ key, column }));
    const groups = groupBy(
      unused,
      ({ column: { counts, pattern } }) => `${pattern.strip} ${counts.size > 1 ? 'mixed' : [...counts.keys()]}`,
    );
    const maxMixed = COLUMN_POOL.maxMixed / Math.sqrt(this.order.problem.strips.length);
    const maxUnmixed = this.partCount > 1 ? COLUMN_POOL.maxPerPart : COLUMN_POOL.maxForOnlyPart;
    for (const group of groups) {
      const mixed = group[0].column.counts.size > 1;
      const keep = mixed ? maxMixed : maxUnmixed;
      if (group.length <= keep) continue;
      const merit = (column: Column): number =>
        mixed ? valueRatio(column, relaxation) : column.pattern.pieces.length / column.cost;
      for (const { key } of sortedBy(group, ({ column }) => -merit(column)).slice(keep)) this.pool.delete(key);
    }
  }
}
