import { sortedBy, sum, wrap } from '../../../common/lists';
import type { Piece } from '../../pattern/pattern';
import type { Random } from '../../random';
import type { Draft, Prices } from '../../pattern/candidate';
import { findVoid, insert } from '../insert';
import type { Press } from '../compactor';

/** What a move may draw on. */
export interface Setting {
  press: Press;
  random: Random;
  prices: Prices;
  /** The parts that may be added. */
  parts: number[];
  /** Other good drafts on the same strip. */
  mates: Draft[];
}

/** Changes a draft at random, or gives nothing where it does not apply. */
export type Move = (draft: Draft, setting: Setting) => Draft | undefined;

export function withPieces({ strip, repeat, pitch }: Draft, pieces: Piece[]): Draft {
  return { strip, repeat, pitch, pieces };
}

export function without(draft: Draft, gone: Piece[]): Draft {
  return withPieces(
    draft,
    draft.pieces.filter((piece) => !gone.includes(piece)),
  );
}

export function areaOf({ press }: Pick<Setting, 'press'>, pieces: Pick<Piece, 'part'>[]): number {
  return sum(pieces, ({ part }) => press.problem.blanks[part].area);
}

/** The `count` pieces nearest to a point, round the cylinder. */
export function nearest({ pieces, pitch }: Draft, x: number, y: number, count: number): Piece[] {
  const apart = (piece: Piece): number => (wrap(piece.x - x + pitch / 2, pitch) - pitch / 2) ** 2 + (piece.y - y) ** 2;
  return sortedBy(pieces, apart).slice(0, count);
}

/** Any piece, but often one beside a void, where there is most to gain. */
export function somePiece(draft: Draft, { press, random }: Setting): Piece {
  if (draft.pieces.length < 6 || random.chance(0.5)) return random.pick(draft.pieces);
  return random.pick(nearest(draft, ...findVoid(press, draft, random).at, 3));
}

/** Larger parts go in first, give or take. */
export function insertAll(draft: Draft, parts: number[], setting: Pick<Setting, 'press' | 'random'>): Draft {
  const { press, random } = setting;
  return sortedBy(parts, (part) => -press.problem.blanks[part].area * random.between(0.7, 1.3)).reduce(
    (grown, part) => insert(press, grown, part, random),
    draft,
  );
}
