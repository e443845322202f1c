import { boxOfPoints } from '../../../app/geometry/box';
import { nearestFraction } from '../../../app/geometry/distance';
import { distance, pointAt } from '../../../app/geometry/segment';
import type { Point } from '../../../app/geometry/types';
import type { RunLayout } from '../run-layout';

/** A corner or an arc's centre within `reach` of the point, or else an edge of a part or of the coil, or else the point. */
export function snap(layout: RunLayout, point: Point, reach: number): Point {
  const corners: Point[] = [];
  const edges: Point[] = [
    [point[0], 0],
    [point[0], layout.coil.width],
    [0, point[1]],
  ];
  for (const hit of layout.placementsNear(point, reach)) {
    const [x, y] = layout.originOf(hit);
    const onStrip = (own: Point): Point => [own[0] + x, own[1] + y];
    const own: Point = [point[0] - x, point[1] - y];
    const { index } = layout.posedPartOf(layout.run.placements[hit.placement]);
    for (const { arc } of index.segments) if (arc) corners.push(onStrip(arc.centre));
    for (const segment of index.near(boxOfPoints([own]), reach).map((i) => index.segments[i])) {
      corners.push(onStrip(segment.from));
      edges.push(onStrip(pointAt(segment, nearestFraction(segment, own))));
    }
  }
  const nearest = (points: Point[]): Point | undefined =>
    points.filter((p) => distance(p, point) <= reach).sort((a, b) => distance(a, point) - distance(b, point))[0];
  return nearest(corners) ?? nearest(edges) ?? point;
}
