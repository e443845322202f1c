import { leastBy, sortedBy } from '../../../common/lists';
import { DEGREE } from '../../../geometry/transform';
import type { Compactor } from '../../compaction/compactor';
import { sweepAngles } from '../../lanes/angles';
import { BestLayout, fitScore, isFullEnough, lanePattern } from '../../lanes/fit';
import { LaneSlider } from '../../lanes/slider';
import { sweepAngle, sweepScopeOf } from '../../lanes/sweep';
import { COMPARISON, SWEEP } from '../../tuning/lanes';
import type { ComparisonTask, TaskResult } from '../task';

/** Sweeps all angles, and gives the best exact lanes for each strip. */
export function runComparisonTask({ problem, kernel }: Compactor, task: ComparisonTask): TaskResult {
  const { part, strips, layout: kind } = task;
  const usual = sweepScopeOf(problem, part, strips);
  const scope = { ...usual, poses: task.poses ?? usual.poses, kind };
  const { gap } = problem.strips[strips[0]];
  const step = (kind ? COMPARISON.classicAngleStep : COMPARISON.savingAngleStep) * DEGREE;

  // By angle, then by strip.
  const found = sweepAngles(scope.poses, problem.items[part].edgeAngles, step).map((angle) => {
    const byStrip = strips.map(() => new BestLayout());
    sweepAngle(kernel, angle, scope, SWEEP.samples, (rows, pitch, height, read) => {
      strips.forEach((strip, s) => {
        const room = problem.strips[strip].width + gap;
        if (isFullEnough(rows, height, room)) byStrip[s].offer(fitScore(rows, pitch, height, room), read);
      });
    });
    return byStrip;
  });

  const slider = new LaneSlider(scope.outline, part, gap);
  const minRows = !kind || kind === 'one-up' ? 1 : 2;
  const patterns = strips.flatMap((strip, s) => {
    const byAngle = found.map((byStrip) => byStrip[s]);
    const exact = sortedBy(byAngle, ({ score }) => -score)
      .slice(0, COMPARISON.exactLayouts)
      .flatMap(({ layout }) => (layout && lanePattern(problem, slider, layout, strip)) ?? [])
      .filter(({ pieces }) => pieces.length >= minRows);
    return leastBy(exact, ({ pitch, pieces }) => pitch / pieces.length) ?? [];
  });
  return { candidates: [], patterns };
}
