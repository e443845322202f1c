import { range } from '../../common/lists';
import { MAX_WEIGHTED_PIECES } from '../limits';
import { withPieces, type Candidate } from '../pattern/candidate';
import type { Piece } from '../pattern/pattern';
import type { Random } from '../random';
import { SEPARATION } from '../tuning/compaction';
import type { Compactor } from './compactor';
import { samplePose } from './insert';

/** Moves piece `i` of the loaded candidate to the least overlapped of some places: where it is, nearby, or anywhere. */
function movePiece(compactor: Compactor, { strip, pitch, pieces }: Candidate, i: number, random: Random): Piece {
  const { kernel, problem } = compactor;
  const old = pieces[i];
  const item = problem.items[old.part];
  const spread = SEPARATION.nearSpread * item.radius;
  const { width } = problem.strips[strip];
  let bestEnergy = kernel.relaxPiece(i, SEPARATION.slides);
  let best = compactor.readPiece(i, old);
  for (let batch = 0; batch < SEPARATION.batches && bestEnergy > 0; batch++) {
    const near = batch === 0;
    let [sample, sampleEnergy] = [old, Infinity];
    for (let k = 0; k < SEPARATION.samples; k++) {
      const keepPose = near && random.chance(SEPARATION.keepPoseChance);
      const { angle, mirror } = keepPose ? old : samplePose(item, old.part, pieces, random);
      const x = near ? old.x + spread * random.normal() : random.next() * pitch;
      const y = near ? old.y + spread * random.normal() : random.next() * width;
      const piece = { part: old.part, x, y, angle, mirror };
      compactor.setPiece(i, piece);
      const energy = kernel.measurePiece(i, sampleEnergy);
      if (energy < sampleEnergy) [sample, sampleEnergy] = [piece, energy];
    }
    if (sampleEnergy > SEPARATION.maxEnergyRatio * bestEnergy) continue;
    compactor.setPiece(i, sample);
    const energy = kernel.relaxPiece(i, SEPARATION.slides);
    if (energy < bestEnergy) [best, bestEnergy] = [compactor.readPiece(i, sample), energy];
  }
  compactor.setPiece(i, best);
  kernel.locate(i);
  return best;
}

/**
 * Separation: guided local search at a fixed pitch, as in sparrow. Overlapping pieces move one at a time, pairs that
 * keep overlapping weigh more and more, and the least overlapped state is returned. Moving one piece costs far less
 * than compacting all, so this suits candidates of many pieces.
 */
export function separate(compactor: Compactor, candidate: Candidate, random: Random): Candidate {
  const { kernel } = compactor;
  const { maxWork, maxStaleRounds, minWeightGrowth, maxWeightGrowth, weightDecay } = SEPARATION;
  const count = candidate.pieces.length;
  if (count > MAX_WEIGHTED_PIECES) return candidate;
  const current = withPieces(candidate, [...candidate.pieces]);
  compactor.load(current);
  kernel.usePairWeights();
  let [best, bestOverlap] = [candidate, Infinity];
  kernel.measure();
  const end = kernel.work() + maxWork;
  for (let stale = 0; stale < maxStaleRounds && kernel.work() < end && bestOverlap > 0; stale++) {
    for (const i of random.shuffled(range(count).filter((j) => kernel.pieceEnergy(j) > 0))) {
      // An earlier move in this round may have freed the piece.
      if (kernel.measurePiece(i, 0) > 0) current.pieces[i] = movePiece(compactor, current, i, random);
      else kernel.locate(i);
    }
    kernel.measure();
    const overlap = kernel.updateWeights(count, minWeightGrowth, maxWeightGrowth, weightDecay);
    if (overlap < SEPARATION.progress * bestOverlap) stale = 0;
    if (overlap < bestOverlap) [best, bestOverlap] = [withPieces(candidate, [...current.pieces]), overlap];
  }
  return best;
}
