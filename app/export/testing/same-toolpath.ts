import { expect } from 'vitest';
import { distance, makeSegment, pathSegments, pointAt, TAU, type Segment } from '../../geometry/segment';
import { SegmentIndex } from '../../geometry/segment-index';
import { totalLength } from '../../geometry/segment-list';
import type { Point } from '../../geometry/types';
import { machineCut, machineFrame } from '../../line/machine-frame';
import type { Cut } from '../../line/operations';
import { operationsFor } from '../../line/run-operations';
import type { PlannedJob } from './plans';
import type { TracedCut, ProgramTrace } from './read-program';

/** The moves as a control runs them: an arc that ends where it starts is a whole circle. */
export function tracedSegments({ from, moves }: Pick<TracedCut, 'from' | 'moves'>): Segment[] {
  return moves.map(({ to, centre, counterClockwise }, i) => {
    const start = i === 0 ? from : moves[i - 1].to;
    if (!centre) return makeSegment(start, to);
    const angle = ([x, y]: Point): number => Math.atan2(y - centre[1], x - centre[0]);
    const turn = counterClockwise ? 1 : -1;
    const sweep = turn * ((turn * (angle(to) - angle(start)) + TAU) % TAU || TAU);
    const arc = { centre, radius: distance(start, centre), start: angle(start), sweep };
    return { from: start, to, bulge: Math.tan(sweep / 4), arc };
  });
}

/** The furthest that `a` lies from `b`. */
export function deviation(a: Segment[], b: Segment[]): number {
  const index = new SegmentIndex(b);
  return Math.max(...a.flatMap((segment) => [0, 0.25, 0.5, 0.75, 1].map((t) => index.distanceTo(pointAt(segment, t)))));
}

/** Every cut of the first run from cycle `from` on, in the machine's coordinates, with its cycle counted from 0. */
export function plannedCuts({ job, plan }: PlannedJob, from = 1): (Cut & { cycle: number })[] {
  const [run] = plan.runs;
  const { cycle, last } = operationsFor(job, run);
  const frame = machineFrame(job.line, job.coils.find(({ id }) => id === run.coil)!.width);
  return Array.from({ length: run.cycles - from + 1 }, (_, k) =>
    (k === run.cycles - from ? last : cycle).cuts.map((cut) => ({ ...machineCut(cut, frame), cycle: k })),
  ).flat();
}

/** The program makes the planned cuts, in their order and direction, and hands over after each cycle. */
export function expectToolpath(
  { tracedCuts, handshakes }: ProgramTrace,
  planned: PlannedJob,
  from = 1,
  tolerance = 0.006,
): void {
  const { feed, cycles } = planned.plan.runs[0];
  const cuts = plannedCuts(planned, from);
  expect(tracedCuts.length).toBe(cuts.length);
  expect(handshakes.length).toBe(cycles - from + 1);
  handshakes.forEach((advance, k) =>
    expect(Math.abs(advance - handshakes[0] - k * feed)).toBeLessThan(0.0005 * (k + 1)),
  );
  cuts.forEach((cut, i) => {
    const [read, meant] = [tracedSegments(tracedCuts[i]), pathSegments(cut.path)];
    expect([tracedCuts[i].mark, tracedCuts[i].advance]).toEqual([cut.kind === 'mark', handshakes[cut.cycle]]);
    expect(Math.max(deviation(read, meant), deviation(meant, read))).toBeLessThan(tolerance);
    expect(Math.abs(totalLength(read) - totalLength(meant))).toBeLessThan(tolerance * meant.length * 2);
    expect(distance(read[0].from, meant[0].from)).toBeLessThan(tolerance);
    expect(distance(read.at(-1)!.to, meant.at(-1)!.to)).toBeLessThan(tolerance);
  });
}
