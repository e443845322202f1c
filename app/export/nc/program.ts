import { decimalText } from '../../common/decimals';
import { range } from '../../common/lists';
import type { UnitSystem } from '../../common/units';
import { msg } from '../../messages/message';
import { InputError } from '../../model/errors';
import { partsMade } from '../../model/plan';
import { postName } from '../posts';
import type { PreparedRun } from '../prepared-run';
import { BlockFormatter, type ProgramStart } from './block-formatter';
import { commentLines } from './comment';
import { cycleText } from './cycle';
import type { Post } from './post';

const MILLION = 1e6;
const MAX_UNROLLED_BYTES = 100 * MILLION;

/** NC comments are in English in every language, since many controls show only ASCII. */
function headerTexts({ job, number, run, coil, operations }: PreparedRun, fromCycle: number): string[] {
  const sheet = [coil.material, coil.thickness && `${decimalText(coil.thickness, 3)} mm thick`].filter(Boolean);
  const compensation = job.line.compensation === 'program' ? 'in the program' : 'by the control';
  const restart = [
    `Restart at cycle ${fromCycle}, ${decimalText((fromCycle - 1) * run.feed, 3)} mm along the run`,
    `Bring that point of the strip to the start of the window first`,
  ];
  return [
    `Coilnest run ${number}`,
    ...(job.name ? [`Job ${job.name}`] : []),
    `Coil ${[coil.id, `${decimalText(coil.width, 3)} mm wide`, ...sheet].join(', ')}`,
    `Cycles ${run.cycles}, feed ${decimalText(run.feed, 3)} mm, length ${decimalText(run.length, 1)} mm`,
    `Kerf ${decimalText(operations.cutting.kerf, 3)} mm, compensated ${compensation}`,
    ...[...partsMade([run])].map(([part, count]) => `Part ${part} x ${count}`),
    ...(fromCycle > 1 ? restart : []),
  ];
}

function loopLines(formatter: BlockFormatter, loop: string[], cycle: string[], count: number): string[] {
  const max = formatter.post.mostRepeats ?? count;
  const counts = range(Math.ceil(count / max)).map((i) => Math.min(max, count - i * max));
  return counts.flatMap((repeats) => formatter.lines(loop, { cycle }, repeats));
}

function checkUnrolledSize(post: Post, { number, run }: PreparedRun, bytes: number): void {
  if (bytes <= MAX_UNROLLED_BYTES) return;
  const size = { megabytes: Math.round(bytes / MILLION), max: MAX_UNROLLED_BYTES / MILLION };
  throw new InputError(
    msg('output.programTooLarge', { run: number, cycles: run.cycles, post: postName(post), ...size }),
  );
}

/** The run from `start.cycle` to its end. It begins by cutting, and feeds between cycles only. */
export function programText(prepared: PreparedRun, post: Post, units: UnitSystem, start: ProgramStart): string {
  const { run, operations } = prepared;
  const formatter = new BlockFormatter(post, units, prepared, start);
  const { newline } = formatter;
  const last = cycleText(formatter, prepared, operations.last);
  const repeats = run.cycles - start.cycle;
  const heading = (cycle: number): string[] => commentLines(post, `Cycle ${cycle} of ${run.cycles}`);

  let [full, subroutine]: string[][] = [[], []];
  if (repeats > 0) {
    const cuts = operations.cycle === operations.last ? last : cycleText(formatter, prepared, operations.cycle);
    const cycle = [cuts, ...formatter.lines(post.feed)].join(newline);
    if (post.loop) {
      const title = commentLines(post, `Cycles ${start.cycle} to ${run.cycles - 1}`);
      full = [...title, ...loopLines(formatter, post.loop, [cycle], repeats)];
      subroutine = formatter.lines(post.subroutine ?? [], { cycle: [cycle] });
    } else {
      checkUnrolledSize(post, prepared, cycle.length * (repeats + 1));
      full = range(repeats).flatMap((i) => [...heading(start.cycle + i), cycle]);
    }
  }
  const cycles = [...full, ...heading(run.cycles), last];
  const header = headerTexts(prepared, start.cycle).flatMap((text) => commentLines(post, text));
  return formatter.lines(post.program, { header, subroutine, cycles }).join(newline) + newline;
}
