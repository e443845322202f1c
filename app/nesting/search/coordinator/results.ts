import type { Plan } from '../../../model/plan';
import type { Alternative, CoilComparison, NestResult } from '../../../model/result';
import { sortedBy, sum } from '../../../common/lists';
import { columnsIn, type Choice } from '../../planner/selection';
import type { Column } from '../../planner/column';
import { planOf } from '../../planner/plan';
import { verifyLayout } from '../../verify/layout';
import { reasonAgainst, refusalOf } from './refusal';
import type { Search } from './search';

/** The planner's effort on each side plan, as a share of that on the plan itself. */
const EFFORT = 0.3;
const MOST_COIL_PLANS = 6;
const MOST_OTHERS = 2;

function verified({ order }: Search, choice: Choice | undefined): Plan | undefined {
  const plan = choice?.schedule.sound ? planOf(order, choice.schedule) : undefined;
  return plan && verifyLayout(order.job, plan).length === 0 ? plan : undefined;
}

/** The best plan on each coil alone. */
export function compareCoils(search: Search): { comparison: CoilComparison; choice?: Choice }[] {
  const { planner, order } = search;
  const effort = Math.min(EFFORT, 1 / order.job.coils.length);
  return order.job.coils.map(({ id, width }, coil) => {
    const refusal = order.refusals[coil];
    const choice = refusal ? undefined : planner.bestWhere((column) => column.coil === coil, effort);
    if (!choice?.schedule.sound)
      return { comparison: { coil: id, refusal: refusal ?? reasonAgainst(planner, choice?.schedule) } };
    const length = sum(choice.schedule.runs, (run) => run.length);
    return { comparison: { coil: id, length, utilization: order.area / (width * length) }, choice };
  });
}

/** Plans that use none of the patterns before them, nor others with the same counts. */
function others(search: Search, best: Choice): Choice[] {
  const { planner } = search;
  const choices = [best];
  while (choices.length <= MOST_OTHERS) {
    const taken = choices
      .flatMap(columnsIn)
      .filter(({ counts }) => counts.size > 1 || planner.terms.demand.length === 1);
    const rate = ({ pattern }: Column): number => pattern.pieces.length / pattern.pitch;
    const differs = (column: Column): boolean =>
      taken.every(
        (other) =>
          other.key !== column.key &&
          (other.strip !== column.strip || Math.abs(rate(other) / rate(column) - 1) > 0.003),
      );
    const choice = taken.length > 0 ? planner.bestOf(planner.columns.filter(differs), EFFORT) : undefined;
    if (!choice) break;
    choices.push(choice);
  }
  return choices.slice(1);
}

/** The plan with its alternatives. Throws an InfeasibleError where the search found none. */
export function outcomeOf(search: Search): Pick<NestResult, 'plan' | 'alternatives' | 'coils' | 'savings'> {
  const { planner, director } = search;
  search.finish();
  const coils = compareCoils(search);
  const mixed = planner.terms.demand.length > 1;
  const separate = mixed ? planner.bestWhere(({ counts }) => counts.size === 1, EFFORT) : undefined;
  // Those side searches may have found a better plan.
  search.finish();
  const { held } = search;
  if (!held) throw refusalOf(planner);

  const classics = [...director.studies.classics].map(([kind, patterns]) => ({
    kind,
    choice: planner.bestOf(
      patterns.flatMap((pattern) => planner.columnsFor(pattern)),
      EFFORT,
    ),
  }));
  const byCoil = sortedBy(
    coils.flatMap(({ choice }) => choice ?? []),
    ({ schedule }) => schedule.cost,
  ).slice(0, MOST_COIL_PLANS);
  const candidates: { kind: Alternative['kind']; choice?: Choice }[] = [
    ...classics,
    ...byCoil.map((choice) => ({ kind: 'coil' as const, choice })),
    { kind: 'separate', choice: separate },
    ...others(search, held.choice).map((choice) => ({ kind: 'other' as const, choice })),
  ];
  const seen = new Set([held.choice.schedule.cost]);
  const alternatives = candidates.flatMap(({ kind, choice }): Alternative[] => {
    const cost = choice?.schedule.cost ?? Infinity;
    const named = classics.some((classic) => classic.kind === kind);
    const plan = named || !seen.has(cost) ? verified(search, choice) : undefined;
    seen.add(cost);
    return plan ? [{ kind, plan }] : [];
  });

  const areaOf = ({ schedule }: Choice): number =>
    sum(schedule.runs, ({ length, column }) => length * column.strip.coilWidth);
  const mixing = separate?.schedule.shortages.every((length) => length === 0) && {
    mixing: 1 - areaOf(held.choice) / areaOf(separate),
  };
  return {
    plan: held.plan,
    alternatives: sortedBy(alternatives, ({ plan }) => -plan.utilization),
    coils: coils.map(({ comparison }) => comparison),
    savings: { ...mixing, ...director.studies.savings },
  };
}
