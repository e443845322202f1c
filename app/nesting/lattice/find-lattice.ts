import { range } from '../../common/lists';
import type { Compactor, PlaneCell } from '../compaction/compactor';
import { legalPieces, removeOverlap } from '../compaction/legalize';
import { allPieces, copiesOf, type Candidate } from '../pattern/candidate';
import { randomPose } from '../problem/poses';
import type { Problem } from '../problem/problem';
import type { Random } from '../random';
import { COMPACTION } from '../tuning/compaction';
import { LATTICE_POOL, LATTICE_START } from '../tuning/lattice';
import type { Lattice } from './lattice';

/** Both are the area that one piece takes of the plane. */
interface LatticeBounds {
  /** Of the best lattice so far. Only one that beats it is legalized. */
  bestArea: number;
  /** A looser lattice is of no use. */
  maxArea: number;
}

/** One to four pieces in random poses, in a loose cell of random shape. */
function randomUnit(
  { items, strips }: Problem,
  strip: number,
  part: number,
  random: Random,
): { candidate: Candidate; plane: PlaneCell } {
  const { poses, area, radius } = items[part];
  const symmetry = poses.halfTurn && random.chance(LATTICE_START.halfTurnChance) ? 'halfTurn' : 'translation';
  const count = random.chance(LATTICE_START.onePieceChance) ? 1 : 2;
  const areaWithGap = area + LATTICE_START.halfPerimeter * radius * strips[strip].gap;
  const cellArea = count * copiesOf(symmetry) * random.within(LATTICE_START.looseness) * areaWithGap;
  const pitch = Math.sqrt(cellArea) * 2 ** random.within(LATTICE_START.aspect);
  const height = cellArea / pitch;
  const pieces = range(count).map(() => ({
    part,
    x: random.next() * pitch,
    y: random.next() * height,
    ...randomPose(poses, random),
  }));
  return { candidate: { strip, symmetry, pitch, pieces }, plane: { height, shear: random.between(-0.5, 0.5) * pitch } };
}

/** Compacts a random unit from all sides in the open plane. The strip gives only the gap. */
export function findLattice(
  compactor: Compactor,
  strip: number,
  part: number,
  { bestArea, maxArea }: LatticeBounds,
  random: Random,
): Lattice | undefined {
  const { kernel, problem } = compactor;
  const { candidate, plane: loose } = randomUnit(problem, strip, part, random);
  const copies = copiesOf(candidate.symmetry);
  const pieces = candidate.pieces.length * copies;
  const tolerance = COMPACTION.firmTolerance * candidate.pitch;
  compactor.load(candidate, { plane: loose });

  let area = Infinity;
  for (const pressure of [COMPACTION.softPressure, COMPACTION.firmPressure]) {
    const height = kernel.width();
    const [force, maxPitch] = [(pressure * height) / copies, (maxArea * pieces) / height];
    const reached = kernel.relax(force, LATTICE_START.maxSteps, tolerance, maxPitch, LATTICE_START.patience);
    if (!(reached < maxPitch)) return undefined;
    // Springs that store energy E under force F lengthen by 2E / F when it is taken off. `reached` holds one E / F.
    const estimatedPitch = reached + kernel.energy() / force;
    area = (estimatedPitch * height) / pieces;
  }
  // Less than the part's own area means that the pieces have collapsed into each other.
  if (area >= maxArea || area < problem.items[part].area) return undefined;

  const plane = { height: kernel.width(), shear: kernel.shear() };
  const compacted = compactor.read(candidate);
  const record = area <= bestArea * (1 - LATTICE_POOL.minGainToLegalize);
  if (!record || !removeOverlap(compactor, compacted, Infinity, { plane })) {
    return { unit: allPieces(compacted, plane.height), pitch: compacted.pitch, ...plane, area, overlapFree: false };
  }
  const unit = legalPieces(compactor, compacted);
  return { unit, pitch: kernel.pitch(), height: kernel.width(), shear: kernel.shear(), area, overlapFree: true };
}
