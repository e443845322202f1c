import { DEGREE, normalAngle, placePoint } from '../../geometry/transform';
import { PLAN_VERSION, type Placement, type Plan, type Run } from '../../model/plan';
import { range, sum } from '../../common/lists';
import type { Order } from '../problem/order';
import type { Cycles } from './rounded-run';
import type { Schedule } from './rounding';
import { unitOf } from './unit';

/** Short enough to read in the file, and far finer than any tolerance. */
function tidy(value: number, digits = 6): number {
  return Number(value.toFixed(digits)) + 0;
}

function placementAt({ job, problem, picks }: Order, run: Cycles, slot: number): Placement {
  const piece = run.pieceAt(slot);
  const { centre } = problem.blanks[piece.part];
  const pose = { angle: tidy(normalAngle(piece.angle / DEGREE), 10) % 360, mirror: piece.mirror };
  const [dx, dy] = placePoint(centre, { x: 0, y: 0, ...pose });
  const x = tidy(run.column.strip.lead + run.offsetOf(slot) + piece.x - dx);
  const y = tidy(job.spacing.edge + piece.y - dy);
  const [pickX, pickY] = placePoint(picks[piece.part], { x, y, ...pose });
  return { part: job.parts[piece.part].id, x, y, ...pose, pick: [tidy(pickX), tidy(pickY)] };
}

function runOf(order: Order, run: Cycles): Run {
  const { column, cycles, pitches, pieces } = run;
  const last = [...run.last].sort((a, b) => a - b);
  const all = range(pitches * pieces.length);
  const unit = unitOf(pieces);
  const common = { coil: order.job.coils[column.coil].id, cycles, length: tidy(run.length) };
  const place = (slot: number): Placement => placementAt(order, run, slot);
  if (cycles === 1 && last.length < all.length) {
    const feed = tidy(run.length - column.strip.lead + column.strip.gap);
    return { ...common, feed, pitches: 1, placements: last.map(place) };
  }
  return {
    ...common,
    feed: run.feed,
    pitches,
    placements: all.map(place),
    ...(last.length < all.length && { lastCycle: last }),
    ...(unit && { unit }),
  };
}

export function planOf(order: Order, schedule: Schedule): Plan {
  const runs = schedule.runs.map((run) => runOf(order, run));
  const used = sum(runs, ({ length }, i) => length * schedule.runs[i].column.strip.coilWidth);
  return { version: PLAN_VERSION, utilization: order.area / used, runs };
}
