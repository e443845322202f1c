import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { UNIT_SYSTEMS, type UnitSystem } from '../../app/common/units';
import { exportFiles } from '../../app/export/files';
import { JOB_FILE, PLAN_FILE, programName } from '../../app/export/names';
import { DXF_VERSIONS, FILE_KINDS, EXPORT_LANGUAGES, type ExportOptions } from '../../app/export/options';
import { builtInPost, parsePost, POSTS, type Post } from '../../app/export/posts';
import { programmeFor } from '../../app/line/run-programme';
import { InputError } from '../../app/model/errors';
import type { Job } from '../../app/model/job';
import type { Plan } from '../../app/model/plan';
import { counted, listed } from '../../app/model/wording';
import { readJsonFile } from '../files/read-bytes';
import { checkFolder, existingExport, writeExport } from '../files/write-export';
import { isPostFile } from './line-flags';
import { tell, warn } from './terminal';
import { count, someOf } from './values';

export interface OutputFlags extends Pick<ExportOptions, 'only' | 'dxfVersion' | 'dxfCycles' | 'language'> {
  out: string;
  force?: boolean;
  post?: string;
  programUnits?: UnitSystem;
}

export function addOutputFlags(command: Command): void {
  command
    .optionsGroup('Output:')
    .requiredOption('--out <folder>', 'where the files go; it is made if need be')
    .option('--force', 'replace an earlier export in that folder')
    .option('--post <name|file>', `${POSTS.map(({ id }) => id).join(', ')}, or a post file (default: the line's)`)
    .addOption(
      new Option('--program-units <units>', 'of programs, stacker tables and the report').choices(UNIT_SYSTEMS),
    )
    .addOption(new Option('--dxf-version <version>', 'r12 suits old controllers').choices(DXF_VERSIONS))
    .option('--dxf-cycles <n>', 'draw this many cycles of the strip (default: 1)', count)
    .addOption(new Option('--language <code>', 'of the report and pictures').choices(EXPORT_LANGUAGES))
    .option('--only <kinds>', `write only some of ${FILE_KINDS.join(',')}`, someOf(FILE_KINDS));
}

async function postOf(name: string): Promise<Post> {
  return isPostFile(name) ? parsePost(await readJsonFile(name, warn), name) : builtInPost(name);
}

async function checkInputsKept(folder: string, replaced: string[], inputs: string[]): Promise<void> {
  const home = await realpath(folder);
  for (const input of inputs) {
    const path = await realpath(input);
    if (replaced.some((name) => name !== JOB_FILE && join(home, name) === path)) {
      throw new InputError(`The export would replace its own input, ${input}. Choose another folder.`);
    }
  }
}

/** The export's options. All that can be refused without a plan is refused here, before any time is spent. */
export async function prepareOutput(job: Job, flags: OutputFlags, inputs: string[]): Promise<ExportOptions> {
  const { out, force, only, programUnits, dxfVersion, dxfCycles, language } = flags;
  if (out.trim() === '')
    throw new InputError(`--out is empty. Name the folder for ${PLAN_FILE} and the machine files.`);
  const post = await postOf(flags.post ?? job.line.post);
  await checkFolder(out);
  const replaced = await existingExport(out, [programName(post, 1)]);
  if (replaced.length > 0) {
    await checkInputsKept(out, replaced, inputs);
    if (!force)
      throw new InputError(
        `${out} already holds ${listed(replaced, 3)}. Add --force to replace that export, or choose another folder.`,
      );
  }
  return { only, post, units: programUnits, dxfVersion, dxfCycles, language };
}

export async function writeOutput(
  job: Job,
  plan: Plan,
  { out, force }: OutputFlags,
  options: ExportOptions,
): Promise<void> {
  const files = exportFiles(job, plan, options);
  await writeExport(out, files, { overwrite: force });
  plan.runs.forEach((run, i) => programmeFor(job, run).warnings.forEach((message) => warn(`Run ${i + 1}: ${message}`)));
  tell(`Wrote ${counted(files.length, 'file')} to ${out}.`);
}
