import { smallest } from '../../common/lists';
import type { PlacedPart, ResolvedRun } from '../../plan/resolved-run';

/** Each of the `parts` that lies in a hole of another of them, with the smallest such enclosing part. */
export function enclosingParts({ placedParts }: ResolvedRun, parts: PlacedPart[]): Map<PlacedPart, PlacedPart> {
  const present = new Set(parts);
  const minSize = smallest(parts, ({ box }) => Math.max(box.maxX - box.minX, box.maxY - box.minY));
  const enclosing = new Map<PlacedPart, PlacedPart>();
  for (const outer of parts) {
    if (outer.instance.shape.holeSize < minSize) continue;
    for (const inner of placedParts.near(outer.box)) {
      if (!present.has(inner) || !outer.instance.surrounds(inner.instance)) continue;
      const known = enclosing.get(inner);
      if (!known || known.box.maxX > outer.box.maxX) enclosing.set(inner, outer);
    }
  }
  return enclosing;
}
