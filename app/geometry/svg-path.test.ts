import { expect, it } from 'vitest';
import { pathSegments } from './segment';
import { svgPathData } from './svg-path';

const format = { point: (point) => point.join(' '), radius: (radius) => radius.toFixed(1) };
const data = (bulge: number, flipY?: boolean) =>
  svgPathData(
    pathSegments([
      [0, 0],
      [10, 0, bulge],
      [20, 10],
    ]),
    { ...format, flipY },
  );

it('writes lines, and arcs with their size and sense', () => {
  expect(data(Math.tan(Math.PI / 8))).toBe('M0 0L10 0A10.0 10.0 0 0 1 20 10');
  expect(data(-Math.tan((3 * Math.PI) / 8))).toBe('M0 0L10 0A10.0 10.0 0 1 0 20 10');
});

it('reverses the sense where y runs down', () => {
  expect(data(Math.tan(Math.PI / 8), true)).toBe('M0 0L10 0A10.0 10.0 0 0 0 20 10');
});
