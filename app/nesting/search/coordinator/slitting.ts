// Slitting advice: which coil width to buy.
import { greatest, greatestBy, range, sortedBy } from '../../../common/lists';
import { msg } from '../../../messages/message';
import { sheetsMatch } from '../../../model/coil';
import { InputError } from '../../../model/errors';
import type { Job } from '../../../model/job';
import type { SlittingAdvice, WidthPoint, WidthRange } from '../../../model/result';
import { MAX_SLITTING_WIDTHS } from '../../limits';
import { EPSILON } from '../../tolerances';
import { compareCoils, verifyDensest, withoutRejected, type CoilResult } from './coil-comparison';
import { finishSearch, type Search } from './search';

/** A width is also a coil's id, so the rounding error of the steps is taken off. */
const WIDTH_DECIMALS = 6;
const MAX_ADVISED = 5;
// A peak is the best width within this many steps, and within the range divided by this.
const PEAK_STEPS = 1.5;
const PEAK_RANGE_DIVISOR = 25;

function widthsIn({ from, to, step }: WidthRange): number[] {
  const count = Math.floor((to - from) / step + EPSILON) + 1;
  if (!(from > 0 && step > 0 && count >= 1)) throw new InputError(msg('nesting.badWidthRange'));
  if (count > MAX_SLITTING_WIDTHS) {
    throw new InputError(msg('nesting.tooManyWidths', { count, limit: MAX_SLITTING_WIDTHS }));
  }
  return range(count).map((i) => Number((from + i * step).toFixed(WIDTH_DECIMALS)));
}

/** The order with no limits, on endless coils of any material: first the widths in the range, then those in stock. */
export function slittingJob(job: Job, widths: WidthRange): Job {
  const all = new Set([...widthsIn(widths), ...job.coils.map(({ width }) => width)]);
  const line = { ...job.line, stacker: { ...job.line.stacker, payload: undefined } };
  return { ...job, coils: [...all].map((width) => ({ id: String(width), width })), line, limits: { changeover: 0 } };
}

/** The points that no near neighbour beats. Only the top of each peak is worth buying. */
function peaksOf(curve: WidthPoint[], { from, to, step }: WidthRange): WidthPoint[] {
  const reach = Math.max(PEAK_STEPS * step, (to - from) / PEAK_RANGE_DIVISOR);
  return curve.filter(
    ({ width, utilization }) =>
      utilization >= greatest(curve, (other) => (Math.abs(other.width - width) <= reach ? other.utilization : 0)),
  );
}

function adviceFrom(job: Job, widths: WidthRange, results: CoilResult[]): SlittingAdvice {
  const reached = new Map(results.map(({ comparison }) => [Number(comparison.coil), comparison.utilization]));
  const pointAt = (width: number): WidthPoint[] => {
    const utilization = reached.get(width);
    return utilization === undefined ? [] : [{ width, utilization }];
  };
  const curve = widthsIn(widths).flatMap(pointAt);
  const suited = job.coils.filter((coil) => job.parts.some((part) => sheetsMatch(coil, part)));
  const stocked = suited.flatMap(({ id, width }) => pointAt(width).map((point) => ({ ...point, coil: id })));
  const stock = greatestBy(stocked, ({ utilization }) => utilization);
  const best = sortedBy(peaksOf(curve, widths), ({ utilization }) => -utilization)
    .slice(0, MAX_ADVISED)
    .map((point) => ({ ...point, ...(stock && { saving: 1 - stock.utilization / point.utilization }) }));
  return { curve, ...(stock && { stock }), best };
}

/**
 * `search` must have nested `slittingJob(job, widths)`. A width that fails the verifier is left out. The advised widths
 * and the best in stock are always verified, and the rest of the curve as far as `verifyDensest` gets.
 */
export function adviceOf(job: Job, widths: WidthRange, search: Search): SlittingAdvice {
  const { planner, incumbent } = search;
  finishSearch(search);
  const results = compareCoils(planner);
  verifyDensest(results, incumbent);
  for (;;) {
    const advice = adviceFrom(job, widths, withoutRejected(results, incumbent));
    const named = new Set([advice.stock, ...advice.best].map((point) => point?.width));
    const selections = results.flatMap(({ comparison, selection }) =>
      selection && named.has(Number(comparison.coil)) ? [selection] : [],
    );
    if (selections.every((selection) => incumbent.verify(selection))) return advice;
  }
}
