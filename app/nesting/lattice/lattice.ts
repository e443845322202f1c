import { range, sortedBy } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { randomTurn } from '../problem/poses';
import type { Random } from '../random';
import { allPieces, copiesOf, type Draft } from '../pattern/candidate';
import { ease, easedPieces } from '../compaction/legalize';
import type { Press } from '../compaction/compactor';
import { TUNING } from '../tuning';

/** A unit repeated over the whole plane, by (pitch, 0) and by (shear, height). */
export interface Lattice {
  unit: Piece[];
  pitch: number;
  height: number;
  shear: number;
  /** What one piece takes of the plane. */
  area: number;
  /** Whether no overlap is left, so that any strip of it is a pattern as it stands. */
  exact: boolean;
}

const MOST_KEPT = 8;

/** The best few that differ. */
export function densest(lattices: Lattice[]): Lattice[] {
  const kept: Lattice[] = [];
  for (const lattice of sortedBy(
    lattices,
    ({ area, unit, exact }) => area * (1 + 1e-3 * unit.length - (exact ? 3e-3 : 0)),
  )) {
    if (kept.length < MOST_KEPT && kept.every(({ area }) => Math.abs(area / lattice.area - 1) > 3e-3))
      kept.push(lattice);
  }
  return kept;
}

/**
 * Presses a loose random unit of one to four pieces from all sides. Gives nothing unless a piece takes under
 * `most` of the plane, and makes it exact if it takes under `best`.
 */
export function pressLattice(
  press: Press,
  strip: number,
  part: number,
  best: number,
  most: number,
  random: Random,
): Lattice | undefined {
  const { kernel, problem } = press;
  const { turns, area, radius } = problem.blanks[part];
  const { gap } = problem.strips[strip];
  const repeat = turns.halfTurn && random.chance(0.85) ? 'turned' : 'plain';
  const count = random.chance(0.65) ? 1 : 2;
  const pieces = count * copiesOf(repeat);
  const room = pieces * random.between(1.1, 1.8) * (area + 3 * radius * gap);
  const pitch = Math.sqrt(room) * 2 ** random.between(-0.7, 0.7);
  const start = room / pitch;
  const draft: Draft = {
    strip,
    repeat,
    pitch,
    pieces: range(count).map(() => ({
      part,
      x: random.next() * pitch,
      y: random.next() * start,
      ...randomTurn(turns, random),
    })),
  };
  press.load(draft, { plane: { height: start, shear: random.between(-0.5, 0.5) * pitch } });

  let taken = Infinity;
  for (const pressure of [TUNING.softPressure, TUNING.firmPressure]) {
    const height = kernel.width();
    const [force, goal] = [(pressure * height) / copiesOf(repeat), (most * pieces) / height];
    const length = kernel.relax(force, 100, TUNING.firmTolerance * pitch, goal, 2 * TUNING.patience);
    if (!(length < goal)) return undefined;
    taken = ((length + kernel.energy() / force) * height) / pieces;
  }
  if (taken >= most || taken < area) return undefined;
  const plane = { height: kernel.width(), shear: kernel.shear() };
  const rested = press.read(draft);
  const rough = { unit: allPieces(rested, plane.height), pitch: rested.pitch, ...plane, area: taken, exact: false };
  if (taken > best * (1 - 1e-3) || !ease(press, rested, Infinity, { plane })) return rough;
  const [exactPitch, height] = [kernel.pitch(), kernel.width()];
  return { ...rough, unit: easedPieces(press, rested), pitch: exactPitch, height, shear: kernel.shear(), exact: true };
}
