import { leastBy, range } from '../../../common/lists';
import type { Problem } from '../../problem/problem';
import { Random } from '../../random';
import { copiesOf, rateOf, worthOf, type Draft, type Settled } from '../../pattern/candidate';
import { hop, isRunnable } from '../../compaction/basin-hopping';
import { separate } from '../../compaction/separation';
import { areaOf, insertAll, type Setting } from '../../compaction/moves/move';
import { polish } from '../../compaction/legalize';
import { Press } from '../../compaction/compactor';
import { TUNING } from '../../tuning';
import { runBands, runStudy, runSweep } from './sweep-task';
import { runLattice } from './lattice-task';
import type { HopTask, Recipe, Result, Task } from '../task';

function build({ repeat, base, parts, density }: Recipe, strip: number, setting: Setting): Draft {
  const area = areaOf(
    setting,
    parts.map((part) => ({ part })),
  );
  const added = (copiesOf(repeat) * area) / density / setting.press.problem.strips[strip].width;
  const draft = insertAll(
    { strip, repeat, pitch: (base?.pitch ?? 0) + added, pieces: base?.pieces ?? [] },
    parts,
    setting,
  );
  return draft.pieces.length >= TUNING.jostlePieces && setting.parts.length === 0 ? separate(draft, setting) : draft;
}

function startOf({ start, strip, prices }: HopTask, setting: Setting): Settled | undefined {
  if ('length' in start) return start;
  const tries = 'parts' in start && start.parts.length < 12 ? 3 : 1;
  const settled = range(tries).flatMap(
    () => setting.press.settle('parts' in start ? build(start, strip, setting) : start) ?? [],
  );
  return leastBy(
    settled.filter((draft) => isRunnable(draft, setting)),
    (draft) => -rateOf(draft, prices),
  );
}

function runHop(press: Press, task: HopTask, random: Random): Result {
  const { prices, parts, mates, bar } = task;
  const setting: Setting = { press, random, prices, parts, mates };
  const start = startOf(task, setting);
  if (!start) return { drafts: [], patterns: [] };
  const draft = hop(start, setting, task.effort * TUNING.hopWork);
  const isNew = !task.polished || rateOf(draft, prices) > 1.0002 * rateOf(start, prices);
  if (!isNew) return { drafts: [], patterns: [] };
  const polished = rateOf(draft, prices) > bar;
  const pattern = polished ? polish(press, draft, worthOf(draft, prices) / bar) : undefined;
  return { drafts: [{ draft, polished }], patterns: pattern ? [pattern] : [] };
}

/** Runs tasks for one problem, on whichever thread calls it. */
export function taskRunner(problem: Problem): (task: Task, seed: number) => Result {
  const press = new Press(problem);
  return (task, seed) => {
    const random = new Random(seed);
    if (task.kind === 'sweep') return runSweep(press, task, random);
    if (task.kind === 'lattice') return runLattice(press, task, random);
    if (task.kind === 'bands') return runBands(press, task, random);
    return task.kind === 'study' ? runStudy(press, task) : runHop(press, task, random);
  };
}
