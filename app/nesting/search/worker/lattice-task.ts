import { cutsOf } from '../../lattice/slice';
import { densest, pressLattice } from '../../lattice/lattice';
import { layPattern } from '../../pattern/make-pattern';
import { leastBy, sortedBy } from '../../../common/lists';
import type { Random } from '../../random';
import type { Press } from '../../compaction/compactor';
import { TUNING } from '../../tuning';
import { promise, squeezeSeeds } from './initial-layouts';
import type { LatticeTask, Result } from '../task';

/** A lattice this much looser than the best may still suit the width better. */
const LOOSEST = 1.08;

export function runLattice(press: Press, task: LatticeTask, random: Random): Result {
  const { part, strip, bar } = task;
  const { width, gap } = press.problem.strips[strip];
  const blank = press.problem.blanks[part];
  let lattices = task.known;
  for (let tries = 0; tries < TUNING.latticeTries; tries++) {
    const best = lattices[0]?.area ?? Infinity;
    const found = pressLattice(press, strip, part, best, Math.min(LOOSEST * best, (1.03 * width) / bar), random);
    if (found) lattices = densest([...lattices, found]);
  }

  // Small parts need many pieces for even the shortest step.
  const mostPieces = Math.max(TUNING.mostHopPieces, 5 * blank.radius * bar);
  const cuts = lattices.map((lattice) => cutsOf(lattice, blank, width, mostPieces));
  const ready = cuts.flatMap((own, i) =>
    own.filter((cut) => lattices[i].exact && cut.height <= width && cut.pitch <= press.problem.maxFeed),
  );
  const plain = leastBy(ready, ({ pitch, count }) => pitch / count);
  const pattern =
    plain && plain.count / plain.pitch > bar && layPattern(press.problem, strip, plain.pitch, plain.pieces());
  const scored = cuts
    .flat()
    .map((cut) => ({ cut, score: promise(cut.count, cut.pitch, cut.height, width) * (1 + 0.012 * random.normal()) }))
    .filter(({ score }) => score > 0.94 * bar);
  let budget = 20 * TUNING.latticeSeeds;
  const seeds = sortedBy(scored, ({ score }) => -score)
    .slice(0, TUNING.latticeSeeds)
    .filter(({ cut }) => (budget -= cut.count) + cut.count > 0)
    .map(({ cut }) => ({ pitch: cut.pitch, height: cut.height + gap, pieces: cut.pieces() }));
  const result: Result = { drafts: [], patterns: pattern ? [pattern] : [], lattices };
  squeezeSeeds(press, task, seeds, result);
  return result;
}
