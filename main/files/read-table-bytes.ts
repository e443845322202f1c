import { readBytes } from './read-bytes';

/** The bytes of a table, with the workbook reader loaded if they need it. */
export async function readTableBytes(path: string): Promise<Uint8Array> {
  const [{ loadWorkbookReader }, bytes] = await Promise.all([import('../../app/import/tables/grid'), readBytes(path)]);
  await loadWorkbookReader(bytes);
  return bytes;
}
