import { boxOfPoints, joinBoxes } from '../../geometry/box';
import { BoxIndex } from '../../geometry/box-index';
import { distance } from '../../geometry/segment';
import type { Box, Point } from '../../geometry/types';
import type { ContourStep, Step } from './cut-order';

interface Loose {
  step: ContourStep;
  /** Its place in the order of cutting. */
  order: number;
  box: Box;
}

/** A slug of a smaller radius falls through the bed. */
const SMALLEST_SLUG = 10;

/** The parts and slugs that lie loose, and may tip up into the head's way, as a cycle goes on. */
export class LooseParts {
  /** For each step, what it leaves loose. */
  private readonly freed: (Loose | undefined)[];
  private readonly index: BoxIndex<Loose>;

  constructor(steps: Step[]) {
    this.freed = steps.map((step, order) => {
      if (!('contour' in step)) return undefined;
      const { kind, centre, radius } = step.contour;
      if (kind === 'outline') return { step, order, box: step.placed.box };
      if (radius < SMALLEST_SLUG) return undefined;
      const [x, y] = step.placed.instance.toWorld(centre);
      return { step, order, box: { minX: x - radius, minY: y - radius, maxX: x + radius, maxY: y + radius } };
    });
    this.index = new BoxIndex(this.freed.filter((loose) => loose !== undefined));
  }

  /**
   * Gives about how much of a rapid from a point on step `order`'s contour to `to` runs over what is loose by then.
   * Undefined for a contour too small for the choice of that point to matter.
   */
  crossing(order: number, to: Point): ((from: Point) => number) | undefined {
    const start = this.freed[order];
    if (!start) return undefined;
    const near = this.index.near(joinBoxes([start.box, boxOfPoints([to])])).filter((loose) => loose.order <= order);
    return (from) => {
      let share = 0;
      for (const { step, box } of near) {
        if (from[0] < box.minX ? to[0] < box.minX : from[0] > box.maxX && to[0] > box.maxX) continue;
        if (from[1] < box.minY ? to[1] < box.minY : from[1] > box.maxY && to[1] > box.maxY) continue;
        share += shareInside(step.contour.sketch, step.placed.instance.toOwn(from), step.placed.instance.toOwn(to));
      }
      return share * distance(from, to);
    };
  }
}

/** The share of a line that lies inside a polygon: each edge that crosses it opens or closes a stretch. */
function shareInside(polygon: Point[], from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  let share = 0;
  let before = polygon[polygon.length - 1];
  let wasAside = dx * (before[1] - from[1]) - dy * (before[0] - from[0]);
  for (let i = 0; i < polygon.length; i++) {
    const corner = polygon[i];
    const aside = dx * (corner[1] - from[1]) - dy * (corner[0] - from[0]);
    if (aside > 0 !== wasAside > 0) {
      const s = wasAside / (wasAside - aside);
      const x = before[0] + s * (corner[0] - before[0]) - from[0];
      const y = before[1] + s * (corner[1] - before[1]) - from[1];
      share += (aside > 0 ? 1 : -1) * Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy)));
    }
    before = corner;
    wasAside = aside;
  }
  return Math.abs(share);
}
