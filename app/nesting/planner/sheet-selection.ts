// Chooses the sheets of the parts and coils that state none, by branch and bound on the LP.
import { sortedBy } from '../../common/lists';
import { SHEET_CHOICE } from '../tuning/planner';
import type { Column } from './column';
import type { CostModel } from './cost-model';
import { firstFit } from './first-fit';
import { valueRatio, type LpSolution } from './lp';
import type { RunSelection } from './selection';
import type { SheetBranch, SheetRule } from './sheet-rule';

/** What the choice needs of the selector. */
export interface SheetSolver {
  costModel: CostModel;
  /** The columns of the best selection so far. */
  selected: Column[];
  solve: (columns: Column[]) => LpSolution | undefined;
  /** The selection from columns that keep the rule, given their LP. */
  select: (columns: Column[], lp: LpSolution) => RunSelection | undefined;
  operations: () => number;
}

/** The best selection that was found, and the LP over all columns of its sheets. */
export interface SheetSelection {
  selection: RunSelection;
  lp: LpSolution;
}

function largestFirst({ uses }: LpSolution): Column[] {
  return sortedBy(uses, ({ column, pitches }) => -column.cost * pitches).map(({ column }) => column);
}

/** `relaxation` is the LP over all the columns, whatever their sheets. `effort` is 0 to 1. */
export function selectSheets(
  rule: SheetRule,
  solver: SheetSolver,
  columns: Column[],
  relaxation: LpSolution,
  effort: number,
): SheetSelection | undefined {
  const ranked = sortedBy(columns, (column) => -valueRatio(column, relaxation));
  let best: SheetSelection | undefined;
  const bestCost = (): number => best?.selection.rounded.cost ?? Infinity;
  const isShort = (selection?: RunSelection): boolean => selection?.rounded.shortages.some(Boolean) ?? true;

  /** The first columns decide the sheets, and all that agree with them may be used. */
  const selectWith = (first: Column[]): RunSelection | undefined => {
    const agreeing = rule.agreeing([...first, ...ranked]);
    const lp = solver.solve(agreeing);
    const selection = lp && solver.select(agreeing, lp);
    if (selection && selection.rounded.cost < bestCost()) best = { selection, lp };
    return selection;
  };

  const wanted = largestFirst(relaxation);
  selectWith(wanted);
  if (!isShort(best?.selection) && rule.holdsFor(wanted)) return best;
  // Quick choices come first, since the branching may run out of operations.
  selectWith(firstFit(rule, solver.costModel, columns));
  const selected = solver.selected.filter((column) => columns.includes(column));
  if (selected.length > 0) selectWith([...selected, ...wanted]);
  if (!best) selectWith([...rule.fallback(columns), ...wanted]);

  const open: { branch: SheetBranch; lp: LpSolution }[] = [{ branch: rule.root(columns), lp: relaxation }];
  const addCheapestLast = (branches: SheetBranch[]): void => {
    const solved = branches.flatMap((branch) => {
      const lp = solver.solve(branch.columns);
      return lp ? [{ branch, lp }] : [];
    });
    open.push(...sortedBy(solved, ({ lp }) => -lp.cost));
  };
  const start = solver.operations();
  const budget = (): number =>
    isShort(best?.selection) ? SHEET_CHOICE.operationsWhileShort : effort * SHEET_CHOICE.operations;
  while (open.length > 0 && solver.operations() - start < budget()) {
    const { branch, lp } = open.pop()!;
    if (lp.cost >= bestCost()) continue;
    const used = largestFirst(lp);
    if (!rule.holdsFor(used)) addCheapestLast(rule.split(branch, used));
    // The LP does not see the ends of runs, so a sheet that is enough for it may still be short.
    else if (isShort(selectWith(used))) addCheapestLast(rule.split(branch, [...used, ...branch.columns]));
  }
  return best;
}
