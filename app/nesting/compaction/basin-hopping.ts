import { withinLimits } from '../pattern/make-pattern';
import { greatest } from '../../common/lists';
import { countsOf } from '../pattern/pattern';
import { TUNING } from '../tuning';
import { allPieces, rateOf, worthOf, type Draft, type Settled } from '../pattern/candidate';
import { jostle } from './separation';
import { flip, rebuild, relocate, repose, shake, shear, swap } from './moves/rearrange';
import { add, fill, remove, replace } from './moves/change-counts';
import type { Move, Setting } from './moves/move';
import { splice } from './moves/crossover';

/** The moves that apply, with their weights. With no parts to add, the counts stay as they are. */
function movesFor({ pieces }: Draft, { parts }: Setting): [Move, number][] {
  const moves: [Move, number][] = [
    [repose, TUNING.repose],
    [relocate, TUNING.relocate],
    [rebuild, TUNING.rebuild],
    [shake, TUNING.shake],
    [shear, TUNING.shear],
    [flip, TUNING.flip],
  ];
  if (parts.length > 1 || countsOf(pieces).size > 1) moves.push([swap, TUNING.swap]);
  if (parts.length > 1) moves.push([replace, TUNING.replace], [fill, TUNING.fill]);
  if (parts.length > 0) moves.push([add, TUNING.add], [remove, TUNING.remove], [splice, TUNING.splice]);
  else if (pieces.length >= TUNING.jostlePieces) moves.push([jostle, TUNING.jostle * pieces.length]);
  return moves;
}

/** Whether the line could run it, as far as that can be told before it is polished. */
export function isRunnable(draft: Draft, { press: { problem } }: Pick<Setting, 'press'>): boolean {
  const { width, span } = problem.strips[draft.strip];
  if (draft.pieces.length === 0) return false;
  if (draft.repeat === 'once') return withinLimits(problem, draft.pieces);
  const overhang = greatest(draft.pieces, ({ part }) => problem.blanks[part].radius);
  const longest = Math.min(problem.maxFeed, Math.max(span - overhang, 2.1 * overhang));
  return draft.pitch <= longest && withinLimits(problem, allPieces(draft, width));
}

/** Basin hopping: change the draft, let it settle, and keep the change if it is better or not much worse. */
export function hop(start: Settled, setting: Setting, work: number): Settled {
  const { press, random, prices } = setting;
  const moves = movesFor(start, setting);
  const end = press.kernel.work() + work;
  // No one heat or softness suits every shape, so each hop has its own. The heat falls to 0 on the way.
  const warmth =
    (setting.parts.length === 1 ? 1 : TUNING.mixHeat) * TUNING.temperature * 2 ** (TUNING.heatSpread * random.next());
  const softness = 2 ** (TUNING.softSpread * random.next());
  let [current, best] = [start, start];
  let give = press.giveOf(start, softness);
  // A move that never applies does no work, so the tries are bounded too.
  for (let tries = work / 500; tries > 0 && press.kernel.work() < end; tries--) {
    const [move] = random.weighted(moves, ([, weight]) => weight);
    const changed = move(current, setting);
    if (!changed || !isRunnable(changed, setting)) continue;
    if (changed.pieces.length > Math.max(TUNING.mostHopPieces, start.pieces.length + 2)) continue;
    const heat =
      warmth *
      (Math.max(0, end - press.kernel.work()) / work) *
      Math.min(1, 6 / changed.pieces.length) *
      random.exponential();
    const goal = (worthOf(changed, prices) / rateOf(current, prices)) * (1 + heat);
    const settled = press.settle(changed, goal, give, softness);
    if (!settled || !isRunnable(settled, setting)) continue;
    current = settled;
    give = settled.give;
    if (rateOf(current, prices) > rateOf(best, prices)) best = current;
  }
  return best;
}
