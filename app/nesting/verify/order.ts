import type { Job } from '../../model/job';
import { partsMade, type Plan } from '../../model/plan';
import { quoted } from '../../model/wording';
import { fault, mm, type Fault } from './violations';
import type { Kind } from './placed';
import { TOLERANCE, UTILIZATION_TOLERANCE } from './tolerance';

function checkDemand({ parts, limits }: Job, plan: Plan): Fault[] {
  const made = partsMade(plan.runs);
  return parts.flatMap(({ id, quantity, maxSurplus = Infinity }) => {
    const count = made.get(id) ?? 0;
    const surplus = Math.min(maxSurplus, limits.maxSurplus ?? Infinity);
    const tally = `Part ${quoted(id)}: ${count} made, ${quantity} ordered`;
    if (count < quantity) return [fault('demand', `${tally}.`)];
    return count > quantity + surplus ? [fault('surplus', `${tally}, and at most ${surplus} may be left over.`)] : [];
  });
}

/** What the runs must meet together. Each must have passed `checkForm`. */
export function checkOrder(job: Job, plan: Plan, kinds: Map<string, Kind>): Fault[] {
  const faults = checkDemand(job, plan);
  if (plan.runs.length > (job.limits.maxRuns ?? Infinity)) {
    faults.push(fault('runs', `The plan has ${plan.runs.length} runs, and the limit is ${job.limits.maxRuns}.`));
  }

  let coilArea = 0;
  for (const { id, width, length = Infinity } of job.coils) {
    const used = plan.runs.reduce((sum, run) => sum + (run.coil === id ? run.length : 0), 0);
    coilArea += used * width;
    if (used > length + TOLERANCE) {
      faults.push(fault('coil-length', `The plan takes ${mm(used)} of coil ${quoted(id)}, which has ${mm(length)}.`));
    }
  }

  const utilization =
    [...kinds.values()].reduce((sum, { part, body }) => sum + part.quantity * body.area, 0) / coilArea;
  if (coilArea > 0 && !(Math.abs(plan.utilization - utilization) <= UTILIZATION_TOLERANCE)) {
    const [claimed, reached] = [plan.utilization, utilization].map((share) => `${(100 * share).toFixed(2)}%`);
    faults.push(fault('utilization', `The plan claims a utilization of ${claimed} and reaches ${reached}.`));
  }
  return faults;
}
