// First fit decreasing, with sheets as the bins. It needs no LP, so it serves orders too large to branch on.
import { distinctBy, groupBy, leastBy, sortedBy, sum } from '../../common/lists';
import type { SheetGroups } from '../problem/sheet-groups';
import { PENALTIES } from '../tuning/planner';
import type { Column } from './column';
import type { CostModel } from './cost-model';
import type { SheetRule } from './sheet-rule';

/** The plan so far. `left` is by coil, in millimetres. */
interface SheetFilling {
  columns: Column[];
  groups: SheetGroups;
  left: number[];
  cost: number;
}

const partOf = ({ pattern }: Column): number => pattern.pieces[0].part;
const pieceCost = ({ cost, pattern }: Column): number => cost / pattern.pieces.length;

/** Makes one part from its columns in turn, as far as their sheets agree and their coils last. */
function fill(rule: SheetRule, before: SheetFilling, columns: Column[], demand: number): SheetFilling {
  const after = { ...before, columns: [...before.columns], groups: before.groups.copy(), left: [...before.left] };
  let missing = demand;
  for (const column of columns) {
    const { coil, pattern, strip, unrollings } = column;
    const ends = strip.lead + unrollings[0].extent;
    const pitches = Math.min(missing / pattern.pieces.length, (after.left[coil] - ends) / pattern.pitch);
    if (pitches <= 0 || !after.groups.tryJoin(rule.membersOf(column))) continue;
    after.columns.push(column);
    after.left[coil] -= pitches * pattern.pitch + ends;
    after.cost += pitches * column.cost + column.fixedCost;
    missing -= Math.ceil(pitches * pattern.pieces.length);
  }
  after.cost += PENALTIES.shortageFactor * Math.max(0, missing) * pieceCost(columns[0]);
  return after;
}

/** Columns of single parts that keep the rule. Parts with the fewest coils choose first, and of those the largest. */
export function firstFit(rule: SheetRule, { demand, stockLengths }: CostModel, columns: Column[]): Column[] {
  const singles = sortedBy(
    columns.filter(({ counts }) => counts.size === 1),
    pieceCost,
  );
  const byPart = groupBy(singles, partOf).map((own) => distinctBy(own, ({ coil }) => coil));
  const largestFirst = sortedBy(byPart, (own) => -demand[partOf(own[0])] * sum(own, pieceCost));
  let filling: SheetFilling = { columns: [], groups: rule.newGroups(), left: stockLengths, cost: 0 };
  for (const own of sortedBy(largestFirst, ({ length }) => length)) {
    const { groups, left } = filling;
    const open = sortedBy(own, ({ coil }) => (left[coil] > 0 ? 0 : 1));
    // The first column decides the sheet, so each sheet goes first once.
    const firsts = distinctBy(open, (column) => JSON.stringify(groups.valuesOf(rule.membersOf(column))));
    const tried = firsts.map((first) => {
      const decided = { ...filling, groups: groups.copy() };
      if (!decided.groups.tryJoin(rule.membersOf(first))) return { ...decided, cost: Infinity };
      return fill(rule, { ...decided, columns: [...decided.columns, first] }, own, demand[partOf(first)]);
    });
    filling = { ...leastBy(tried, ({ cost }) => cost)!, cost: 0 };
  }
  return filling.columns;
}
