import type { Ring, Shape } from './types';

function copyOf({ outline, holes }: Shape): Ring[] {
  return [outline, ...holes].map((ring) => ring.map(([x, y, bulge]) => [x, y, bulge]));
}

function sameRing(a: Ring, b: Ring): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i][0] !== b[i][0] || a[i][1] !== b[i][1] || a[i][2] !== b[i][2]) return false;
  }
  return true;
}

/**
 * Caches what `make` gives for a shape, for as long as its outline lives. The coordinates are compared on each call,
 * so a shape that was edited in place never gets a stale answer.
 */
export function cachedByShape<T>(make: (shape: Shape) => T): (shape: Shape) => T {
  const cache = new WeakMap<Ring, { rings: Ring[]; value: T }>();
  return (shape) => {
    const rings = [shape.outline, ...shape.holes];
    const known = cache.get(shape.outline);
    if (known?.rings.length === rings.length && known.rings.every((ring, i) => sameRing(ring, rings[i]))) {
      return known.value;
    }
    const value = make(shape);
    cache.set(shape.outline, { rings: copyOf(shape), value });
    return value;
  };
}
