// Picks the layout for a strip from the stacks of a sweep, and makes it a pattern.
import { makePattern } from '../pattern/make-pattern';
import type { Pattern } from '../pattern/pattern';
import type { Problem } from '../problem/problem';
import { EPSILON, FIT_TOLERANCE } from '../tolerances';
import { SWEEP_TASK } from '../tuning/lanes';
import type { RowLayout } from './layout';
import type { LaneSlider } from './slider';

/** Keeps the layout with the highest score. A layout is read from the kernel only when it takes the lead. */
export class BestLayout {
  score = 0;
  layout?: RowLayout;

  offer(score: number, read: () => RowLayout): void {
    if (score > this.score * (1 + EPSILON)) [this.score, this.layout] = [score, read()];
  }
}

/** A stack of many rows that leaves much of `room` empty is not worth keeping: a taller one follows it. */
export function isFullEnough(rows: number, height: number, room: number): boolean {
  return rows <= SWEEP_TASK.fewRows || height >= SWEEP_TASK.minFill * room;
}

/** A stack's rate, or 0 if it is taller than `room`. Of equal rates the lowest wins: it is likeliest to fit exactly. */
export function fitScore(rows: number, pitch: number, height: number, room: number): number {
  return height <= room + FIT_TOLERANCE ? (rows / pitch) * (1 - (SWEEP_TASK.lowPreference * height) / room) : 0;
}

/** The layout made exact on a strip, if its rate then beats `minRate` and the line can run it. */
export function lanePattern(
  problem: Problem,
  slider: LaneSlider,
  layout: RowLayout,
  strip: number,
  minRate = 0,
): Pattern | undefined {
  const { width, gap } = problem.strips[strip];
  const fitted = slider.fit(layout, width + gap, minRate);
  if (!fitted || fitted.pitch > problem.maxFeed) return undefined;
  return makePattern(problem, strip, fitted.pitch, slider.pieces([fitted], fitted.pitch));
}
