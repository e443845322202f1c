import type { Segment } from './segment';
import type { Point } from './types';

/** How a picture writes its numbers. */
export interface SvgPathFormat {
  point: (point: Point) => string;
  radius: (radius: number) => string;
  /** Set where `point` turns the y axis over, which reverses the sense of every arc. */
  flipY?: boolean;
}

/** The `d` of an SVG path along segments that follow one another. Arcs stay arcs. */
export function svgPathData(segments: Segment[], { point, radius, flipY = false }: SvgPathFormat): string {
  if (segments.length === 0) return '';
  const steps = segments.map(({ to, arc }) => {
    if (!arc) return `L${point(to)}`;
    const r = radius(arc.radius);
    return `A${r} ${r} 0 ${Number(Math.abs(arc.sweep) > Math.PI)} ${Number(arc.sweep > 0 !== flipY)} ${point(to)}`;
  });
  return `M${point(segments[0].from)}${steps.join('')}`;
}
