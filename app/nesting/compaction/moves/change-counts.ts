// Moves that change a draft's counts.
import { sortedBy } from '../../../common/lists';
import type { Piece } from '../../pattern/pattern';
import { copiesOf, moved, stretched, type Draft } from '../../pattern/candidate';
import { findVoid, insert } from '../insert';
import { areaOf, insertAll, nearest, somePiece, without, withPieces, type Move, type Setting } from './move';

/** Makes room for more area: all along the pitch, or by opening it at one place. */
function widened(draft: Draft, area: number, setting: Setting): Draft {
  const { random } = setting;
  const factor = 1 + (random.between(0.7, 1.3) * area) / areaOf(setting, draft.pieces);
  if (area <= 0 || copiesOf(draft.repeat) > 1 || random.chance(0.5)) return stretched(draft, Math.max(0.5, factor));
  const [cut, extra] = [random.next() * draft.pitch, (factor - 1) * draft.pitch];
  const pieces = draft.pieces.map((piece) => (piece.x > cut ? moved(piece, piece.x + extra, piece.y) : piece));
  return { ...withPieces(draft, pieces), pitch: draft.pitch + extra };
}

/** A part at random, the more likely the more it is worth for its area. */
function wantedPart({ press, random, prices }: Setting, parts: number[]): number {
  return random.weighted(parts, (part) => (prices[part] / press.problem.blanks[part].area) ** 3);
}

export const add: Move = (draft, setting) => {
  const part = wantedPart(setting, setting.parts);
  return insert(setting.press, widened(draft, areaOf(setting, [{ part }]), setting), part, setting.random);
};

export const remove: Move = (draft, setting) => {
  if (draft.pieces.length < 2) return undefined;
  const { press, random, prices } = setting;
  const worth = ({ part }: Piece): number => prices[part] / press.problem.blanks[part].area;
  const [piece] = sortedBy([random.pick(draft.pieces), random.pick(draft.pieces)], worth);
  return without(draft, [piece]);
};

/** Takes out a piece or two, and puts in other parts of about that area. */
export const replace: Move = (draft, setting) => {
  const { press, random, parts } = setting;
  const piece = somePiece(draft, setting);
  const gone = nearest(draft, piece.x, piece.y, random.chance(0.7) ? 1 : 2);
  const others = parts.filter((part) => part !== piece.part);
  if (others.length === 0) return undefined;
  const room = areaOf(setting, gone);
  const fresh = [{ part: wantedPart(setting, others) }];
  while (fresh.length < 4) {
    const fitting = parts.filter((part) => areaOf(setting, [...fresh, { part }]) < 1.15 * room);
    if (fitting.length === 0) break;
    fresh.push({ part: wantedPart(setting, fitting) });
  }
  const factor = 1 + (areaOf(setting, fresh) - room) / areaOf(setting, draft.pieces);
  const rest = stretched(without(draft, gone), Math.max(1, factor));
  if (fresh.length === 1)
    return insert(press, rest, fresh[0].part, random, { near: [(piece.x * rest.pitch) / draft.pitch, piece.y] });
  return insertAll(
    rest,
    fresh.map(({ part }) => part),
    setting,
  );
};

/** Puts a part in a void that is nearly large enough for it. */
export const fill: Move = (draft, setting) => {
  const { press, random } = setting;
  const { room } = findVoid(press, draft, random);
  const small = setting.parts.filter((part) => press.body(part).poles[0][2] < 1.4 * room);
  return small.length > 0 ? insert(press, draft, wantedPart(setting, small), random) : undefined;
};
