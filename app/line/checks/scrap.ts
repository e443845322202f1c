import { makeSegment, pointAt } from '../../geometry/segment';
import { remainder, type Stretch } from '../../geometry/stretches';
import { msg } from '../../messages/message';
import type { Cut, RunOperations } from '../operations';
import type { CheckedRun } from './checked-run';
import type { CycleContext } from './cuts';
import { nameOf } from './report';
import { UNCUT_TOLERANCE } from './tolerance';

/** A cut whose vertices are this near a scrap line lies on it. */
const SAME_X = 1e-6;
/** No scrap line is made this near the cut-off, so the last piece may be longer by as much. */
const LAST_PIECE_EXCESS = 1;

/** Checks that the skeleton of every cycle but the last comes apart, and takes no uncut part with it. */
export function checkCycleScrap(checked: CheckedRun, { cycle }: RunOperations, context: CycleContext): void {
  const { run, placedParts } = checked;
  const { scrapLines, cuts } = cycle;
  if (scrapLines.length === 0) return context.report('scrap', msg('violation.scrap.notSevered'));
  checkPieces(checked, [...scrapLines, scrapLines[0] + run.feed], context);
  const scrap = cuts.filter(({ kind }) => kind === 'scrap');
  for (const x of scrapLines) checkSevered(checked, x, stretchesAt(checked, scrap, x), context);
  const lost = placedParts.items.find(({ box }) => box.maxX + run.feed <= scrapLines[scrapLines.length - 1]);
  if (lost) context.report('scrap', msg('violation.scrap.partLost', { placement: nameOf(lost) }), [lost]);
}

/** Checks the last cycle's lines, those of earlier cycles that it must finish, and the cut-off. */
export function checkLastScrap(checked: CheckedRun, { cycle, last }: RunOperations, context: CycleContext): void {
  const { run, placedParts } = checked;
  const cutOff = last.scrapLines.at(-1) ?? 0;
  const beyond = placedParts.items.find((placed) => {
    const made = context.made.has(placed);
    return (made || run.cycles > 1) && placed.box.maxX - (made ? 0 : run.feed) > cutOff + UNCUT_TOLERANCE;
  });
  if (beyond) context.report('scrap', msg('violation.scrap.noCutOff', { placement: nameOf(beyond) }), [beyond]);

  const [own, repeated] = [last, cycle].map(({ cuts }) => cuts.filter(({ kind }) => kind === 'scrap'));
  const earlier = Math.min(run.cycles - 1, Math.ceil(checked.line.window / run.feed));
  const shifts = Array.from({ length: earlier }, (_, i) => (i + 1) * run.feed);
  const lines = [...last.scrapLines, ...shifts.flatMap((shift) => cycle.scrapLines.map((x) => x - shift))].sort(
    (a, b) => a - b,
  );
  checkPieces(checked, run.cycles > 1 ? lines : [0, ...lines], context);
  for (const x of lines.filter(
    (place) => place === cutOff || (place > UNCUT_TOLERANCE && place < cutOff - UNCUT_TOLERANCE),
  )) {
    const before = shifts.flatMap((shift) => stretchesAt(checked, repeated, x + shift));
    checkSevered(checked, x, [...stretchesAt(checked, own, x), ...before], context);
  }
}

function checkPieces({ line }: CheckedRun, lines: number[], { report }: CycleContext): void {
  const longest = lines.slice(1).reduce((max, x, i) => Math.max(max, x - lines[i]), 0);
  if (longest > line.scrapLength! + LAST_PIECE_EXCESS + UNCUT_TOLERANCE) {
    report('scrap', msg('violation.scrap.tooLong', { length: longest, limit: line.scrapLength! }));
  }
}

function stretchesAt({ coil }: CheckedRun, scrap: Cut[], x: number): Stretch[] {
  return scrap
    .filter(({ path }) => path.every((vertex) => Math.abs(vertex[0] - x) < SAME_X && !vertex[2]))
    .map(({ path }) => {
      const shares = path.map((vertex) => vertex[1] / coil.width);
      return [Math.min(...shares), Math.max(...shares)];
    });
}

/** All of the width must be cut, or be a part or its kerf. */
function checkSevered(
  { coil, kerf }: CheckedRun,
  x: number,
  cut: Stretch[],
  { nearbyParts, report }: CycleContext,
): void {
  const across = makeSegment([x, 0], [x, coil.width]);
  const reach = kerf + UNCUT_TOLERANCE;
  const parts = nearbyParts(across, reach).flatMap(({ placed, segment }) =>
    remainder(placed.instance.shape.stretchesOf(segment, reach, 'off', true)),
  );
  const web = remainder([...cut, ...parts]).find(([from, to]) => (to - from) * coil.width > UNCUT_TOLERANCE);
  if (web) report('scrap', msg('violation.scrap.joined', { x }), [], pointAt(across, (web[0] + web[1]) / 2));
}
