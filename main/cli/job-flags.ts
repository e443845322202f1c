import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import type { ImportOptions } from '../../app/import/options';
import type { Message } from '../../app/messages/message';
import type { Coil } from '../../app/model/coil';
import { InputError } from '../../app/model/errors';
import { JOB_VERSION, jobSchema, spacingSchema, type Job, type Limits, type Spacing } from '../../app/model/job';
import { parseJob } from '../../app/model/parse';
import type { Part } from '../../app/model/part';
import { readJobFile } from '../files/read-job';
import { readPartsFile } from '../files/read-parts';
import { readCoilsFile, readOrderFile } from '../files/read-tables';
import { addImportOptions, importOptionsOf } from './inspect';
import { addLineFlags, given, lineOf, withPostBeside, type LineFlags } from './line-flags';
import { warn } from './terminal';
import { count, nonNegative, positive, rotations, whole, widths } from './values';

type PartFlags = Partial<
  Pick<Part, 'quantity' | 'rotations' | 'rotationTolerance' | 'mirror' | 'drop' | 'material' | 'thickness'>
>;

export interface JobFlags
  extends PartFlags, Partial<Spacing>, Pick<Limits, 'maxRuns' | 'maxSurplus' | 'changeover'>, LineFlags {
  order?: string;
  coils?: string;
  widths?: number[];
  price?: number;
}

const JOB_FILE = /\.(json|coilnest)$/i;
const DRAWING_FILE = /\.(dxf|svg|dwg)$/i;
const TABLE_FILE = /\.(csv|tsv|xlsx?)$/i;

export function addJobFlags(command: Command): void {
  const { gap, edge, lead } = spacingSchema.parse({});
  command
    .argument('[files...]', 'a job, or drawings (DXF, SVG); flags take the place of what a job says')
    .optionsGroup('Order:')
    .option('--quantity <n>', 'pieces of each part', count)
    .option('--order <file>', 'parts and quantities from a CSV or XLSX table')
    .option('--rotations <degrees>', '"any" (the default), or the allowed angles, such as 0,180', rotations)
    .option('--rotation-tolerance <degrees>', 'play to either side of each allowed angle', nonNegative)
    .option('--mirror', 'parts may be mirrored')
    .option('--no-mirror', 'parts may not be mirrored (the default)')
    .option('--drop', 'parts drop into a bin and are not picked')
    .option('--material <name>', "the parts' material")
    .option('--thickness <mm>', "the parts' thickness", positive)
    .optionsGroup('Coils:')
    .option('--widths <mm>', 'coil widths in stock, such as 800,1000,1200', widths)
    .option('--coils <file>', 'coil stock from a CSV or XLSX table')
    .option('--price <amount>', 'price of a kilogram of coil', nonNegative)
    .optionsGroup('Spacing and limits:')
    .option('--gap <mm>', `least distance between parts (default: ${gap})`, nonNegative)
    .option('--edge <mm>', `from a part to either coil edge (default: ${edge})`, nonNegative)
    .option('--lead <mm>', `from the start of the strip to the first part (default: ${lead})`, nonNegative)
    .option('--max-runs <n>', 'most runs', count)
    .option('--max-surplus <n>', 'most pieces of a part beyond its quantity', whole)
    .option('--changeover <cost>', 'what one more run costs: money where coils have prices, or else m²', nonNegative);
  addLineFlags(command);
  addImportOptions(command.optionsGroup('Reading drawings:'));
}

function told<Read extends { warnings: Message[] }>(read: Read): Read {
  read.warnings.forEach(warn);
  return read;
}

export function coilOfWidth(width: number): Coil {
  return { id: `w${width}`, width };
}

async function coilsOf(flags: JobFlags): Promise<Coil[] | undefined> {
  if (flags.coils === undefined) return flags.widths?.map(coilOfWidth);
  return [...told(await readCoilsFile(flags.coils)).coils, ...(flags.widths ?? []).map(coilOfWidth)];
}

function isJobFile(path: string, { quantity }: JobFlags): boolean {
  if (TABLE_FILE.test(path)) throw new InputError(`${path} is a table. Give it as --order ${path} or --coils ${path}.`);
  return JOB_FILE.test(path) || (!DRAWING_FILE.test(path) && quantity === undefined);
}

async function partsOf(drawings: string[], { order, quantity }: JobFlags, options: ImportOptions): Promise<Part[]> {
  if (order !== undefined) {
    if (drawings.length > 0)
      throw new InputError(`The order table names its own drawings. Leave out ${drawings[0]} or --order.`);
    return told(await readOrderFile(order, options)).parts;
  }
  if (drawings.length === 0) throw new InputError('Name a job file or a drawing, or give an order table with --order.');
  if (quantity === undefined) throw new InputError(`Say how many of ${drawings[0]} to make, such as --quantity 500.`);
  const parts: Part[] = [];
  for (const path of drawings) parts.push(...told(await readPartsFile(path, quantity, options)).parts);
  return parts;
}

/** The job as its files give it. */
async function readJob(files: string[], command: Command, spare?: Coil): Promise<Job> {
  const flags = command.opts<JobFlags>();
  const options = await importOptionsOf(command.opts());
  const coils = await coilsOf(flags);
  const path = files.find((file) => isJobFile(file, flags));
  if (path !== undefined) {
    if (files.length > 1) throw new InputError(`${path} is a job, which goes alone. Name one job, or drawings only.`);
    const { job } = told(await readJobFile(path, { order: flags.order, coils, import: options }));
    return { ...job, line: withPostBeside(job.line, path) };
  }
  const parts = await partsOf(files, flags, options);
  const stock = coils ?? (spare && [spare]);
  if (!stock)
    throw new InputError('Say which coils are in stock, such as --widths 800,1000,1200 or --coils coils.csv.');
  const first = flags.order ?? files[0];
  const defaults = jobSchema.pick({ spacing: true, line: true, limits: true }).parse({});
  return { version: JOB_VERSION, name: basename(first, extname(first)), coils: stock, ...defaults, parts };
}

/** The job that the files and flags describe. `spare` stands in where drawings come without any coil. */
export async function jobOf(files: string[], command: Command, spare?: Coil): Promise<Job> {
  const job = await readJob(files, command, spare);
  const flags = command.opts<JobFlags>();
  const { quantity, rotations, rotationTolerance, mirror, drop, material, thickness, price } = flags;
  const { gap, edge, lead, maxRuns, maxSurplus, changeover } = flags;
  const forParts = given({ quantity, rotations, rotationTolerance, mirror, drop, material, thickness });
  const merged = {
    ...job,
    coils: job.coils.map((coil) => ({ ...coil, ...given({ price }) })),
    spacing: { ...job.spacing, ...given({ gap, edge, lead }) },
    line: await lineOf(job.line, flags),
    limits: { ...job.limits, ...given({ maxRuns, maxSurplus, changeover }) },
    parts: job.parts.map((part) => ({ ...part, ...forParts })),
  };
  return parseJob(merged, 'The job, with its flags');
}
