import { leastBy, wrap } from '../../common/lists';
import type { Problem } from '../problem/problem';
import type { Random } from '../random';
import { moved, type Draft } from './candidate';

/**
 * A symmetric draft from one half of a plain one, turned about the middle of two opposed neighbours
 * near the centre line, so that they still fit each other.
 */
export function folded(
  { blanks, strips }: Problem,
  { strip, pitch, pieces }: Draft,
  random: Random,
): Draft | undefined {
  const { width } = strips[strip];
  if (!pieces.every(({ part }) => blanks[part].turns.halfTurn)) return undefined;
  const pivots = pieces.flatMap((a, i) =>
    pieces.slice(0, i).flatMap((b) => {
      if (a.part !== b.part || a.mirror !== b.mirror || Math.cos(a.angle - b.angle) > -0.95) return [];
      const dx = wrap(b.x - a.x + pitch / 2, pitch) - pitch / 2;
      const y = (a.y + b.y) / 2;
      const strain = Math.abs(y - width / 2) + 0.1 * Math.hypot(dx, b.y - a.y) + 0.03 * width * random.next();
      return [{ x: a.x + dx / 2, y, strain }];
    }),
  );
  const pivot = leastBy(pivots, ({ strain }) => strain);
  if (!pivot || Math.abs(pivot.y / width - 0.5) > 0.08) return undefined;
  const upper = random.chance(0.5);
  const edge = upper ? width : 0;
  const half = pieces
    .filter(({ y }) => y > pivot.y === upper)
    .map((piece) => moved(piece, piece.x - pivot.x, edge + ((piece.y - edge) * (width / 2 - edge)) / (pivot.y - edge)));
  return { strip, repeat: 'turned', pitch, pieces: half };
}
