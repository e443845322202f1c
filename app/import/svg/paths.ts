import svgpath from 'svgpath';
import { distance, TAU } from '../../geometry/segment';
import { DEGREE } from '../../geometry/transform';
import type { Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import { apply, rotation, type Vector } from '../curves/matrix';
import { beziers, ellipse } from '../curves/spline';
import { DrawingError } from '../drawing-error';
import type { Curve } from '../parsed-drawing';
import type { SvgElement } from './document';
import { parseLength, type ViewportSize } from './values';

/** In user units. A subpath that ends this near its start needs no closing line. */
const CLOSED_TOLERANCE = 1e-9;
/** Characters of damaged path data that are shown, to find it by. */
const MAX_DATA_SHOWN = 30;

function line(from: Point, to: Point, bulge = 0): Curve {
  return { kind: 'path', path: [[...from, bulge], to] };
}

/** The arc command, which gives the ends, the radii and which of the four arcs between them. */
function arc(from: Point, [radiusX, radiusY, degrees, large, positive, ...end]: number[]): Curve {
  const to = end as Point;
  if (radiusX === 0 || radiusY === 0 || distance(from, to) === 0) return line(from, to);
  // Measured in radii along the ellipse's own axes, it is an arc of the unit circle.
  const [hx, hy] = apply(rotation(-degrees * DEGREE), [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2, 0]);
  const grow = Math.max(1, Math.hypot(hx / radiusX, hy / radiusY));
  const [rx, ry] = [Math.abs(radiusX) * grow, Math.abs(radiusY) * grow];
  const short = 2 * Math.asin(Math.min(1, Math.hypot(hx / rx, hy / ry)));
  const sweep = (large ? TAU - short : short) * (positive ? 1 : -1);
  if (rx === ry) return line(from, to, Math.tan(sweep / 4));
  const start = Math.atan2(hy / ry, hx / rx) - (Math.sign(sweep) * Math.PI) / 2 - sweep / 2;
  const [u, v] = [apply(rotation(degrees * DEGREE), [rx, 0, 0]), apply(rotation(degrees * DEGREE), [0, ry, 0])];
  const centre = apply([u, v, [0, 0, 1], [...from, 0]], [-Math.cos(start), -Math.sin(start), 0]);
  return ellipse(centre, u, v, start, sweep);
}

function pathDataOf({ name, attributes }: SvgElement, [wide, high]: ViewportSize): string | undefined {
  const across = (key: string, fallback?: number): number => parseLength(attributes[key], wide, fallback);
  const down = (key: string, fallback?: number): number => parseLength(attributes[key], high, fallback);
  if (name === 'path') return attributes.d ?? '';
  if (name === 'line') return `M${across('x1')} ${down('y1')} ${across('x2')} ${down('y2')}`;
  if (name === 'polyline' || name === 'polygon') {
    return attributes.points?.trim() ? `M${attributes.points}${name === 'polygon' ? 'Z' : ''}` : '';
  }
  const radius = name === 'circle' ? parseLength(attributes.r, Math.hypot(wide, high) / Math.SQRT2) : undefined;
  const radii = (): Point => [radius ?? across('rx', down('ry')), radius ?? down('ry', across('rx'))];
  if (name === 'circle' || name === 'ellipse') {
    const [[rx, ry], x, y] = [radii(), across('cx'), down('cy')];
    const quarters = [
      [x, y + ry],
      [x - rx, y],
      [x, y - ry],
      [x + rx, y],
    ].map((to) => `A${rx} ${ry} 0 0 1 ${to}`);
    return rx > 0 && ry > 0 ? `M${x + rx} ${y}${quarters.join('')}` : '';
  }
  if (name !== 'rect') return undefined;
  const [x, y, width, height] = [across('x'), down('y'), across('width'), down('height')];
  if (width <= 0 || height <= 0) return '';
  const [rx, ry] = [Math.min(radii()[0], width / 2), Math.min(radii()[1], height / 2)];
  if (rx <= 0 || ry <= 0) return `M${x} ${y}h${width}v${height}h${-width}Z`;
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}`;
  const [h, v] = [width - 2 * rx, height - 2 * ry];
  return `M${x + rx} ${y}h${h}${corner(1, 1)}v${v}${corner(-1, 1)}h${-h}${corner(-1, -1)}v${-v}${corner(1, -1)}`;
}

/** The subpaths of a shape; undefined for any other element. `filled` closes them, as filling does. */
export function subpathsOf(element: SvgElement, viewport: ViewportSize, filled: boolean): Curve[][] | undefined {
  const data = pathDataOf(element, viewport);
  if (data === undefined) return undefined;
  const path = svgpath(data);
  if (path.err) {
    const n = Number(/at pos (\d+)/.exec(path.err)?.[1] ?? 0) + 1;
    const problem = msg('drawing.svg.badPath', { element: element.name, start: data.slice(0, MAX_DATA_SHOWN), n });
    throw new DrawingError('unreadable', problem);
  }
  const subpaths: Curve[][] = [[]];
  let [start, here]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  const finish = (close: boolean): void => {
    const curves = subpaths[subpaths.length - 1];
    if (close && distance(here, start) > CLOSED_TOLERANCE) curves.push(line(here, start));
    subpaths.push([]);
  };
  const enclosing = (): boolean =>
    filled && subpaths[subpaths.length - 1].some((curve, i) => i > 0 || curve.kind !== 'path' || curve.path[0][2]);
  for (const [command, ...numbers] of path.abs().unshort().segments as [string, ...number[]][]) {
    if (command === 'M' || command === 'Z') {
      finish(command === 'Z' || enclosing());
      here = start = command === 'M' ? [numbers[0], numbers[1]] : start;
      continue;
    }
    const to = (
      command === 'H' ? [numbers[0], here[1]] : command === 'V' ? [here[0], numbers[0]] : numbers.slice(-2)
    ) as Point;
    const curves = subpaths[subpaths.length - 1];
    if (command === 'C' || command === 'Q') {
      const control = numbers.flatMap((x, i): Vector[] => (i % 2 ? [] : [[x, numbers[i + 1], 0]]));
      curves.push(beziers(control.length, [[...here, 0], ...control]));
    } else if (distance(here, to) > 0) curves.push(command === 'A' ? arc(here, numbers) : line(here, to));
    here = to;
  }
  finish(enclosing());
  return subpaths.filter((curves) => curves.length > 0);
}
