import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathSegments, ringSegments, tangentAt, TAU } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import type { Point } from '../../geometry/types';
import { codes, line, polyline, read, type DxfTags } from '../testing/dxf';
import { faultText } from '../testing/texts';

const points = (code: number, list: number[][]) => list.flatMap(([x, y]) => [code, x, code + 10, y]);
const spline = (degree: number, knots: number[], control: number[][], ...more: DxfTags): DxfTags => [
  ...[0, 'SPLINE', 71, degree, ...more],
  ...knots.flatMap((knot) => [40, knot]),
  ...points(10, control),
];
const steps = (count: number) => Array.from({ length: count }, (_, i) => i / count);
const farthest = (index: SegmentIndex, probes: Point[]) => Math.max(...probes.map((probe) => index.distanceTo(probe)));

test('any Bézier curve is followed within the tolerance', () => {
  const point = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -300, max: 300 }));
  fc.assert(
    fc.property(
      fc.tuple(point, point, point, point),
      fc.constantFrom(0.002, 0.01, 0.2),
      ([a, b, c, d], curveTolerance) => {
        const [drawn] = read([spline(3, [0, 0, 0, 0, 1, 1, 1, 1], [a, b, c, d])], { curveTolerance }).paths;
        fc.pre(drawn !== undefined);
        const at = (t: number, k: number) =>
          (1 - t) ** 3 * a[k] + 3 * t * (1 - t) * ((1 - t) * b[k] + t * c[k]) + t ** 3 * d[k];
        const truth = steps(500).map((t): Point => [at(t, 0), at(t, 1)]);
        expect(farthest(new SegmentIndex(pathSegments(drawn.path)), truth)).toBeLessThanOrEqual(curveTolerance);
      },
    ),
    { seed: 4, numRuns: 200 },
  );
});

test('an ellipse becomes a few arcs, each tangent to the next', () => {
  const arcs = ringSegments(read([[0, 'ELLIPSE', 10, 0, 20, 0, 11, 200, 21, 0, 40, 0.4]]).parts[0].outline);
  const truth = steps(2000).map((t): Point => [200 * Math.cos(t * TAU), 80 * Math.sin(t * TAU)]);
  expect(farthest(new SegmentIndex(arcs), truth)).toBeLessThanOrEqual(0.01);
  expect(arcs.length).toBeLessThan(80);
  arcs.forEach((arc, i) => {
    const [[ax, ay], [bx, by]] = [tangentAt(arcs.at(i - 1)!, 1), tangentAt(arc, 0)];
    expect(Math.hypot(ax - bx, ay - by)).toBeLessThan(1e-6);
  });
});

test('a rational spline keeps its weights', () => {
  const quarter = spline(
    2,
    [0, 0, 0, 1, 1, 1],
    [
      [100, 0],
      [100, 100],
      [0, 100],
    ],
    41,
    1,
    41,
    Math.SQRT1_2,
    41,
    1,
  );
  const [part] = read([quarter, line([0, 100], [0, 0]), line([0, 0], [100, 0])]).parts;
  expect(part.area).toBeCloseTo(2500 * Math.PI, 4);
  expect(part.outline).toHaveLength(3);
});

test('a periodic spline closes, whether or not its control points are repeated', () => {
  const square = [
    [0, 0],
    [120, 0],
    [120, 120],
    [0, 120],
  ];
  // The quadratic cuts a parabolic corner of 600 mm² off each corner of the square.
  const wrapped = spline(2, [0, 1, 2, 3, 4, 5, 6, 7, 8], [...square, ...square.slice(0, 2)], 70, 3);
  for (const entity of [wrapped, spline(2, [0, 1, 2, 3, 4], square, 70, 3)]) {
    expect(read([entity]).parts[0].area).toBeCloseTo(12_000, -0.7);
  }
});

test('a corner of a spline stays sharp', () => {
  const [part] = read([
    spline(
      1,
      [0, 0, 1, 2, 3, 3],
      [
        [0, 0],
        [90, 0],
        [0, 60],
        [0, 0],
      ],
    ),
  ]).parts;
  expect(part.outline).toEqual([
    [0, 0],
    [90, 0],
    [0, 60],
  ]);
});

test('fit points alone give a smooth curve through them, and a warning', () => {
  const onCircle = (count: number) => steps(count).map((t): Point => [80 * Math.cos(t * TAU), 80 * Math.sin(t * TAU)]);
  const drawing = read([[0, 'SPLINE', 70, 1, ...points(11, onCircle(24))]]);
  expect(farthest(new SegmentIndex(ringSegments(drawing.parts[0].outline)), onCircle(500))).toBeLessThan(0.012);
  expect(codes(drawing)).toEqual(['fit-points']);
});

test('fit points have free ends, unless tangents are given', () => {
  const area = (...more: DxfTags) =>
    read([
      [
        0,
        'SPLINE',
        ...more,
        ...points(11, [
          [0, 0],
          [40, 30],
          [80, 0],
        ]),
      ],
      line([0, 0], [80, 0]),
    ]).parts[0].area;
  // A natural cubic arch encloses 5/8 of its box; with level ends, the Hermite integral gives 1110.
  expect(area()).toBeCloseTo(1500, -0.3);
  expect(area(12, 0.8, 22, 0, 13, 0.8, 23, 0)).toBeCloseTo(1110, -0.3);
});

test('a spline whose numbers do not fit together is refused', () => {
  expect(
    faultText(
      read([
        spline(
          2,
          [0, 0, 1, 1],
          [
            [0, 0],
            [9, 9],
            [20, 0],
          ],
        ),
      ]),
    ),
  ).toMatch(/SPLINE at line 27 has knots/);
});

test('a dense polyline is refitted on request, and keeps its corners and straight edges', () => {
  const dome = [...steps(1000), 1].map((t): Point => [150 * Math.cos(t * Math.PI), 60 * Math.sin(t * Math.PI)]);
  const entities = [polyline([...dome, [-150, -40], [150, -40]])];
  expect(read(entities).parts[0].outline).toHaveLength(1003);
  const { outline } = read(entities, { refit: 0.02 }).parts[0];
  expect(outline.length).toBeLessThan(30);
  expect(outline.slice(-2)).toEqual([
    [-150, -40],
    [150, -40],
  ]);
  expect(farthest(new SegmentIndex(ringSegments(outline)), dome)).toBeLessThanOrEqual(0.02);
});
