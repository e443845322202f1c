// Web pages, which ERP systems often name .xls. Their tables stand one under another, as Excel shows them.
import { decodeHTML } from 'entities/decode';
import { MAX_TABLE_COLUMNS } from '../../limits';
import type { CellGrid } from '../grid';
import { errorCell, SHOWN_ERROR, shownNumberCell, storedNumber, type WorkbookCell } from './cells';
import { countOf, SheetBuilder, type SpendCells } from './sheet';

interface HtmlCell {
  /** As they are written in its tag. */
  attributes: string;
  text: string;
  tables: HtmlRow[][];
}

interface HtmlRow {
  attributes: string;
  cells: HtmlCell[];
}

export interface WebPage {
  /** Undefined where the page has no table. */
  grid?: CellGrid;
  /** Where the file ends, if a table is still open there. */
  endsIn?: 'cell' | 'table';
}

/** Pages nest tables for their layout, but never this deep. */
const MAX_TABLE_DEPTH = 32;

/**
 * A comment, Excel's mark of a cell's note, an element whose text is not shown, a declaration, or a tag with its
 * slash, name and attributes.
 * Quotation marks count only in a tag of ordinary length, since each step takes room on the stack.
 */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[if !supportAnnotations\]>[^]*?(?:<!\[endif\]>|$)|<(script|style|title|xml|comment)(?![\w:-])[^]*?(?:<\/\1\s*>|$)|<[!?][^<>]*>|<(\/?)([a-z][\w:]*)(?![\w:])((?:=\s*"[^"<]*"|=\s*'[^'<]*'|[^<>"'=]|=(?!\s*["'])){0,2000}|[^<>]*)>/gi;
const LINE_BREAKS = new Set(['br', 'p', 'div', 'li', 'h1', 'h2', 'h3', 'h4', 'caption']);

function attribute(attributes: string, name: string): string | undefined {
  return attributes ? new RegExp(`\\s${name}\\s*=\\s*["']?([^"'\\s>]*)`, 'i').exec(attributes)?.[1] : undefined;
}

const lineCell = (text: string): HtmlCell => ({ attributes: '', text, tables: [] });

/** The page as one cell. Closing tags may be left out, as in any HTML. */
function parsePage(html: string): { page: HtmlCell; endsIn?: WebPage['endsIn'] } {
  const page = lineCell('');
  const open: { rows: HtmlRow[]; row?: HtmlRow; cell?: HtmlCell }[] = [];
  // Of the text outside the tables only the titles count, since they may give a unit.
  const addText = (text: string): void => {
    const cell = open.at(-1)?.cell ?? (page.tables[0]?.length ? undefined : page);
    if (cell) cell.text += text;
  };
  let from = 0;
  for (const { 0: markup, 2: closing, 3: tag = '', 4: attributes, index } of html.matchAll(MARKUP)) {
    addText(decodeHTML(html.slice(from, index).replace(/\s+/g, ' ')));
    from = index + markup.length;
    const [name, table] = [tag.toLowerCase(), open.at(-1)];
    if (LINE_BREAKS.has(name)) addText('\n');
    else if (name === 'table' && closing) open.pop();
    else if (name === 'table' && open.length < MAX_TABLE_DEPTH) {
      open.push({ rows: [] });
      (table?.cell ?? page).tables.push(open.at(-1)!.rows);
    } else if (closing && (name === 'body' || name === 'html') && !table?.cell) open.length = 0;
    else if (table && (name === 'tr' || name === 'td' || name === 'th')) {
      table.cell = undefined;
      if (name === 'tr') table.row = undefined;
      if (closing) continue;
      if (!table.row) table.rows.push((table.row = { attributes: name === 'tr' ? attributes : '', cells: [] }));
      if (name !== 'tr') table.row.cells.push((table.cell = { attributes, text: '', tables: [] }));
    }
  }
  return { page, endsIn: open.at(-1)?.cell ? 'cell' : open.length > 0 ? 'table' : undefined };
}

/** A table of one cell only frames its text. */
const isFrame = (rows: HtmlRow[]): boolean =>
  rows.length === 1 && rows[0].cells.length === 1 && rows[0].cells[0].tables.length === 0;

/** Text stays as it is written, unless the spreadsheet that saved the page stored the number beside it. */
function cellOf({ attributes, text, tables }: HtmlCell): WorkbookCell {
  const framed = tables.filter(isFrame).map(([row]) => row.cells[0].text);
  const value = [text, ...framed].join(' ').replace(/\s+/g, ' ').trim();
  const stored = storedNumber(attribute(attributes, '(?:x:num|sdval)'));
  if (stored === undefined) return { value };
  // LibreOffice stores 0 beside an error.
  return SHOWN_ERROR.test(value) ? errorCell(value) : shownNumberCell(stored, value);
}

/** Gives the number of the next free row. */
function addTable(sheet: SheetBuilder, rows: HtmlRow[], first: number): number {
  /** For each column, the index of the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  let row = first;
  rows.forEach(({ attributes, cells }, i) => {
    let column = 0;
    for (const cell of cells) {
      while (freeFrom[column] > i) column++;
      const [down, columns] = ['rowspan', 'colspan'].map((name) => countOf(attribute(cell.attributes, name)));
      sheet.set({ row, column }, cellOf(cell));
      sheet.merge({ row, column, rows: Math.min(down, rows.length - i), columns });
      for (let c = column; c < Math.min(column + columns, MAX_TABLE_COLUMNS); c++) freeFrom[c] = i + down;
      column += columns;
    }
    if (/display\s*:\s*none|\shidden\b(?![-;"'])/i.test(attributes)) sheet.hide(row);
    row++;
    for (const inner of cells.flatMap(({ tables }) => tables)) if (!isFrame(inner)) row = addTable(sheet, inner, row);
  });
  return row;
}

export function readWebPage(html: string, spend: SpendCells): WebPage {
  const { page, endsIn } = parsePage(html);
  if (page.tables.length === 0) return {};
  const titles = page.text.split('\n').filter((line) => line.trim() !== '');
  const sheet = new SheetBuilder(spend);
  const tables = [titles.map((title) => ({ attributes: '', cells: [lineCell(title)] })), ...page.tables];
  tables.reduce((row, rows) => addTable(sheet, rows, row), 1);
  return { grid: sheet.grid(), endsIn };
}
