import { sheetsMatch } from '../../../model/coil';
import { InputError } from '../../../model/errors';
import type { Job } from '../../../model/job';
import type { SlittingAdvice, WidthPoint, WidthRange } from '../../../model/result';
import { greatest, leastBy, range, sortedBy } from '../../../common/lists';
import { compareCoils } from './results';
import type { Search } from './search';

const MOST_WIDTHS = 500;
const MOST_ADVISED = 5;

function widthsIn({ from, to, step }: WidthRange): number[] {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(from > 0 && step > 0 && count >= 1)) {
    throw new InputError('The range of widths must run upwards from above 0, with a step above 0.');
  }
  if (count > MOST_WIDTHS)
    throw new InputError(`The range holds ${count} widths; the most is ${MOST_WIDTHS}. Use a larger step.`);
  return range(count).map((i) => Number((from + i * step).toFixed(6)));
}

/** The order with no limits, on endless coils of any material: first the widths in the range, then those in stock. */
export function slittingJob(job: Job, widths: WidthRange): Job {
  const all = new Set([...widthsIn(widths), ...job.coils.map(({ width }) => width)]);
  return { ...job, coils: [...all].map((width) => ({ id: String(width), width })), limits: { changeover: 0 } };
}

/** `search` has nested `slittingJob(job, widths)`. */
export function adviceOf(job: Job, widths: WidthRange, search: Search): SlittingAdvice {
  search.finish();
  const reached = new Map(
    compareCoils(search).map(({ comparison }) => [Number(comparison.coil), comparison.utilization]),
  );
  const pointAt = (width: number): WidthPoint[] => {
    const utilization = reached.get(width);
    return utilization === undefined ? [] : [{ width, utilization }];
  };
  const curve = widthsIn(widths).flatMap(pointAt);
  const suited = job.coils.filter((coil) => job.parts.some((part) => sheetsMatch(coil, part)));
  const stocked = suited.flatMap(({ id, width }) => pointAt(width).map((point) => ({ ...point, coil: id })));
  const stock = leastBy(stocked, ({ utilization }) => -utilization);
  // Only the top of each peak is worth buying.
  const reach = Math.max(1.5 * widths.step, (widths.to - widths.from) / 25);
  const peaks = curve.filter(
    ({ width, utilization }) =>
      utilization >= greatest(curve, (other) => (Math.abs(other.width - width) <= reach ? other.utilization : 0)),
  );
  const best = sortedBy(peaks, ({ utilization }) => -utilization)
    .slice(0, MOST_ADVISED)
    .map((point) => ({ ...point, ...(stock && { saving: 1 - stock.utilization / point.utilization }) }));
  return { curve, ...(stock && { stock }), best };
}
