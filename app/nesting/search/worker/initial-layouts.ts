// Lanes, bands and lattice slices seldom fill the width exactly. Compaction starts from them and makes them fit it.
import { greatest, sortedBy } from '../../../common/lists';
import type { Compactor } from '../../compaction/compactor';
import { legalize } from '../../compaction/legalize';
import type { Compacted } from '../../pattern/candidate';
import { pieceRate, type Piece } from '../../pattern/pattern';
import { isRunnable } from '../../pattern/runnable';
import { INITIAL_LAYOUTS } from '../../tuning/compaction';
import type { TaskResult, TaskTarget } from '../task';

/** Rows of one part that are about as tall as a strip. The height includes half a gap at each edge. */
export interface InitialLayout {
  pitch: number;
  height: number;
  pieces: Piece[];
}

/** A guess at the rate after compaction into `room`: spare height yields only some gain, and excess costs extra. */
export function estimateRate(rows: number, pitch: number, height: number, room: number): number {
  const { maxFill, excessCost, spareValue, rowPenalty, maxPenalisedRows } = INITIAL_LAYOUTS;
  const fill = height / room;
  if (fill > maxFill) return 0;
  const fillFactor = fill > 1 ? 1 - excessCost * (fill - 1) : 1 + spareValue * (1 - fill);
  return (rows / pitch) * fillFactor * (1 - rowPenalty * Math.min(rows, maxPenalisedRows));
}

/**
 * Scales each layout to the strip's width and compacts it, legalizes the best, and adds what comes of it to `result`.
 */
export function compactLayouts(
  compactor: Compactor,
  { strip, targetRate }: TaskTarget,
  layouts: InitialLayout[],
  result: TaskResult,
  maxLegalizations = INITIAL_LAYOUTS.maxLegalizations,
): void {
  const { kernel, problem } = compactor;
  const { width, gap } = problem.strips[strip];
  const rate = ({ pieces, estimatedPitch }: Compacted): number => pieces.length / estimatedPitch;
  const end = kernel.work() + INITIAL_LAYOUTS.maxWork;
  const candidates = layouts.flatMap(({ pitch, height, pieces }) => {
    if (pieces.length > INITIAL_LAYOUTS.maxPieces || kernel.work() > end) return [];
    const scaled = pieces.map((piece) => ({ ...piece, y: (piece.y * (width + gap)) / height }));
    const maxPitch = pieces.length / (INITIAL_LAYOUTS.minResult * targetRate);
    const candidate = compactor.compact({ strip, symmetry: 'translation', pitch, pieces: scaled }, maxPitch);
    return candidate && isRunnable(problem, candidate) ? [candidate] : [];
  });
  sortedBy(candidates, (candidate) => -rate(candidate)).forEach((candidate, rank) => {
    const found = greatest(result.patterns, (pattern) => (pattern.strip === strip ? pieceRate(pattern) : 0));
    const bestRate = Math.max(targetRate, found);
    const count = candidate.pieces.length;
    // Legalizing many pieces is slow, and a slight lead seldom lasts. If it does, a later hop task legalizes it.
    const legalizationTried =
      rank < maxLegalizations && rate(candidate) > bestRate * (1 + INITIAL_LAYOUTS.minGainPerPiece * count);
    const pattern = legalizationTried ? legalize(compactor, candidate, count / bestRate) : undefined;
    if (pattern) result.patterns.push(pattern);
    result.candidates.push({ candidate, legalizationTried });
  });
}
