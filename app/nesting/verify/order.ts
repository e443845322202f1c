import { sum } from '../../common/lists';
import { msg } from '../../messages/message';
import type { Job } from '../../model/job';
import { partsMade, type Plan } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { violation } from './violations';
import type { IndexedPart } from './placed';
import { DISTANCE_TOLERANCE, UTILIZATION_TOLERANCE } from './tolerance';

function checkDemand({ parts, limits }: Job, plan: Plan): Violation[] {
  const made = partsMade(plan.runs);
  return parts.flatMap(({ id, quantity, maxSurplus = Infinity }) => {
    const count = made.get(id) ?? 0;
    const surplus = Math.min(maxSurplus, limits.maxSurplus ?? Infinity);
    const tally = { part: id, made: count, ordered: quantity };
    if (count < quantity) return [violation('demand', msg('violation.order.demand', tally))];
    return count > quantity + surplus
      ? [violation('surplus', msg('violation.order.surplus', { ...tally, limit: surplus }))]
      : [];
  });
}

/** What the runs must meet together. Each must have passed `checkStructure`. */
export function checkOrder(job: Job, plan: Plan, indexedParts: Map<string, IndexedPart>): Violation[] {
  const violations = checkDemand(job, plan);
  const { maxRuns = Infinity } = job.limits;
  if (plan.runs.length > maxRuns) {
    violations.push(violation('runs', msg('violation.order.runs', { n: plan.runs.length, limit: maxRuns })));
  }

  let coilArea = 0;
  for (const { id, width, length = Infinity } of job.coils) {
    const used = sum(plan.runs, (run) => (run.coil === id ? run.length : 0));
    coilArea += used * width;
    if (used > length + DISTANCE_TOLERANCE) {
      violations.push(violation('coil-length', msg('violation.order.coilLength', { used, coil: id, length })));
    }
  }

  const utilization = sum([...indexedParts.values()], ({ part, shape }) => part.quantity * shape.area) / coilArea;
  if (coilArea > 0 && !(Math.abs(plan.utilization - utilization) <= UTILIZATION_TOLERANCE)) {
    const [claimed, reached] = [plan.utilization, utilization].map((share) => (100 * share).toFixed(2));
    violations.push(violation('utilization', msg('violation.order.utilization', { claimed, reached })));
  }
  return violations;
}
