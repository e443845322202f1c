import { shapeSegments } from '../../geometry/contains';
import { netArea, ringBox } from '../../geometry/measure';
import { SegmentIndex } from '../../geometry/segment-index';
import { placeShape } from '../../geometry/transform';
import type { Box, Shape } from '../../geometry/types';
import type { Coil } from '../../model/coil';
import type { Job } from '../../model/job';
import type { Part } from '../../model/part';
import type { Placement, Run } from '../../model/plan';

/** A part mirrored and turned, but not yet moved. */
export class PosedPart {
  readonly shape: Shape;
  readonly box: Box;
  readonly area: number;
  private tree?: SegmentIndex;

  constructor(shape: Shape) {
    this.shape = shape;
    this.box = ringBox(shape.outline);
    this.area = netArea(shape);
  }

  get index(): SegmentIndex {
    return (this.tree ??= new SegmentIndex(shapeSegments(this.shape)));
  }
}

const made = new WeakMap<Part, Map<string, PosedPart>>();

export function partOf(job: Job, { part: id }: Pick<Placement, 'part'>): Part {
  const part = job.parts.find((candidate) => candidate.id === id);
  if (!part) throw new RangeError(`The plan places "${id}", which is not in the job.`);
  return part;
}

export function coilOf(job: Job, run: Run): Coil {
  const coil = job.coils.find(({ id }) => id === run.coil);
  if (!coil) throw new RangeError(`The plan uses the coil "${run.coil}", which is not in the job.`);
  return coil;
}

/** Worked out once for each pose, however often the pattern repeats it. */
export function posedPart(job: Job, placement: Placement): PosedPart {
  const { angle, mirror } = placement;
  const part = partOf(job, placement);
  const poses = made.get(part) ?? new Map<string, PosedPart>();
  const key = `${angle} ${mirror}`;
  const posed = poses.get(key) ?? new PosedPart(placeShape(part, { x: 0, y: 0, angle, mirror }));
  made.set(part, poses.set(key, posed));
  return posed;
}

export function placementBox(job: Job, placement: Placement): Box {
  const { box } = posedPart(job, placement);
  const { x, y } = placement;
  return { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
}
