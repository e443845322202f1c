import { boxOfPoints } from '../../geometry/box';
import { nearestClearPoint } from '../../geometry/clear-point';
import type { IndexedShape } from '../../geometry/indexed-shape';
import { centreOfGravity } from '../../geometry/measure';
import { centroid } from '../../geometry/points';
import { distance } from '../../geometry/segment';
import type { Box, Point } from '../../geometry/types';
import type { Line } from '../../model/line';
import type { Part } from '../../model/part';
import type { PlacedPart } from '../../plan/resolved-run';

/** The cups are drawn in towards the centre of gravity, to these shares of their spread, until they fit the gripper. */
const SPREADS = [1, 0.7, 0.45, 0.25];
/** A part's weight is spread over at least this many points of a grid, unless the finest grid gives fewer. */
const MIN_SAMPLES = 400;
/** Points along a side of that grid. */
const [MIN_GRID, MAX_GRID] = [36, 288];
/** Stands in for a radius or a spacing of 0. */
const MIN_DISTANCE = 0.01;
/** Cups move apart by a little more than they must, so that rounding does not leave them too near. */
const SPACING_MARGIN = 1.0001;

/** Whether cups with their centres in this box, in the window's frame, fit under the gripper. */
export function fitsGripper({ cup, stacker }: Line, { minX, minY, maxX, maxY }: Box): boolean {
  return (
    maxX - minX + cup <= (stacker.gripperLength ?? Infinity) && maxY - minY + cup <= (stacker.gripperWidth ?? Infinity)
  );
}

/** Gives a part's cups in the window's frame: as many as fit, about its centre of gravity, or else one at `pick`. */
export function cupPlacer(line: Line): (placed: PlacedPart, pick: Point) => Point[] {
  const known = new Map<Part, ReturnType<typeof layoutsOf>>();
  return ({ part, instance }, pick) => {
    for (let count = line.stacker.cups; count > 1; count--) {
      if (!known.has(part)) known.set(part, layoutsOf(line, part, instance.shape));
      for (const spread of SPREADS) {
        const cups = known.get(part)!(count, spread)?.map((cup) => instance.toWorld(cup));
        if (!cups) break;
        if (fitsGripper(line, boxOfPoints(cups))) return cups;
      }
    }
    return [pick];
  };
}

/** Each cup carries its own share of the part, from as near that share's centre as it can. Undefined without room. */
function layoutsOf(
  line: Line,
  part: Part,
  shape: IndexedShape,
): (count: number, spread: number) => Point[] | undefined {
  const samples = materialSamples(shape);
  const centre = centreOfGravity(part);
  const apart = Math.max(line.cup, line.stacker.cupSpacing ?? 0, MIN_DISTANCE);
  const radius = Math.max(line.cup / 2, MIN_DISTANCE);
  const clear = samples.filter((point) => shape.index.distanceTo(point) >= radius);
  const known = new Map<string, Point[] | undefined>();

  const layOut = (count: number, spread: number): Point[] | undefined => {
    if (count > clear.length) return undefined;
    const targets = sharesOf(samples, count)
      .map(centroid)
      .map(([x, y]): Point => [centre[0] + spread * (x - centre[0]), centre[1] + spread * (y - centre[1])]);
    // Cups that would stand too near each other move apart evenly, which keeps the balance.
    const nearest = targets.reduce(
      (min, a, i) => targets.slice(0, i).reduce((d, b) => Math.min(d, distance(a, b)), min),
      Infinity,
    );
    const grown = Math.max(1, (apart * SPACING_MARGIN) / Math.max(nearest, MIN_DISTANCE));
    const cups: Point[] = [];
    for (const [x, y] of targets) {
      const target: Point = [centre[0] + grown * (x - centre[0]), centre[1] + grown * (y - centre[1])];
      const { point, clearance } = nearestClearPoint(part, target, radius);
      if (clearance < radius || cups.some((cup) => distance(cup, point) < apart)) return undefined;
      cups.push(point);
    }
    return cups;
  };
  return (count, spread) => {
    const key = `${count} ${spread}`;
    if (!known.has(key)) known.set(key, layOut(count, spread));
    return known.get(key);
  };
}

/** Points of an even grid that lie on the material. */
function materialSamples(shape: IndexedShape): Point[] {
  const { minX, minY, maxX, maxY } = shape.boxAt({ angle: 0, mirror: false });
  let samples: Point[] = [];
  for (let side = MIN_GRID; side <= MAX_GRID && samples.length < MIN_SAMPLES; side *= 2) {
    samples = Array.from({ length: side * side }, (_, i): Point => [
      minX + (((i % side) + 0.5) / side) * (maxX - minX),
      minY + ((Math.floor(i / side) + 0.5) / side) * (maxY - minY),
    ]).filter((point) => shape.contains(point));
  }
  return samples;
}

/** Splits the points into `count` shares of equal weight, halving them across their principal axis. */
function sharesOf(points: Point[], count: number): Point[][] {
  if (count === 1) return [points];
  const [cx, cy] = centroid(points);
  let [xx, xy, yy] = [0, 0, 0];
  for (const [x, y] of points) [xx, xy, yy] = [xx + (x - cx) ** 2, xy + (x - cx) * (y - cy), yy + (y - cy) ** 2];
  const heading = Math.atan2(2 * xy, xx - yy) / 2;
  const along = ([x, y]: Point): number => x * Math.cos(heading) + y * Math.sin(heading);
  const sorted = [...points].sort((a, b) => along(a) - along(b));
  const fewer = Math.floor(count / 2);
  const split = Math.round((points.length * fewer) / count);
  return [...sharesOf(sorted.slice(0, split), fewer), ...sharesOf(sorted.slice(split), count - fewer)];
}
