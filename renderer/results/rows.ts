import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import type { Alternative, CoilComparison, NestResult } from '../../app/model/result';

/** A line of the comparison: a plan, or all that is known of a coil for which there is none. */
export interface ComparisonEntry {
  kind: Alternative['kind'] | 'best' | 'current';
  /** What else the same plan is. */
  also?: ComparisonEntry['kind'];
  coil?: CoilComparison;
  plan?: Plan;
  inUse: boolean;
}

/** A plan within this of a coil's utilization is the plan that reached it. */
const UTILIZATION_ROUNDING = 1e-6;

/** Compares by content, since a plan that was saved and opened again is another object. */
function samePlan(a: Plan, b: Plan): boolean {
  const content = ({ runs }: Plan): string =>
    JSON.stringify(
      runs.map(({ coil, feed, placements }) => [
        coil,
        feed,
        placements.map((p) => [p.part, p.x, p.y, p.angle, p.mirror, p.pick]),
      ]),
    );
  return a === b || (a.utilization === b.utilization && content(a) === content(b));
}

/** The plans to choose from, best first, and then each coil alone, narrowest first. */
export function comparisonRows(
  job: Job,
  result: NestResult,
  current: Plan,
): { layouts: ComparisonEntry[]; coils: ComparisonEntry[] } {
  const found = [{ kind: 'best' as const, plan: result.plan }, ...result.alternatives].map(({ kind, plan }) => {
    const inUse = samePlan(plan, current);
    return { kind, plan: inUse ? current : plan, inUse };
  });
  const widths = new Map(job.coils.map(({ id, width }) => [id, width]));
  const coils = result.coils
    .map((coil): ComparisonEntry => {
      const own = found.filter(({ plan }) => plan.runs.every((run) => run.coil === coil.coil));
      const [best] = own.sort((a, b) => b.plan.utilization - a.plan.utilization);
      const reaches = !!best && best.plan.utilization >= (coil.utilization ?? 0) - UTILIZATION_ROUNDING;
      return { kind: 'coil', coil, plan: reaches ? best.plan : undefined, inUse: reaches && best.inUse };
    })
    .sort((a, b) => (widths.get(a.coil!.coil) ?? 0) - (widths.get(b.coil!.coil) ?? 0));
  const layouts: ComparisonEntry[] = [];
  for (const row of found) {
    if (row.kind === 'coil' && coils.some(({ plan }) => plan === row.plan)) continue;
    const twin = layouts.find(({ plan }) => samePlan(plan!, row.plan));
    if (twin) twin.also ??= row.kind;
    else layouts.push({ ...row });
  }
  if (!found.some(({ inUse }) => inUse)) layouts.unshift({ kind: 'current', plan: current, inUse: true });
  return { layouts, coils };
}
