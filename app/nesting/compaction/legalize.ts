// Legalization turns a compacted candidate, whose pieces overlap slightly, into a pattern that keeps every gap.
import { allPieces, copiesOf, stretched, type Candidate, type Compacted } from '../pattern/candidate';
import { makePattern } from '../pattern/make-pattern';
import type { Pattern, Piece } from '../pattern/pattern';
import { nearestAllowed } from '../problem/poses';
import { OVERLAP_TOLERANCE, TOUCHING_GAP } from '../tolerances';
import { COMPACTION, LEGALIZATION } from '../tuning/compaction';
import type { Compactor, CompactorMode } from './compactor';
import { piecesCross, type Period } from './crossing';

function periodOf({ kernel }: Compactor, { symmetry }: Candidate, { plane }: CompactorMode): Period {
  if (symmetry === 'aperiodic') return {};
  return { pitch: kernel.pitch(), plane: plane && { height: kernel.width(), shear: kernel.shear() } };
}

/**
 * Loads a compacted candidate on the exact polygons, and lowers the pressure in stages until no overlap is left. It
 * fails where the pieces are jammed or cross, or where the pitch grows past `maxPitch`. The result stays in the kernel.
 */
export function removeOverlap(
  compactor: Compactor,
  candidate: Candidate,
  maxPitch: number,
  mode: CompactorMode = {},
  firstStage = 0,
): boolean {
  const { kernel, problem } = compactor;
  const { firstForce, forceDivisor, stages, patience } = LEGALIZATION;
  compactor.load(candidate, { exactGap: problem.strips[candidate.strip].gap > 0 ? OVERLAP_TOLERANCE : 0, ...mode });
  const steps = LEGALIZATION.steps + LEGALIZATION.stepsPerPiece * candidate.pieces.length;
  const firmForce = (COMPACTION.firmPressure * kernel.width()) / copiesOf(candidate.symmetry);
  let force = (firmForce * firstForce) / forceDivisor ** firstStage;
  for (let stage = firstStage; stage < stages; stage++, force /= forceDivisor) {
    const tolerance = (LEGALIZATION.tolerance * candidate.pitch) / (1 + stage) ** 2;
    if (!(kernel.relax(force, steps, tolerance, maxPitch, patience) <= maxPitch)) return false;
    if (kernel.maxDepth() <= OVERLAP_TOLERANCE) {
      return !piecesCross(problem, legalPieces(compactor, candidate), periodOf(compactor, candidate, mode));
    }
  }
  return false;
}

/** After `removeOverlap`: the candidate's pieces and their images, at exactly allowed angles. */
export function legalPieces(compactor: Compactor, candidate: Candidate): Piece[] {
  return allPieces(compactor.read(candidate), compactor.kernel.width()).map((piece) => ({
    ...piece,
    angle: nearestAllowed(compactor.problem.items[piece.part].poses, piece.angle),
  }));
}

/** With no gap, sharp tips that have slid past each other can lock. Closed gently from farther apart, they meet. */
function removeOverlapFromOutside(compactor: Compactor, candidate: Compacted, maxPitch: number): boolean {
  const { retryPitch, retryGap, retryStage } = LEGALIZATION;
  const opened = stretched(candidate, (retryPitch * candidate.estimatedPitch) / candidate.pitch);
  return removeOverlap(compactor, opened, maxPitch, { exactGap: retryGap * OVERLAP_TOLERANCE }, retryStage);
}

/** The candidate as a pattern, if that can be done with a pitch under `maxPitch`. */
export function legalize(compactor: Compactor, candidate: Compacted, maxPitch: number): Pattern | undefined {
  const { problem, kernel } = compactor;
  const { gap } = problem.strips[candidate.strip];
  const legal =
    removeOverlap(compactor, candidate, maxPitch) ||
    (gap < TOUCHING_GAP && removeOverlapFromOutside(compactor, candidate, maxPitch));
  if (!legal) return undefined;
  // Pieces touch the walls of an aperiodic candidate. A gap between the walls lets it repeat like any pattern.
  const wallGap = candidate.symmetry === 'aperiodic' ? gap + 2 * OVERLAP_TOLERANCE : 0;
  return makePattern(problem, candidate.strip, kernel.pitch() + wallGap, legalPieces(compactor, candidate));
}
