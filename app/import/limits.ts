import { msg, type Message } from '../messages/message';

export const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 200 * MEGABYTE;
/** Lines, arcs and control points, with every block counted as often as it is placed. */
export const MAX_SEGMENTS = 500_000;
/** Points worked out along splines and ellipses. */
export const MAX_SAMPLES = 2_000_000;
/** Comparisons of lines that lie near each other. Ordinary drawings stay far below it. */
export const MAX_COMPARISONS = { base: 40_000_000, perSegment: 300 };
/** What the decoding of one DWG file may take. */
export const DWG_LIMITS = { seconds: 30, megabytes: 1024 };
export const MAX_BLOCK_DEPTH = 64;
export const MAX_TABLE_ROWS = 100_000;
/** No order or stock list is wider, and a stray cell far to the right must not cost memory. */
export const MAX_TABLE_COLUMNS = 256;

/** Why a file of this size is refused, if it is. */
export function oversize(bytes: number): Message | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return msg('file.tooLarge', { size: Math.ceil(bytes / MEGABYTE), limit: MAX_FILE_BYTES / MEGABYTE });
}
