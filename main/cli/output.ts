import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { UNIT_SYSTEMS, type UnitSystem } from '../../app/common/units';
import { exportFiles } from '../../app/export/files';
import { JOB_FILE, PLAN_FILE, programName } from '../../app/export/names';
import type { Post } from '../../app/export/nc/post';
import { DXF_VERSIONS, FILE_KINDS, type ExportOptions } from '../../app/export/options';
import { builtInPost, parsePost, POSTS } from '../../app/export/posts';
import { operationsFor } from '../../app/line/run-operations';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import { readJsonFile } from '../files/read-bytes';
import { checkFolder, existingExport, writeExport } from '../files/write-export';
import { addLanguageFlag } from './help';
import { fileLanguage, t } from './language';
import { isPostFile } from './line-flags';
import { firstFew } from './summary';
import { tell, warn } from './terminal';
import { choiceFlag, count, someOf } from './values';

export interface OutputFlags extends Pick<ExportOptions, 'only' | 'dxfVersion' | 'dxfCycles'> {
  out: string;
  force?: boolean;
  post?: string;
  programUnits?: UnitSystem;
}

const MAX_FILES_LISTED = 3;

export function addOutputFlags(command: Command): void {
  command
    .optionsGroup(t('cli.help.headings.output'))
    .requiredOption('--out <folder>', t('cli.help.output.out'))
    .option('--force', t('cli.help.output.force'))
    .option('--post <name|file>', t('cli.help.output.post', { ids: POSTS.map(({ id }) => id) }))
    .addOption(choiceFlag('--program-units <units>', t('cli.help.output.programUnits'), UNIT_SYSTEMS))
    .addOption(choiceFlag('--dxf-version <version>', t('cli.help.output.dxfVersion'), DXF_VERSIONS))
    .option('--dxf-cycles <n>', t('cli.help.output.dxfCycles'), count);
  addLanguageFlag(command).option(
    '--only <kinds>',
    t('cli.help.output.only', { kinds: FILE_KINDS.join(',') }),
    someOf(FILE_KINDS),
  );
}

async function postOf(name: string): Promise<Post> {
  return isPostFile(name) ? parsePost(await readJsonFile(name, warn), name) : builtInPost(name);
}

async function checkInputsKept(folder: string, replaced: string[], inputs: string[]): Promise<void> {
  const home = await realpath(folder);
  for (const input of inputs) {
    const path = await realpath(input);
    if (replaced.some((name) => name !== JOB_FILE && join(home, name) === path)) {
      throw new InputError(msg('cli.usage.replacesInput', { path: input }));
    }
  }
}

/** The export's options. All that can be refused without a plan is refused here, before any time is spent. */
export async function prepareOutput(job: Job, flags: OutputFlags, inputs: string[]): Promise<ExportOptions> {
  const { out, force, only, programUnits, dxfVersion, dxfCycles } = flags;
  if (out.trim() === '') throw new InputError(msg('cli.usage.emptyOut', { file: PLAN_FILE }));
  const post = await postOf(flags.post ?? job.line.post);
  await checkFolder(out);
  const replaced = await existingExport(out, [programName(post, 1)]);
  if (replaced.length > 0) {
    await checkInputsKept(out, replaced, inputs);
    if (!force)
      throw new InputError(msg('output.folderTaken', { folder: out, files: firstFew(replaced, MAX_FILES_LISTED) }));
  }
  return { only, post, units: programUnits, dxfVersion, dxfCycles, language: fileLanguage() };
}

export async function writeOutput(
  job: Job,
  plan: Plan,
  { out, force }: OutputFlags,
  options: ExportOptions,
): Promise<void> {
  const files = exportFiles(job, plan, options);
  await writeExport(out, files, { overwrite: force });
  plan.runs.forEach((run, i) =>
    operationsFor(job, run).warnings.forEach((text) => warn(msg('cli.status.inRun', { run: i + 1, text }))),
  );
  tell(msg('cli.status.wrote', { n: files.length, folder: out }));
}
