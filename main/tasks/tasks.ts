import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { CheckedArgument } from '../../app/desktop/calls';
import { isDrawing } from '../../app/desktop/file-names';
import { previewOf } from '../../app/desktop/preview';
import { exportFiles } from '../../app/export/files';
import { parsePost } from '../../app/export/posts';
import { readCoils } from '../../app/import/coils';
import type { ImportOptions } from '../../app/import/options';
import { readOrder } from '../../app/import/order';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Material } from '../../app/model/inventory';
import { parseJob } from '../../app/model/parse';
import { densityOf } from '../../app/stock/measures';
import { readBytes, readFailure, readJsonFile } from '../files/read-bytes';
import { readDrawingBytes } from '../files/read-drawing';
import { readJobFile } from '../files/read-job';
import { readTableBytes } from '../files/read-table-bytes';
import { readOrderFile } from '../files/read-tables';
import { openJob } from '../storage/job-files';

const MAX_DRAWINGS = 5000;

async function findDrawings(folder: string, found: string[] = []): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
    throw new InputError(readFailure(folder, error));
  });
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    if (entry.isDirectory()) await findDrawings(join(folder, entry.name), found);
    else if (isDrawing(entry.name)) found.push(join(folder, entry.name));
    if (found.length > MAX_DRAWINGS) throw new InputError(msg('desktop.tooManyDrawings', { max: MAX_DRAWINGS }));
  }
  return found;
}

interface DrawingRequest {
  name: string;
  source: string | Uint8Array;
  options: ImportOptions;
}

/** What the utility process does for the main process. */
export const FILE_TASKS = {
  findDrawings,
  previewDrawing: async ({ name, source, options }: DrawingRequest) =>
    previewOf(await readDrawingBytes(typeof source === 'string' ? await readBytes(source) : source, name, options)),
  openJob,
  readJob: readJobFile,
  readOrderText: ({ text, name }: CheckedArgument<'readOrderText'>) => readOrder(text, name),
  readOrderTable: ({ path, known }: CheckedArgument<'chooseOrder'> & { path: string }) =>
    readOrderFile(path, {}, known),
  readCoilTable: async ({ path, materials }: { path: string; materials: Material[] }) =>
    readCoils(await readTableBytes(path), path, (grade) => densityOf(materials, grade)),
  readPost: async (path: string) => parsePost(await readJsonFile(path), path),
  exportFiles: ({ job, plan, options }: Pick<CheckedArgument<'exportPlan'>, 'job' | 'plan' | 'options'>) =>
    exportFiles(parseJob(job), plan, options),
};

export type FileTaskName = keyof typeof FILE_TASKS;
