import { boxOfPoints, joinBoxes } from '../../geometry/box';
import { BoxIndex } from '../../geometry/box-index';
import { shareInside } from '../../geometry/contains';
import { distance } from '../../geometry/segment';
import type { Box, Point } from '../../geometry/types';
import type { ContourStep, CutStep } from './cut-order';

interface LoosePiece {
  step: ContourStep;
  /** Its place in the order of cutting. */
  order: number;
  box: Box;
}

/** A slug of a smaller radius falls through the bed. */
const MIN_SLUG_RADIUS = 10;

/** The parts and slugs that lie loose, and may tip up into the head's way, as a cycle goes on. */
export class LooseParts {
  /** For each step, what it leaves loose. */
  private readonly freed: (LoosePiece | undefined)[];
  private readonly index: BoxIndex<LoosePiece>;

  constructor(steps: CutStep[]) {
    this.freed = steps.map((step, order) => {
      if (!('contour' in step)) return undefined;
      const { kind, centre, radius } = step.contour;
      if (kind === 'outline') return { step, order, box: step.placed.box };
      if (radius < MIN_SLUG_RADIUS) return undefined;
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
        share += shareInside(step.contour.polygon, step.placed.instance.toOwn(from), step.placed.instance.toOwn(to));
      }
      return share * distance(from, to);
    };
  }
}
