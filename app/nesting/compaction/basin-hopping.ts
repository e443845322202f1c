import { rateOf, valueOf, type Candidate, type Compacted } from '../pattern/candidate';
import { countsOf } from '../pattern/pattern';
import { isRunnable } from '../pattern/runnable';
import { HOPPING, SEPARATION } from '../tuning/compaction';
import { MOVE_WEIGHTS } from '../tuning/moves';
import { add, fill, remove, replace } from './moves/change-counts';
import { crossover } from './moves/crossover';
import type { HopMove, MoveContext } from './moves/move';
import { flip, rebuild, relocate, reorient, shake, shear, shrink, swap } from './moves/rearrange';

/** The moves that apply, with their weights. */
function movesFor({ pieces }: Candidate, { addableParts }: MoveContext): [HopMove, number][] {
  const moves: [HopMove, number][] = [
    [reorient, MOVE_WEIGHTS.reorient],
    [relocate, MOVE_WEIGHTS.relocate],
    [rebuild, MOVE_WEIGHTS.rebuild],
    [shake, MOVE_WEIGHTS.shake],
    [shear, MOVE_WEIGHTS.shear],
    [flip, MOVE_WEIGHTS.flip],
  ];
  if (addableParts.length > 1 || countsOf(pieces).size > 1) moves.push([swap, MOVE_WEIGHTS.swap]);
  if (addableParts.length > 1) moves.push([replace, MOVE_WEIGHTS.replace], [fill, MOVE_WEIGHTS.fill]);
  if (addableParts.length > 0) {
    moves.push([add, MOVE_WEIGHTS.add], [remove, MOVE_WEIGHTS.remove], [crossover, MOVE_WEIGHTS.crossover]);
  } else if (pieces.length >= SEPARATION.minPieces) moves.push([shrink, MOVE_WEIGHTS.shrink * pieces.length]);
  return moves;
}

/**
 * Basin hopping: make a random move, compact the result, and accept it if its rate is better or not much worse. The
 * temperature falls to 0 as the kernel's `work` is used up. Returns the best candidate seen.
 */
export function basinHop(start: Compacted, context: MoveContext, work: number): Compacted {
  const { compactor, random, prices } = context;
  const { kernel, problem } = compactor;
  const moves = movesFor(start, context);
  const maxPieces = Math.max(HOPPING.maxPieces, start.pieces.length + HOPPING.maxGrowth);
  const end = kernel.work() + work;
  // No one temperature or softness suits every shape, so each call draws its own.
  const startTemperature =
    (context.addableParts.length === 1 ? 1 : HOPPING.mixedTemperature) *
    HOPPING.temperature *
    2 ** (HOPPING.temperatureSpread * random.next());
  const softness = 2 ** (HOPPING.softnessSpread * random.next());
  let [current, best] = [start, start];
  let softRatio = compactor.softRatioOf(start, softness);
  // A move that never applies does no work, so the tries are bounded too.
  for (let tries = work / HOPPING.minWorkPerMove; tries > 0 && kernel.work() < end; tries--) {
    const [move] = random.weighted(moves, ([, weight]) => weight);
    const changed = move(current, context);
    if (!changed || !isRunnable(problem, changed) || changed.pieces.length > maxPieces) continue;
    const temperature =
      startTemperature *
      (Math.max(0, end - kernel.work()) / work) *
      Math.min(1, HOPPING.fullTemperaturePieces / changed.pieces.length);
    // The Metropolis test is drawn first, as the longest acceptable pitch, so that compaction can give up early.
    const maxPitch = (valueOf(changed, prices) / rateOf(current, prices)) * (1 + temperature * random.exponential());
    const compacted = compactor.compact(changed, maxPitch, softRatio, softness);
    if (!compacted || !isRunnable(problem, compacted)) continue;
    current = compacted;
    softRatio = compacted.softRatio;
    if (rateOf(current, prices) > rateOf(best, prices)) best = current;
  }
  return best;
}
