import type { Job } from '../../model/job';
import { lastCycleOf, type Run } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { CutChecker } from './cuts';
import { encountersIn } from './neighbours';
import { checkPicks, checkStacks } from './picks';
import type { Report } from './report';
import { checkCycleSevers, checkLastSevers } from './scrap';
import type { RunOperations } from '../operations';
import { stripOf } from '../strip';

/**
 * Judges a operations by its coordinates against the nominal parts, with none of the code that made it.
 * The run must have passed `verifyLayout`: a move that keeps near its own part is taken to be off the others.
 * Messages are clauses. A fault that repeats word for word is given once, with all its placements.
 */
export function verifyOperations(job: Job, run: Run, operations: RunOperations): Violation[] {
  const strip = stripOf(job, run);
  const found = new Map<string, { violation: Violation; placements: Set<number> }>();
  const report: Report = (code, message, blanks = [], at) => {
    if (!found.has(message))
      found.set(message, { violation: { code, message, ...(at && { at }) }, placements: new Set() });
    for (const { placement } of blanks) found.get(message)!.placements.add(placement);
  };

  const checker = new CutChecker(strip);
  const { items } = strip.blanks;
  const kept = lastCycleOf(run).map((i) => items[i]);
  // A last cycle that is the others over again has fewer neighbours, and nothing else to check.
  const repeats = operations.last === operations.cycle && kept.length === items.length && !job.line.scrapLength;
  for (const isLast of run.cycles === 1 ? [true] : repeats ? [false] : [false, true]) {
    const made = new Set(isLast ? kept : items);
    const view = { made, encounters: encountersIn(strip, made, isLast), report };
    const cycle = isLast ? operations.last : operations.cycle;
    checker.check(cycle.cuts, view);
    checkPicks(strip, cycle, operations.pallets, view);
    if (job.line.scrapLength) (isLast ? checkLastSevers : checkCycleSevers)(strip, operations, view);
  }
  checkStacks(strip, operations, report);
  return [...found.values()].map(({ violation, placements }) =>
    placements.size > 0 ? { ...violation, placements: [...placements] } : violation,
  );
}
