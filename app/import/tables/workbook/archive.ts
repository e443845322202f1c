import { unzipSync } from 'fflate';
import { msg } from '../../../messages/message';
import { InputError } from '../../../model/errors';
import type { InputSource } from '../../../model/parse-with';
import { MAX_FILE_BYTES, MEGABYTE } from '../../limits';
import { decodeText } from '../../text';

/** The text of an entry, by its path in any case. */
export type ArchiveEntries = (path: string) => string | undefined;

const WANTED = /^(xl\/.*\.(xml|rels)|content\.xml|META-INF\/manifest\.xml)$/i;

/** No entry grows past the size that it declares, so the sum of those bounds the memory. */
export function unpack(bytes: Uint8Array, file: InputSource): ArchiveEntries {
  let size = 0;
  let files: Record<string, Uint8Array>;
  const slashed = (path: string): string => path.replaceAll('\\', '/');
  try {
    files = unzipSync(bytes, {
      filter: ({ name, size: packed, originalSize }) =>
        WANTED.test(slashed(name)) && (size += Math.max(packed, originalSize)) <= MAX_FILE_BYTES,
    });
  } catch {
    throw new InputError(msg('workbook.damaged', { file }));
  }
  if (size > MAX_FILE_BYTES) {
    throw new InputError(msg('workbook.tooLarge', { file, limit: MAX_FILE_BYTES / MEGABYTE }));
  }
  const byPath = new Map(Object.entries(files).map(([path, content]) => [slashed(path).toLowerCase(), content]));
  return (path) => {
    const content = byPath.get(path.toLowerCase());
    return content && decodeText(content).text;
  };
}
