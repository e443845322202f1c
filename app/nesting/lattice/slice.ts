import type { Point } from '../../geometry/types';
import { range, sortedBy, wrap } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { boxAt, type Blank } from '../problem/item';
import { turned } from '../../geometry/polygon';
import { allows } from '../problem/poses';
import type { Lattice } from './lattice';

/** Consecutive rows of a lattice that repeat at `pitch`, from y = 0 to `height`. */
export interface Cut {
  pitch: number;
  height: number;
  count: number;
  pieces(): Piece[];
}

const MOST_STEPS = 5;

function combine(i: number, a: Point, j: number, b: Point): Point {
  return [i * a[0] + j * b[0], i * a[1] + j * b[1]];
}

/** The two shortest steps that span the lattice (Gauss's reduction). */
function shortestSteps({ pitch, shear, height }: Lattice): [Point, Point] {
  let a: Point = [pitch, 0];
  let b: Point = [shear, height];
  for (;;) {
    b = combine(1, b, -Math.round((a[0] * b[0] + a[1] * b[1]) / (a[0] ** 2 + a[1] ** 2)), a);
    if (Math.hypot(...b) >= Math.hypot(...a)) return [a, b];
    [a, b] = [b, a];
  }
}

/** Pairs of steps that span the lattice, one pair for each short first step. */
function bases(lattice: Lattice): [Point, Point][] {
  const [a, b] = shortestSteps(lattice);
  const steps = range(2 * MOST_STEPS + 1).map((k) => k - MOST_STEPS);
  return range(MOST_STEPS + 1).flatMap((j) =>
    (j === 0 ? [1] : steps).flatMap((i): [Point, Point][] => {
      for (const k of steps) {
        for (const l of steps) if (i * l - j * k === 1) return [[combine(i, a, j, b), combine(k, a, l, b)]];
      }
      return [];
    }),
  );
}

/**
 * The ways to cut a strip about `width` wide from a lattice: any short step of it may lie along the coil,
 * and the strip may start at any row.
 */
export function cutsOf(lattice: Lattice, blank: Blank, width: number, mostPieces: number): Cut[] {
  return bases(lattice).flatMap(([along, across]) => {
    const pitch = Math.hypot(...along);
    const turn = { angle: -Math.atan2(along[1], along[0]), mirror: false };
    const [shift, rise] = turned([across], turn)[0].map((value, _, step) => value * Math.sign(step[1]));
    if ((lattice.unit.length * width) / rise > mostPieces) return [];
    const unit = lattice.unit.map((piece) => {
      const [[x, y]] = turned([[piece.x, piece.y]], turn);
      const posed = { ...piece, x, y, angle: piece.angle + turn.angle };
      return { posed, box: boxAt(blank, posed) };
    });
    if (!unit.every(({ posed }) => allows(blank.turns, posed))) return [];

    return unit.flatMap((lowest) => {
      const floor = lowest.posed.y + lowest.box.minY;
      const sites = unit.flatMap(({ posed, box }) => {
        const first = Math.ceil((floor - posed.y - box.minY) / rise - 1e-6);
        return range(Math.ceil((1.1 * width) / rise)).map((k) => {
          const piece = {
            ...posed,
            x: wrap(posed.x + (first + k) * shift, pitch),
            y: posed.y + (first + k) * rise - floor,
          };
          return { piece, top: piece.y + box.maxY };
        });
      });
      const rising = sortedBy(sites, ({ top }) => top);
      const fitting = rising.filter(({ top }) => top <= width).length;
      return rising.slice(Math.max(0, fitting - 1), fitting + 3).map(({ top }, k): Cut => {
        const count = Math.max(1, fitting) + k;
        return { pitch, height: top, count, pieces: () => rising.slice(0, count).map(({ piece }) => piece) };
      });
    });
  });
}
