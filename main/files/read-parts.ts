import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { distinctBy } from '../../app/common/lists';
import type { FilePart } from '../../app/import/job-file';
import { orderedShapes } from '../../app/import/job-parts';
import type { ImportOptions } from '../../app/import/options';
import type { Drawing } from '../../app/import/types';
import { msg, type Message } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { parseWith } from '../../app/model/parse-with';
import { partSchema, type Part } from '../../app/model/part';
import { readBytes } from './read-bytes';

export interface PartsRead {
  parts: Part[];
  warnings: Message[];
}

/** A path that one file gives for another. Jobs travel between systems, so either slash separates folders. */
export function besideFile(owner: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(dirname(owner), portable);
}

/** Throws only where the file cannot be opened; any other fault is in the drawing. */
export async function readDrawingFile(path: string, options?: ImportOptions): Promise<Drawing> {
  const [{ readDrawingBytes }, bytes] = await Promise.all([import('./read-drawing'), readBytes(path)]);
  return readDrawingBytes(bytes, path, options);
}

/** The parts of a drawing, named after the file. */
export async function readPartsFile(path: string, quantity: number, options?: ImportOptions): Promise<PartsRead> {
  const id = basename(path, extname(path));
  const { shapes, warnings } = orderedShapes(await readDrawingFile(path, options), { id, quantity });
  return { parts: shapes.map((shape) => parseWith(partSchema, shape, path)), warnings };
}

/** Gives each part that names a file its contours. It tries them all, so that one error lists every bad drawing. */
export async function resolveParts(
  entries: { part: FilePart & Pick<Part, 'quantity'>; place: Message }[],
  options?: ImportOptions,
): Promise<PartsRead> {
  const read: PartsRead = { parts: [], warnings: [] };
  const problems: Message[] = [];
  const drawings = new Map<string, Promise<Drawing>>();
  for (const { part, place } of entries) {
    const { file, index, import: own, outline, ...fields } = part;
    if (file === undefined) {
      read.parts.push({ ...fields, outline: outline! });
      continue;
    }
    const key = JSON.stringify([file, own]);
    if (!drawings.has(key)) drawings.set(key, readDrawingFile(file, { ...options, ...own }));
    try {
      const { shapes, warnings } = orderedShapes(await drawings.get(key)!, { ...fields, index });
      for (const shape of shapes) read.parts.push({ ...fields, ...shape });
      read.warnings.push(...warnings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(msg('file.at', { place, problem: error.reason }));
    }
  }
  if (problems.length > 0) throw new InputError(msg('file.all', { problems }));
  return { ...read, warnings: distinctBy(read.warnings, (warning) => JSON.stringify(warning)) };
}
