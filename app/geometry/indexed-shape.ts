import { joinBoxes } from './box';
import { segmentsEnclose } from './contains';
import { pointBeside, tidySegments } from './offset';
import { arcFraction, makeSegment, pointAt, segmentBox, segmentLength, type Segment } from './segment';
import { SegmentIndex } from './segment-index';
import { stretchesClear, type Stretch } from './stretches';
import { DEGREE, orientRing } from './transform';
import type { Box, Path, Point, Pose, Position, Shape } from './types';

/** Widens the ray of a containment test, so that rounding loses no segment that it meets. */
const RAY_WIDTH = 1e-9;
/** How far inside the outline `innerPoint` lies: well over the depth by which touching parts may overlap. */
const INNER_DEPTH = 0.03;

/** A shape, indexed for many queries. Its material is on the right of every segment. */
export class IndexedShape {
  /** The outline, then the holes. */
  readonly rings: Segment[][];
  /** Where each ring's segments start in the index. */
  readonly ringStarts: number[];
  /** Nothing longer than this fits into any of the holes. */
  readonly holeSize: number;
  /** By angle: as drawn, and mirrored. */
  private readonly boxes = [new Map<number, Box>(), new Map<number, Box>()];
  private lazyIndex?: SegmentIndex;

  constructor({ outline, holes }: Shape) {
    this.rings = [outline, ...holes].map((ring, i) => tidySegments(orientRing(ring, i > 0)));
    this.holeSize = this.rings.slice(1).reduce((max, hole) => {
      const { minX, minY, maxX, maxY } = joinBoxes(hole.map(segmentBox));
      return Math.max(max, Math.hypot(maxX - minX, maxY - minY));
    }, 0);
    let count = 0;
    this.ringStarts = this.rings.map(({ length }) => (count += length) - length);
  }

  get index(): SegmentIndex {
    return (this.lazyIndex ??= new SegmentIndex(this.rings.flat()));
  }

  /** The segments whose boxes come within `reach` of `box`; with `solid`, those of the outline only. */
  near(box: Box, reach: number, solid = false): Segment[] {
    const found = this.index.near(box, reach);
    return (solid ? found.filter((i) => i < this.rings[0].length) : found).map((i) => this.index.segments[i]);
  }

  /** Whether the point is on material; with `solid`, holes count as material. */
  contains(point: Point, solid = false): boolean {
    const ray = { minX: point[0], minY: point[1], maxX: Infinity, maxY: point[1] };
    return segmentsEnclose(this.near(ray, RAY_WIDTH, solid), point);
  }

  /** The stretches of a segment that are over `reach` from every edge, on the material or off it. */
  stretchesOf(segment: Segment, reach: number, side: 'on' | 'off', solid = false): Stretch[] {
    return stretchesClear(segment, this.near(segmentBox(segment), reach, solid), reach).filter(
      ([from, to]) => this.contains(pointAt(segment, (from + to) / 2), solid) === (side === 'on'),
    );
  }

  /** A point a little inside the outline, so that it tells where the shape is even when a neighbour touches it. */
  innerPoint(): Point {
    const longest = this.rings[0].reduce((a, b) => (segmentLength(b) > segmentLength(a) ? b : a));
    return pointBeside(longest, pointAt(longest, 0.5), 0.5, -INNER_DEPTH);
  }

  boxAt({ angle, mirror }: Pose): Box {
    const known = this.boxes[Number(mirror)];
    let box = known.get(angle);
    if (!box) {
      const [alongX, alongY] = mirror ? [180 + angle, 90 + angle] : [-angle, 90 - angle];
      const [minX, maxX] = this.extent(alongX * DEGREE);
      const [minY, maxY] = this.extent(alongY * DEGREE);
      known.set(angle, (box = { minX, minY, maxX, maxY }));
    }
    return box;
  }

  placedBox(position: Position): Box {
    const { minX, minY, maxX, maxY } = this.boxAt(position);
    const { x, y } = position;
    return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
  }

  private extent(heading: number): [number, number] {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    let min = Infinity;
    let max = -Infinity;
    for (const { from, arc } of this.rings[0]) {
      const along = from[0] * cos + from[1] * sin;
      if (along < min) min = along;
      if (along > max) max = along;
      if (!arc) continue;
      const centre = arc.centre[0] * cos + arc.centre[1] * sin;
      if (arcFraction(arc, heading) < 1) max = Math.max(max, centre + arc.radius);
      if (arcFraction(arc, heading + Math.PI) < 1) min = Math.min(min, centre - arc.radius);
    }
    return [min, max];
  }
}

/** A shape at a position. Queries are converted to the shape's own frame, so its copies cost almost nothing. */
export class PlacedShape {
  readonly box: Box;
  /** −1 where it is mirrored, otherwise 1. */
  readonly hand: number;
  private readonly cos: number;
  private readonly sin: number;

  constructor(
    readonly shape: IndexedShape,
    readonly position: Position,
  ) {
    const { angle, mirror } = position;
    this.box = shape.placedBox(position);
    this.hand = mirror ? -1 : 1;
    this.cos = Math.cos(angle * DEGREE);
    this.sin = Math.sin(angle * DEGREE);
  }

  toWorld(point: Point | Path[number]): Point {
    const x = this.hand * point[0];
    const y = point[1];
    return [this.position.x + x * this.cos - y * this.sin, this.position.y + x * this.sin + y * this.cos];
  }

  toOwn(point: Point | Path[number]): Point {
    const x = point[0] - this.position.x;
    const y = point[1] - this.position.y;
    return [this.hand * (x * this.cos + y * this.sin), y * this.cos - x * this.sin];
  }

  pathToWorld(path: Path): Path {
    return path.map((own) => {
      const point = this.toWorld(own);
      return own[2] ? [point[0], point[1], this.hand * own[2]] : point;
    });
  }

  pathToOwn(path: Path): Path {
    return path.map((placed) => {
      const point = this.toOwn(placed);
      return [point[0], point[1], this.hand * (placed[2] ?? 0)];
    });
  }

  /** Whether a path is, to within `slack`, a path of the shape's own frame put in this place. */
  isCopy(path: Path, own: Path, slack: number): boolean {
    const { hand, cos, sin } = this;
    const { x, y } = this.position;
    if (path.length !== own.length) return false;
    for (let i = 0; i < path.length; i++) {
      const u = hand * own[i][0];
      const v = own[i][1];
      const apart = Math.abs(x + u * cos - v * sin - path[i][0]) + Math.abs(y + u * sin + v * cos - path[i][1]);
      if (!(apart + Math.abs(hand * (own[i][2] ?? 0) - (path[i][2] ?? 0)) < slack)) return false;
    }
    return true;
  }

  segmentToWorld({ from, to, bulge }: Segment): Segment {
    return makeSegment(this.toWorld(from), this.toWorld(to), this.hand * bulge);
  }

  segmentToOwn({ from, to, bulge }: Segment): Segment {
    return makeSegment(this.toOwn(from), this.toOwn(to), this.hand * bulge);
  }

  /** Whether another shape, which does not overlap this one, lies in one of its holes. */
  surrounds(other: PlacedShape): boolean {
    const [outer, inner] = [this.box, other.box];
    const boxed =
      outer.minX < inner.minX && outer.maxX > inner.maxX && outer.minY < inner.minY && outer.maxY > inner.maxY;
    if (!boxed) return false;
    return this.shape.contains(this.toOwn(other.toWorld(other.shape.innerPoint())), true);
  }
}
