// A file of saved mappings. They stand under the same name as in the window's settings, so that file serves too.
import { existsSync } from 'node:fs';
import { z } from 'zod';
import {
  savedMappingSchema,
  withSavedMapping,
  type SavedMapping,
  type TableKind,
  type TableMapping,
} from '../../app/import/tables/mapping';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { parseWith } from '../../app/model/parse-with';
import { saveText } from '../storage/disk';
import { readJsonFile } from './read-bytes';
import { readTableBytes } from './read-table-bytes';

const FIELDS = { tableMappings: z.array(savedMappingSchema) };

/** A file that has mappings for this kind of table must have one for its headers: a guess is not what was asked for. */
export async function savedMappingOf(file: string, kind: TableKind, path: string): Promise<TableMapping> {
  const { tableMappings } = parseWith(z.object(FIELDS), await readJsonFile(file), file);
  if (!tableMappings.some((saved) => saved.kind === kind)) return {};
  const { savedMappingFor } = await import('../../app/import/tables/preview');
  const mapping = savedMappingFor(await readTableBytes(path), path, kind, tableMappings);
  if (!mapping) throw new InputError(msg('cli.tables.noSavedMapping', { file, path }));
  return mapping;
}

/** Adds to the file. One that holds anything but mappings is refused, and stays as it is. */
export async function saveMapping(file: string, entry: SavedMapping): Promise<void> {
  const earlier = existsSync(file)
    ? parseWith(z.strictObject(FIELDS), await readJsonFile(file), file).tableMappings
    : [];
  await saveText(file, `${JSON.stringify({ tableMappings: withSavedMapping(earlier, entry) }, undefined, 2)}\n`);
}
