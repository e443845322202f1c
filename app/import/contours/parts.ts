import { nearestFraction } from '../../geometry/distance';
import { intersections } from '../../geometry/intersect';
import { boxFinder, Region } from '../../geometry/region';
import { distance, pointAt, segmentBox, type Arc, type Segment } from '../../geometry/segment';
import { commonCircle, halfwayPoint, segmentsBox, toPath, toRing, totalLength } from '../../geometry/segment-list';
import { subSegment } from '../../geometry/stretches';
import { reverseRing } from '../../geometry/transform';
import type { Point, Ring } from '../../geometry/types';
import { msg } from '../../messages/message';
import { COMPARISON_COST } from '../comparison-budget';
import type { ImportLog } from '../log';
import type { DrawnPart } from '../types';
import { POINT_TOLERANCE } from './chains';
import type { ContourNode, ContourTree } from './tree';

/** Millimetres. Bend lines overrun the edge by less than this through rounding alone. */
const MIN_MARK_LENGTH = 0.01;
/** Millimetres by which the centres of one circle's arcs, or of concentric circles, may differ. */
const CENTRE_TOLERANCE = 0.01;
/** Millimetres: a countersink's outer radius, and how much of that lies outside the inner circle. */
const MAX_COUNTERSINK = { radius: 20, rim: 8 };

/** The circle that a closed contour is, if it is one. */
export function circleOfLoop(segments: Segment[]): Arc | undefined {
  return commonCircle(segments, CENTRE_TOLERANCE);
}

/** Two close circles about one centre: both edges of a countersink or a thread, as 3D CAD exports them. */
export function isCountersink({ loop, children }: ContourNode): boolean {
  if (children.length !== 1 || children[0].children.length > 0) return false;
  const [outer, inner] = [circleOfLoop(loop.segments), circleOfLoop(children[0].loop.segments)];
  return (
    !!outer &&
    !!inner &&
    distance(outer.centre, inner.centre) < CENTRE_TOLERANCE &&
    outer.radius <= MAX_COUNTERSINK.radius &&
    outer.radius - inner.radius <= MAX_COUNTERSINK.rim
  );
}

function oriented({ loop, area }: ContourNode, counterClockwise: boolean): Ring {
  const ring = toRing(loop.segments);
  return area > 0 === counterClockwise ? ring : reverseRing(ring);
}

/** The sections of a line that lie on the material. */
function clipped(line: Segment[], material: Region, log: ImportLog): Segment[][] {
  const sections: Segment[][] = [];
  let wasOn = false;
  for (const segment of line) {
    const near = material.index.near(segmentBox(segment));
    log.budget.charge(near.length + COMPARISON_COST.markSegment);
    const crossings = near.flatMap((i) => intersections(segment, material.segments[i]));
    const splits = [0, ...crossings.map((point) => nearestFraction(segment, point)).sort((a, b) => a - b), 1];
    for (let i = 1; i < splits.length; i++) {
      const stretch = subSegment(segment, splits[i - 1], splits[i]);
      if (distance(stretch.from, stretch.to) < POINT_TOLERANCE) continue;
      const middle = pointAt(stretch, 0.5);
      const on = material.contains(middle) && material.index.distanceTo(middle) > POINT_TOLERANCE;
      if (on && wasOn) sections[sections.length - 1].push(stretch);
      else if (on) sections.push([stretch]);
      wasOn = on;
    }
  }
  return sections.filter((section) => totalLength(section) > MIN_MARK_LENGTH);
}

/** A mark that ran past its part's edge would be engraved on the next part of the nest, so it ends at the edge. */
function addMarks(parts: DrawnPart[], outlines: ContourNode[], marks: Segment[][], log: ImportLog): void {
  const partsNear = boxFinder(parts.map(({ box }) => box));
  const materials: Region[] = [];
  const strays: Point[] = [];
  for (const mark of marks) {
    let kept = 0;
    for (const i of partsNear(segmentsBox(mark))) {
      materials[i] ??= new Region([outlines[i], ...outlines[i].children].flatMap(({ loop }) => loop.segments));
      for (const section of clipped(mark, materials[i], log)) {
        parts[i].marks.push(toPath(section));
        kept += totalLength(section);
      }
    }
    if (kept === 0) strays.push(halfwayPoint(mark));
    else if (totalLength(mark) - kept > 2 * MIN_MARK_LENGTH)
      log.repair('mark-trimmed', mark[0].from, totalLength(mark) - kept);
  }
  if (strays.length === 0) return;
  const sentences = [msg('drawing.warning.strayMarks', log.tally(strays)), msg('drawing.remedy.cutMarks')];
  log.warn('stray-lines', sentences, strays);
}

/** Each outline with its holes and marks. What lies inside a hole is a part of its own. */
export function partsOf(tree: ContourTree, marks: Segment[][], log: ImportLog): DrawnPart[] {
  const outlines = tree.contours.filter(({ depth }) => depth % 2 === 0);
  const parts = outlines.map((outline): DrawnPart => ({
    outline: oriented(outline, true),
    holes: outline.children.map((hole) => oriented(hole, false)),
    marks: [],
    area: outline.children.reduce((area, hole) => area - Math.abs(hole.area), Math.abs(outline.area)),
    box: outline.region.box,
    count: 1,
    copies: [],
  }));
  addMarks(parts, outlines, marks, log);
  const countersinks = tree.contours
    .filter((hole) => hole.depth % 2 === 1 && isCountersink(hole))
    .map(({ loop }) => circleOfLoop(loop.segments)!.centre);
  if (countersinks.length > 0)
    log.warn('countersink', msg('drawing.warning.countersinks', log.tally(countersinks)), countersinks);
  return parts;
}
