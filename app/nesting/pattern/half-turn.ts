import { leastBy } from '../../common/lists';
import type { Problem } from '../problem/problem';
import type { Random } from '../random';
import { HALF_TURN } from '../tuning/single-part';
import { movedTo, type Candidate } from './candidate';
import { shortestWay } from './pattern';

/**
 * Makes a half-turn candidate from one side of a candidate that has no such symmetry. The pivot is midway between two
 * opposed neighbours near the centre line, so that the kept side and its image still fit each other.
 */
export function imposeHalfTurn(
  { items, strips }: Problem,
  { strip, pitch, pieces }: Candidate,
  random: Random,
): Candidate | undefined {
  const { width } = strips[strip];
  if (!pieces.every(({ part }) => items[part].poses.halfTurn)) return undefined;
  const pivots = pieces.flatMap((a, i) =>
    pieces.slice(0, i).flatMap((b) => {
      if (a.part !== b.part || a.mirror !== b.mirror || Math.cos(a.angle - b.angle) > HALF_TURN.maxCosine) return [];
      const dx = shortestWay(b.x - a.x, pitch);
      const y = (a.y + b.y) / 2;
      const cost =
        Math.abs(y - width / 2) +
        HALF_TURN.distanceWeight * Math.hypot(dx, b.y - a.y) +
        HALF_TURN.noise * width * random.next();
      return [{ x: a.x + dx / 2, y, cost }];
    }),
  );
  const pivot = leastBy(pivots, ({ cost }) => cost);
  if (!pivot || Math.abs(pivot.y / width - 0.5) > HALF_TURN.maxOffCentre) return undefined;
  const upper = random.coinFlip();
  const edge = upper ? width : 0;
  // The kept side is scaled across the strip, so that the pivot comes to lie on the centre line.
  const scaledY = (y: number): number => edge + ((y - edge) * (width / 2 - edge)) / (pivot.y - edge);
  const half = pieces
    .filter(({ y }) => y > pivot.y === upper)
    .map((piece) => movedTo(piece, piece.x - pivot.x, scaledY(piece.y)));
  return { strip, symmetry: 'halfTurn', pitch, pieces: half };
}
