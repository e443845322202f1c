import { sum } from '../../../common/lists';
import type { Compactor } from '../../compaction/compactor';
import { bestCombinations, type BandLimits } from '../../lanes/bands';
import { paretoFront, type RowLayout } from '../../lanes/layout';
import { LaneSlider } from '../../lanes/slider';
import { sweepScopeOf } from '../../lanes/sweep';
import { makePattern } from '../../pattern/make-pattern';
import { pieceRate } from '../../pattern/pattern';
import type { Random } from '../../random';
import { FIT_TOLERANCE } from '../../tolerances';
import { BANDS, SLIDE } from '../../tuning/lanes';
import type { BandTask, TaskResult } from '../task';
import { compactLayouts } from './initial-layouts';

function heightOf(bands: RowLayout[]): number {
  return sum(bands, ({ height }) => height);
}

/** Makes the bands of the best combinations exact. Others may then lead, so this repeats. The order is kept. */
function withExactLeaders(bands: RowLayout[], limits: BandLimits, slider: LaneSlider): RowLayout[] {
  for (let round = 0; round < BANDS.exactRounds; round++) {
    const leaders = bestCombinations(paretoFront(bands), limits, BANDS.exactCombinations);
    const sampled = new Set(leaders.flatMap((combination) => combination.bands.filter(({ exact }) => !exact)));
    if (sampled.size === 0) break;
    bands = bands.map((band) => (sampled.has(band) ? slider.tighten(band) : band));
  }
  return bands;
}

/** Combines exact bands into patterns. It also compacts combinations that are a little too tall, or smaller. */
export function runBandTask(compactor: Compactor, task: BandTask, random: Random): TaskResult {
  const { problem } = compactor;
  const { part, strip, targetRate } = task;
  const { width, gap } = problem.strips[strip];
  const scope = sweepScopeOf(problem, part, [strip]);
  const slider = new LaneSlider(scope.outline, part, gap);
  const maxPitch = Math.min(scope.maxPitch, scope.maxLength - problem.items[part].radius);
  const limits = { height: width + gap + FIT_TOLERANCE, maxPitch, piecePenalty: BANDS.exactPiecePenalty };

  const known = withExactLeaders(task.bands, limits, slider);
  const replacedBands = [...known.keys()].filter((i) => known[i] !== task.bands[i]);
  const result: TaskResult = { candidates: [], patterns: [], bands: replacedBands.map((i) => known[i]), replacedBands };
  const exactFront = paretoFront(known.filter(({ exact }) => exact));
  for (const { bands, repeats, pitch } of bestCombinations(exactFront, limits, BANDS.exactCombinations)) {
    const spaced = bands.map((band, b) => slider.drop(band, pitch / repeats[b], SLIDE.spaceHalvings));
    const pieces = slider.pieces(spaced, pitch, repeats);
    if (heightOf(spaced) > limits.height || pieceRate({ pieces, pitch }) <= targetRate) continue;
    const pattern = makePattern(problem, strip, pitch, pieces);
    if (pattern) result.patterns.push(pattern);
  }

  const looseLimits = {
    height: (width + gap) * (1 + BANDS.maxOverfill * random.next() ** 2),
    maxPitch,
    piecePenalty: 10 ** random.within(BANDS.compactedPiecePenalty),
  };
  const layouts = bestCombinations(paretoFront(known), looseLimits, BANDS.compactedCombinations)
    .map(({ bands, repeats, pitch }) => ({
      pitch,
      height: heightOf(bands),
      pieces: slider.pieces(bands, pitch, repeats),
    }))
    .filter((layout) => pieceRate(layout) > BANDS.minShareOfTarget * targetRate);
  compactLayouts(compactor, task, layouts, result);
  return result;
}
