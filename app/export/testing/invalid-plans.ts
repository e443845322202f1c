// Plans that must never be exported, each with one kind of violation.
import type { Violation } from '../../model/violation';
import { planned, PLATE, UPRIGHT, type LaneLayout, type PlannedJob } from './plans';

const ONE_PLATE: LaneLayout = { lanes: [[PLATE, UPRIGHT]], columns: 1, last: 1 };

function spoilt(spoil: (example: PlannedJob) => void): PlannedJob {
  const example = planned(ONE_PLATE);
  spoil(example);
  return example;
}

/** Repeats the run on a coil so thick that the stacker cannot lift a part. */
function addHeavyRun({ job, plan }: PlannedJob): void {
  job.coils.push({ ...job.coils[0], id: 'thick', thickness: 20 });
  job.parts[0].quantity *= 2;
  job.line.stacker.payload = 0.5;
  plan.runs.push({ ...plan.runs[0], coil: 'thick' });
}

interface InvalidPlan extends PlannedJob {
  fault: string;
  code: Violation['code'];
}

export const INVALID_PLANS: InvalidPlan[] = [
  { fault: 'parts too near each other', code: 'gap', ...spoilt(({ job }) => (job.spacing.gap += 1)) },
  { fault: 'a part in the edge margin', code: 'edge', ...spoilt(({ job }) => (job.spacing.edge += 1)) },
  { fault: 'a part too few', code: 'demand', ...spoilt(({ plan }) => (plan.runs[0].cycles -= 1)) },
  // The layouts of the rest are valid. Only the checks of each run's operations find their faults.
  { fault: 'cups outside the gripper', code: 'gripper', ...spoilt(({ job }) => (job.line.stacker.gripperLength = 5)) },
  { fault: 'a pick too heavy, in the second run', code: 'payload', ...spoilt(addHeavyRun) },
];
