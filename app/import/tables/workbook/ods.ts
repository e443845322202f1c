// OpenDocument spreadsheets.
import { MAX_TABLE_COLUMNS } from '../../limits';
import { parseXml, withoutPrefixes, type XmlAttributes } from '../../xml';
import type { CellGrid } from '../grid';
import {
  booleanCell,
  dateCell,
  errorCell,
  SHOWN_ERROR,
  shownNumberCell,
  storedNumber,
  UNCALCULATED,
  type WorkbookCell,
} from './cells';
import { countOf, SheetBuilder, type SpendCells } from './sheet';

/** Comments, drawings and copies of linked data. They have text and tables of their own. */
const ASIDES = new Set(['annotation', 'frame', 'shapes', 'custom-shape', 'dde-links', 'tracked-changes']);
const SPACES = new Set(['s', 'tab', 'line-break']);

function cellOf(attributes: XmlAttributes, paragraphs: string[]): WorkbookCell {
  const text = paragraphs.join('\n');
  if (attributes['calcext:value-type'] === 'error') return errorCell(text);
  const own = withoutPrefixes(attributes);
  const stored = storedNumber(own.value);
  if (own['date-value']) return dateCell(own['date-value']);
  if (own['time-value']) return { value: text || own['time-value'], detail: { kind: 'date' } };
  if (own['boolean-value']) return booleanCell(own['boolean-value'] === 'true');
  if (own.formula && SHOWN_ERROR.test(text)) return errorCell(text);
  if (stored !== undefined && own['value-type'] !== 'string') return shownNumberCell(stored, text);
  if (own.formula && paragraphs.length === 0 && own['string-value'] === undefined) return UNCALCULATED;
  return { value: own['string-value'] || text };
}

/** A row that is repeated, as the empty rest of a sheet is a million times, costs only if it is filled. */
function addRows(sheet: SheetBuilder, first: number, attributes: XmlAttributes, cells: WorkbookCell[]): void {
  const end = first + countOf(attributes['number-rows-repeated']);
  for (let row = first; row < end; row++) {
    if (!cells.filter((cell, column) => sheet.set({ row, column }, cell)).length) return;
    if (attributes.visibility === 'collapse' || attributes.visibility === 'filter') sheet.hide(row);
  }
}

/** The visible sheets of `content.xml`, or of a flat file. */
export function odsGrids(xml: string, spend: SpendCells): CellGrid[] {
  const grids: CellGrid[] = [];
  const hiddenStyles = new Set<string | undefined>();
  /** The attributes of the open element of each name. */
  const open = new Map<string, XmlAttributes>();
  let sheet = new SheetBuilder(spend);
  let [row, column, asides, inParagraph] = [1, 0, 0, false];
  let cells: WorkbookCell[] = [];
  let paragraphs: string[] = [];
  const attributesOf = (name: string): XmlAttributes => withoutPrefixes(open.get(name) ?? {});
  const addText = (text: string): void => {
    if (inParagraph && asides === 0) paragraphs[paragraphs.length - 1] += text;
  };

  function closeCell(name: string): void {
    const attributes = attributesOf(name);
    const [rows, columns] = [attributes['number-rows-spanned'], attributes['number-columns-spanned']].map(countOf);
    sheet.merge({ row, column, rows, columns });
    const cell = cellOf(open.get(name)!, paragraphs);
    const end = column + countOf(attributes['number-columns-repeated']);
    if (cell.value !== '' || cell.detail)
      for (let c = column; c < Math.min(end, MAX_TABLE_COLUMNS); c++) cells[c] = cell;
    [column, paragraphs] = [end, []];
  }

  parseXml(xml, {
    open(name, attributes) {
      if (ASIDES.has(name)) asides++;
      if (asides > 0) return;
      open.set(name, attributes);
      if (name === 'table-properties' && attributesOf(name).display === 'false')
        hiddenStyles.add(attributesOf('style').name);
      else if (name === 'table') [sheet, row] = [new SheetBuilder(spend), 1];
      else if (name === 'table-row') [cells, column, paragraphs] = [[], 0, []];
      else if (name === 'p') inParagraph = paragraphs.push('') > 0;
      else if (SPACES.has(name)) addText(' ');
    },
    text: addText,
    close(name) {
      if (ASIDES.has(name)) asides--;
      if (asides > 0) return;
      if (name === 'p') inParagraph = false;
      else if (name === 'table-cell' || name === 'covered-table-cell') closeCell(name);
      else if (name === 'table-row') {
        addRows(sheet, row, attributesOf(name), cells);
        row += countOf(attributesOf(name)['number-rows-repeated']);
      } else if (name === 'table' && open.has('spreadsheet') && !hiddenStyles.has(attributesOf(name)['style-name'])) {
        grids.push(sheet.grid(attributesOf(name).name ?? ''));
      }
    },
  });
  return grids;
}
