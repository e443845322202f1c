// The move that joins some of a candidate to some of a partner.
import { sortedBy, wrap } from '../../../common/lists';
import {
  allowsSymmetry,
  allPieces,
  copiesOf,
  halfTurned,
  movedTo,
  repeated,
  stretched,
  withPieces,
  type Candidate,
} from '../../pattern/candidate';
import type { Piece } from '../../pattern/pattern';
import { HOPPING } from '../../tuning/compaction';
import { CROSSOVER } from '../../tuning/moves';
import { allAllow, areaOf, type HopMove, type MoveContext } from './move';

/** The first of these pieces, up to about `area`. */
function takeArea(pieces: Piece[], area: number, context: MoveContext): Piece[] {
  let left = area;
  return pieces.filter((piece) => {
    const own = areaOf(context, [piece]);
    left -= own;
    return left > -own / 2;
  });
}

/** The partner with its images listed, shifted along the coil at random, and perhaps half turned. */
function randomlyPlaced(partner: Candidate, context: MoveContext): Candidate {
  const { compactor, random } = context;
  const { width } = compactor.problem.strips[partner.strip];
  const whole = repeated(partner, width, 1);
  const halfTurn = random.coinFlip() && allAllow(context, partner.pieces, 'halfTurn');
  const shift = random.next() * whole.pitch;
  const pieces = whole.pieces
    .map((piece) => (halfTurn ? halfTurned(piece, 0, width / 2) : piece))
    .map((piece) => movedTo(piece, wrap(piece.x + shift, whole.pitch), piece.y));
  return withPieces(whole, pieces);
}

/** How often to repeat two candidates so that their lengths nearly agree. */
function commonRepeats(a: Candidate, b: Candidate, { random }: MoveContext): [number, number] | undefined {
  const maxPieces = random.chance(CROSSOVER.longChance) ? HOPPING.maxPieces : 0;
  for (let times = 1; times === 1 || times * a.pieces.length <= maxPieces; times++) {
    const other = Math.max(1, Math.round((times * a.pitch) / b.pitch));
    if (Math.abs((times * a.pitch) / (other * b.pitch) - 1) < CROSSOVER.maxPitchMismatch / times) return [times, other];
  }
  return undefined;
}

/** One side of the strip from the candidate, and the other from the partner. */
function joinAcross(candidate: Candidate, partner: Candidate, context: MoveContext): Candidate | undefined {
  const { compactor, random } = context;
  const { width } = compactor.problem.strips[candidate.strip];
  const [times, partnerTimes] = commonRepeats(candidate, partner, context) ?? [];
  if (!times || !partnerTimes) return undefined;
  const other = randomlyPlaced(partner, context);
  const side = random.pick([1, -1]);
  const ours = sortedBy(allPieces(candidate, width), ({ y }) => side * y);
  const theirs = sortedBy(other.pieces, ({ y }) => side * y);
  const area = areaOf(context, candidate.pieces);
  const kept = takeArea(ours, random.within(CROSSOVER.keptArea) * area, context);
  // From an area in one of the candidate's pitches to the same share of the width in one of the partner's.
  const scale = times / partnerTimes;
  // With images, the listed pieces are half of the strip, and the partner gives the rest of that half.
  // Without, it gives the far side.
  const offered =
    copiesOf(candidate.symmetry) > 1
      ? theirs.slice(takeArea(theirs, areaOf(context, kept) * scale, context).length)
      : theirs.reverse();
  const taken = takeArea(offered, (area * random.within(CROSSOVER.childArea) - areaOf(context, kept)) * scale, context);
  const first = repeated({ ...other, pitch: candidate.pitch, pieces: kept }, width, times);
  const second = repeated({ ...other, pieces: taken }, width, partnerTimes);
  const pieces = [...first.pieces, ...stretched(second, first.pitch / second.pitch).pieces];
  return { ...withPieces(candidate, pieces), pitch: first.pitch };
}

/** A stretch of the candidate's length, then a stretch of the partner's. */
function joinAlong(candidate: Candidate, partner: Candidate, context: MoveContext): Candidate | undefined {
  if (candidate.symmetry === 'glide') return undefined;
  const { compactor, random } = context;
  const { pitch } = candidate;
  const other = randomlyPlaced(partner, context);
  const copies = copiesOf(candidate.symmetry);
  // A half-turn candidate is kept from one of its two pivots, so that it still fits its image there.
  const start = copies > 1 ? (random.below(2) * pitch) / 2 : random.next() * pitch;
  const keep = (random.within(CROSSOVER.keptLength) * pitch) / copies;
  const take = (random.within(CROSSOVER.takenLength) * other.pitch) / copies;
  const kept = allPieces(candidate, compactor.problem.strips[candidate.strip].width)
    .map((piece) => movedTo(piece, wrap(piece.x - start, pitch), piece.y))
    .filter(({ x }) => x < keep);
  const taken = other.pieces.filter(({ x }) => x < take).map((piece) => movedTo(piece, piece.x + keep, piece.y));
  return { ...withPieces(candidate, [...kept, ...taken]), pitch: copies * (keep + take) };
}

export const crossover: HopMove = (candidate, context) => {
  const { compactor, random, partners } = context;
  const { symmetry } = candidate;
  const partner = partners.length > 0 && random.chance(CROSSOVER.partnerChance) ? random.pick(partners) : candidate;
  const allowed = partner.pieces.every(({ part }) => allowsSymmetry(compactor.problem.items[part].poses, symmetry));
  if (symmetry === 'aperiodic' || !allowed) return undefined;
  const across = random.chance(CROSSOVER.acrossChance) ? joinAcross(candidate, partner, context) : undefined;
  return across ?? joinAlong(candidate, partner, context);
};
