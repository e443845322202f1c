import { range, sortedBy, wrap } from '../../common/lists';
import type { Point } from '../../geometry/types';
import type { Piece } from '../pattern/pattern';
import { boxAt, type NestItem } from '../problem/item';
import { allows, posePoints } from '../problem/poses';
import { ROUNDING_TOLERANCE } from '../tolerances';
import { SLICE } from '../tuning/lattice';
import type { Lattice } from './lattice';

/** Consecutive rows of a lattice that repeat at `pitch`, from y = 0 to `height`. */
export interface LatticeSlice {
  pitch: number;
  height: number;
  /** Of pieces. Few slices are used, so the pieces are listed only on demand. */
  count: number;
  pieces(): Piece[];
}

function combine(i: number, a: Point, j: number, b: Point): Point {
  return [i * a[0] + j * b[0], i * a[1] + j * b[1]];
}

/** The two shortest vectors that generate the lattice (Gauss's reduction). */
function reducedBasis({ pitch, shear, height }: Lattice): [Point, Point] {
  let a: Point = [pitch, 0];
  let b: Point = [shear, height];
  for (;;) {
    b = combine(1, b, -Math.round((a[0] * b[0] + a[1] * b[1]) / (a[0] ** 2 + a[1] ** 2)), a);
    if (Math.hypot(...b) >= Math.hypot(...a)) return [a, b];
    [a, b] = [b, a];
  }
}

/** One basis for each short lattice vector that can be the first of one. A basis has determinant 1. */
function bases(lattice: Lattice): [Point, Point][] {
  const [a, b] = reducedBasis(lattice);
  const { maxCoefficient } = SLICE;
  const coefficients = range(2 * maxCoefficient + 1).map((k) => k - maxCoefficient);
  return range(maxCoefficient + 1).flatMap((j) =>
    (j === 0 ? [1] : coefficients).flatMap((i): [Point, Point][] => {
      for (const k of coefficients) {
        for (const l of coefficients) if (i * l - j * k === 1) return [[combine(i, a, j, b), combine(k, a, l, b)]];
      }
      return [];
    }),
  );
}

/**
 * The slices of a lattice that are about `width` wide. Any short lattice vector may lie along the coil, and any piece
 * of the unit may be the lowest.
 */
export function slicesOf(lattice: Lattice, item: NestItem, width: number, maxPieces: number): LatticeSlice[] {
  return bases(lattice).flatMap(([along, across]) => {
    const pitch = Math.hypot(...along);
    const rotation = { angle: -Math.atan2(along[1], along[0]), mirror: false };
    // From one row of units to the next one up.
    const [shift, rise] = posePoints([across], rotation)[0].map((value, _, step) => value * Math.sign(step[1]));
    if ((lattice.unit.length * width) / rise > maxPieces) return [];
    const unit = lattice.unit.map((piece) => {
      const [[x, y]] = posePoints([[piece.x, piece.y]], rotation);
      const posed = { ...piece, x, y, angle: piece.angle + rotation.angle };
      return { posed, box: boxAt(item, posed) };
    });
    if (!unit.every(({ posed }) => allows(item.poses, posed))) return [];

    return unit.flatMap((lowest) => {
      const floor = lowest.posed.y + lowest.box.minY;
      const sites = unit.flatMap(({ posed, box }) => {
        const first = Math.ceil((floor - posed.y - box.minY) / rise - ROUNDING_TOLERANCE);
        return range(Math.ceil((SLICE.overfill * width) / rise)).map((k) => {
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
      return rising.slice(Math.max(0, fitting - 1), fitting + SLICE.extraPieces).map(({ top }, k): LatticeSlice => {
        const count = Math.max(1, fitting) + k;
        return { pitch, height: top, count, pieces: () => rising.slice(0, count).map(({ piece }) => piece) };
      });
    });
  });
}
