import { expect, test } from 'vitest';
import { boxContains } from './box-measure';
import { pathSegments, ringSegments } from './segment';
import { commonCircle, halfwayPoint, isStraight, segmentsBox, toPath, totalLength } from './segment-list';

const ELBOW = [
  [0, 0],
  [30, 0],
  [30, 10],
];
const CIRCLE = ringSegments([
  [0, 0, 1],
  [20, 0, 1],
]);

test('lengths are measured along lines and arcs', () => {
  expect(totalLength(CIRCLE)).toBeCloseTo(20 * Math.PI);
  expect(halfwayPoint(pathSegments(ELBOW))).toEqual([20, 0]);
});

test('segments give back their path', () => {
  expect(toPath(pathSegments(ELBOW))).toEqual(ELBOW);
});

test('a slight arc is straight only within its rise', () => {
  const arc = pathSegments([
    [0, 0, 0.01],
    [100, 0],
  ]);
  expect([isStraight(arc, 0.51), isStraight(arc, 0.49)]).toEqual([true, false]);
});

test('a lens has no common circle', () => {
  expect(commonCircle(CIRCLE, 0.01)).toMatchObject({ centre: [10, 0], radius: 10 });
  expect(
    commonCircle(
      ringSegments([
        [0, 0, 0.9],
        [20, 0, 0.9],
      ]),
      0.01,
    ),
  ).toBeUndefined();
});

test("the box takes in an arc's bulge", () => {
  const tooLow = { minX: 0, minY: -10, maxX: 20, maxY: 9 };
  expect([0.9, 1].map((slack) => boxContains(tooLow, segmentsBox(CIRCLE), slack))).toEqual([false, true]);
});
