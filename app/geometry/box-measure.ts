import type { Box } from './types';

export function boxSize({ minX, minY, maxX, maxY }: Box): [width: number, height: number] {
  return [maxX - minX, maxY - minY];
}

export function boxArea({ minX, minY, maxX, maxY }: Box): number {
  return (maxX - minX) * (maxY - minY);
}

/** `inner` may stick out by `slack`. A negative slack asks for that much clearance. */
export function boxContains(outer: Box, inner: Box, slack = 0): boolean {
  const overhang = Math.max(
    outer.minX - inner.minX,
    outer.minY - inner.minY,
    inner.maxX - outer.maxX,
    inner.maxY - outer.maxY,
  );
  return overhang <= slack;
}
