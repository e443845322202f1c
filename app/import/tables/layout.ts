// Finds a table's header among the sheets, delimiters and rows of a file.
import { greatest, greatestBy, range } from '../../common/lists';
import { MAX_TABLE_COLUMNS } from '../limits';
import { numberIn } from './cells';
import type { CellGrid, TableRow } from './grid';
import { columnKey, type ColumnChoice, type TableField, type TableKind, type TableMapping } from './mapping';
import { isUnit, NUMBER_SPECS } from './number-specs';
import { parseNumber, plain } from './numbers';
import { coilSize } from './sizes';
import { wordsOf } from './title-words';
import { isUnitCell, meaningOf, type TitleMeaning } from './titles';
import { PAGE_NUMBER } from './words';

/** Rows of titles and notes that may stand above the header. */
const MAX_PREAMBLE_ROWS = 40;
/** A group, its columns and their units. */
const MAX_HEADER_ROWS = 3;

/** A table has at least one field of each list. */
export const NEEDED_FIELDS: Record<TableKind, TableField[][]> = {
  order: [['id', 'file'], ['quantity']],
  stock: [['width', 'size']],
};

export interface ColumnHeader {
  index: number;
  title: string;
  /** What a mapping calls it. */
  key: string;
  meaning: TitleMeaning;
}

export interface TableLayout {
  grid: CellGrid;
  /** The rows above the header, of the header, and below it. */
  preamble: TableRow[];
  header: TableRow[];
  body: TableRow[];
  columns: ColumnHeader[];
  /** It has the columns that its kind needs. */
  complete: boolean;
}

type Frame = Pick<TableLayout, 'grid' | 'columns' | 'complete'> & { start: number; depth: number; score: number };

export function isChosen({ column }: ColumnChoice, { index, key }: ColumnHeader): boolean {
  return columnKey(column) === columnKey(key) || columnKey(column) === `#${index + 1}`;
}

function textsOf({ cells }: TableRow): string[] {
  return cells.slice(0, MAX_TABLE_COLUMNS).map((cell) => String(cell).replace(/\s+/g, ' '));
}

/** For each column, its cells from the top. A group's name reaches over the blank cells to its right. */
function partsOf(header: TableRow[]): string[][] {
  const texts = header.map(textsOf);
  const parts = range(greatest(texts, (row) => row.length)).map((): string[] => []);
  texts.forEach((row, level) => {
    const below = texts[level + 1] ?? [];
    let group = '';
    parts.forEach((own, i) => {
      const text = row[i] ?? '';
      const named = !!below[i] && !isUnitCell(below[i]);
      if (text || !named) group = named && below[i] !== text ? text : '';
      const part = text || group;
      if (part && part !== '-' && part !== own.at(-1)) own.push(part);
    });
  });
  return parts;
}

function headersOf(parts: string[][], kind: TableKind): ColumnHeader[] {
  const seen = new Map<string, number>();
  return parts.map((own, index) => {
    const title = own.join(' ');
    const count = (seen.get(columnKey(title)) ?? 0) + 1;
    seen.set(columnKey(title), count);
    const key = title === '' ? `#${index + 1}` : count > 1 ? `${title}#${count}` : title;
    return { index, title, key, meaning: meaningOf(own, kind) };
  });
}

function isHeaderWord(text: string, kind: TableKind): boolean {
  const { senses } = wordsOf(text);
  return isUnitCell(text) || !!meaningOf([text], kind).field || (senses.length > 0 && !senses.includes('unknown'));
}

/** Whether a row goes on with the header above it: it has no number, and most of its own cells are a header's words. */
function continuesHeader(above: TableRow, row: TableRow | undefined, kind: TableKind): boolean {
  if (!row || row.number !== above.number + 1) return false;
  const upper = textsOf(above);
  const own = textsOf(row).filter((text, i) => text !== '' && text !== '-' && text !== upper[i]);
  if (own.some((text) => parseNumber(text))) return false;
  if (own.length > 0 && own.every(isUnitCell)) return true;
  const known = own.filter((text) => isHeaderWord(text, kind)).length;
  const isTitle =
    upper.some((text) => /[:：]/.test(text) || PAGE_NUMBER.test(plain(text))) || !upper.slice(1).some(Boolean);
  const spans = textsOf(row).some((text, i) => text !== '' && (!upper[i] || upper[i] === upper[i - 1]));
  return !isTitle && spans && 2 * known > own.length && upper.some((text) => text && isHeaderWord(text, kind));
}

function frameAt(grid: CellGrid, start: number, kind: TableKind, choices: ColumnChoice[]): Frame {
  const { rows } = grid;
  let depth = 1;
  while (depth < MAX_HEADER_ROWS && continuesHeader(rows[start + depth - 1], rows[start + depth], kind)) depth++;
  return scored({ grid, start, depth }, headersOf(partsOf(rows.slice(start, start + depth)), kind), kind, choices);
}

function fieldOf(column: ColumnHeader, choices: ColumnChoice[]): ColumnChoice['field'] | 'amount' {
  const choice = choices.find((one) => isChosen(one, column));
  return choice?.field ?? (column.meaning.doubtful ? undefined : column.meaning.field);
}

export function holdsFigures(field: string | undefined): boolean {
  return field !== undefined && (field === 'size' || field in NUMBER_SPECS);
}

/** A number or a size, as a row of data has them. */
export function isFigure(text: string): boolean {
  const number = numberIn(text);
  return number ? number.unit === '' || isUnit(number.unit) : /^[\d.]/.test(text) && !!coilSize(text).width;
}

/** A row with figures is data, unless its words show it to be a header, as that of a column for each week is. */
function isData({ grid, start, columns }: Frame, choices: ColumnChoice[]): boolean {
  if (!columns.some(({ title }) => isFigure(title))) return false;
  const below = grid.rows[start + 1]?.cells ?? [];
  const words = columns.filter(({ title, index }) => title && !isUnitCell(title) && title !== below[index]);
  if (words.some(({ meaning }) => meaning.field && meaning.field !== 'amount' && !meaning.doubtful)) return false;
  const measured = columns.filter((column) => holdsFigures(fieldOf(column, choices)));
  return measured.length === 0 || measured.some((column) => isFigure(column.title) || !words.includes(column));
}

function scored(
  place: Pick<Frame, 'grid' | 'start' | 'depth'>,
  columns: ColumnHeader[],
  kind: TableKind,
  choices: ColumnChoice[],
): Frame {
  const fields = columns.map((column) => fieldOf(column, choices));
  const complete = NEEDED_FIELDS[kind].every((needed) => needed.some((field) => fields.includes(field)));
  return { ...place, columns, complete, score: fields.filter(Boolean).length };
}

/** Two columns of text without a header are parts and their quantities. */
function headless(grid: CellGrid, kind: TableKind, choices: ColumnChoice[], mayBePairs = true): Frame {
  const width = Math.min(
    MAX_TABLE_COLUMNS,
    Math.max(
      0,
      greatest(grid.rows, ({ cells }) => cells.length),
    ),
  );
  const columns = headersOf(
    range(width).map(() => []),
    kind,
  );
  const pairs = grid.rows.length > 0 && grid.rows.every(({ cells }) => cells.length === 2 && parseNumber(cells[1]));
  if (kind === 'order' && mayBePairs && pairs) {
    columns[0].meaning = { field: 'id', rank: 0 };
    columns[1].meaning = { field: 'quantity', rank: 0 };
  }
  return scored({ grid, start: 0, depth: 0 }, columns, kind, choices);
}

/** A complete header goes first, then the one with most known columns, then the one with most cells of text. */
function merit({ complete, score, columns }: Frame): number {
  const titled = columns.filter(({ title }) => title !== '' && !parseNumber(title)).length;
  const scale = MAX_TABLE_COLUMNS + 1;
  return complete ? (scale + score) * scale : (score > 1 ? score : 0) * scale + titled;
}

function namesColumns({ columns }: Frame, choices: ColumnChoice[]): boolean {
  return choices.some(({ column }) => columns.some(({ title }) => columnKey(title) === columnKey(column)));
}

function frameOf(grid: CellGrid, kind: TableKind, { headerRow, columns = [] }: TableMapping): Frame | undefined {
  if (headerRow === 0) return headless(grid, kind, columns);
  const starts = range(headerRow ? grid.rows.length : Math.min(grid.rows.length, MAX_PREAMBLE_ROWS));
  const frames = starts
    .filter((start) => !headerRow || grid.rows[start].number === headerRow)
    .map((start) => frameAt(grid, start, kind, columns));
  const best = greatestBy(frames, merit);
  if (!best || headerRow) return best;
  const firstData = frames.findIndex((frame) => isData(frame, columns));
  const known = best.columns.filter(({ meaning }) => meaning.field && !meaning.doubtful).length > 1;
  // A header that is not known by its words stands above all the data, and is as wide.
  if (firstData >= 0 && (isData(best, columns) || (best.start > firstData && !known && !namesColumns(best, columns)))) {
    const filled = (frame: Frame): number => frame.columns.filter(({ title }) => title !== '').length;
    const above = frames.slice(0, firstData).filter((frame) => filled(frame) >= filled(frames[firstData]));
    return greatestBy(above, merit) ?? headless(grid, kind, columns, grid.sheet === undefined);
  }
  if (best.complete || grid.sheet !== undefined) return best;
  const bare = headless(grid, kind, []);
  return bare.complete ? bare : best;
}

function layoutFrom({ grid, start, depth, columns, complete }: Frame): TableLayout {
  const { rows } = grid;
  const [preamble, header, body] = [rows.slice(0, start), rows.slice(start, start + depth), rows.slice(start + depth)];
  // A sheet's cells may reach past its header. In text, such cells show a stray delimiter.
  const width = grid.delimiter
    ? 0
    : Math.min(
        MAX_TABLE_COLUMNS,
        greatest(body, ({ cells }) => cells.length),
      );
  const untitled = range(Math.max(0, width - columns.length)).map((i): ColumnHeader => {
    const index = columns.length + i;
    return { index, title: '', key: `#${index + 1}`, meaning: { rank: 0 } };
  });
  return { grid, preamble, header, body, columns: [...columns, ...untitled], complete };
}

/** The layout to read, then those of the other sheets that could be read. None if the file has no rows there. */
export function layoutsOf(grids: CellGrid[], kind: TableKind, mapping: TableMapping): TableLayout[] {
  const frames = grids.flatMap((grid) => frameOf(grid, kind, mapping) ?? []);
  const sheets = frames.filter(({ grid, complete }) => complete && grid.sheet !== undefined);
  const best = greatestBy(frames, (frame) => merit(frame) + (frame.depth === 0 ? frame.columns.length : 0));
  return (sheets.length > 0 ? sheets : best ? [best] : []).map(layoutFrom);
}
