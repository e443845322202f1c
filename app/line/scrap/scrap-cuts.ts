import type { BoxIndex } from '../../geometry/box-index';
import { makeSegment, segmentBox } from '../../geometry/segment';
import { remainder, type Stretch } from '../../geometry/stretches';
import type { Path } from '../../geometry/types';
import { lastCycleOf } from '../../model/plan';
import { THINNEST_WEB } from '../toolpath/cut-order';
import type { Cut } from '../operations';
import type { ResolvedRun } from '../../plan/resolved-run';
import { surroundingsOf, type Neighbour } from '../neighbours';

/** A line across the strip, and the stretches of the width that the beam cuts on it. */
interface Sever {
  x: number;
  stretches: Stretch[];
}

export interface Severs {
  cycle: Sever[];
  last: Sever[];
}

/** Places tried for the lines, within one piece's length. */
const PHASES = 8;
const SHORTEST_CUT = 0.01;
const SHORTEST_PIECE = 1;

/**
 * Where the skeleton is severed. A line runs straight across, and is cut only between the parts: their own cuts do
 * the rest, so rows may interlock as they like. Where it meets a part of a later cycle, the piece comes free with it.
 */
export function planSevers(resolved: ResolvedRun, scrapLength: number): Severs {
  const { run, line, cutting } = resolved;
  const surroundings = surroundingsOf(resolved, run.cycles - 1);
  const kept = new Set(lastCycleOf(run));
  const inLast = ({ later, placement }: Neighbour): boolean => later < 0 || (later === 0 && kept.has(placement));
  const end = surroundings.items.reduce((x, placed) => (inLast(placed) ? Math.max(x, placed.box.maxX) : x), 0);
  const cutOff = Math.min(line.window, Math.max(end + cutting.kerf, run.length - (run.cycles - 1) * run.feed));

  const period = run.cycles > 1 ? run.feed : cutOff;
  const count = Math.ceil(period / scrapLength - 1e-9);
  const step = period / count;
  const cycle = run.cycles > 1 ? repeatingSevers(resolved, surroundings, count) : [];

  const last: Sever[] = [];
  const origin = cycle[0]?.x ?? step;
  // The last cycle also finishes the lines of earlier cycles that met parts which it leaves out.
  const earliest = -count * Math.min(run.cycles - 1, Math.ceil(origin / period));
  for (let i = earliest; origin + i * step < cutOff - (i < 0 ? SHORTEST_CUT : SHORTEST_PIECE); i++) {
    const x = origin + i * step;
    if (x <= 0) continue;
    const free = scrapAcross(resolved, surroundings, x, inLast);
    const stretches =
      i < 0 ? longEnough(resolved, remainder([...remainder(free), ...cycle.at(i % count)!.stretches])) : free;
    if (i >= 0 || stretches.length > 0) last.push({ x, stretches });
  }
  last.push({ x: cutOff, stretches: scrapAcross(resolved, surroundings, cutOff, inLast) });
  return { cycle, last };
}

/** `count` lines at equal distances, the same in every cycle, where they take the fewest pierces. */
function repeatingSevers(resolved: ResolvedRun, surroundings: BoxIndex<Neighbour>, count: number): Sever[] {
  const { run, line, placedParts } = resolved;
  const step = run.feed / count;
  // A part of the next cycle that lay wholly before a line would leave with the scrap, uncut.
  const firstEnd = placedParts.items.reduce((x, { box }) => Math.min(x, box.maxX), Infinity);
  const limit = Math.min(line.window, firstEnd + run.feed - 1);
  const room = Math.min(step, limit - (count - 1) * step);
  let best: Sever[] = [];
  let leastCost = Infinity;
  for (let phase = 0; phase < PHASES; phase++) {
    let cost = 0;
    const severs = Array.from({ length: count }, (_, i): Sever => {
      const x = limit - (phase / PHASES) * room - (count - 1 - i) * step;
      const stretches = scrapAcross(resolved, surroundings, x, ({ later }) => {
        // The first cycle has no earlier one, and its line stays joined where such a part would be.
        if (later < 0) cost += 100;
        return true;
      });
      cost += stretches.length;
      return { x, stretches };
    });
    if (cost < leastCost) [best, leastCost] = [severs, cost];
  }
  return best;
}

/** The stretches of the width at `x` that lie in the skeleton. Each reaches into the kerf of the part at its end. */
function scrapAcross(
  resolved: ResolvedRun,
  surroundings: BoxIndex<Neighbour>,
  x: number,
  present: (placed: Neighbour) => boolean,
): Stretch[] {
  const across = makeSegment([x, 0], [x, resolved.coil.width]);
  const clearance = Math.max(0.75 * resolved.cutting.kerf, 0.002);
  const taken = surroundings
    .near(segmentBox(across), clearance)
    .filter(present)
    .flatMap(({ instance }) =>
      remainder(instance.shape.stretchesOf(instance.segmentToOwn(across), clearance, 'off', true)),
    );
  return longEnough(resolved, remainder(taken));
}

function longEnough({ coil }: ResolvedRun, stretches: Stretch[]): Stretch[] {
  return stretches.filter(([from, to]) => (to - from) * coil.width > SHORTEST_CUT);
}

/** Puts each line's cuts among the parts' cuts, as soon as all the parts that start before the line are cut. */
export function withScrapCuts(resolved: ResolvedRun, partCuts: Cut[], severs: Sever[]): Cut[] {
  if (severs.length === 0) return partCuts;
  // For each cut, where the parts that are still to be cut from then on begin.
  const begins = partCuts.map(({ placement }) => resolved.placedParts.items[placement!].box.minX);
  for (let i = begins.length - 2; i >= 0; i--) begins[i] = Math.min(begins[i], begins[i + 1]);
  const cuts: Cut[] = [];
  let next = 0;
  for (const sever of severs) {
    while (begins[next] <= sever.x + 2 * resolved.cutting.kerf + THINNEST_WEB) cuts.push(partCuts[next++]);
    const head = cuts.at(-1)?.path.at(-1)?.[1] ?? 0;
    for (const cut of cutsAcross(resolved, sever, head > resolved.coil.width / 2)) cuts.push(cut);
  }
  return cuts.concat(partCuts.slice(next));
}

/** Each cut is pierced away from its ends, where the parts are, and first runs back to its start. */
function cutsAcross({ line, coil }: ResolvedRun, { x, stretches }: Sever, downwards: boolean): Cut[] {
  const lead = line.leadIn.kind === 'none' ? 0 : line.leadIn.length;
  const directed = downwards ? stretches.map(([from, to]): Stretch => [to, from]).reverse() : stretches;
  return directed.map((stretch): Cut => {
    const [from, to] = stretch.map((t) => t * coil.width);
    const back = Math.min(lead, Math.abs(to - from) / 2);
    const path: Path = [
      [x, from],
      [x, to],
    ];
    if (back >= 0.1) path.unshift([x, from + Math.sign(to - from) * back]);
    return { kind: 'scrap', path, leadIn: path.length - 2, leadOut: 0 };
  });
}
