// Moves that keep a candidate's counts.
import { sum, wrap } from '../../../common/lists';
import { halfTurned, movedTo, reflected, without, withPieces } from '../../pattern/candidate';
import { nearestAllowed } from '../../problem/poses';
import { SEPARATION } from '../../tuning/compaction';
import { REARRANGE } from '../../tuning/moves';
import { insert, insertAll } from '../insert';
import { separate } from '../separation';
import { allAllow, areaOf, choosePiece, nearestPieces, shiftedPast, type HopMove } from './move';

/** Puts a piece back in about the same place, in another pose. */
export const reorient: HopMove = (candidate, context) => {
  const piece = choosePiece(candidate, context);
  return insert(context.compactor, without(candidate, [piece]), piece.part, context.random, {
    near: [piece.x, piece.y],
    unlike: piece,
  });
};

/** Moves a piece to a void. It is taken out last, so that its own place is not that void. */
export const relocate: HopMove = (candidate, { compactor, random }) => {
  const piece = random.pick(candidate.pieces);
  return without(insert(compactor, candidate, piece.part, random), [piece]);
};

/** Ruin and recreate: takes out a few neighbours, and inserts them again. */
export const rebuild: HopMove = (candidate, context) => {
  const { compactor, random } = context;
  const { x, y } = choosePiece(candidate, context);
  const removed = nearestPieces(candidate, x, y, random.wholeWithin(REARRANGE.rebuiltPieces));
  const parts = removed.map(({ part }) => part);
  return insertAll(compactor, without(candidate, removed), parts, random);
};

/** Moves and rotates some neighbours a little, each on its own. */
export const shake: HopMove = (candidate, { compactor, random }) => {
  const strength = random.within(REARRANGE.shakeStrength);
  const { x, y } = random.pick(candidate.pieces);
  const group = nearestPieces(candidate, x, y, random.wholeWithin(REARRANGE.shakenPieces));
  const shaken = group.map((piece) => {
    const { radius, poses } = compactor.problem.items[piece.part];
    const step = (): number => strength * radius * random.normal();
    const angle = nearestAllowed(poses, piece.angle + strength * random.normal());
    return { ...movedTo(piece, piece.x + step(), piece.y + step()), angle };
  });
  return withPieces(candidate, [...without(candidate, group).pieces, ...shaken]);
};

/** Slides a band along the coil: all that lies between two pieces, or between a piece and the upper edge. */
export const shear: HopMove = (candidate, { random }) => {
  if (candidate.symmetry === 'aperiodic') return undefined;
  const from = random.pick(candidate.pieces).y;
  const to = random.coinFlip() ? Infinity : random.pick(candidate.pieces).y;
  const shift = random.next() * candidate.pitch;
  const pieces = candidate.pieces.map((piece) =>
    piece.y >= from !== piece.y >= to ? movedTo(piece, piece.x + shift, piece.y) : piece,
  );
  return withPieces(candidate, pieces);
};

/** Half turns or reflects one side of the strip, or a few neighbours, as one about their centre of area. */
export const flip: HopMove = (candidate, context) => {
  const { random } = context;
  const { pitch } = candidate;
  const { x, y } = choosePiece(candidate, context);
  const side = random.pick([1, -1]);
  const wholeSide = candidate.symmetry !== 'aperiodic' && random.chance(REARRANGE.flipSideChance);
  const group = wholeSide
    ? candidate.pieces.filter((piece) => side * piece.y >= side * y)
    : nearestPieces(candidate, x, y, random.wholeWithin(REARRANGE.flippedPieces));
  const reflect = random.coinFlip() && allAllow(context, group, 'reflection');
  if (!reflect && !allAllow(context, group, 'halfTurn')) return undefined;
  // The group may straddle the seam, so each piece is taken at its repeat nearest to x.
  const close = group.map((piece) => movedTo(piece, x + wrap(piece.x - x + pitch / 2, pitch) - pitch / 2, piece.y));
  const centre = (axis: 'x' | 'y'): number =>
    sum(close, (piece) => piece[axis] * areaOf(context, [piece])) / areaOf(context, close);
  const [shift, midX, midY] = [wholeSide ? random.next() * pitch : 0, centre('x'), centre('y')];
  // A reflection and a half turn make a reflection about a line across the coil.
  const across = random.coinFlip() && allAllow(context, group, 'halfTurn');
  const flipped = close.map((piece) => {
    if (!reflect) return halfTurned(piece, midX + shift, midY);
    return across ? halfTurned(reflected(piece, shift, midY), midX, midY) : reflected(piece, shift, midY);
  });
  return withPieces(candidate, [...without(candidate, group).pieces, ...flipped]);
};

/** Exchanges two pieces of different parts, by preference of similar area. */
export const swap: HopMove = (candidate, { compactor, random }) => {
  const { items } = compactor.problem;
  const a = random.pick(candidate.pieces);
  const others = candidate.pieces.filter(({ part }) => part !== a.part);
  if (others.length === 0) return undefined;
  const b = random.weighted(others, (other) => {
    const ratio = items[a.part].area / items[other.part].area;
    return Math.min(ratio, 1 / ratio);
  });
  const first = insert(compactor, without(candidate, [a, b]), a.part, random, { near: [b.x, b.y] });
  return insert(compactor, first, b.part, random, { near: [a.x, a.y] });
};

/** Shortens the pitch at one place, and separates the pieces again. */
export const shrink: HopMove = (candidate, { compactor, random }) => {
  const x = random.next() * candidate.pitch;
  const by = SEPARATION.shrink * candidate.pitch * 2 ** random.within(SEPARATION.shrinkSpread);
  const pitch = Math.min(candidate.estimatedPitch, SEPARATION.maxStartPitch * candidate.pitch) - by;
  return separate(compactor, shiftedPast(candidate, x, -by, pitch), random);
};
