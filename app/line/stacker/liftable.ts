import { netArea } from '../../geometry/measure';
import { msg } from '../../messages/message';
import { massOf, sheetsMatch } from '../../model/coil';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';

/** Throws an InfeasibleError for a part that the stacker could not lift from some coil that may be chosen for it. */
export function refuseUnliftable({ parts, coils, line }: Job): void {
  const { payload = Infinity, gripperLength = Infinity, gripperWidth = Infinity } = line.stacker;
  const picked = parts.filter(({ drop }) => !drop);
  if (picked.length > 0 && Math.min(gripperLength, gripperWidth) < line.cup) {
    throw new InfeasibleError(msg('run.gripperTooSmall', { cup: line.cup }));
  }
  for (const part of picked) {
    const area = netArea(part);
    for (const coil of coils.filter((own) => sheetsMatch(own, part))) {
      const mass = massOf(area, { thickness: coil.thickness ?? part.thickness, density: coil.density }) ?? 0;
      if (mass <= payload) continue;
      throw new InfeasibleError(msg('run.tooHeavy', { part: part.id, mass, coil: coil.id, payload }));
    }
  }
}
