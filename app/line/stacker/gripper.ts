import { msg } from '../../messages/message';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';

/** Throws an InfeasibleError where parts are to be picked by a gripper that cannot hold a cup. */
export function refuseSmallGripper({ parts, line }: Job): void {
  const { gripperLength = Infinity, gripperWidth = Infinity } = line.stacker;
  if (parts.some(({ drop }) => !drop) && Math.min(gripperLength, gripperWidth) < line.cup) {
    throw new InfeasibleError(msg('run.gripperTooSmall', { cup: line.cup }));
  }
}
