import { layPattern } from '../pattern/make-pattern';
import type { Pattern, Piece } from '../pattern/pattern';
import { nearestAllowed } from '../problem/poses';
import { TUNING } from '../tuning';
import { allPieces, copiesOf, stretched, type Draft, type Settled } from '../pattern/candidate';
import type { Hold, Press } from './compactor';

/** What overlap may remain. It is added to the gap beforehand, unless parts are meant to touch. */
const REMAINDER = 0.001;
const EASING = 5;
const STAGES = 9;
const NO_GAP = 0.05;

/**
 * Loads a settled draft on the exact outlines, and eases the pressure until no overlap is left.
 * Fails where the pieces are jammed, or the pitch grows past `goal`.
 */
export function ease(press: Press, draft: Draft, goal: number, hold: Hold = {}, firstStage = 0): boolean {
  const { kernel, problem } = press;
  press.load(draft, { exact: problem.strips[draft.strip].gap > 0 ? REMAINDER : 0, ...hold });
  let force = (TUNING.firmPressure * kernel.width()) / copiesOf(draft.repeat) / 2 / EASING ** firstStage;
  for (let stage = firstStage; stage < STAGES; stage++, force /= EASING) {
    const tolerance = (2e-5 * draft.pitch) / (1 + stage) ** 2;
    if (!(kernel.relax(force, 150 + 4 * draft.pieces.length, tolerance, goal, 30) <= goal)) return false;
    if (kernel.deepest() <= REMAINDER) return true;
  }
  return false;
}

/** The loaded draft's pieces with their twins, at exactly allowed angles. */
export function easedPieces(press: Press, draft: Draft): Piece[] {
  return allPieces(press.read(draft), press.kernel.width()).map((piece) => ({
    ...piece,
    angle: nearestAllowed(press.problem.blanks[piece.part].turns, piece.angle),
  }));
}

/** Makes a pattern of a settled draft, if it can be done with a pitch under `goal`. */
export function polish(press: Press, draft: Settled, goal: number): Pattern | undefined {
  const { gap } = press.problem.strips[draft.strip];
  // With no gap, sharp tips that have slid past each other can lock. Coming gently from outside, they meet instead.
  const gently = (): boolean =>
    ease(press, stretched(draft, (1.002 * draft.length) / draft.pitch), goal, { exact: 3 * REMAINDER }, 3);
  if (!ease(press, draft, goal) && !(gap < NO_GAP && gently())) return undefined;
  const seam = draft.repeat === 'once' ? gap + 2 * REMAINDER : 0;
  return layPattern(press.problem, draft.strip, press.kernel.pitch() + seam, easedPieces(press, draft));
}
