import type { Point } from '../../geometry/types';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import type { Run } from '../../model/plan';
import { buries } from './shape-tree';
import { fault, mm, nameOf, type Fault, type LayoutCode } from './violations';
import { offPeriod } from './structure';
import { invert, movePoint } from './motion';
import { centreOf, type Placed } from './placed';
import { ANGLE_TOLERANCE, TOLERANCE } from './tolerance';

function mayTurnBy({ rotations, rotationTolerance }: Part, angle: number): boolean {
  const slack = rotationTolerance + ANGLE_TOLERANCE;
  return rotations === 'any' || rotations.some((allowed) => offPeriod(angle - allowed, 360) <= slack);
}

/** What each placement must meet by itself: its pose, the margins, the window and its pick point. */
export function checkPlacements(job: Job, run: Run, placed: Placed[], width: number, kerf: number): Fault[] {
  const { spacing, line } = job;
  const faults: Fault[] = [];
  placed.forEach(({ part, body, motion, box }, i) => {
    const { angle, mirror, pick } = run.placements[i];
    const [x, y] = centreOf(box);
    const report = (code: LayoutCode, text: string, at: Point): void => {
      faults.push(fault(code, `${nameOf(run, i)} ${text}.`, [i], at));
    };
    const keep = (code: LayoutCode, excess: number, verb: string, at: Point): void => {
      if (!(excess <= TOLERANCE)) report(code, `${verb} by ${mm(excess)}`, at);
    };

    if (mirror && !part.mirror) report('mirror', 'is mirrored, which the part does not allow', [x, y]);
    if (!mayTurnBy(part, angle)) {
      report('rotation', `is turned by ${Number(angle.toFixed(5))}°, which the part does not allow`, [x, y]);
    }
    keep('edge', spacing.edge - box.minY, 'enters the edge margin', [x, box.minY]);
    keep('edge', box.maxY - (width - spacing.edge), 'enters the edge margin', [x, box.maxY]);
    if (spacing.lead > kerf / 2) keep('lead', spacing.lead - box.minX, 'enters the lead margin', [box.minX, y]);
    else keep('window', kerf / 2 - box.minX, 'takes the beam out of the window', [box.minX, y]);
    keep('window', box.maxX + kerf / 2 - line.window, 'takes the beam out of the window', [box.maxX, y]);
    const clearance = Math.max(line.cup / 2 - TOLERANCE, TOLERANCE / 2);
    if (!part.drop && !buries(body.tree, movePoint(invert(motion), pick), clearance)) {
      report('cup', `has a pick point where a cup of ${mm(line.cup)} is not wholly on the part`, pick);
    }
  });
  return faults;
}
