import { sortedBy } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { LATTICE_POOL } from '../tuning/lattice';

/** A unit repeated over the whole plane, by the vectors (pitch, 0) and (shear, height). */
export interface Lattice {
  unit: Piece[];
  pitch: number;
  height: number;
  shear: number;
  /** What one piece takes of the plane. */
  area: number;
  /** Whether no overlap is left, so that any slice of it is a pattern as it stands. */
  overlapFree: boolean;
}

function rankOf({ area, unit, overlapFree }: Lattice): number {
  return area * (1 + LATTICE_POOL.piecePenalty * unit.length - (overlapFree ? LATTICE_POOL.overlapFreeBonus : 0));
}

/** The best few that differ in density, best first. */
export function densestLattices(lattices: Lattice[]): Lattice[] {
  const kept: Lattice[] = [];
  for (const lattice of sortedBy(lattices, rankOf)) {
    const differs = kept.every(({ area }) => Math.abs(area / lattice.area - 1) > LATTICE_POOL.minDifference);
    if (differs && kept.length < LATTICE_POOL.size) kept.push(lattice);
  }
  return kept;
}
