import { pathSegments, ringSegments } from '../geometry/segment';
import { svgPathData } from '../geometry/svg-path';
import type { Box, Path, Point, Ring } from '../geometry/types';

const round = (value: number): number => Math.round(value * 1000) / 1000;

/** From the top left corner of `box`, y downwards: a browser draws in single precision, and far from 0 it shows. */
export function sketchPoint([x, y]: Point, box: Box): Point {
  return [round(x - box.minX), round(box.maxY - y)];
}

/** SVG path data in the frame of `sketchPoint`. */
export function sketchPath(contour: Ring | Path, box: Box, closed: boolean): string {
  const data = svgPathData(closed ? ringSegments(contour) : pathSegments(contour), {
    point: (point) => sketchPoint(point, box).join(' '),
    radius: (radius) => String(round(radius)),
    flipY: true,
  });
  return closed ? `${data}Z` : data;
}
