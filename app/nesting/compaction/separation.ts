import { range } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { TUNING } from '../tuning';
import { moved, type Draft } from '../pattern/candidate';
import { likelyTurn } from './insert';
import { withPieces, type Move, type Setting } from './moves/move';

/** As in assembly/weights.ts. */
const MOST_WEIGHED = 256;

/** Moves piece `i` to the least overlapped of some places: where it is, nearby, or anywhere. */
function reseat(draft: Draft, i: number, { press, random }: Setting): Piece {
  const { kernel, problem } = press;
  const own = draft.pieces[i];
  const { radius } = problem.blanks[own.part];
  const { width } = problem.strips[draft.strip];
  let least = kernel.relaxPiece(i, TUNING.jostleSlides);
  let best = press.take(i, own);
  for (let group = 0; group < TUNING.jostleGroups && least > 0; group++) {
    let [choice, lowest] = [own, Infinity];
    for (let k = 0; k < TUNING.jostleSamples; k++) {
      const { angle, mirror } = group === 0 && random.chance(0.4) ? own : likelyTurn(press, draft, own.part, random);
      const x = group === 0 ? own.x + 0.3 * radius * random.normal() : random.next() * draft.pitch;
      const y = group === 0 ? own.y + 0.3 * radius * random.normal() : random.next() * width;
      const piece = { part: own.part, x, y, angle, mirror };
      press.put(i, piece);
      const loss = kernel.measurePiece(i, lowest);
      if (loss < lowest) [choice, lowest] = [piece, loss];
    }
    if (lowest > TUNING.jostleHope * least) continue;
    press.put(i, choice);
    const loss = kernel.relaxPiece(i, TUNING.jostleSlides);
    if (loss < least) [best, least] = [press.take(i, choice), loss];
  }
  press.put(i, best);
  kernel.locate(i);
  return best;
}

/**
 * Guided local search at a fixed pitch: overlapping pieces move one at a time, and the least overlapped
 * state is kept. A move costs the same however many pieces there are, so this is what suits long patterns.
 */
export function separate(draft: Draft, setting: Setting): Draft {
  const { press, random } = setting;
  const { kernel } = press;
  const count = draft.pieces.length;
  if (count > MOST_WEIGHED) return draft;
  const current = withPieces(draft, [...draft.pieces]);
  press.load(current);
  kernel.guide();
  let [best, least] = [draft, Infinity];
  kernel.measure();
  const end = kernel.work() + TUNING.jostleWork;
  for (let stale = 0; stale < TUNING.jostleRounds && kernel.work() < end && least > 0; stale++) {
    for (const i of random.shuffled(range(count).filter((j) => kernel.pieceStrain(j) > 0))) {
      if (kernel.measurePiece(i, 0) > 0) current.pieces[i] = reseat(current, i, setting);
      else kernel.locate(i);
    }
    kernel.measure();
    const overlap = kernel.reweigh(count, TUNING.leastRaise, TUNING.mostRaise, TUNING.decay);
    if (overlap < 0.98 * least) stale = 0;
    if (overlap < least) [best, least] = [withPieces(draft, [...current.pieces]), overlap];
  }
  return best;
}

/** Shortens the pitch at one place, and separates the pieces again. */
export const jostle: Move = (draft, setting) => {
  const { random } = setting;
  const [cut, loss] = [random.next() * draft.pitch, TUNING.jostleShrink * draft.pitch * 2 ** random.between(-2, 1)];
  const pieces = draft.pieces.map((piece) => (piece.x > cut ? moved(piece, piece.x - loss, piece.y) : piece));
  const length = 'length' in draft ? Math.min(draft.length as number, 1.04 * draft.pitch) : draft.pitch;
  return separate({ ...withPieces(draft, pieces), pitch: length - loss }, setting);
};
