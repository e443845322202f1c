// Excel 2003's XML spreadsheets, which ERP systems often name .xls.
import { MAX_TABLE_COLUMNS } from '../../limits';
import { parseXml, withoutPrefixes, type XmlAttributes } from '../../xml';
import type { CellGrid } from '../grid';
import {
  booleanCell,
  DATE_FORMAT,
  dateCell,
  errorCell,
  numberCell,
  storedNumber,
  UNCALCULATED,
  type WorkbookCell,
} from './cells';
import { countOf, SheetBuilder, type SpendCells } from './sheet';

const NAMED_FORMATS = new Map([
  ['Fixed', '0.00'],
  ['Standard', '#,##0.00'],
  ['Currency', '#,##0.00'],
  ['Euro Currency', '"€"#,##0.00'],
  ['Percent', '0.00%'],
  ['Scientific', '0.00E+00'],
  ['General Number', 'General'],
]);

function formatNamed(name = ''): string {
  return /^\w+ (Date|Time)$/.test(name) ? DATE_FORMAT : (NAMED_FORMATS.get(name) ?? name);
}

/** `Type` is that of the cell's data, if it has any. */
function cellOf({ Type, Formula }: XmlAttributes, text: string, format: string | undefined): WorkbookCell {
  if (text.trim() === '') return Formula && Type !== 'String' ? UNCALCULATED : { value: '' };
  if (Type === 'DateTime') return dateCell(text);
  if (Type === 'Error') return errorCell(text);
  if (Type === 'Boolean') return booleanCell(text === '1');
  const stored = Type === 'Number' ? storedNumber(text) : undefined;
  return stored === undefined ? { value: text } : numberCell(stored, format);
}

/** The visible sheets. */
export function excelXmlGrids(xml: string, spend: SpendCells): CellGrid[] {
  const grids: CellGrid[] = [];
  const formats = new Map<string | undefined, string | undefined>();
  /** The attributes of each element that is open. */
  const open = new Map<string, XmlAttributes>();
  let sheet = new SheetBuilder(spend);
  let columnStyles: (string | undefined)[] = [];
  let [row, column, text, hidden] = [0, -1, '', false];
  let type: string | undefined;
  const nextColumn = ({ Index }: XmlAttributes): number => (Index ? countOf(Index) - 1 : column + 1);
  const further = (count: string | undefined): number => (Number(count) > 0 ? countOf(count) : 0);

  function closeCell(attributes: XmlAttributes): void {
    column = nextColumn(attributes);
    const style = attributes.StyleID ?? open.get('Row')?.StyleID ?? columnStyles[column];
    sheet.set({ row, column }, cellOf({ ...attributes, Type: type }, text, formats.get(style)));
    sheet.merge({ row, column, rows: further(attributes.MergeDown) + 1, columns: further(attributes.MergeAcross) + 1 });
    column += further(attributes.MergeAcross);
  }

  parseXml(xml, {
    open(name, prefixed) {
      const attributes = withoutPrefixes(prefixed);
      open.set(name, attributes);
      if (name === 'Style') formats.set(attributes.ID, formats.get(attributes.Parent));
      else if (name === 'NumberFormat') formats.set(open.get('Style')?.ID, formatNamed(attributes.Format));
      else if (name === 'Worksheet')
        [sheet, columnStyles, row, column, hidden] = [new SheetBuilder(spend), [], 0, -1, false];
      else if (name === 'Cell') [text, type] = ['', undefined];
      else if (name === 'Data' && !open.has('Comment')) type = attributes.Type;
      else if (name === 'Column') {
        const first = nextColumn(attributes);
        column = first + further(attributes.Span);
        for (let c = first; c <= column && c < MAX_TABLE_COLUMNS; c++) columnStyles[c] = attributes.StyleID;
      } else if (name === 'Row') {
        [row, column] = [attributes.Index ? countOf(attributes.Index) : row + 1, -1];
        if (attributes.Hidden === '1') sheet.hide(row);
      }
    },
    text(content) {
      if (open.has('Data') && !open.has('Comment')) text += content;
      hidden ||= open.has('Visible') && /Sheet(Very)?Hidden/.test(content);
    },
    close(name) {
      const attributes = open.get(name) ?? {};
      if (name === 'Cell') closeCell(attributes);
      else if (name === 'Row') row += further(attributes.Span);
      else if (name === 'Worksheet' && !hidden) grids.push(sheet.grid(attributes.Name ?? ''));
      open.delete(name);
    },
  });
  return grids;
}
