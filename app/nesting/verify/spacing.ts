import Flatbush from 'flatbush';
import type { Box, Point } from '../../geometry/types';
import type { Run } from '../../model/plan';
import { fault, mm, nameOf, type Fault } from './violations';
import { compose, invert, movePoint, type Motion } from './motion';
import { closestApproach } from './near';
import { findContainment, findOverlap } from './overlap';
import type { Placed } from './placed';
import { TOLERANCE } from './tolerance';

/** A heap of parts has a fault for every pair. Nobody needs them all. */
const MOST_FAULTS = 200;
const ROUNDING = 1e-6;

/** How two parts stand to each other, where that is not simply clear. `at` is in the first part's frame. */
type Meeting =
  | { kind: 'overlap'; at: Point }
  | { kind: 'gap'; at: Point; distance: number }
  | { kind: 'second-in-hole' | 'first-in-hole'; at: Point };

/** Placement `j`, cut `later` cycles after placement `i`. */
interface Pair {
  i: number;
  j: number;
  later: number;
}

function holds(outer: Box, inner: Box, shift: number): boolean {
  return (
    inner.minX + shift >= outer.minX - TOLERANCE &&
    inner.maxX + shift <= outer.maxX + TOLERANCE &&
    inner.minY >= outer.minY - TOLERANCE &&
    inner.maxY <= outer.maxY + TOLERANCE
  );
}

function clash(a: Placed, b: Placed, m: Motion, gap: number): Meeting | undefined {
  const [p, q] = [a.body.tree, b.body.tree];
  const least = gap - TOLERANCE;
  if (least <= ROUNDING) {
    const at = findOverlap(p, q, m, Math.max(-least, ROUNDING));
    return at && { kind: 'overlap', at };
  }
  const approach = closestApproach(p, q, m, least);
  const at = approach ? findOverlap(p, q, m, TOLERANCE) : findContainment(p, q, m);
  return at ? { kind: 'overlap', at } : approach && { kind: 'gap', ...approach };
}

function meet(a: Placed, b: Placed, shift: number, gap: number): Meeting | undefined {
  const m = compose(invert(a.motion), { ...b.motion, x: b.motion.x + shift });
  const clashing = clash(a, b, m, gap);
  if (clashing) return clashing;
  const second = a.part.holes.length > 0 && holds(a.box, b.box, shift);
  if (!second && !(b.part.holes.length > 0 && holds(b.box, a.box, -shift))) return undefined;
  // Parts that are clear of each other, but would overlap without their holes, lie one in a hole of the other.
  const at = findOverlap(a.body.outline, b.body.outline, m, TOLERANCE);
  return at && { kind: second ? 'second-in-hole' : 'first-in-hole', at };
}

/** Every pair on the endless strip whose boxes come within `reach`, once. The strip is rolled up by its feed. */
function* nearPairs(placed: Placed[], feed: number, reach: number): Generator<Pair> {
  const turns = placed.map(({ box }) => Math.floor(box.minX / feed));
  const index = new Flatbush(placed.length);
  placed.forEach(({ box }, i) => index.add(box.minX - turns[i] * feed, box.minY, box.maxX - turns[i] * feed, box.maxY));
  index.finish();
  for (let round = 0; ; round++) {
    let reached = false;
    for (let i = 0; i < placed.length; i++) {
      const { minX, minY, maxX, maxY } = placed[i].box;
      const shift = (turns[i] + round) * feed;
      if (maxX - shift + reach < index.minX) continue;
      reached = true;
      for (const j of index.search(minX - shift - reach, minY - reach, maxX - shift + reach, maxY + reach)) {
        if (round === 0 && j <= i) continue;
        const later = turns[i] + round - turns[j];
        yield later < 0 || (later === 0 && j < i) ? { i: j, j: i, later: Math.abs(later) } : { i, j, later };
      }
    }
    if (!reached) return;
  }
}

function describe(run: Run, placed: Placed[], { i, j, later }: Pair, meeting: Meeting, gap: number): Fault | undefined {
  const first = nameOf(run, i);
  const second = nameOf(run, j) + (later === 0 ? '' : later === 1 ? ' of the next cycle' : ` ${later} cycles later`);
  const where = [i === j ? [i] : [i, j], movePoint(placed[i].motion, meeting.at)] as [number[], Point];
  if (meeting.kind === 'overlap') return fault('overlap', `${first} and ${second} overlap.`, ...where);
  if (meeting.kind === 'gap') {
    const message = `${first} and ${second} are ${mm(meeting.distance)} apart and must keep ${mm(gap)}.`;
    return fault('gap', message, ...where);
  }
  const secondInside = meeting.kind === 'second-in-hole';
  const lies = secondInside ? `${second} lies in a hole of ${first}` : `${first} lies in a hole of ${second}`;
  if (!placed[secondInside ? i : j].part.useHoles) return fault('hole', `${lies}, which forbids that.`, ...where);
  if (secondInside && later > 0) return fault('hole', `${lies}, which has been cut loose by then.`, ...where);
  return undefined;
}

/** Gaps, overlaps and the use of holes, within a cycle and across the seams to all cycles that reach it. */
export function checkSpacing(run: Run, placed: Placed[], gap: number): Fault[] {
  const faults: Fault[] = [];
  // A repeating layout has few relative positions, however many parts it has.
  const met = new Map<string, Meeting | undefined>();
  for (const pair of nearPairs(placed, run.feed, gap)) {
    const [a, b, shift] = [placed[pair.i], placed[pair.j], pair.later * run.feed];
    const dx = Math.round((b.motion.x + shift - a.motion.x) / ROUNDING);
    const key = `${a.pose} ${b.pose} ${dx} ${Math.round((b.motion.y - a.motion.y) / ROUNDING)}`;
    if (!met.has(key)) met.set(key, meet(a, b, shift, gap));
    const meeting = met.get(key);
    const found = meeting && describe(run, placed, pair, meeting, gap);
    if (found && faults.push(found) === MOST_FAULTS) break;
  }
  return faults;
}
