import { distance, pathSegments, segmentLength, tangentAt } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';
import type { Cut, CycleOperations, Pallet, Timing } from '../operations';
import type { ResolvedRun } from '../../plan/resolved-run';

/** The head stops at a corner that turns by more than 20°. */
const SHARP_CORNER = Math.cos(Math.PI / 9);

type CycleTiming = Omit<Timing, 'bottleneck' | 'runTime' | 'partsPerHour'>;

/** Seconds for a move from rest to rest, at a speed in mm/min. */
export function moveTime(length: number, speed: number, acceleration = Infinity): number {
  const top = speed / 60;
  return length * acceleration > top * top ? length / top + top / acceleration : 2 * Math.sqrt(length / acceleration);
}

function pathLength(path: Path): number {
  let length = 0;
  for (let i = 1; i < path.length; i++) {
    const chord = distance(path[i - 1] as Point, path[i] as Point);
    const bulge = path[i - 1][2];
    length += bulge ? chord * Math.atan(bulge) * (bulge + 1 / bulge) : chord;
  }
  return length;
}

/** The head stops at sharp corners, and takes an arc no faster than its acceleration can turn it. */
function brakedTime(path: Path, speed: number, acceleration: number): number {
  let [time, straight] = [0, 0];
  let heading: Point | undefined;
  for (const segment of pathSegments(path)) {
    const length = segmentLength(segment);
    if (length === 0) continue;
    const onArc = Math.sqrt(acceleration * (segment.arc?.radius ?? Infinity));
    const slow = onArc < speed / 60;
    const [x, y] = tangentAt(segment, 0);
    if (slow || (heading && heading[0] * x + heading[1] * y < SHARP_CORNER)) {
      time += moveTime(straight, speed, acceleration);
      straight = 0;
    }
    if (slow) time += length / onArc;
    else straight += length;
    heading = tangentAt(segment, 1);
  }
  return time + moveTime(straight, speed, acceleration);
}

function cycleTiming({ run, line, cutting }: ResolvedRun, { cuts, picks }: CycleOperations): CycleTiming {
  const { acceleration, stacker } = line;
  let [cutLength, rapidLength, pierces, cutTime] = [0, 0, 0, 0];
  cuts.forEach(({ kind, path }: Cut, i) => {
    // The first rapid comes from where the cycle before ended.
    const rapid = distance(cuts.at(i - 1)!.path.at(-1) as Point, path[0] as Point);
    const length = pathLength(path);
    const speed = kind === 'mark' ? line.markSpeed : cutting.speed;
    rapidLength += rapid;
    cutTime += moveTime(rapid, line.rapidSpeed, acceleration);
    cutTime += acceleration ? brakedTime(path, speed, acceleration) : moveTime(length, speed);
    if (kind === 'mark') return;
    cutLength += length;
    pierces++;
  });
  cutTime += pierces * cutting.pierceTime;
  const feedTime = run.cycles > 1 ? moveTime(run.feed, line.feedSpeed) : 0;
  const pickTime = picks.length * stacker.pickTime;
  const cycleTime = feedTime + (stacker.concurrent ? Math.max(cutTime, pickTime) : cutTime + pickTime);
  return { cutLength, rapidLength, pierces, feedTime, cutTime, pickTime, cycleTime };
}

export function timingOf(
  resolved: ResolvedRun,
  cycle: CycleOperations,
  last: CycleOperations,
  pallets: Pallet[],
): Timing {
  const { run, line } = resolved;
  const full = cycleTiming(resolved, cycle);
  const final = last === cycle ? full : cycleTiming(resolved, last);
  const changes = pallets.reduce((sum, pallet) => sum + pallet.changes, 0);
  // A stacker that works beside the cutter is one cycle behind it: the first cut and the last picks stand alone.
  const cyclesTime =
    line.stacker.concurrent && run.cycles > 1
      ? full.cutTime +
        (run.cycles - 2) * full.cycleTime +
        full.feedTime +
        Math.max(final.cutTime, full.pickTime) +
        final.pickTime
      : (run.cycles - 1) * full.cycleTime + final.cutTime + final.pickTime;
  const runTime = cyclesTime + changes * line.stacker.palletChangeTime;
  const parts = (run.cycles - 1) * run.placements.length + (run.lastCycle ?? run.placements).length;
  const slowest = Math.max(full.feedTime, full.cutTime, full.pickTime);
  const bottleneck = slowest === full.cutTime ? 'cutter' : slowest === full.pickTime ? 'stacker' : 'leveller';
  return { ...full, bottleneck, runTime, partsPerHour: (3600 * parts) / runTime };
}
