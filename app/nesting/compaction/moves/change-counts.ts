// Moves that change a candidate's counts.
import { sortedBy } from '../../../common/lists';
import { copiesOf, stretched, without, type Candidate } from '../../pattern/candidate';
import { CHANGE_COUNTS } from '../../tuning/moves';
import { findVoid, insert, insertAll } from '../insert';
import { areaOf, choosePiece, nearestPieces, shiftedPast, type HopMove, type MoveContext } from './move';

/** Makes room for more area: all along the pitch, or by opening it at one place. */
function lengthened(candidate: Candidate, area: number, context: MoveContext): Candidate {
  const { random } = context;
  const factor = 1 + (random.within(CHANGE_COUNTS.roomFactor) * area) / areaOf(context, candidate.pieces);
  if (copiesOf(candidate.symmetry) > 1 || random.coinFlip()) return stretched(candidate, factor);
  const extra = (factor - 1) * candidate.pitch;
  return shiftedPast(candidate, random.next() * candidate.pitch, extra, candidate.pitch + extra);
}

function pricePerArea({ compactor, prices }: MoveContext, part: number): number {
  return prices[part] / compactor.problem.items[part].area;
}

/** One of these parts at random, by preference one with a high price for its area. */
function choosePart(context: MoveContext, parts: number[]): number {
  return context.random.weighted(parts, (part) => pricePerArea(context, part) ** CHANGE_COUNTS.pricePower);
}

/** Lengthens the pitch, and inserts a piece. */
export const add: HopMove = (candidate, context) => {
  const part = choosePart(context, context.addableParts);
  return insert(context.compactor, lengthened(candidate, areaOf(context, [{ part }]), context), part, context.random);
};

/** Of two random pieces, removes the one with the lower price for its area. */
export const remove: HopMove = (candidate, context) => {
  if (candidate.pieces.length < 2) return undefined;
  const pair = [context.random.pick(candidate.pieces), context.random.pick(candidate.pieces)];
  const [piece] = sortedBy(pair, ({ part }) => pricePerArea(context, part));
  return without(candidate, [piece]);
};

/** Takes out a piece or two, and puts in other parts of about that area. */
export const replace: HopMove = (candidate, context) => {
  const { compactor, random, addableParts } = context;
  const piece = choosePiece(candidate, context);
  const removed = nearestPieces(candidate, piece.x, piece.y, random.chance(CHANGE_COUNTS.onePieceChance) ? 1 : 2);
  const others = addableParts.filter((part) => part !== piece.part);
  if (others.length === 0) return undefined;
  const freed = areaOf(context, removed);
  const maxArea = CHANGE_COUNTS.maxAddedArea * freed;
  const added = [{ part: choosePart(context, others) }];
  while (added.length < CHANGE_COUNTS.maxAddedPieces) {
    const fitting = addableParts.filter((part) => areaOf(context, [...added, { part }]) < maxArea);
    if (fitting.length === 0) break;
    added.push({ part: choosePart(context, fitting) });
  }
  const factor = 1 + (areaOf(context, added) - freed) / areaOf(context, candidate.pieces);
  const rest = stretched(without(candidate, removed), Math.max(1, factor));
  const parts = added.map(({ part }) => part);
  if (parts.length > 1) return insertAll(compactor, rest, parts, random);
  return insert(compactor, rest, parts[0], random, { near: [(piece.x * rest.pitch) / candidate.pitch, piece.y] });
};

/** Puts a part in a void that is nearly large enough for it. */
export const fill: HopMove = (candidate, context) => {
  const { compactor, random } = context;
  const { clearance } = findVoid(compactor, candidate, random);
  const small = context.addableParts.filter((part) => {
    const [[, , innerRadius]] = compactor.body(part).poles;
    return innerRadius < CHANGE_COUNTS.maxVoidOverfill * clearance;
  });
  return small.length > 0 ? insert(compactor, candidate, choosePart(context, small), random) : undefined;
};
