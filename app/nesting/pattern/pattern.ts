import type { Turn } from '../../geometry/polygon';

/** A posed part: its blank's centre, along the coil and across it from the edge margin. */
export interface Piece extends Turn {
  part: number;
  x: number;
  y: number;
}

/** A piece with the stretch of coil that its true contour covers. */
export interface LaidPiece extends Piece {
  left: number;
  right: number;
  /** The piece in whose hole it lies, the outermost if they nest; the two are cut in one cycle. */
  host?: number;
}

export function shifted(piece: LaidPiece, by: number): LaidPiece {
  return { ...piece, x: piece.x + by, left: piece.left + by, right: piece.right + by };
}

/** Pieces on a cylinder as wide as the strip and one pitch around, with every gap kept. */
export interface Pattern {
  strip: number;
  pitch: number;
  pieces: LaidPiece[];
}

/** How many there are of each part. */
export type Counts = Map<number, number>;

export function countsOf(pieces: Piece[]): Counts {
  const counts: Counts = new Map();
  for (const { part } of pieces) counts.set(part, (counts.get(part) ?? 0) + 1);
  return counts;
}

/** The same text for the same counts. */
export function countsKey(counts: Counts): string {
  return [...counts].sort((a, b) => a[0] - b[0]).join(' ');
}
