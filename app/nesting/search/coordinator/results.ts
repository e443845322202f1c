// What is reported after a search: the plan, its alternatives, the coils compared and the savings.
import { sortedBy, sum } from '../../../common/lists';
import { english } from '../../../messages/word';
import { InfeasibleError } from '../../../model/errors';
import type { Alternative, CoilComparison, NestResult } from '../../../model/result';
import { pieceRate } from '../../pattern/pattern';
import type { Column } from '../../planner/column';
import type { Planner } from '../../planner/planner';
import { columnsIn, costOf, type RunSelection } from '../../planner/selection';
import { SIDE_PLANS } from '../../tuning/planner';
import { whyInfeasible } from './refusal';
import { finishSearch, type Search } from './search';

export type SearchResults = Pick<NestResult, 'plan' | 'alternatives' | 'coils' | 'savings' | 'rejections'>;

// The alternatives that are offered on one coil, and with other patterns.
const MAX_COIL_PLANS = 6;
const MAX_OTHER_PLANS = 2;
/** Patterns on a strip whose rates differ by less than this share are no alternative to each other. */
const MIN_RATE_DIFFERENCE = 0.003;

/** The best plan on each coil alone, or why there is none. */
export function compareCoils(planner: Planner): { comparison: CoilComparison; selection?: RunSelection }[] {
  const { order } = planner;
  const effort = Math.min(SIDE_PLANS.effort, 1 / order.job.coils.length);
  return order.job.coils.map(({ id, width }, coil) => {
    const refusal = order.coilRefusals[coil];
    const selection = refusal ? undefined : planner.bestWhere((column) => column.coil === coil, effort);
    if (!selection?.rounded.feasible) {
      const reason = refusal ?? whyInfeasible(planner, selection?.rounded);
      return { comparison: { coil: id, refusal: english(reason), reason } };
    }
    const length = sum(selection.rounded.runs, (run) => run.length);
    return { comparison: { coil: id, length, utilization: order.area / (width * length) }, selection };
  });
}

/** Selections that each avoid the patterns of those before them, and patterns of the same counts or rate. */
function otherSelections(planner: Planner, best: RunSelection): RunSelection[] {
  const onlyPart = planner.order.problem.items.length === 1;
  const differ = (a: Column, b: Column): boolean =>
    a.key !== b.key &&
    (a.strip !== b.strip || Math.abs(pieceRate(a.pattern) / pieceRate(b.pattern) - 1) > MIN_RATE_DIFFERENCE);
  const selections = [best];
  while (selections.length <= MAX_OTHER_PLANS) {
    // In an order of several parts, the runs of one part may stay.
    const taken = selections.flatMap(columnsIn).filter(({ counts }) => onlyPart || counts.size > 1);
    const left = planner.columns.filter((column) => taken.every((other) => differ(other, column)));
    const selection = taken.length > 0 ? planner.bestOf(left, SIDE_PLANS.effort) : undefined;
    if (!selection) break;
    selections.push(selection);
  }
  return selections.slice(1);
}

/**
 * Best first, and all verified. One that costs the same as an earlier one is left out, unless it is a classic layout.
 */
function alternativesOf(
  { planner, incumbent, comparisons }: Search,
  best: RunSelection,
  byCoil: RunSelection[],
  separate: RunSelection | undefined,
): Alternative[] {
  const alternatives: Alternative[] = [];
  const costs = new Set([costOf(best)]);
  const offer = (kind: Alternative['kind'], selection: RunSelection | undefined, always = false): void => {
    if (!selection || (!always && costs.has(costOf(selection)))) return;
    costs.add(costOf(selection));
    const plan = incumbent.verifySidePlan(selection);
    if (plan) alternatives.push({ kind, plan });
  };
  for (const [kind, patterns] of comparisons.classics) {
    const columns = patterns.flatMap((pattern) => planner.columnsFor(pattern));
    offer(kind, planner.bestOf(columns, SIDE_PLANS.effort), true);
  }
  for (const selection of sortedBy(byCoil, costOf).slice(0, MAX_COIL_PLANS)) offer('coil', selection);
  offer('separate', separate);
  for (const selection of otherSelections(planner, best)) offer('other', selection);
  return sortedBy(alternatives, ({ plan }) => -plan.utilization);
}

function coilArea({ rounded }: RunSelection): number {
  return sum(rounded.runs, ({ length, column }) => length * column.strip.coilWidth);
}

/** Throws an InfeasibleError where the search found no plan. */
export function resultsOf(search: Search): SearchResults {
  const { planner, incumbent, comparisons } = search;
  finishSearch(search);
  const coils = compareCoils(planner);
  const severalParts = planner.order.problem.items.length > 1;
  const separate = severalParts ? planner.bestWhere(({ counts }) => counts.size === 1, SIDE_PLANS.effort) : undefined;
  // Those side searches may have found a better plan.
  finishSearch(search);
  if (!incumbent.best) throw new InfeasibleError(whyInfeasible(planner, planner.best?.rounded));

  const { plan, selection } = incumbent.best;
  const byCoil = coils.flatMap((coil) => coil.selection ?? []);
  const alternatives = alternativesOf(search, selection, byCoil, separate);
  const mixing = separate?.rounded.shortages.every((length) => length === 0) && {
    mixing: 1 - coilArea(selection) / coilArea(separate),
  };
  return {
    plan,
    alternatives,
    coils: coils.map(({ comparison }) => comparison),
    savings: { ...mixing, ...comparisons.savings },
    rejections: incumbent.rejections,
  };
}
