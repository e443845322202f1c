import type { Box, Point } from '../../geometry/types';
import type { Part } from '../../model/part';
import type { Run } from '../../model/plan';
import { placedBox, type Body } from './shape-tree';
import { motionOf, type Motion } from './motion';

export interface Kind {
  part: Part;
  body: Body;
}

/** A placement with its true shape, in the window's frame. */
export interface Placed extends Kind {
  motion: Motion;
  box: Box;
  /** The same for placements of one part in one pose. */
  pose: number;
}

export function centreOf({ minX, minY, maxX, maxY }: Box): Point {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

/** Every part that the run names must be among `kinds`. */
export function placeRun(run: Run, kinds: Map<string, Kind>): Placed[] {
  const poses = new Map<string, { pose: number; box: Box }>();
  return run.placements.map((placement) => {
    const { part, body } = kinds.get(placement.part)!;
    const { x, y, angle, mirror } = placement;
    const motion = motionOf(placement);
    const key = `${angle} ${mirror} ${part.id}`;
    const posed = poses.get(key) ?? { pose: poses.size, box: placedBox(body, { ...motion, x: 0, y: 0 }) };
    poses.set(key, posed);
    const { minX, minY, maxX, maxY } = posed.box;
    const box = { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
    return { part, body, motion, box, pose: posed.pose };
  });
}
