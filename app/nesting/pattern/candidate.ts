import { sum } from '../../common/lists';
import type { AllowedPoses } from '../problem/poses';
import type { Piece } from './pattern';

/**
 * How a candidate repeats. The kernel knows these by their indices.
 * - `translation`: at its pitch, and no more.
 * - `halfTurn`: each piece also has an image, rotated by half a turn about the middle of the strip at x = 0.
 * - `glide`: each piece also has an image, reflected about the centre line and moved on by half a pitch.
 * - `aperiodic`: it does not repeat. The pieces lie between two walls, a pitch apart, and are cut once.
 */
export const SYMMETRIES = ['translation', 'halfTurn', 'glide', 'aperiodic'] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

/** A layout whose pieces may still overlap. It does not list the images that its symmetry adds. */
export interface Candidate {
  strip: number;
  symmetry: Symmetry;
  pitch: number;
  pieces: Piece[];
}

/** A candidate at rest under firm pressure. Its pieces overlap slightly, so its `pitch` is too short. */
export interface Compacted extends Candidate {
  /** The pitch that it should have once the overlap is removed. Candidates are compared by this. */
  estimatedPitch: number;
  /**
   * The pitch estimated under soft pressure, divided by `estimatedPitch`. Similar candidates have similar ratios, so it
   * predicts the firm result of a changed copy from the soft stage alone.
   */
  softRatio: number;
}

/** By part, the value of one piece; 0 or less where it is not wanted. */
export type Prices = number[];

/** How many pieces each listed piece stands for. */
export function copiesOf(symmetry: Symmetry): number {
  return symmetry === 'halfTurn' || symmetry === 'glide' ? 2 : 1;
}

/** Whether the image of a part in any allowed pose is in an allowed pose too. */
export function allowsSymmetry(poses: AllowedPoses, symmetry: Symmetry): boolean {
  return symmetry === 'halfTurn' ? poses.halfTurn : symmetry !== 'glide' || poses.reflection;
}

export function valueOf({ pieces, symmetry }: Candidate, prices: Prices): number {
  return copiesOf(symmetry) * sum(pieces, ({ part }) => prices[part]);
}

/** Value for each millimetre of coil: what basin hopping maximises. */
export function rateOf(candidate: Compacted, prices: Prices): number {
  return valueOf(candidate, prices) / candidate.estimatedPitch;
}

/** Rotated by half a turn about (x, y). */
export function halfTurned(piece: Piece, x: number, y: number): Piece {
  return {
    part: piece.part,
    x: 2 * x - piece.x,
    y: 2 * y - piece.y,
    angle: piece.angle + Math.PI,
    mirror: piece.mirror,
  };
}

/** Reflected about the line along the coil at `y`, and moved on by `shift`. */
export function reflected(piece: Piece, shift: number, y: number): Piece {
  return {
    part: piece.part,
    x: piece.x + shift,
    y: 2 * y - piece.y,
    angle: Math.PI - piece.angle,
    mirror: !piece.mirror,
  };
}

/** The pieces and their images, on a strip of this width. */
export function allPieces({ pieces, symmetry, pitch }: Candidate, width: number): Piece[] {
  if (symmetry === 'halfTurn') return [...pieces, ...pieces.map((piece) => halfTurned(piece, 0, width / 2))];
  if (symmetry === 'glide') return [...pieces, ...pieces.map((piece) => reflected(piece, pitch / 2, width / 2))];
  return pieces;
}

export function movedTo(piece: Piece, x: number, y: number): Piece {
  return { part: piece.part, x, y, angle: piece.angle, mirror: piece.mirror };
}

/** Drops the estimates of a compacted candidate, which no longer hold. */
export function withPieces({ strip, symmetry, pitch }: Candidate, pieces: Piece[]): Candidate {
  return { strip, symmetry, pitch, pieces };
}

export function without(candidate: Candidate, removed: Piece[]): Candidate {
  const kept = candidate.pieces.filter((piece) => !removed.includes(piece));
  return withPieces(candidate, kept);
}

/** Scales the pitch and the pieces' positions along the coil. */
export function stretched({ strip, symmetry, pitch, pieces }: Candidate, factor: number): Candidate {
  const spread = pieces.map((piece) => movedTo(piece, piece.x * factor, piece.y));
  return { strip, symmetry, pitch: pitch * factor, pieces: spread };
}

/** `times` pitches as one, with the images listed as pieces of their own. */
export function repeated(candidate: Candidate, width: number, times: number): Candidate {
  const { strip, pitch } = candidate;
  const pieces: Piece[] = [];
  for (let k = 0; k < times; k++) {
    for (const piece of allPieces(candidate, width)) pieces.push(movedTo(piece, piece.x + k * pitch, piece.y));
  }
  return { strip, symmetry: 'translation', pitch: times * pitch, pieces };
}

/** The same layout with twice as many pieces free to move: without its symmetry, or else over two pitches. */
export function doubled(candidate: Candidate, width: number): Candidate {
  return repeated(candidate, width, 2 / copiesOf(candidate.symmetry));
}
