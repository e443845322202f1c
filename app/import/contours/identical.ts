import { greatestBy } from '../../common/lists';
import { centreOfGravity } from '../../geometry/measure';
import { distance, pathSegments, pointAt, ringSegments, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import { totalLength } from '../../geometry/segment-list';
import type { Point } from '../../geometry/types';
import type { DrawnPart } from '../types';
import { circleOfLoop } from './parts';

/** Millimetres by which two parts may differ and still be one. */
const IDENTICAL_TOLERANCE = 0.02;
/** A part is compared with no more than this many others of its area, which keeps the time linear. */
const MAX_COMPARED_PARTS = 30;
/** Of the angles that would bring a feature of one part onto the other's, only the best are tried. */
const MAX_TRIED_ANGLES = 64;
/** Millimetres by which their perimeters may differ. */
const PERIMETER_TOLERANCE = 5 * IDENTICAL_TOLERANCE;

/** What a part is compared by. */
interface PartSignature {
  part: DrawnPart;
  centre: Point;
  perimeter: number;
  /** The cut lines, and the marks. */
  lines: Segment[][];
  indexes?: SegmentIndex[];
  /** Points that turn with the part: vertices, and the centres of circles. */
  features: Point[];
}

function signatureOfPart(part: DrawnPart): PartSignature {
  const rings = [part.outline, ...part.holes].map(ringSegments);
  const marks = part.marks.flatMap(pathSegments);
  const features = rings.flatMap((ring) => {
    const circle = circleOfLoop(ring);
    return circle ? [circle.centre] : ring.map(({ from }) => from);
  });
  return {
    part,
    centre: centreOfGravity(part),
    perimeter: totalLength(rings.flat()),
    lines: marks.length > 0 ? [rings.flat(), marks] : [rings.flat()],
    features: features.concat(marks.flatMap(({ from, to }) => [from, to])),
  };
}

/** Whether `copy`, turned back by `angle` about its centre of gravity, lies on `original`. */
function liesOn(copy: PartSignature, original: PartSignature, angle: number): boolean {
  const indexes = (original.indexes ??= original.lines.map((lines) => new SegmentIndex(lines)));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const moved = ([x, y]: Point): Point => {
    const [dx, dy] = [x - copy.centre[0], y - copy.centre[1]];
    return [original.centre[0] + dx * cos + dy * sin, original.centre[1] - dx * sin + dy * cos];
  };
  return copy.lines.every((lines, kind) =>
    lines.every((segment) =>
      [0, 0.5, 1].every((t) => indexes[kind].distanceTo(moved(pointAt(segment, t))) <= IDENTICAL_TOLERANCE),
    ),
  );
}

function isCopy(copy: PartSignature, original: PartSignature): boolean {
  const [a, b] = [copy.part, original.part];
  if (a.holes.length !== b.holes.length || a.marks.length !== b.marks.length) return false;
  if (Math.abs(copy.perimeter - original.perimeter) > PERIMETER_TOLERANCE) return false;
  const radius = ({ centre }: PartSignature, point: Point): number => distance(centre, point);
  const bearing = ({ centre }: PartSignature, [x, y]: Point): number => Math.atan2(y - centre[1], x - centre[0]);
  const anchor = greatestBy(copy.features, (point) => radius(copy, point))!;
  const misfit = (point: Point): number => Math.abs(radius(original, point) - radius(copy, anchor));
  const angles = original.features
    .filter((point) => misfit(point) <= IDENTICAL_TOLERANCE)
    .sort((p, q) => misfit(p) - misfit(q))
    .slice(0, MAX_TRIED_ANGLES)
    .map((point) => bearing(copy, anchor) - bearing(original, point));
  return [0, ...angles].some((angle) => liesOn(copy, original, angle) && liesOn(original, copy, -angle));
}

/** One entry for all the parts that differ only by a move and a turn, largest first. A mirror image stays apart. */
export function mergeIdentical(parts: DrawnPart[]): DrawnPart[] {
  if (parts.length < 2) return parts;
  const originals: PartSignature[] = [];
  for (const part of [...parts].sort((a, b) => b.area - a.area)) {
    const own = signatureOfPart(part);
    const original = originals
      .slice(-MAX_COMPARED_PARTS)
      .find((other) => other.part.area - part.area <= IDENTICAL_TOLERANCE * own.perimeter && isCopy(own, other))?.part;
    if (original) original.count = original.copies.push({ outline: part.outline, holes: part.holes }) + 1;
    else originals.push(own);
  }
  return originals.map(({ part }) => part);
}
