import { greatestBy } from '../../common/lists';
import { boxOfPoints } from '../../geometry/box';
import { contacts } from '../../geometry/contacts';
import { nearestFraction } from '../../geometry/distance';
import { signedArea } from '../../geometry/measure';
import { boxFinder, Region } from '../../geometry/region';
import { pointAt, segmentLength, tangentAt, type Segment } from '../../geometry/segment';
import { endPoints, isStraight, toRing } from '../../geometry/segment-list';
import type { Box, Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import { COMPARISON_COST } from '../comparison-budget';
import { DrawingError } from '../drawing-error';
import type { ImportLog } from '../log';
import { POINT_TOLERANCE, type ClosedLoop } from './chains';
import { liesAlong } from './duplicates';

/** Millimetres to either side of a contact at which one contour is tested for entering the other. */
const CONTACT_PROBE = 0.05;
/** Millimetres. A contour that reaches less deep into another only touches it. */
const MIN_PENETRATION = 10 * POINT_TOLERANCE;

/** A loop in its place among the others. At an even depth it is an outline, at an odd one a hole. */
export interface ContourNode {
  loop: ClosedLoop;
  region: Region;
  /** Positive where it runs counter-clockwise. */
  area: number;
  depth: number;
  children: ContourNode[];
}

/** A point just inside, which tells where a loop lies even if it touches another. */
function pointInside({ loop, area }: ContourNode): Point {
  const longest = greatestBy(loop.segments, segmentLength)!;
  const [[x, y], [dx, dy], step] = [
    pointAt(longest, 0.5),
    tangentAt(longest, 0.5),
    Math.sign(area) * 2 * POINT_TOLERANCE,
  ];
  return [x - dy * step, y + dx * step];
}

/** Which loops lie inside which. */
export class ContourTree {
  /** Largest first. */
  readonly contours: ContourNode[];
  readonly near: (box: Box, reach?: number) => ContourNode[];

  constructor(
    loops: ClosedLoop[],
    private readonly log: ImportLog,
  ) {
    this.contours = loops
      .map((loop) => ({
        loop,
        region: new Region(loop.segments),
        area: signedArea(toRing(loop.segments)),
        depth: -1,
        children: [],
      }))
      .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
    const find = boxFinder(this.contours.map(({ region }) => region.box));
    this.near = (box, reach) => {
      const found = find(box, reach);
      log.budget.charge(found.length);
      return found.sort((a, b) => b - a).map((i) => this.contours[i]);
    };
    for (const contour of this.contours) {
      const parent = this.around(pointInside(contour));
      contour.depth = parent ? parent.depth + 1 : 0;
      parent?.children.push(contour);
    }
  }

  /** The smallest contour around a point, of those whose depth is known so far. */
  around(point: Point): ContourNode | undefined {
    return this.near(boxOfPoints([point])).find(({ depth, region }) => depth >= 0 && region.contains(point));
  }

  /** Refuses contours that cross, and lines that leave it in doubt where the contour runs. */
  check(tolerance: number): void {
    this.checkContacts();
    for (const contour of this.contours) this.checkCrossLines(contour, Math.max(tolerance, POINT_TOLERANCE));
  }

  private crossing(what: 'outlineCrosses' | 'holeCrosses' | 'twoCross', at: Point): DrawingError {
    const problem = msg(`drawing.contour.${what}`, { at: this.log.place(at) });
    return new DrawingError('crossing', [problem, msg('drawing.remedy.crossing')], [at]);
  }

  private checkContacts(): void {
    const { contours, log } = this;
    const selfContact = contours.find(({ loop }) => loop.selfContact)?.loop.selfContact;
    if (selfContact) throw this.crossing('outlineCrosses', selfContact);
    const enters = (segment: Segment, at: Point, { region }: ContourNode): boolean => {
      const t = nearestFraction(segment, at);
      const step = CONTACT_PROBE / segmentLength(segment);
      const probes = [t / 2, (t + 1) / 2, Math.max(0, t - step), Math.min(1, t + step)].map((own) =>
        pointAt(segment, own),
      );
      return probes.some((point) => region.contains(point) && region.index.distanceTo(point) > MIN_PENETRATION);
    };
    const touching = new Map<string, Point>();
    for (const { rings, segments, at } of contacts(
      contours.map(({ loop }) => loop.segments),
      log.budget.charge,
    )) {
      const [a, b] = rings.map((ring) => contours[ring]);
      if (a === b) throw this.crossing(a.depth % 2 ? 'holeCrosses' : 'outlineCrosses', at);
      log.budget.charge(COMPARISON_COST.contact);
      const sideBySide = a.depth === b.depth && a.depth % 2 === 0;
      if (!sideBySide || enters(a.loop.segments[segments[0]], at, b) || enters(b.loop.segments[segments[1]], at, a)) {
        throw this.crossing('twoCross', at);
      }
      touching.set(rings.join(), at);
    }
    const places = [...touching.values()];
    if (places.length > 0) log.warn('touching', msg('drawing.warning.touching', log.tally(places)), places);
  }

  /** A straight line across a part is a bend line. Any other could as well be the edge. */
  private checkCrossLines({ loop, region, depth }: ContourNode, tolerance: number): void {
    const across = loop.crossLines.filter((line) => !liesAlong(line, region, tolerance));
    const doubtful =
      depth % 2 === 1 && across.length > 1 ? across[0] : across.find((line) => !isStraight(line, tolerance));
    if (!doubtful) return;
    const ends = endPoints(doubtful);
    const problem = msg('drawing.contour.branches', { at: this.log.place(ends[0]) });
    throw new DrawingError('branch', [problem, msg('drawing.remedy.branch')], ends);
  }
}
