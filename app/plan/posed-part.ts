import { shapeSegments } from '../geometry/contains';
import { netArea } from '../geometry/measure';
import { SegmentIndex } from '../geometry/segment-index';
import { placeShape } from '../geometry/transform';
import type { Pose, Shape } from '../geometry/types';
import type { Part } from '../model/part';

/** A part mirrored and turned, but not yet moved: what is drawn, and what slides when a part is adjusted. */
export class PosedPart {
  readonly shape: Shape;
  readonly area: number;
  private tree?: SegmentIndex;

  constructor(shape: Shape) {
    this.shape = shape;
    this.area = netArea(shape);
  }

  get index(): SegmentIndex {
    return (this.tree ??= new SegmentIndex(shapeSegments(this.shape)));
  }
}

const cache = new WeakMap<Part, Map<string, PosedPart>>();

/** Worked out once for each pose, however often the pattern repeats it. */
export function posedPart(part: Part, { angle, mirror }: Pose): PosedPart {
  const poses = cache.get(part) ?? new Map<string, PosedPart>();
  const key = `${angle} ${mirror}`;
  const posed = poses.get(key) ?? new PosedPart(placeShape(part, { x: 0, y: 0, angle, mirror }));
  cache.set(part, poses.set(key, posed));
  return posed;
}
