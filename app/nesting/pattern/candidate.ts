import type { Repeat } from '../kernel/kernel';
import { sum } from '../../common/lists';
import type { Piece } from './pattern';
import type { Turns } from '../problem/poses';

/** A pattern in the making: its pieces may still overlap. With a symmetry it lists only one of each twin. */
export interface Draft {
  strip: number;
  repeat: Repeat;
  pitch: number;
  pieces: Piece[];
}

/** A draft at rest under pressure. */
export interface Settled extends Draft {
  /** The pitch that it should reach when the overlap is gone. */
  length: number;
  /** What its length seemed to be under soft pressure, as a share of `length`. */
  give: number;
}

/** What a piece of each part is worth; 0 or less where it is not wanted. */
export type Prices = number[];

export function copiesOf(repeat: Repeat): number {
  return repeat === 'turned' || repeat === 'glided' ? 2 : 1;
}

export function suits(turns: Turns, repeat: Repeat): boolean {
  return repeat === 'turned' ? turns.halfTurn : repeat !== 'glided' || turns.reflection;
}

export function worthOf({ pieces, repeat }: Draft, prices: Prices): number {
  return copiesOf(repeat) * sum(pieces, ({ part }) => prices[part]);
}

/** Worth for a millimetre of coil. */
export function rateOf(draft: Settled, prices: Prices): number {
  return worthOf(draft, prices) / draft.length;
}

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

/** The pieces with their twins. */
export function allPieces({ pieces, repeat, pitch }: Draft, width: number): Piece[] {
  if (repeat === 'turned') return [...pieces, ...pieces.map((piece) => halfTurned(piece, 0, width / 2))];
  if (repeat === 'glided') return [...pieces, ...pieces.map((piece) => reflected(piece, pitch / 2, width / 2))];
  return pieces;
}

export function moved(piece: Piece, x: number, y: number): Piece {
  return { part: piece.part, x, y, angle: piece.angle, mirror: piece.mirror };
}

export function stretched(draft: Draft, factor: number): Draft {
  const pieces = draft.pieces.map((piece) => moved(piece, piece.x * factor, piece.y));
  return { strip: draft.strip, repeat: draft.repeat, pitch: draft.pitch * factor, pieces };
}

/** `times` pitches as one, with no symmetry kept. */
export function repeated(draft: Draft, width: number, times: number): Draft {
  const pieces: Piece[] = [];
  for (let k = 0; k < times; k++) {
    for (const piece of allPieces(draft, width)) pieces.push(moved(piece, piece.x + k * draft.pitch, piece.y));
  }
  return { strip: draft.strip, repeat: 'plain', pitch: times * draft.pitch, pieces };
}
