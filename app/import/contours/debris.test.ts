import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../common/lists';
import { pointAt, ringSegments, segmentLength, TAU, type Segment } from '../../geometry/segment';
import { totalLength } from '../../geometry/segment-list';
import { subSegment } from '../../geometry/stretches';
import type { Point, Ring, Vertex } from '../../geometry/types';
import { shapeProblem } from '../../model/shape-check';
import { arc, circle, corners, facts, line, PLATE, PLATE_FACTS, polyline, read, sides } from '../testing/dxf';

const [, RIGHT, TOP, LEFT, HOLE] = PLATE;

const round = (x: number, y: number, radius: number): Ring => [
  [x + radius, y, 1],
  [x - radius, y, 1],
];
const star = (tips: number, outer: number, inner: number): Ring =>
  range(2 * tips).map(
    (i) => [Math.cos, Math.sin].map((f) => (i % 2 ? inner : outer) * f((i * TAU) / tips / 2)) as Point,
  );

/** An outline and its holes: with fillets, sharp tips, short sides and a dense curve. */
// prettier-ignore
const SOUND: Ring[][] = [
  [corners(0, 0, 200, 100), round(50, 50, 10), corners(120, 30, 30, 2)],
  [[[0, 0], [90, 0, Math.SQRT2 - 1], [100, 10], [100, 40, -1], [100, 60], [100, 80, 0.3], [0, 80]], round(30, 30, 1.5)],
  [star(7, 90, 25), star(3, 12, 4)],
  [[[0, 0], [30, 0], [30, 0.3], [30.4, 0.3], [30.4, 0], [60, 0], [60, 40], [30.3, 40], [30, 39.7], [0, 40]]],
  [star(30, 3, 3), round(0, 0, 1)],
];

const moved = ([x, y]: Point, [dx, dy]: number[]): Point => [x + dx, y + dy];

/** Up to a fifth of the tolerance, and down to where points are one. */
const offsets = fc
  .tuple(
    fc.constantFrom(0.0002, 0.001, 0.004, 0.007),
    fc.array(fc.tuple(fc.integer({ min: -10, max: 10 }), fc.integer({ min: -10, max: 10 })), {
      minLength: 6,
      maxLength: 6,
    }),
  )
  .map(([size, list]) => list.map((pair) => pair.map((tenths) => (size * tenths) / 10)));
const fraction = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: 1, max: 999 }).map((n) => n / 1000),
);
const KINDS = ['open', 'closed', 'lines', 'circle', 'arc', 'no sweep', 'doubled', 'short double', 'kink', 'gap'];
const piece = fc.record({
  kind: fc.constantFrom(...KINDS),
  // Few places, so that pieces meet.
  side: fc.oneof(fc.nat(2), fc.nat(200)),
  t: fraction,
  u: fraction,
  offsets,
  count: fc.integer({ min: 2, max: 5 }),
  attached: fc.boolean(),
  first: fc.boolean(),
});

function debrisOn(segment: Segment, { kind, t, u, offsets, count, attached }) {
  const at = pointAt(segment, t);
  const points = offsets.slice(0, count).map((offset, i) => (attached && i === 0 ? at : moved(at, offset)));
  const radius = Math.abs(offsets[5][0]);
  if (kind === 'open' || kind === 'closed') return [polyline(points, kind === 'closed')];
  if (kind === 'lines') return sides(points);
  if (kind === 'circle') return [circle(...points[0], radius)];
  if (kind === 'arc') return [arc(...points[0], radius, 360 * t, 360 * u)];
  if (kind === 'no sweep') return [arc(at[0], at[1] - 5, 5, 90, 90)];
  const end = kind === 'doubled' ? u : Math.min(1, Math.max(0, t + (u - 0.5) / segmentLength(segment)));
  if (end === t || !kind.includes('double')) return [];
  const copy = range(count).map((i): Vertex => {
    const [from, to] = [i, i + 1].map((k) => t + ((end - t) * k) / (count - 1));
    const point = pointAt(segment, from);
    return [...(attached && i === 0 ? point : moved(point, offsets[i])), subSegment(segment, from, to).bulge];
  });
  return [polyline(copy, false)];
}

/** The rings as polylines or as separate lines, with the pieces on them and in them. */
function sprinkled(rings: Ring[], exploded: boolean, pieces) {
  const all = rings.flatMap(ringSegments);
  const on = (side: number, kind: string) => pieces.find((one) => one.kind === kind && one.side % all.length === side);
  let side = 0;
  const drawn = rings.flatMap((ring) => {
    const paths = ringSegments(ring).map(({ from, to, bulge }): Vertex[] => {
      const [kink, gap] = [on(side, 'kink'), on(side++, 'gap')];
      const scribble = kink?.offsets.slice(0, kink.count).map((offset) => moved(from, offset)) ?? [];
      const start = kink && !kink.attached ? scribble.pop() : from;
      return [...(kink ? [from, ...scribble] : []), [...start, bulge], gap ? moved(to, gap.offsets[0]) : to];
    });
    return exploded
      ? paths.map((path) => polyline(path, false))
      : [polyline(paths.flatMap((path) => path.slice(0, -1)))];
  });
  const debris = (first: boolean) =>
    pieces.filter((one) => one.first === first).flatMap((one) => debrisOn(all[one.side % all.length], one));
  return [...debris(true), ...drawn, ...debris(false)];
}

test('debris far below the tolerance leaves a sound drawing the same part', () => {
  const sprinkling = fc.array(piece, { minLength: 1, maxLength: 10, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(...SOUND), fc.boolean(), fc.noBias(sprinkling), (rings, exploded, pieces) => {
      const [sound] = read(rings.map((ring) => polyline(ring))).parts;
      const drawing = read(sprinkled(rings, exploded, pieces));
      expect(facts(drawing)).toHaveLength(1);
      const [part] = drawing.parts;
      expect(part).toMatchObject({ count: 1, holes: { length: rings.length - 1 }, marks: [] });
      expect(Math.abs(part.area - sound.area)).toBeLessThan(0.01 * totalLength(rings.flatMap(ringSegments)));
      for (const side in sound.box) expect(part.box[side]).toBeCloseTo(sound.box[side], 1);
      expect(shapeProblem(part)).toBeUndefined();
    }),
    { seed: 9, numRuns: 600 },
  );
});

test.each([
  ['a speck on a vertex', polyline(corners(200, 100, 0.002, 0.001), false)],
  ['a closed speck across an edge', circle(80, 0, 0.02)],
  ['a closed speck in the material', circle(80, 30, 0.02)],
  ['a closed speck beside the part', polyline(corners(300, 0, 0.03, 0.03))],
])('%s is removed and reported', (_, speck) => {
  const drawing = read([...PLATE, speck]);
  expect(facts(drawing)).toEqual(PLATE_FACTS);
  expect(drawing.repairs.map(({ kind }) => kind)).toEqual(['speck']);
});

test('lines that run past each other, a little apart, are joined', () => {
  const drawing = read([line([0, 0], [100.2, 0]), line([100, 0.01], [200, 0]), RIGHT, TOP, LEFT, HOLE]);
  expect(drawing.parts).toMatchObject([{ area: expect.closeTo(19_685, -0.5), holes: { length: 1 } }]);
  expect(drawing.repairs).toMatchObject([{ kind: 'doubled', size: expect.closeTo(0.2) }]);
});

test('a scribble on a sharp tip neither refuses the part nor shortens it by more than the tolerance', () => {
  const offset = fc.integer({ min: -17, max: 17 }).map((microns) => microns / 1000);
  const scribble = fc.array(fc.tuple(offset, offset), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(1, 2, 5, 10, 20), scribble, (halfWidth, offsets) => {
      const tip: Point = [100, 0];
      const drawing = read([
        polyline([[0, halfWidth], [0, -halfWidth], tip, ...offsets.map((one) => moved(tip, one))]),
      ]);
      expect(facts(drawing)).toHaveLength(1);
      expect(Math.abs(drawing.parts[0].box.maxX - tip[0])).toBeLessThanOrEqual(0.05);
    }),
    { seed: 9, numRuns: 300 },
  );
});

test('an edge that is drawn as a row of specks is kept, joined or not', () => {
  for (const gap of [0, 0.001]) {
    const row = range(200).map((i) => line([i * 0.005 + gap, 0], [(i + 1) * 0.005, 0]));
    expect(facts(read([...row, line([1, 0], [200, 0]), RIGHT, TOP, LEFT, HOLE]), 0)).toEqual([
      [19_686, 1, 0, 0, 200, 100],
    ]);
  }
});

test('a small hole and a narrow slot are no debris', () => {
  expect(read([...PLATE, circle(80, 30, 0.1), polyline(corners(100, 20, 30, 0.03))]).parts[0].holes).toHaveLength(3);
});

test('a drawing in the wrong units keeps its holes', () => {
  expect(read([polyline(corners(0, 0, 2, 1)), circle(0.5, 0.5, 0.02)]).parts[0].holes).toHaveLength(1);
});

test('debris does not hide a real gap', () => {
  const entities = [line([0.5, 0], [200, 0]), RIGHT, TOP, LEFT, HOLE, circle(0.5, 0, 0.002), line([0, 0], [0.003, 0])];
  expect(read(entities).fault?.code).toBe('open');
});
