import { makeSegment, pointAt } from '../../geometry/segment';
import { remainder, type Stretch } from '../../geometry/stretches';
import { figure } from '../../model/wording';
import type { Cut, RunOperations } from '../operations';
import type { Strip } from '../strip';
import type { CycleView } from './cuts';
import { LEFT_ON, nameOf } from './report';

const SAME_X = 1e-6;

/** Checks that the skeleton of every cycle but the last comes apart, and takes no uncut part with it. */
export function checkCycleSevers(strip: Strip, { cycle }: RunOperations, view: CycleView): void {
  const { run, blanks } = strip;
  const { severs, cuts } = cycle;
  if (severs.length === 0) return view.report('scrap', 'the skeleton is not severed');
  checkPieces(strip, [...severs, severs[0] + run.feed], view);
  const scrap = cuts.filter(({ kind }) => kind === 'scrap');
  for (const x of severs) checkSevered(strip, x, stretchesAt(strip, scrap, x), view);
  const lost = blanks.items.find(({ box }) => box.maxX + run.feed <= severs[severs.length - 1]);
  if (lost) view.report('scrap', `${nameOf(lost)} of the next cycle leaves with the scrap, uncut`, [lost]);
}

/** Checks the last cycle's lines, those of earlier cycles that it must finish, and the cut-off. */
export function checkLastSevers(strip: Strip, { cycle, last }: RunOperations, view: CycleView): void {
  const { run, blanks } = strip;
  const cutOff = last.severs.at(-1) ?? 0;
  const beyond = blanks.items.find((blank) => {
    const made = view.made.has(blank);
    return (made || run.cycles > 1) && blank.box.maxX - (made ? 0 : run.feed) > cutOff + LEFT_ON;
  });
  if (beyond) view.report('scrap', `the strip is not cut off behind ${nameOf(beyond)}`, [beyond]);

  const [own, repeated] = [last, cycle].map(({ cuts }) => cuts.filter(({ kind }) => kind === 'scrap'));
  const earlier = Math.min(run.cycles - 1, Math.ceil(strip.line.window / run.feed));
  const shifts = Array.from({ length: earlier }, (_, i) => (i + 1) * run.feed);
  const lines = [...last.severs, ...shifts.flatMap((shift) => cycle.severs.map((x) => x - shift))].sort(
    (a, b) => a - b,
  );
  checkPieces(strip, run.cycles > 1 ? lines : [0, ...lines], view);
  for (const x of lines.filter((place) => place === cutOff || (place > LEFT_ON && place < cutOff - LEFT_ON))) {
    const before = shifts.flatMap((shift) => stretchesAt(strip, repeated, x + shift));
    checkSevered(strip, x, [...stretchesAt(strip, own, x), ...before], view);
  }
}

function checkPieces({ line }: Strip, lines: number[], { report }: CycleView): void {
  const longest = lines.slice(1).reduce((most, x, i) => Math.max(most, x - lines[i]), 0);
  // No new line is made within a millimetre of the cut-off.
  if (longest > line.scrapLength! + 1 + LEFT_ON) {
    report('scrap', `a piece of scrap is ${figure(longest)} mm long, and the limit is ${figure(line.scrapLength!)} mm`);
  }
}

function stretchesAt({ coil }: Strip, scrap: Cut[], x: number): Stretch[] {
  return scrap
    .filter(({ path }) => path.every((vertex) => Math.abs(vertex[0] - x) < SAME_X && !vertex[2]))
    .map(({ path }) => {
      const shares = path.map((vertex) => vertex[1] / coil.width);
      return [Math.min(...shares), Math.max(...shares)];
    });
}

/** All of the width must be cut, or be a part or its kerf. */
function checkSevered({ coil, cutting }: Strip, x: number, cut: Stretch[], { encounters, report }: CycleView): void {
  const across = makeSegment([x, 0], [x, coil.width]);
  const reach = cutting.kerf + LEFT_ON;
  const parts = encounters(across, reach).flatMap(({ blank, segment }) =>
    remainder(blank.at.shape.stretchesOf(segment, reach, 'off', true)),
  );
  const web = remainder([...cut, ...parts]).find(([from, to]) => (to - from) * coil.width > LEFT_ON);
  if (web)
    report('scrap', `the skeleton stays joined at x = ${figure(x)} mm`, [], pointAt(across, (web[0] + web[1]) / 2));
}
