import { netArea } from '../../geometry/measure';
import { massOf, sheetsMatch } from '../../model/coil';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';
import { figure, quoted } from '../../model/wording';

/** Throws an InfeasibleError for a part that the stacker could not lift from some coil that may be chosen for it. */
export function refuseUnliftable({ parts, coils, line }: Job): void {
  const { payload = Infinity, gripperLength = Infinity, gripperWidth = Infinity } = line.stacker;
  const picked = parts.filter(({ drop }) => !drop);
  if (picked.length > 0 && Math.min(gripperLength, gripperWidth) < line.cup) {
    throw new InfeasibleError(
      `The gripper is smaller than one cup of ${figure(line.cup)} mm. Correct its size in the line profile.`,
    );
  }
  for (const part of picked) {
    const area = netArea(part);
    for (const coil of coils.filter((own) => sheetsMatch(own, part))) {
      const mass = massOf(area, { thickness: coil.thickness ?? part.thickness, density: coil.density }) ?? 0;
      if (mass <= payload) continue;
      throw new InfeasibleError(
        `Part ${quoted(part.id)} weighs ${figure(mass)} kg when cut from coil ${quoted(coil.id)}, and the stacker ` +
          `lifts ${figure(payload)} kg. Raise the payload, or set the part to drop into the bin.`,
      );
    }
  }
}
