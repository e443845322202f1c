import type { Box } from '../../geometry/types';
import type { Part } from '../../model/part';
import type { Run } from '../../model/plan';
import { placedBox, type ShapeTree } from './shape-tree';
import { motionOf, type RigidMotion } from './motion';

/** A part with its shape indexed. */
export interface IndexedPart {
  part: Part;
  shape: ShapeTree;
}

/** A placement with its true shape, in the window's frame. */
export interface VerifiedPlacement extends IndexedPart {
  motion: RigidMotion;
  box: Box;
  /** The same for placements of one part in one pose. */
  pose: number;
}

/** Every part that the run names must be among `indexedParts`. */
export function placeRun(run: Run, indexedParts: Map<string, IndexedPart>): VerifiedPlacement[] {
  const poses = new Map<string, { pose: number; box: Box }>();
  return run.placements.map((placement) => {
    const { part, shape } = indexedParts.get(placement.part)!;
    const { x, y, angle, mirror } = placement;
    const motion = motionOf(placement);
    const key = `${angle} ${mirror} ${part.id}`;
    const posed = poses.get(key) ?? { pose: poses.size, box: placedBox(shape, { ...motion, x: 0, y: 0 }) };
    poses.set(key, posed);
    const { minX, minY, maxX, maxY } = posed.box;
    const box = { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
    return { part, shape, motion, box, pose: posed.pose };
  });
}
