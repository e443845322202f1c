// A band is a lane layout that takes only some of the width. Bands of different angles may fill it better than one.
import { greatest, sortedBy, sum } from '../../common/lists';
import { EPSILON, ROUNDING_TOLERANCE } from '../tolerances';
import { BANDS } from '../tuning/lanes';
import { laneRate, type RowLayout } from './layout';

/** Bands one above the other, that share one longer pitch. */
export interface BandCombination {
  bands: RowLayout[];
  /** How often each band repeats in `pitch`. */
  repeats: number[];
  pitch: number;
  /** Its rate, less the penalty for its pieces. */
  score: number;
}

export interface BandLimits {
  height: number;
  maxPitch: number;
  /** The share of the rate that is taken off for each piece in the pitch. */
  piecePenalty: number;
}

/** Combines these bands at the multiple of one of their pitches that scores best. */
function withCommonPitch(bands: RowLayout[], { maxPitch, piecePenalty }: BandLimits): BandCombination | undefined {
  let best: BandCombination | undefined;
  for (const { pitch: step } of bands) {
    for (let pitch = step; pitch <= maxPitch; pitch += step) {
      const repeats = bands.map((band) => Math.floor(pitch / band.pitch + ROUNDING_TOLERANCE));
      const pieces = sum(bands, (band, b) => band.rows.length * repeats[b]);
      if (pieces > BANDS.maxPieces) break;
      const score = (pieces / pitch) * (1 - piecePenalty * pieces);
      if (repeats.every((count) => count > 0) && score > (best?.score ?? 0)) best = { bands, repeats, pitch, score };
    }
  }
  return best;
}

/** A knapsack over the width: the best `count` combinations of two or three bands. `front` must be a Pareto front. */
export function bestCombinations(front: RowLayout[], limits: BandLimits, count: number): BandCombination[] {
  const { height } = limits;
  // On a Pareto front, the tallest bands that fit have the best rates.
  const tallest = (room: number, wanted: number): RowLayout[] =>
    front.filter((band) => band.height <= room).slice(-wanted);
  const sets = front.flatMap((a, i) => [
    ...tallest(height - a.height, BANDS.secondBands).map((b) => [a, b]),
    ...front.slice(i).flatMap((b) => tallest(height - a.height - b.height, 1).map((c) => [a, b, c])),
  ]);
  const rate = (bands: RowLayout[]): number => sum(bands, laneRate);
  const minRate = BANDS.minShareOfBest * greatest(sets, rate);
  const good = sets.filter((bands) => rate(bands) >= minRate);
  const combinations = sortedBy(good, (bands) => -rate(bands))
    .slice(0, BANDS.maxCombinations)
    .flatMap((bands) => withCommonPitch(bands, limits) ?? []);
  // Equal scores are the same bands in another order.
  return sortedBy(combinations, ({ score }) => -score)
    .filter(({ score }, i, all) => i === 0 || score < all[i - 1].score * (1 - EPSILON))
    .slice(0, count);
}
