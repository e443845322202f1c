import { DEGREE, normalAngle, placePoint } from '../../geometry/transform';
import type { Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import { PLAN_VERSION, type Placement, type Plan, type Run } from '../../model/plan';
import { range, sum } from '../../common/lists';
import { sheetOf } from '../../model/sheet';
import type { Order } from '../problem/order';
import { membersOf, SheetGroups, statedValuesOf } from '../problem/sheet-groups';
import type { RoundedRun } from './rounded-run';
import type { RoundedPlan } from './rounding';
import { unitOf } from './unit';

// Short enough to read in the file, and far finer than any tolerance.
const LENGTH_DECIMALS = 6;
const ANGLE_DECIMALS = 10;

/** Adding 0 turns −0 into 0. */
function tidy(value: number, digits = LENGTH_DECIMALS): number {
  return Number(value.toFixed(digits)) + 0;
}

function placementAt({ job, problem, picks }: Order, run: RoundedRun, slot: number): Placement {
  const piece = run.pieceAt(slot);
  const { centre } = problem.items[piece.part];
  const pose = { angle: tidy(normalAngle(piece.angle / DEGREE), ANGLE_DECIMALS) % 360, mirror: piece.mirror };
  const [dx, dy] = placePoint(centre, { x: 0, y: 0, ...pose });
  const x = tidy(run.column.strip.lead + run.offsetOf(slot) + piece.x - dx);
  const y = tidy(job.spacing.edge + piece.y - dy);
  const [pickX, pickY] = placePoint(picks[piece.part], { x, y, ...pose });
  return { part: job.parts[piece.part].id, x, y, ...pose, pick: [tidy(pickX), tidy(pickY)] };
}

function runOf(order: Order, run: RoundedRun): Run {
  const { column, cycles, pitches, pieces } = run;
  const last = [...run.last].sort((a, b) => a - b);
  const all = range(pitches * pieces.length);
  const unit = unitOf(pieces);
  const common = { coil: order.job.coils[column.coil].id, cycles, length: tidy(run.length) };
  const place = (slot: number): Placement => placementAt(order, run, slot);
  // A run that is one partial cycle is written as a whole cycle of just those pieces.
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

/** A run whose coil and parts leave its sheet open is cut as the sheet that they have in other runs. */
function withSheets(job: Job, runs: Run[], rounded: RoundedRun[]): Run[] {
  const groups = new SheetGroups(statedValuesOf(job));
  const members = rounded.map(({ column }) => membersOf(job, column.coil, column.counts.keys()));
  for (const own of members) groups.join(own);
  return runs.map((run, i) => {
    const { material, thickness } = sheetOf(job, run);
    const lacking = groups.valuesOf(members[i]).filter((value) => (value.material ? !material : !thickness));
    return lacking.length > 0
      ? { ...run, sheet: lacking.reduce((sheet: Sheet, value) => ({ ...value, ...sheet }), {}) }
      : run;
  });
}

/** The plan in the stored format: millimetres and degrees in the coil's frame, and the job's ids. */
export function planOf(order: Order, rounded: RoundedPlan): Plan {
  const plain = rounded.runs.map((run) => runOf(order, run));
  const runs = order.coilsAreWidths ? plain : withSheets(order.job, plain, rounded.runs);
  const used = sum(runs, ({ length }, i) => length * rounded.runs[i].column.strip.coilWidth);
  return { version: PLAN_VERSION, utilization: order.area / used, runs };
}
