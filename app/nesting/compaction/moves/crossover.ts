import { sortedBy, wrap } from '../../../common/lists';
import type { Piece } from '../../pattern/pattern';
import { TUNING } from '../../tuning';
import { copiesOf, halfTurned, moved, repeated, stretched, suits, allPieces, type Draft } from '../../pattern/candidate';
import { areaOf, withPieces, type Move, type Setting } from './move';

/** The first of these pieces, up to about `area`. */
function upTo(pieces: Piece[], area: number, setting: Setting): Piece[] {
  let left = area;
  return pieces.filter((piece) => (left -= areaOf(setting, [piece])) > -areaOf(setting, [piece]) / 2);
}

/** A mate's pieces, twins too, from a random start and perhaps half turned. */
function shuffledMate(mate: Draft, setting: Setting): Draft {
  const { press, random } = setting;
  const { width } = press.problem.strips[mate.strip];
  const whole = repeated(mate, width, 1);
  const turn = random.chance(0.5) && mate.pieces.every(({ part }) => press.problem.blanks[part].turns.halfTurn);
  const shift = random.next() * whole.pitch;
  const pieces = whole.pieces.map((piece) => (turn ? halfTurned(piece, 0, width / 2) : piece));
  return withPieces(
    whole,
    pieces.map((piece) => moved(piece, wrap(piece.x + shift, whole.pitch), piece.y)),
  );
}

/** How often to repeat two pitches so that they nearly agree, within the limit on pieces. */
function commonRepeats(a: Draft, b: Draft, { random }: Setting): [number, number] | undefined {
  const patience = random.chance(TUNING.longSpliceShare) ? TUNING.mostHopPieces : 0;
  for (let times = 1; times === 1 || times * a.pieces.length <= patience; times++) {
    const other = Math.max(1, Math.round((times * a.pitch) / b.pitch));
    if (Math.abs((times * a.pitch) / (other * b.pitch) - 1) < 0.15 / times) return [times, other];
  }
  return undefined;
}

/** One side of the strip from the draft, the other from a mate. */
function spliceAcross(draft: Draft, mate: Draft, setting: Setting): Draft | undefined {
  const { press, random } = setting;
  const { width } = press.problem.strips[draft.strip];
  const [times, mateTimes] = commonRepeats(draft, mate, setting) ?? [];
  if (!times || !mateTimes) return undefined;
  const other = shuffledMate(mate, setting);
  const side = random.pick([1, -1]);
  const own = sortedBy(allPieces(draft, width), ({ y }) => side * y);
  const theirs = sortedBy(other.pieces, ({ y }) => side * y);
  const whole = areaOf(setting, draft.pieces);
  const kept = upTo(own, random.between(0.15, 0.85) * whole, setting);
  const toMate = times / mateTimes;
  // With twins, the draft is one half of the strip, and the mate gives the rest of that half.
  const start =
    copiesOf(draft.repeat) > 1
      ? theirs.slice(upTo(theirs, areaOf(setting, kept) * toMate, setting).length)
      : theirs.reverse();
  const taken = upTo(start, (whole * random.between(0.97, 1.05) - areaOf(setting, kept)) * toMate, setting);
  const plain = (pieces: Piece[], pitch: number, count: number): Draft =>
    repeated({ ...other, pitch, pieces }, width, count);
  const [lower, upper] = [plain(kept, draft.pitch, times), plain(taken, other.pitch, mateTimes)];
  return {
    ...withPieces(draft, [...lower.pieces, ...stretched(upper, lower.pitch / upper.pitch).pieces]),
    pitch: lower.pitch,
  };
}

/** A stretch of the draft's length, then a stretch of a mate's. */
function spliceAlong(draft: Draft, mate: Draft, setting: Setting): Draft | undefined {
  if (draft.repeat === 'glided') return undefined;
  const { press, random } = setting;
  const other = shuffledMate(mate, setting);
  const share = copiesOf(draft.repeat);
  const start = share > 1 ? (random.below(2) * draft.pitch) / 2 : random.next() * draft.pitch;
  const [keep, take] = [(random.between(0.4, 1) * draft.pitch) / share, (random.between(0.3, 1) * other.pitch) / share];
  const kept = allPieces(draft, press.problem.strips[draft.strip].width)
    .map((piece) => moved(piece, wrap(piece.x - start, draft.pitch), piece.y))
    .filter(({ x }) => x < keep);
  const taken = other.pieces.filter(({ x }) => x < take).map((piece) => moved(piece, piece.x + keep, piece.y));
  return { ...withPieces(draft, [...kept, ...taken]), pitch: share * (keep + take) };
}

export const splice: Move = (draft, setting) => {
  const { press, random, mates } = setting;
  const mate = mates.length > 0 && random.chance(0.85) ? random.pick(mates) : draft;
  if (
    draft.repeat === 'once' ||
    !mate.pieces.every(({ part }) => suits(press.problem.blanks[part].turns, draft.repeat))
  ) {
    return undefined;
  }
  return (random.chance(0.7) && spliceAcross(draft, mate, setting)) || spliceAlong(draft, mate, setting);
};
