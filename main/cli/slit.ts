import type { Command } from 'commander';
import { jsonText } from '../../app/common/json-text';
import { msg } from '../../app/messages/message';
import { InfeasibleError, InputError } from '../../app/model/errors';
import type { Line } from '../../app/model/line';
import type { WidthRange } from '../../app/model/result';
import { adviseSlitting } from '../optimizer/search';
import { addExamples, addLanguageFlag } from './help';
import { addJobFlags, coilOfWidth, jobOf } from './job-flags';
import { t } from './language';
import { addSearchFlags, search, type SearchFlags } from './searching';
import { adviceText } from './summary';
import { print } from './terminal';
import { atMost, positive } from './values';

interface SlitFlags extends SearchFlags, Partial<WidthRange> {
  step: number;
  json?: boolean;
}

const DEFAULT_RANGE = { from: 500, to: 1600, step: 10 };
const MAX_WIDTH = 20_000;
/** A job needs a coil, though the advice does not. */
const NO_STOCK = { ...coilOfWidth(DEFAULT_RANGE.to), id: 'none in stock' };

function rangeOf(flags: SlitFlags, line: Line): WidthRange {
  const { from = line.minWidth ?? DEFAULT_RANGE.from, to = line.maxWidth ?? DEFAULT_RANGE.to, step } = flags;
  if (from > to) throw new InputError(msg('cli.usage.widthsReversed', { from, to }));
  return { from, to, step };
}

async function slitCommand(files: string[], flags: SlitFlags, command: Command): Promise<void> {
  const job = await jobOf(files, command, NO_STOCK);
  const range = rangeOf(flags, job.line);
  let advice = await search(job, flags, (limits) => adviseSlitting(job, range, limits));
  if (advice.curve.length === 0) {
    throw new InfeasibleError(msg('cli.status.noWidth', { from: range.from, to: range.to }));
  }
  if (job.coils[0].id === NO_STOCK.id) {
    advice = { curve: advice.curve, best: advice.best.map(({ width, utilization }) => ({ width, utilization })) };
  }
  if (flags.json) process.stdout.write(jsonText(advice, 2));
  else print(adviceText(advice));
}

export function addSlitCommand(root: Command): void {
  const command = root
    .command('slit')
    .description(t('cli.help.slit.command'))
    .optionsGroup(t('cli.help.headings.advice'))
    .option('--from <mm>', t('cli.help.slit.from', { value: DEFAULT_RANGE.from }), atMost(MAX_WIDTH, positive('width')))
    .option('--to <mm>', t('cli.help.slit.to', { value: DEFAULT_RANGE.to }), atMost(MAX_WIDTH, positive('width')))
    .option('--step <mm>', t('cli.help.slit.step'), positive('length'), DEFAULT_RANGE.step)
    .option('--json', t('cli.help.slit.json'));
  addLanguageFlag(command);
  addSearchFlags(command);
  addJobFlags(command);
  addExamples(command, ['coilnest slit job.json --from 700 --to 1300']).action(slitCommand);
}
