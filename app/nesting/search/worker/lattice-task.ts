import { leastBy, sortedBy } from '../../../common/lists';
import type { Compactor } from '../../compaction/compactor';
import { findLattice } from '../../lattice/find-lattice';
import { densestLattices, type Lattice } from '../../lattice/lattice';
import { slicesOf, type LatticeSlice } from '../../lattice/slice';
import { makePattern } from '../../pattern/make-pattern';
import type { Random } from '../../random';
import { HOPPING, INITIAL_LAYOUTS } from '../../tuning/compaction';
import { LATTICE_TASK } from '../../tuning/lattice';
import type { LatticeTask, TaskResult } from '../task';
import { compactLayouts, estimateRate } from './initial-layouts';

function improvedLattices(compactor: Compactor, task: LatticeTask, random: Random): Lattice[] {
  const { part, strip, targetRate } = task;
  const maxForTarget = (LATTICE_TASK.maxOfTarget * compactor.problem.strips[strip].width) / targetRate;
  let { lattices } = task;
  for (let tries = 0; tries < LATTICE_TASK.tries; tries++) {
    const bestArea = lattices[0]?.area ?? Infinity;
    const maxArea = Math.min(LATTICE_TASK.maxOfBest * bestArea, maxForTarget);
    const found = findLattice(compactor, strip, part, { bestArea, maxArea }, random);
    if (found) lattices = densestLattices([...lattices, found]);
  }
  return lattices;
}

/** The slices with the best estimated rates, within the task's limit on pieces. */
function slicesToCompact(slices: LatticeSlice[], width: number, targetRate: number, random: Random): LatticeSlice[] {
  const scored = slices
    .map((slice) => {
      const estimate = estimateRate(slice.count, slice.pitch, slice.height, width);
      return { slice, score: estimate * (1 + LATTICE_TASK.noise * random.normal()) };
    })
    .filter(({ score }) => score > INITIAL_LAYOUTS.minEstimate * targetRate);
  const chosen: LatticeSlice[] = [];
  let pieces = 0;
  for (const { slice } of sortedBy(scored, ({ score }) => -score)) {
    if (chosen.length >= LATTICE_TASK.compactedSlices || pieces >= LATTICE_TASK.maxCompactedPieces) break;
    chosen.push(slice);
    pieces += slice.count;
  }
  return chosen;
}

/** Looks for denser lattices. The best slice that fits as it stands is a pattern, and other good ones are compacted. */
export function runLatticeTask(compactor: Compactor, task: LatticeTask, random: Random): TaskResult {
  const { problem } = compactor;
  const { part, strip, targetRate } = task;
  const { width, gap } = problem.strips[strip];
  const item = problem.items[part];
  const lattices = improvedLattices(compactor, task, random);
  const result: TaskResult = { candidates: [], patterns: [], lattices };

  // A small part needs many pieces for even the shortest lattice vector.
  const maxPieces = Math.max(HOPPING.maxPieces, LATTICE_TASK.maxPitchInRadii * item.radius * targetRate);
  const slices = lattices.map((lattice) => slicesOf(lattice, item, width, maxPieces));
  const legal = slices
    .flatMap((own, i) => (lattices[i].overlapFree ? own : []))
    .filter(({ height, pitch }) => height <= width && pitch <= problem.maxFeed);
  const best = leastBy(legal, ({ pitch, count }) => pitch / count);
  const pattern =
    best && best.count / best.pitch > targetRate && makePattern(problem, strip, best.pitch, best.pieces());
  if (pattern) result.patterns.push(pattern);

  const layouts = slicesToCompact(slices.flat(), width, targetRate, random).map((slice) => ({
    pitch: slice.pitch,
    height: slice.height + gap,
    pieces: slice.pieces(),
  }));
  compactLayouts(compactor, task, layouts, result);
  return result;
}
