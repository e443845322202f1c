import { boxCentre, boxOfPoints } from '../../../app/geometry/box';
import type { Box, Point } from '../../../app/geometry/types';

/** Maps millimetres to the pixels of a canvas, whose y runs down. */
export interface Camera {
  /** Where the point (0, 0) falls. */
  origin: Point;
  /** Pixels to a millimetre. */
  scale: number;
  /** −1 shows everything turned half round, never mirrored, for a line that flows from left to right. */
  sense: 1 | -1;
  width: number;
  height: number;
}

export interface Padding {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function toScreen({ origin, scale, sense }: Camera, [x, y]: Point): Point {
  return [origin[0] + sense * scale * x, origin[1] - sense * scale * y];
}

export function toWorld({ origin, scale, sense }: Camera, [x, y]: Point): Point {
  return [(sense * (x - origin[0])) / scale, (sense * (origin[1] - y)) / scale];
}

export function screenBox(camera: Camera, box: Box): Box {
  return boxOfPoints([toScreen(camera, [box.minX, box.minY]), toScreen(camera, [box.maxX, box.maxY])]);
}

/** What the canvas shows, and `beyond` pixels more on every side. */
export function visibleBox(camera: Camera, beyond = 0): Box {
  const far: Point = [camera.width + beyond, camera.height + beyond];
  return boxOfPoints([toWorld(camera, [-beyond, -beyond]), toWorld(camera, far)]);
}

export function centreOf(camera: Camera): Point {
  return toWorld(camera, [camera.width / 2, camera.height / 2]);
}

export function panned(camera: Camera, [dx, dy]: Point): Camera {
  return { ...camera, origin: [camera.origin[0] + dx, camera.origin[1] + dy] };
}

/** Brings the point `world` to the pixel `screen`. */
export function aimed(camera: Camera, world: Point, screen: Point): Camera {
  const [x, y] = toScreen(camera, world);
  return panned(camera, [screen[0] - x, screen[1] - y]);
}

/** The pixel `about` keeps showing the same point. */
export function zoomed(camera: Camera, scale: number, about: Point): Camera {
  return aimed({ ...camera, scale }, toWorld(camera, about), about);
}

export function fitted(camera: Camera, box: Box, { left, right, top, bottom }: Padding): Camera {
  const width = Math.max(camera.width - left - right, camera.width / 2, 1);
  const height = Math.max(camera.height - top - bottom, camera.height / 3, 1);
  const scale = Math.min(width / (box.maxX - box.minX), height / (box.maxY - box.minY));
  return aimed({ ...camera, scale }, boxCentre(box), [
    (camera.width + left - right) / 2,
    (camera.height + top - bottom) / 2,
  ]);
}

/** The same picture, for things whose coordinates start `distance` further along the coil. */
export function advanced(camera: Camera, distance: number): Camera {
  return { ...camera, origin: toScreen(camera, [distance, 0]) };
}
