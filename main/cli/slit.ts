import type { Command } from 'commander';
import { jsonText } from '../../app/common/json-text';
import { InfeasibleError, InputError } from '../../app/model/errors';
import type { Line } from '../../app/model/line';
import type { WidthRange } from '../../app/model/result';
import { adviseSlitting } from '../optimizer/search';
import { addJobFlags, coilOfWidth, jobOf } from './job-flags';
import { addSearchFlags, search, type SearchFlags } from './searching';
import { adviceText } from './summary';
import { print } from './terminal';
import { atMost, positive } from './values';

interface SlitFlags extends SearchFlags, Partial<WidthRange> {
  step: number;
  json?: boolean;
}

const USUAL = { from: 500, to: 1600 };
const WIDEST = 20_000;
const MAX_WIDTHS = 2000;
/** A job needs a coil, though the advice does not. */
const NO_STOCK = { ...coilOfWidth(USUAL.to), id: 'none in stock' };

function rangeOf(flags: SlitFlags, line: Line): WidthRange {
  const { from = line.minWidth ?? USUAL.from, to = line.maxWidth ?? USUAL.to, step } = flags;
  if (from > to)
    throw new InputError(`The widths run from ${from} down to ${to} mm. Give a --from that is less than --to.`);
  if ((to - from) / step >= MAX_WIDTHS) {
    throw new InputError(`From ${from} to ${to} mm in steps of ${step} is over ${MAX_WIDTHS} widths. Raise --step.`);
  }
  return { from, to, step };
}

async function run(files: string[], flags: SlitFlags, command: Command): Promise<void> {
  const job = await jobOf(files, command, NO_STOCK);
  const range = rangeOf(flags, job.line);
  let advice = await search(job, flags, (limits) => adviseSlitting(job, range, limits));
  if (advice.curve.length === 0) {
    throw new InfeasibleError(
      `No width from ${range.from} to ${range.to} mm was found to make this order on this line.`,
    );
  }
  if (job.coils[0].id === NO_STOCK.id) {
    advice = { curve: advice.curve, best: advice.best.map(({ width, utilization }) => ({ width, utilization })) };
  }
  if (flags.json) process.stdout.write(jsonText(advice, 2));
  else print(adviceText(advice));
}

export function addSlitCommand(program: Command): void {
  const command = program
    .command('slit')
    .description('show utilization against coil width, and the best widths to buy')
    .optionsGroup('Advice:')
    .option('--from <mm>', `narrowest width (default: the line's, or ${USUAL.from})`, atMost(WIDEST, positive))
    .option('--to <mm>', `widest width (default: the line's, or ${USUAL.to})`, atMost(WIDEST, positive))
    .option('--step <mm>', 'between two widths', positive, 10)
    .option('--json', 'print the whole curve as JSON');
  addSearchFlags(command);
  addJobFlags(command);
  command.addHelpText('after', '\nExample:\n  coilnest slit job.json --from 700 --to 1300').action(run);
}
