import type { Stretch } from '../../geometry/stretches';
import type { Path } from '../../geometry/types';
import type { ResolvedRun } from '../../plan/resolved-run';
import type { Cut } from '../operations';
import { MIN_WEB } from '../toolpath/cut-order';
import type { ScrapLine } from './scrap-lines';

/** A scrap cut with no room for a lead-in of this length is pierced at its start. */
const MIN_LEAD_LENGTH = 0.1;

/** Puts each line's cuts among the parts' cuts, as soon as all the parts that start before the line are cut. */
export function withScrapCuts(resolved: ResolvedRun, partCuts: Cut[], scrapLines: ScrapLine[]): Cut[] {
  if (scrapLines.length === 0) return partCuts;
  // For each cut, where the parts that are still to be cut from then on begin.
  const begins = partCuts.map(({ placement }) => resolved.placedParts.items[placement!].box.minX);
  for (let i = begins.length - 2; i >= 0; i--) begins[i] = Math.min(begins[i], begins[i + 1]);
  const cuts: Cut[] = [];
  let next = 0;
  for (const scrapLine of scrapLines) {
    while (begins[next] <= scrapLine.x + 2 * resolved.cutting.kerf + MIN_WEB) cuts.push(partCuts[next++]);
    const head = cuts.at(-1)?.path.at(-1)?.[1] ?? 0;
    for (const cut of cutsAcross(resolved, scrapLine, head > resolved.coil.width / 2)) cuts.push(cut);
  }
  return cuts.concat(partCuts.slice(next));
}

/** Each cut is pierced away from its ends, where the parts are, and first runs back to its start. */
function cutsAcross({ line, coil }: ResolvedRun, { x, stretches }: ScrapLine, downwards: boolean): Cut[] {
  const lead = line.leadIn.kind === 'none' ? 0 : line.leadIn.length;
  const directed = downwards ? stretches.map(([from, to]): Stretch => [to, from]).reverse() : stretches;
  return directed.map((stretch): Cut => {
    const [from, to] = stretch.map((t) => t * coil.width);
    const back = Math.min(lead, Math.abs(to - from) / 2);
    const path: Path = [
      [x, from],
      [x, to],
    ];
    if (back >= MIN_LEAD_LENGTH) path.unshift([x, from + Math.sign(to - from) * back]);
    return { kind: 'scrap', path, leadIn: path.length - 2, leadOut: 0 };
  });
}
