// Moves that keep a draft's counts.
import { sum, wrap } from '../../../common/lists';
import { nearestAllowed } from '../../problem/poses';
import { halfTurned, moved, reflected } from '../../pattern/candidate';
import { insert } from '../insert';
import { areaOf, insertAll, nearest, somePiece, without, withPieces, type Move, type Setting } from './move';

export const repose: Move = (draft, setting) => {
  const piece = somePiece(draft, setting);
  return insert(setting.press, without(draft, [piece]), piece.part, setting.random, {
    near: [piece.x, piece.y],
    unlike: piece,
  });
};

export const relocate: Move = (draft, { press, random }) => {
  const piece = random.pick(draft.pieces);
  return without(insert(press, draft, piece.part, random), [piece]);
};

export const rebuild: Move = (draft, setting) => {
  const { x, y } = somePiece(draft, setting);
  const gone = nearest(draft, x, y, 2 + setting.random.below(2));
  return insertAll(
    without(draft, gone),
    gone.map(({ part }) => part),
    setting,
  );
};

export const shake: Move = (draft, { press, random }) => {
  const strength = random.between(0.05, 0.3);
  const { x, y } = random.pick(draft.pieces);
  const shaken = nearest(draft, x, y, 3 + random.below(8));
  const pieces = shaken.map((piece) => {
    const { radius, turns } = press.problem.blanks[piece.part];
    const step = (): number => strength * radius * random.normal();
    const angle = nearestAllowed(turns, piece.angle + strength * random.normal());
    return { ...moved(piece, piece.x + step(), piece.y + step()), angle };
  });
  return withPieces(draft, [...without(draft, shaken).pieces, ...pieces]);
};

/** Slides all that lies between two lines along the coil. */
export const shear: Move = (draft, { random }) => {
  if (draft.repeat === 'once') return undefined;
  const from = random.pick(draft.pieces).y;
  const to = random.chance(0.5) ? Infinity : random.pick(draft.pieces).y;
  const shift = random.next() * draft.pitch;
  return withPieces(
    draft,
    draft.pieces.map((piece) => (piece.y >= from !== piece.y >= to ? moved(piece, piece.x + shift, piece.y) : piece)),
  );
};

/** Turns or reflects a band, or a few neighbours, as one. */
export const flip: Move = (draft, setting) => {
  const { press, random } = setting;
  const { x, y } = somePiece(draft, setting);
  const side = random.pick([1, -1]);
  const band = draft.repeat !== 'once' && random.chance(0.4);
  const group = band
    ? draft.pieces.filter((piece) => side * piece.y >= side * y)
    : nearest(draft, x, y, 1 + random.below(4));
  const reflect = random.chance(0.5) && group.every(({ part }) => press.problem.blanks[part].turns.reflection);
  if (!reflect && !group.every(({ part }) => press.problem.blanks[part].turns.halfTurn)) return undefined;
  const close = group.map((piece) =>
    moved(piece, x + wrap(piece.x - x + draft.pitch / 2, draft.pitch) - draft.pitch / 2, piece.y),
  );
  const middle = (axis: 'x' | 'y'): number =>
    sum(close, (piece) => piece[axis] * areaOf(setting, [piece])) / areaOf(setting, close);
  const [shift, midX, midY] = [band ? random.next() * draft.pitch : 0, middle('x'), middle('y')];
  const across = random.chance(0.5) && group.every(({ part }) => press.problem.blanks[part].turns.halfTurn);
  const flipped = close.map((piece) => {
    if (!reflect) return halfTurned(piece, midX + shift, midY);
    return across ? halfTurned(reflected(piece, shift, midY), midX, midY) : reflected(piece, shift, midY);
  });
  return withPieces(draft, [...without(draft, group).pieces, ...flipped]);
};

function likeness({ press }: Setting, a: number, b: number): number {
  const ratio = press.problem.blanks[a].area / press.problem.blanks[b].area;
  return Math.min(ratio, 1 / ratio);
}

export const swap: Move = (draft, setting) => {
  const { press, random } = setting;
  const a = random.pick(draft.pieces);
  const others = draft.pieces.filter(({ part }) => part !== a.part);
  if (others.length === 0) return undefined;
  const b = random.weighted(others, (other) => likeness(setting, a.part, other.part));
  const first = insert(press, without(draft, [a, b]), a.part, random, { near: [b.x, b.y] });
  return insert(press, first, b.part, random, { near: [a.x, a.y] });
};
