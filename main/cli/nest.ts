import type { Command } from 'commander';
import { decimalText } from '../../app/common/decimals';
import { nest } from '../optimizer/search';
import { addJobFlags, jobOf } from './job-flags';
import { addOutputFlags, prepareOutput, writeOutput, type OutputFlags } from './output';
import { addSearchFlags, search, type SearchFlags } from './searching';
import { resultText } from './summary';
import { print, tell } from './terminal';

const EXAMPLES = `
Examples:
  coilnest nest job.json --out result
  coilnest nest bracket.dxf --quantity 5000 --widths 800,1000,1200 --out result
  coilnest nest --order order.csv --coils coils.csv --line line.json --out result`;

async function run(files: string[], flags: SearchFlags & OutputFlags, command: Command): Promise<void> {
  const job = await jobOf(files, command);
  const options = await prepareOutput(job, flags, files);
  const result = await search(job, flags, (limits) => nest(job, limits));
  tell(`Searched for ${decimalText(result.seconds, 1)} s (work ${result.work}).`);
  await writeOutput(job, result.plan, flags, options);
  print(resultText(job, result));
}

export function addNestCommand(program: Command): void {
  const command = program.command('nest').description('nest an order, and write its plan and machine files');
  addOutputFlags(command);
  addSearchFlags(command);
  addJobFlags(command);
  command.addHelpText('after', EXAMPLES).action(run);
}
