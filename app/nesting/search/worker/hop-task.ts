import { greatestBy, range, sum } from '../../../common/lists';
import { basinHop } from '../../compaction/basin-hopping';
import type { Compactor } from '../../compaction/compactor';
import { insertAll } from '../../compaction/insert';
import { legalize } from '../../compaction/legalize';
import { separate } from '../../compaction/separation';
import { copiesOf, rateOf, valueOf, type Candidate, type Compacted } from '../../pattern/candidate';
import { isRunnable } from '../../pattern/runnable';
import type { Random } from '../../random';
import { HOPPING, SEPARATION } from '../../tuning/compaction';
import type { Construction, HopTask, TaskResult } from '../task';

function construct(compactor: Compactor, task: HopTask, construction: Construction, random: Random): Candidate {
  const { items, strips } = compactor.problem;
  const { strip, addableParts } = task;
  const { symmetry, base, parts, density } = construction;
  const addedLength = (copiesOf(symmetry) * sum(parts, (part) => items[part].area)) / density / strips[strip].width;
  const opened = { strip, symmetry, pitch: (base?.pitch ?? 0) + addedLength, pieces: base?.pieces ?? [] };
  const candidate = insertAll(compactor, opened, parts, random);
  const separable = addableParts.length === 0 && candidate.pieces.length >= SEPARATION.minPieces;
  return separable ? separate(compactor, candidate, random) : candidate;
}

/** The task's start, constructed and compacted as far as it needs. */
function compactedStart(compactor: Compactor, task: HopTask, random: Random): Compacted | undefined {
  const { start, prices } = task;
  if ('estimatedPitch' in start) return start;
  const tries = 'parts' in start && start.parts.length < HOPPING.smallStart ? HOPPING.constructions : 1;
  const runnable = range(tries)
    .flatMap(() => compactor.compact('parts' in start ? construct(compactor, task, start, random) : start) ?? [])
    .filter((candidate) => isRunnable(compactor.problem, candidate));
  return greatestBy(runnable, (candidate) => rateOf(candidate, prices));
}

/** Improves the start by basin hopping, and legalizes the result if it beats the target. */
export function runHopTask(compactor: Compactor, task: HopTask, random: Random): TaskResult {
  const { prices, addableParts, partners, targetRate } = task;
  const nothing = { candidates: [], patterns: [] };
  const start = compactedStart(compactor, task, random);
  if (!start) return nothing;
  const candidate = basinHop(start, { compactor, random, prices, addableParts, partners }, task.effort * HOPPING.work);
  const rate = rateOf(candidate, prices);
  const improved = rate > HOPPING.minImprovement * rateOf(start, prices);
  if (task.onlyIfImproved && !improved) return nothing;
  const legalizationTried = rate > targetRate;
  const pattern = legalizationTried
    ? legalize(compactor, candidate, valueOf(candidate, prices) / targetRate)
    : undefined;
  return { candidates: [{ candidate, legalizationTried }], patterns: pattern ? [pattern] : [] };
}
