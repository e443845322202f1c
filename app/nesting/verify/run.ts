import { sheetsMatch, type Coil, type Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import { cuttingFor } from '../../model/line';
import type { Part } from '../../model/part';
import { lastCycleOf, type Run } from '../../model/plan';
import { sheetOf } from '../../model/sheet';
import { quoted } from '../../model/wording';
import { fault, mm, type Fault } from './violations';
import { checkPattern } from './structure';
import { placeRun, type Kind, type Placed } from './placed';
import { checkPlacements } from './placement';
import { checkSpacing } from './spacing';
import { TOLERANCE } from './tolerance';

function checkLength(run: Run, placed: Placed[]): Fault[] {
  const last = new Set(lastCycleOf(run));
  const end = placed.reduce((furthest, { box }, i) => {
    const cycle = run.cycles - (last.has(i) ? 1 : 2);
    return cycle < 0 ? furthest : Math.max(furthest, cycle * run.feed + box.maxX);
  }, 0);
  if (run.length >= end - TOLERANCE) return [];
  return [fault('length', `the length is ${mm(run.length)}, but the parts end at ${mm(end)}.`)];
}

function sheetName({ material, thickness }: Sheet): string {
  return [material && quoted(material), thickness && mm(thickness)].filter(Boolean).join(', ');
}

function checkSheet(run: Run, parts: Set<Part>, sheet: Sheet): Fault[] {
  return [...parts]
    .filter((part) => !sheetsMatch(part, sheet))
    .map((part) =>
      fault(
        'sheet',
        `part ${quoted(part.id)} needs ${sheetName(part)}, but the run is cut from ${sheetName(sheet)}.`,
        run.placements.flatMap((placement, i) => (placement.part === part.id ? [i] : [])),
      ),
    );
}

function checkLine({ line }: Job, run: Run, { id, width }: Coil): Fault[] {
  const { minWidth = 0, maxWidth = Infinity, maxFeed = Infinity } = line;
  const faults: Fault[] = [];
  if (width < minWidth - TOLERANCE || width > maxWidth + TOLERANCE) {
    const limit = width < minWidth ? `at least ${mm(minWidth)}` : `at most ${mm(maxWidth)}`;
    faults.push(fault('coil-width', `coil ${quoted(id)} is ${mm(width)} wide, and the line takes ${limit}.`));
  }
  // A run of one cycle never makes its feed.
  if (run.cycles > 1 && run.feed > maxFeed + TOLERANCE) {
    faults.push(fault('feed', `the feed is ${mm(run.feed)}, and the line feeds at most ${mm(maxFeed)}.`));
  }
  return faults;
}

function checkVariety({ limits, line }: Job, run: Run, placed: Placed[]): Fault[] {
  const cut = run.cycles > 1 ? placed.map((_, i) => i) : lastCycleOf(run);
  const types = new Set(cut.map((i) => placed[i].part)).size;
  const picked = cut.filter((i) => !placed[i].part.drop).map((i) => run.placements[i]);
  const pallets = new Set(picked.map(({ part, mirror }) => `${mirror} ${part}`)).size;
  const mostPallets = Math.min(limits.maxPallets ?? Infinity, line.stacker.pallets ?? Infinity);
  const faults: Fault[] = [];
  if (types > (limits.maxPartTypes ?? Infinity)) {
    faults.push(fault('part-types', `${types} kinds of part are cut, and the limit is ${limits.maxPartTypes}.`));
  }
  if (pallets > mostPallets) {
    faults.push(fault('pallets', `${pallets} pallets are needed, and the limit is ${mostPallets}.`));
  }
  return faults;
}

/** The run must have passed `checkForm`. */
export function checkRun(job: Job, run: Run, kinds: Map<string, Kind>): Fault[] {
  const coil = job.coils.find(({ id }) => id === run.coil)!;
  const sheet = sheetOf(job, run);
  const { kerf } = cuttingFor(job.line, sheet);
  const placed = placeRun(run, kinds);
  return [
    ...checkSpacing(run, placed, Math.max(job.spacing.gap, kerf)),
    ...checkPlacements(job, run, placed, coil.width, kerf),
    ...checkPattern(run),
    ...checkLength(run, placed),
    ...checkSheet(run, new Set(placed.map(({ part }) => part)), sheet),
    ...checkLine(job, run, coil),
    ...checkVariety(job, run, placed),
  ];
}
