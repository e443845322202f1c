import { msg, type Message } from '../../messages/message';
import { sheetsMatch, type Coil, type Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import { partsMade, type Plan } from '../../model/plan';
import { inRun, type Violation } from '../../model/violation';
import { violation } from './violations';

export function sheetName({ material, thickness }: Sheet): Message[] {
  return [
    ...(material ? [msg('violation.name.material', { material })] : []),
    ...(thickness ? [msg('violation.name.thickness', { thickness })] : []),
  ];
}

type PartOrCoil = Part | Coil;

const nameOf = (item: PartOrCoil): Message =>
  'width' in item ? msg('violation.name.coil', { coil: item.id }) : msg('violation.name.part', { part: item.id });

/** For each coil the parts that are cut from it, and for each part its coils. */
function neighboursIn(job: Job, plan: Plan): Map<PartOrCoil, PartOrCoil[]> {
  const neighbours = new Map<PartOrCoil, PartOrCoil[]>([...job.parts, ...job.coils].map((item) => [item, []]));
  for (const run of plan.runs) {
    const coil = job.coils.find(({ id }) => id === run.coil)!;
    const made = partsMade([run]);
    for (const part of job.parts.filter(({ id }) => made.get(id))) {
      neighbours.get(coil)!.push(part);
      neighbours.get(part)!.push(coil);
    }
  }
  return neighbours;
}

/** A run's own `sheet` must be one that its coil can have. */
function checkRunSheets(job: Job, plan: Plan, neighbours: Map<PartOrCoil, PartOrCoil[]>): Violation[] {
  return plan.runs.flatMap(({ sheet, coil }, run) => {
    if (!sheet) return [];
    const reached = new Set<PartOrCoil>(job.coils.filter(({ id }) => id === coil));
    for (const item of reached) for (const next of neighbours.get(item)!) reached.add(next);
    const coils = new Set([...reached].flatMap((item) => ('width' in item ? item.id : [])));
    const sheets = [...reached, ...plan.runs.flatMap((other) => (coils.has(other.coil) && other.sheet) || [])];
    const other = sheets.find((own) => !sheetsMatch(own, sheet));
    if (!other) return [];
    const message = msg('violation.run.ownSheet', { sheet: sheetName(sheet), other: sheetName(other) });
    return inRun(run, violation('two-sheets', message));
  });
}

/**
 * A part has the sheet of every coil that it is cut from, and a coil that of every part. So all that can be reached
 * from a part or coil must match it. The runs must have passed `checkStructure`.
 */
export function checkOneSheet(job: Job, plan: Plan): Violation[] {
  const neighbours = neighboursIn(job, plan);
  const violations: Violation[] = [];
  const blamed = new Set<PartOrCoil>();
  for (const start of neighbours.keys()) {
    if (!start.material && !start.thickness) continue;
    // By whatever is reached, the first step towards it. The map grows as it is walked.
    const firstSteps = new Map(neighbours.get(start)!.map((next) => [next, next]));
    for (const [reached, step] of firstSteps) {
      if (blamed.has(reached)) continue;
      if (sheetsMatch(start, reached)) {
        for (const next of neighbours.get(reached)!) if (!firstSteps.has(next)) firstSteps.set(next, step);
      } else if (reached !== step && !blamed.has(step) && !blamed.has(start)) {
        blamed.add(step);
        const [one, other] = [start, reached].map((item) =>
          msg('violation.name.sheetOf', { sheet: sheetName(item), name: nameOf(item) }),
        );
        const message =
          'width' in step
            ? msg('violation.order.coilSheets', { coil: step.id, one, other })
            : msg('violation.order.partSheets', { part: step.id, one, other });
        violations.push(violation('two-sheets', message));
      }
    }
  }
  return violations.length > 0 ? violations : checkRunSheets(job, plan, neighbours);
}
