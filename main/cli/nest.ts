import type { Command } from 'commander';
import { decimalText } from '../../app/common/decimals';
import { distinctBy } from '../../app/common/lists';
import { msg } from '../../app/messages/message';
import { materialKey } from '../../app/model/coil';
import { gradeOf } from '../../app/model/grades';
import type { Job } from '../../app/model/job';
import { withLikelySheet } from '../../app/nesting/planner/cost-model';
import { nest } from '../optimizer/search';
import { addExamples } from './help';
import { addJobFlags, jobOf } from './job-flags';
import { t } from './language';
import { addOutputFlags, prepareOutput, writeOutput, type OutputFlags } from './output';
import { addSearchFlags, search, type SearchFlags } from './searching';
import { resultText } from './summary';
import { print, tell, warn } from './terminal';

const EXAMPLES = [
  'coilnest nest job.json --out result',
  'coilnest nest bracket.dxf --quantity 5000 --widths 800,1000,1200 --out result',
  'coilnest nest --order order.csv --coils coils.csv --line line.json --out result',
];

/** A coil of a known grade needs no density. One with no material has that of its parts. */
function warnOfUnknownGrades(job: Job): void {
  const unweighed = job.coils
    .map((coil) => withLikelySheet(job, coil))
    .filter(({ density, thickness }) => thickness && !density);
  const grades = unweighed.flatMap(({ material }) => (material && !gradeOf(material) ? material : []));
  if (grades.length > 0) warn(msg('nesting.unknownDensity', { grades: distinctBy(grades, materialKey) }));
}

async function nestCommand(files: string[], flags: SearchFlags & OutputFlags, command: Command): Promise<void> {
  const job = await jobOf(files, command);
  warnOfUnknownGrades(job);
  const options = await prepareOutput(job, flags);
  const result = await search(job, flags, (limits) => nest(job, limits));
  tell(msg('cli.status.searched', { seconds: decimalText(result.seconds, 1), work: result.work }));
  await writeOutput(job, result.plan, flags, options);
  if (result.rejections) warn(msg('cli.status.rejections', { n: result.rejections }));
  print(resultText(job, result));
}

export function addNestCommand(root: Command): void {
  const command = root.command('nest').description(t('cli.help.nest.command'));
  addOutputFlags(command);
  addSearchFlags(command);
  addJobFlags(command);
  addExamples(command, EXAMPLES).action(nestCommand);
}
