// With --time S the whole process ends within 1.2 × S + 1.5 s. The search gives way to reading and to writing.
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';

/** Seconds of processor time to verify and export a plan, fitted to runs of 6 to 5,000 parts a cycle. */
const EXPORT_COST = { fixed: 0.3, part: 5e-4, vertex: 1.8e-5 };
/** The search keeps this share of its time whatever the rest takes. */
export const MIN_SEARCH_SHARE = 0.25;
const MAX_SLOWDOWN = 2;

export function processLimit(asked: number): number {
  return 1.2 * asked + 1.5;
}

/** The time to give a search that starts `elapsed` seconds into the process. */
export function searchSeconds(asked: number, elapsed: number): number {
  const forExport = 1 + 0.1 * asked;
  return Math.max(MIN_SEARCH_SHARE * asked, Math.min(asked, processLimit(asked) - elapsed - forExport));
}

/** How much slower than on an idle machine the process has run so far. Ask before any worker starts. */
export function slowdown(): number {
  const { user, system } = process.cpuUsage();
  return Math.min(MAX_SLOWDOWN, Math.max(1, (1e6 * process.uptime()) / (user + system)));
}

export function exportSeconds({ parts }: Job, { runs }: Plan): number {
  const costs = new Map(
    parts.map(({ id, outline, holes, marks }) => {
      const vertices = [outline, ...holes, ...marks].reduce((sum, contour) => sum + contour.length, 0);
      return [id, EXPORT_COST.part + vertices * EXPORT_COST.vertex];
    }),
  );
  return runs
    .flatMap(({ placements }) => placements)
    .reduce((sum, { part }) => sum + costs.get(part)!, EXPORT_COST.fixed);
}
