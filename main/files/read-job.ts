import { parseJobFile, type FilePart } from '../../app/import/job-file';
import type { ImportOptions } from '../../app/import/options';
import type { TableMapping } from '../../app/import/tables/mapping';
import { msg, type Message } from '../../app/messages/message';
import type { Coil, Sheet } from '../../app/model/coil';
import { fieldName } from '../../app/model/field-path';
import type { Job } from '../../app/model/job';
import { parseJob } from '../../app/model/parse';
import { readJsonFile } from './read-bytes';
import { besideFile, resolveParts } from './read-parts';
import { readOrderFile } from './read-tables';

export interface JobSources {
  /** The path of an order table, which then says what is made. It may name the job's parts. */
  order?: string;
  orderMapping?: TableMapping;
  /** What the caller sets for all parts, so that the order need not give it. */
  orderSheet?: Sheet;
  /** In place of the job's own. */
  coils?: Coil[];
  /** For what a part's own `import` leaves open. */
  import?: ImportOptions;
}

/** A job file with its drawings read. Throws an InputError that names the file, the field and the remedy. */
export async function readJobFile(path: string, sources: JobSources = {}): Promise<{ job: Job; warnings: Message[] }> {
  const warnings: Message[] = [];
  const warn = (message: Message): number => warnings.push(message);
  const supplied = { order: sources.order !== undefined, coils: sources.coils !== undefined };
  const file = parseJobFile(await readJsonFile(path, warn), path, supplied, warn);
  const own = file.parts.map((part): FilePart => (part.file ? { ...part, file: besideFile(path, part.file) } : part));
  const read =
    sources.order === undefined
      ? await resolveParts(
          own.map((part, i) => ({
            part: { ...part, quantity: part.quantity! },
            place: msg('file.place.field', { file: path, field: fieldName(file, ['parts', i]) }),
          })),
          sources.import,
        )
      : await readOrderFile(sources.order, sources.import, own, sources.orderMapping, sources.orderSheet);
  const job = parseJob({ ...file, coils: sources.coils ?? file.coils, parts: read.parts }, path);
  return { job, warnings: [...warnings, ...read.warnings] };
}
