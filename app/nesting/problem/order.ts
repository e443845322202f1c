import { smallest, sum } from '../../common/lists';
import { nearestClearPoint } from '../../geometry/clear-point';
import { centreOfGravity, netArea, signedArea } from '../../geometry/measure';
import type { Point } from '../../geometry/types';
import { msg, type Message } from '../../messages/message';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import { CUP_TOLERANCE, FIT_TOLERANCE, MIN_PICK_CLEARANCE } from '../tolerances';
import { itemOf } from './item';
import { bestBox, excessOf, totalExcess, type OrientedBox } from './oriented-box';
import type { Problem } from './problem';
import { coilRefusal, misfitOf, partRefusal, type Misfit } from './refusals';
import { stripsOf } from './strips';

/** A job made ready for the search. Each strip lists only the parts that fit it. */
export interface Order {
  job: Job;
  problem: Problem;
  /** The net area of all that is ordered. */
  area: number;
  /** By part, the pick point in its own coordinates. */
  picks: Point[];
  /** By strip and part, the box that fills a grid best. */
  boxes: Map<number, OrientedBox>[];
  /** By coil, why the whole order cannot be made on it. */
  coilRefusals: (Message | undefined)[];
}

/** The point nearest to the centre of gravity where the cup lies wholly on the part. */
function pickOf(part: Part, cup: number): Point {
  const wanted = Math.max(MIN_PICK_CLEARANCE, part.drop ? 0 : cup / 2);
  const { point, clearance } = nearestClearPoint(part, centreOfGravity(part), wanted);
  if (part.drop || clearance >= cup / 2 - CUP_TOLERANCE) return point;
  throw new InfeasibleError(msg('nesting.tooSmallToPick', { part: part.id, largest: 2 * clearance, cup }));
}

/** Throws an InfeasibleError where some part cannot be made at all. */
export function orderOf(job: Job): Order {
  const minHoleArea = smallest(job.parts, ({ outline }) => Math.abs(signedArea(outline)));
  const items = job.parts.map((part) => itemOf(part, minHoleArea));
  const maxFeed = job.line.maxFeed ?? Infinity;
  const coilRefusals = job.coils.map((coil) => coilRefusal(job, coil));

  // By part, the strip that it misses by least.
  const nearestMisses = new Map<number, { excess: number; misfit: Misfit }>();
  const strips = stripsOf(job);
  const boxes = strips.map((strip) => {
    const fitting = new Map<number, OrientedBox>();
    for (const index of strip.parts) {
      const part = job.parts[index];
      // A single piece is cut in one cycle, with no feed.
      const feed = part.quantity > 1 ? maxFeed : Infinity;
      const box = bestBox(part, items[index], strip, feed);
      const excess = totalExcess(box, strip, feed);
      if (excess <= FIT_TOLERANCE) {
        fitting.set(index, box);
        continue;
      }
      const misfit = misfitOf(job, part, strip, excessOf(box, strip, feed));
      for (const coil of strip.coils) coilRefusals[coil] ??= misfit.reason;
      if (excess < (nearestMisses.get(index)?.excess ?? Infinity)) nearestMisses.set(index, { excess, misfit });
    }
    return fitting;
  });
  job.parts.forEach((part, index) => {
    if (boxes.some((fitting) => fitting.has(index))) return;
    throw new InfeasibleError(partRefusal(job, part, nearestMisses.get(index)?.misfit));
  });

  const problem: Problem = {
    items,
    strips: strips.map((strip, i) => ({ ...strip, parts: [...boxes[i].keys()] })),
    maxFeed,
    maxPartTypes: job.limits.maxPartTypes ?? Infinity,
    maxPallets: Math.min(job.limits.maxPallets ?? Infinity, job.line.stacker.pallets ?? Infinity),
  };
  const area = sum(job.parts, (part) => part.quantity * netArea(part));
  return { job, problem, area, picks: job.parts.map((part) => pickOf(part, job.line.cup)), boxes, coilRefusals };
}
