import { range, sortedBy } from '../../../common/lists';
import type { Compactor } from '../../compaction/compactor';
import { BestLayout, fitScore, isFullEnough, lanePattern } from '../../lanes/fit';
import type { RowLayout } from '../../lanes/layout';
import { LaneSlider } from '../../lanes/slider';
import { sweepAngle, sweepScopeOf, type StackListener } from '../../lanes/sweep';
import { MAX_SAMPLES } from '../../limits';
import { pieceRate } from '../../pattern/pattern';
import { keyAngles } from '../../problem/poses';
import type { Random } from '../../random';
import { INITIAL_LAYOUTS } from '../../tuning/compaction';
import { SWEEP, SWEEP_TASK } from '../../tuning/lanes';
import type { SweepTask, TaskResult } from '../task';
import { compactLayouts, estimateRate } from './initial-layouts';

/** The layouts that a sweep keeps for one strip. */
class StripLayouts {
  readonly fitting = new BestLayout();
  /** Sampled heights are rough, so a layout that seems a little too tall may fit when it is made exact. */
  readonly nearlyFitting = new BestLayout();
  /** For variety, the best for each angle and count of rows. */
  private readonly toCompact: BestLayout[] = [];
  private readonly byRows = new Map<number, BestLayout>();

  /** `room` is the strip's width and one gap. */
  constructor(private readonly room: number) {}

  offer(rows: number, pitch: number, height: number, read: () => RowLayout): void {
    const { room } = this;
    if (!isFullEnough(rows, height, room)) return;
    this.fitting.offer(fitScore(rows, pitch, height, room), read);
    if (height > room) this.nearlyFitting.offer(fitScore(rows, pitch, height, SWEEP_TASK.maxNearFit * room), read);
    const estimate = estimateRate(rows, pitch, height, room);
    if (estimate < SWEEP_TASK.minShareOfBest * this.fitting.score || estimate === 0) return;
    if (!this.byRows.has(rows)) this.byRows.set(rows, new BestLayout());
    this.byRows.get(rows)?.offer(estimate, read);
  }

  endAngle(): void {
    this.toCompact.push(...this.byRows.values());
    this.byRows.clear();
  }

  /** Best first. There are fewer where the task has many strips, or the layouts have many rows. */
  bestToCompact(targetRate: number, strips: number): RowLayout[] {
    const size = Math.max(1, (this.fitting.layout?.rows.length ?? 0) / SWEEP_TASK.rowsForAllLayouts);
    return sortedBy(this.toCompact, ({ score }) => -score)
      .filter(({ score }) => score > INITIAL_LAYOUTS.minEstimate * targetRate)
      .slice(0, Math.ceil(SWEEP_TASK.compactedLayouts / Math.sqrt(strips) / size))
      .flatMap(({ layout }) => layout ?? []);
  }
}

/**
 * The count of samples for each angle. The usual count divides evenly, which suits rectangular parts at their key
 * angles. Other angles vary it, so that sweeps do not all miss the same slot. A lone angle is swept again more finely.
 */
function passesOver(angles: number[], key: number[], random: Random): [angle: number, samples: number][] {
  const { samples, sampleJitter } = SWEEP;
  const passes = angles.map((angle): [number, number] => [
    angle,
    key.includes(angle) ? samples : random.wholeWithin([samples - sampleJitter, samples + sampleJitter]),
  ]);
  if (angles.length === 1) passes.push([angles[0], MAX_SAMPLES - random.below(MAX_SAMPLES - samples)]);
  return passes;
}

/** Sweeps the angles once for all strips. Each strip's best layouts are made exact, and some are compacted. */
export function runSweepTask(compactor: Compactor, task: SweepTask, random: Random): TaskResult {
  const { problem, kernel } = compactor;
  const { part, angles, targets, lastStage } = task;
  const { heightBins, maxBandRows, maxCompactedStrips } = SWEEP_TASK;
  const strips = targets.map(({ strip }) => strip);
  const { gap } = problem.strips[strips[0]];
  const scope = sweepScopeOf(problem, part, strips);
  const { maxHeight } = scope;

  const byStrip = strips.map((strip) => new StripLayouts(problem.strips[strip].width + gap));
  const byHeight = range(heightBins).map(() => new BestLayout());
  const listener: StackListener = (rows, pitch, height, read) => {
    if (rows <= maxBandRows && height < maxHeight) {
      byHeight[Math.floor((heightBins * height) / maxHeight)].offer(rows / pitch, read);
    }
    for (let s = 0; s < byStrip.length; s++) byStrip[s].offer(rows, pitch, height, read);
  };
  for (const [angle, samples] of passesOver(angles, keyAngles(scope.poses, problem.items[part].edgeAngles), random)) {
    sweepAngle(kernel, angle, { ...scope, maxHeight: INITIAL_LAYOUTS.maxFill * maxHeight }, samples, listener);
    for (const layouts of byStrip) layouts.endAngle();
  }

  const slider = new LaneSlider(scope.outline, part, gap);
  const result: TaskResult = { candidates: [], patterns: [], bands: byHeight.flatMap(({ layout }) => layout ?? []) };
  const thorough = lastStage !== 'slide' && strips.length <= maxCompactedStrips;
  targets.forEach((target, s) => {
    const { fitting, nearlyFitting } = byStrip[s];
    let minRate = target.targetRate;
    for (const { layout } of thorough ? [fitting, nearlyFitting] : [fitting]) {
      const pattern = layout && lanePattern(problem, slider, layout, target.strip, minRate);
      if (!pattern) continue;
      result.patterns.push(pattern);
      minRate = pieceRate(pattern);
    }
    if (lastStage === 'slide' || !random.chance(maxCompactedStrips / strips.length)) return;
    const layouts = byStrip[s]
      .bestToCompact(target.targetRate, strips.length)
      .map((layout) => ({ ...layout, pieces: slider.pieces([layout], layout.pitch) }));
    compactLayouts(compactor, target, layouts, result, lastStage === 'legalize' ? INITIAL_LAYOUTS.maxLegalizations : 0);
  });
  return result;
}
