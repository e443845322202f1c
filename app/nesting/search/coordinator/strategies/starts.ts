// What the strategies share in setting up basin hopping.
import { allowsSymmetry, type Candidate, type Symmetry } from '../../../pattern/candidate';
import type { Problem } from '../../../problem/problem';
import type { Random } from '../../../random';
import { FIXED_COUNTS } from '../../../tuning/orders';
import { STARTS } from '../../../tuning/scheduler';
import type { HopTask } from '../../task';

/** A periodic symmetry that all these parts allow. */
export function randomSymmetry({ items }: Problem, parts: number[], random: Random): Symmetry {
  const allowed = (['translation', 'halfTurn', 'glide'] as const).filter((symmetry) =>
    parts.every((part) => allowsSymmetry(items[part].poses, symmetry)),
  );
  return random.weighted(allowed, (symmetry) => (symmetry === 'halfTurn' ? STARTS.halfTurnWeight : 1));
}

/** Now and then a small start is doubled, so that its copies can come to differ. */
export function shouldDouble({ pieces, symmetry }: Candidate, random: Random): boolean {
  return pieces.length <= STARTS.maxDoubledPieces && symmetry !== 'aperiodic' && random.chance(STARTS.doubleChance);
}

/** A task that shortens a start of this many pieces, and keeps its counts. Every piece has the price 1. */
export function fixedCountsTask({ items }: Problem, strip: number, start: HopTask['start'], pieces: number): HopTask {
  return {
    kind: 'hop',
    strip,
    targetRate: 0,
    start,
    onlyIfImproved: false,
    prices: items.map(() => 1),
    addableParts: [],
    partners: [],
    effort: FIXED_COUNTS.effort * Math.max(1, pieces / FIXED_COUNTS.piecesAtBaseEffort),
  };
}
