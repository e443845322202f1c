import { joinBoxes } from '../../geometry/box';
import type { Box, Point } from '../../geometry/types';
import type { Job } from '../../model/job';
import { cuttingFor } from '../../model/line';
import { pitchOf, type Run } from '../../model/plan';
import { sheetOf } from '../../model/sheet';
import { Contact, moverOf } from './contact';
import { movePart, patternSize, repeatsOf, setPitch } from './edit';
import { coilOf, placementBox, posedPart } from './posed-parts';

/** A move shorter than this is none. */
const STILL = 1e-4;

function gapOf(job: Job, run: Run): number {
  return Math.max(job.spacing.gap, cuttingFor(job.line, sheetOf(job, run)).kerf);
}

/** The moves that keep every repeat of a part inside the margins and the window. */
function leeway(job: Job, run: Run, index: number): Box {
  const { edge, lead } = job.spacing;
  const beam = cuttingFor(job.line, sheetOf(job, run)).kerf / 2;
  const box = joinBoxes(repeatsOf(run, index).map((i) => placementBox(job, run.placements[i])));
  return {
    minX: Math.max(lead, beam) - box.minX,
    maxX: job.line.window - beam - box.maxX,
    minY: edge - box.minY,
    maxY: coilOf(job, run).width - edge - box.maxY,
  };
}

interface Neighbour {
  /** Its placement in the first pitch, and how many pitches on from there it lies. */
  placement: number;
  pitches: number;
  contact: Contact;
}

/** The parts of the endless pattern that a placement might meet on a move. */
function* neighbours(job: Job, run: Run, index: number, [dx, dy]: Point): Generator<Neighbour> {
  const [own, gap, pitch] = [run.placements[index], gapOf(job, run), pitchOf(run)];
  const mover = moverOf(posedPart(job, own), gap);
  const box = placementBox(job, own);
  for (const [placement, other] of run.placements.slice(0, patternSize(run)).entries()) {
    const { minX, minY, maxX, maxY } = placementBox(job, other);
    if (minY > box.maxY + Math.max(0, dy) + gap || maxY < box.minY + Math.min(0, dy) - gap) continue;
    const first = Math.ceil((box.minX + Math.min(0, dx) - gap - maxX) / pitch);
    for (let pitches = first; minX + pitches * pitch <= box.maxX + Math.max(0, dx) + gap; pitches++) {
      const offset: Point = [own.x - other.x - pitches * pitch, own.y - other.y];
      yield { placement, pitches, contact: new Contact(mover, posedPart(job, other), offset) };
    }
  }
}

/** Moves a part and its repeats along the unit vector, until they reach a neighbour or a margin, or have gone `most`. */
export function slidePart(job: Job, run: Run, index: number, [ux, uy]: Point, most = Infinity): Run {
  const { minX, maxX, minY, maxY } = leeway(job, run, index);
  const toMargin = (u: number, least: number, greatest: number): number =>
    u === 0 ? Infinity : Math.max(0, (u > 0 ? greatest : least) / u);
  let room = Math.min(most, toMargin(ux, minX, maxX), toMargin(uy, minY, maxY));
  for (const { placement, contact } of neighbours(job, run, index, [room * ux, room * uy])) {
    if (room < STILL) break;
    if (placement !== index % patternSize(run)) room = contact.room([ux, uy], room);
  }
  return room < STILL ? run : movePart(run, index, [room * ux, room * uy]);
}

function liesFree(job: Job, run: Run, index: number): boolean {
  const { minX, maxX, minY, maxY } = leeway(job, run, index);
  if (Math.max(minX, minY, -maxX, -maxY) > STILL) return false;
  for (const { placement, contact } of neighbours(job, run, index, [0, 0])) {
    if (placement !== index % patternSize(run) && !contact.clear) return false;
  }
  return true;
}

/** Takes a part's origin to `target` if it has room there, and otherwise slides it as near as its neighbours let it. */
export function dragPart(job: Job, run: Run, index: number, target: Point): Run {
  const rest = (from: Run): Point => [target[0] - from.placements[index].x, target[1] - from.placements[index].y];
  const there = movePart(run, index, rest(run));
  if (liesFree(job, there, index)) return there;
  const slide = (from: Run, [dx, dy]: Point): Run => {
    const length = Math.hypot(dx, dy);
    return length < STILL ? from : slidePart(job, from, index, [dx / length, dy / length], length);
  };
  const straight = slide(run, rest(run));
  const along = slide(straight, [rest(straight)[0], 0]);
  return slide(along, [0, rest(along)[1]]);
}

/** Shortens the pitch until the pattern reaches its next copy. */
export function closePitch(job: Job, run: Run): Run {
  const pitch = pitchOf(run);
  const pattern = joinBoxes(run.placements.slice(0, patternSize(run)).map((each) => placementBox(job, each)));
  // While the pitch is no more than halved, no copy beyond this can come into reach.
  const reach = 2 * (pattern.maxX - pattern.minX + gapOf(job, run)) + pitch;
  let saved = pitch / 2;
  for (let index = 0; index < patternSize(run) && saved >= STILL; index++) {
    for (const { pitches, contact } of neighbours(job, run, index, [reach, 0])) {
      if (pitches > 0) saved = Math.min(saved, contact.room([1, 0], saved * pitches) / pitches);
    }
  }
  if (saved < STILL) return run;
  const closer = setPitch(run, pitch - saved);
  return saved > pitch / 2 - STILL ? closePitch(job, closer) : closer;
}
