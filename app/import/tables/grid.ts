import Papa from 'papaparse';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { InputSource, Warn } from '../../model/parse-with';
import { MAX_TABLE_ROWS, oversize } from '../limits';
import { readText } from '../text';
import { tidied } from './tidy';
import { workbookKind } from './workbook/kind';

/** A number where a workbook stores one, so that its decimal mark is not in doubt. */
export type TableCell = string | number;

/** What a workbook knows of a cell beyond its value. */
export interface CellDetail {
  /** A number's format, such as `0.00"t"`, unless it is the general one. */
  format?: string;
  /** The number as that format shows it, such as `8.40t`. */
  shown?: string;
  /**
   * The cell continues the merged range that begins at this row number and column index. Below that
   * first cell it repeats the value and its details; to the right of it, it is empty.
   */
  mergedFrom?: { row: number; column: number };
  /** The cell of an `error` holds its text, such as `#N/A`; of a `date`, `2024-03-01`; of a formula without a value, nothing. */
  kind?: 'uncalculated' | 'error' | 'date';
}

export interface TableRow {
  /** As a spreadsheet counts, from 1. */
  number: number;
  cells: TableCell[];
  /** By column, for the cells that have any. */
  details?: (CellDetail | undefined)[];
  hidden?: boolean;
}

/** One way to see a file as a table: a sheet of a workbook, or text split at one delimiter. */
export interface CellGrid {
  rows: TableRow[];
  sheet?: string;
  delimiter?: string;
  /** The row in which a quotation mark opens and never closes. */
  openQuote?: number;
}

/** Empty lines count here but not against the limit on rows, so this is far above that. */
const MAX_TEXT_LINES = 20 * MAX_TABLE_ROWS;

const DELIMITERS = ['\t', ';', ',', '|', '，'];

function textGrids(content: string): CellGrid[] {
  const text = content
    .replace(/^\uFEFF/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  const used = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  return (used.length > 0 ? used : [',']).map((delimiter) => {
    // Typed files have a space after the delimiter, which would hide an opening quotation mark.
    const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
    const { data, errors } = Papa.parse(tight, { delimiter, newline: '\n', preview: MAX_TEXT_LINES });
    const rows = data
      .map((cells, i) => ({ number: i + 1, cells: cells.map(tidied) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''));
    return { rows, delimiter, openQuote: errors.length > 0 ? (errors[0].row ?? 0) + 1 : undefined };
  });
}

let workbookGrids: typeof import('./workbook/read').workbookGrids | undefined;
/** A preview reads the same bytes again at each choice, and opening a workbook takes most of that time. */
const opened = new WeakMap<Uint8Array, { grids: CellGrid[]; warnings: Message[] }>();

/** To be awaited before `gridsOf` gets a workbook. The reader is large, so no other file loads it. */
export async function loadWorkbookReader(bytes?: Uint8Array): Promise<void> {
  if (!bytes || workbookKind(bytes)) ({ workbookGrids } = await import('./workbook/read'));
}

/** Every reading of a CSV file, a workbook or pasted text, without the empty rows. Callers must not change it. */
export function gridsOf(input: Uint8Array | string, file: InputSource, warn: Warn): CellGrid[] {
  const tooLarge = oversize(input.length);
  if (tooLarge) throw new InputError(msg('file.at', { place: file, problem: tooLarge }));
  if (typeof input === 'string') return textGrids(input);
  if (!workbookKind(input)) return textGrids(readText(input, file, warn));
  if (!workbookGrids) throw new Error('A workbook came before loadWorkbookReader had finished.');
  if (!opened.has(input)) {
    const warnings: Message[] = [];
    opened.set(input, { grids: workbookGrids(input, file, (warning) => warnings.push(warning)), warnings });
  }
  const { grids, warnings } = opened.get(input)!;
  for (const warning of warnings) warn(warning);
  return grids;
}
