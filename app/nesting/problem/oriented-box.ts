import { ringBox } from '../../geometry/measure';
import { DEGREE, placeContour } from '../../geometry/transform';
import type { Box } from '../../geometry/types';
import type { Part } from '../../model/part';
import { range } from '../../common/lists';
import { boxAt, type Blank } from './item';
import { keyAngles, nearestAllowed } from './poses';

/** An allowed angle of a part, and its box there about the blank's centre. */
export interface Stance {
  angle: number;
  length: number;
  height: number;
  box: Box;
}

function stance(angle: number, box: Box): Stance {
  return { angle, box, length: box.maxX - box.minX, height: box.maxY - box.minY };
}

/** The few stances that usually suit a grid. */
export function keyStances(blank: Blank): Stance[] {
  const angles = [...keyAngles(blank.turns, blank.edgeAngles), nearestAllowed(blank.turns, 0)];
  return angles.map((angle) => stance(angle, boxAt(blank, { angle, mirror: false })));
}

/** Enough stances to tell whether the part fits at all: it is narrowest with a hull edge along the coil. */
export function allStances(blank: Blank): Stance[] {
  const { hull, turns } = blank;
  const flat = hull.flatMap((from, i) => {
    const to = hull[(i + 1) % hull.length];
    const angle = -Math.atan2(to[1] - from[1], to[0] - from[0]);
    return range(4).map((quarter) => angle + (quarter * Math.PI) / 2);
  });
  const angles = [...flat, ...range(1440).map((i) => (i / 4) * DEGREE)].map((angle) => nearestAllowed(turns, angle));
  return [...new Set(angles)].map((angle) => stance(angle, boxAt(blank, { angle, mirror: false })));
}

/** The same stance measured on the true contour, which may fit where the padded polygon does not. */
export function trueStance(part: Part, { centre }: Blank, angle: number): Stance {
  const centred = placeContour(part.outline, { x: -centre[0], y: -centre[1], angle: 0, mirror: false });
  return stance(angle, ringBox(placeContour(centred, { x: 0, y: 0, angle: angle / DEGREE, mirror: false })));
}
