import { massOf } from '../../../model/coil';
import { InfeasibleError } from '../../../model/errors';
import { counted, figure, quoted } from '../../../model/wording';
import { sum } from '../../../common/lists';
import type { Planner } from '../../planner/planner';
import type { Schedule } from '../../planner/rounding';
import { thicknessOf } from '../../planner/cost-model';

const CRUMB = 0.02;

function shortagesOf({ order: { job } }: Planner, schedule: Schedule): string[] {
  // Rounding leaves crumbs on coils that are used up. They count with the coil that has to make up the rest.
  const areas = schedule.shortages.map((length, i) => length * job.coils[i].width);
  const most = Math.max(...areas);
  const crumbs = sum(areas, (area) => (area < CRUMB * most ? area : 0));
  const shortages = areas.map(
    (area, i) => (area < CRUMB * most ? 0 : area + (area === most ? crumbs : 0)) / job.coils[i].width,
  );
  return job.coils.flatMap((coil, i) => {
    if (shortages[i] === 0) return [];
    const thickness = thicknessOf(job, coil);
    const mass = massOf(shortages[i] * coil.width, { ...coil, thickness: thickness ?? 1 }) ?? 0;
    const weight = `${Math.ceil(mass * 10) / 10} kg${thickness ? '' : ' for each mm of thickness'}`;
    return [
      `${Math.ceil(shortages[i] / 10) / 100} m (${weight}) of coil ${quoted(coil.id)}, ${figure(coil.width)} mm wide`,
    ];
  });
}

/** Why the best schedule found is no plan. */
export function reasonAgainst(planner: Planner, schedule: Schedule | undefined): string {
  const { terms, order } = planner;
  const shortages = schedule ? shortagesOf(planner, schedule) : [];
  if (shortages.length > 0)
    return `The stock is short by ${shortages.join(', and by ')}. Add coil, or order fewer parts.`;
  if (schedule && schedule.runs.length > terms.maxRuns) {
    const found = counted(schedule.runs.length, 'run');
    return `No plan was found within the limit of ${counted(terms.maxRuns, 'run')}; the nearest has ${found}. Allow more runs, or more surplus, part types or pallets in a run.`;
  }
  const over = schedule?.surplus.findIndex((extra, part) => terms.demand[part] + extra > terms.most[part]) ?? -1;
  if (schedule && over >= 0) {
    return `No plan was found within the limit on surplus: the nearest makes ${schedule.surplus[over]} too many of part ${quoted(order.job.parts[over].id)}. Allow more surplus or more runs.`;
  }
  return 'No plan was found that the line can run. Check the window and the longest feed, or allow more time.';
}

export function refusalOf(planner: Planner): InfeasibleError {
  return new InfeasibleError(reasonAgainst(planner, planner.best?.schedule));
}
