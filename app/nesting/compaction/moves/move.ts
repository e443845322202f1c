import { sortedBy, sum } from '../../../common/lists';
import { movedTo, withPieces, type Candidate, type Compacted, type Prices } from '../../pattern/candidate';
import { shortestWay, type Piece } from '../../pattern/pattern';
import type { Random } from '../../random';
import { PIECE_CHOICE } from '../../tuning/moves';
import type { Compactor } from '../compactor';
import { findVoid } from '../insert';

/** What a move may draw on. */
export interface MoveContext {
  compactor: Compactor;
  random: Random;
  prices: Prices;
  /** With none, the counts stay as they are. */
  addableParts: number[];
  /** Other good candidates on the same strip, for crossover. */
  partners: Candidate[];
}

/** A random change for basin hopping. The result may overlap deeply. Gives nothing where it does not apply. */
export type HopMove = (candidate: Compacted, context: MoveContext) => Candidate | undefined;

export function areaOf({ compactor }: MoveContext, pieces: Pick<Piece, 'part'>[]): number {
  return sum(pieces, ({ part }) => compactor.problem.items[part].area);
}

/** Whether every one of these pieces may be half turned, or reflected. */
export function allAllow({ compactor }: MoveContext, pieces: Piece[], change: 'halfTurn' | 'reflection'): boolean {
  return pieces.every(({ part }) => compactor.problem.items[part].poses[change]);
}

/** The `count` pieces nearest to a point, round the cylinder. */
export function nearestPieces({ pieces, pitch }: Candidate, x: number, y: number, count: number): Piece[] {
  return sortedBy(pieces, (piece) => shortestWay(piece.x - x, pitch) ** 2 + (piece.y - y) ** 2).slice(0, count);
}

/** Any piece, but often one beside a void, where there is most to gain. */
export function choosePiece(candidate: Candidate, { compactor, random }: MoveContext): Piece {
  const { minPiecesToAim, anyChance, voidNeighbours } = PIECE_CHOICE;
  if (candidate.pieces.length < minPiecesToAim || random.chance(anyChance)) return random.pick(candidate.pieces);
  return random.pick(nearestPieces(candidate, ...findVoid(compactor, candidate, random).at, voidNeighbours));
}

/** Moves all pieces past `x` along the coil, and sets the pitch. */
export function shiftedPast(candidate: Candidate, x: number, by: number, pitch: number): Candidate {
  const pieces = candidate.pieces.map((piece) => (piece.x > x ? movedTo(piece, piece.x + by, piece.y) : piece));
  return { ...withPieces(candidate, pieces), pitch };
}
