// Office Open XML workbooks: .xlsx and .xlsm.
import { utils } from '@e965/xlsx';
import { parseXml, type XmlAttributes } from '../../xml';
import type { CellGrid } from '../grid';
import type { ArchiveEntries } from './archive';
import {
  booleanCell,
  builtInFormat,
  dateCell,
  errorCell,
  numberCell,
  storedNumber,
  UNCALCULATED,
  type WorkbookCell,
} from './cells';
import { rangeOf, SheetBuilder, type SpendCells } from './sheet';

/** What all the sheets of a workbook share. */
interface XlsxBook {
  strings: string[];
  /** The number format of each cell style. */
  formats: (string | undefined)[];
  date1904: boolean;
  /** The workbook asks to be calculated when it is opened. */
  stale: boolean;
}

interface XlsxText {
  /** Undefined where no value is stored, not even an empty one. */
  text?: string;
  formula: boolean;
  attributes: XmlAttributes;
}

const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** The attributes of every element of one name, within one of another if given. */
function elementsOf(xml: string | undefined, wanted: string, within?: string): XmlAttributes[] {
  const found: XmlAttributes[] = [];
  let inside = !within;
  if (xml === undefined) return found;
  parseXml(xml, {
    open(name, attributes) {
      if (name === within) inside = true;
      if (inside && name === wanted) found.push(attributes);
    },
    close: (name) => (inside &&= name !== within),
  });
  return found;
}

/** Calls `take` with each `container`, leaving formulas and phonetic guides out of its text. */
function eachText(
  xml: string,
  container: string,
  take: (found: XlsxText) => void,
  onOpen?: (name: string, attributes: XmlAttributes) => void,
): void {
  let [reading, phonetic] = [false, false];
  let found: XlsxText = { formula: false, attributes: {} };
  parseXml(xml, {
    open(name, attributes) {
      if (name === container) found = { formula: false, attributes };
      found.formula ||= name === 'f';
      phonetic ||= name === 'rPh';
      reading = !phonetic && (name === 't' || name === 'v');
      if (reading) found.text ??= '';
      onOpen?.(name, attributes);
    },
    text: (content) => reading && (found.text += content),
    close(name) {
      reading = false;
      phonetic &&= name !== 'rPh';
      if (name !== container) return;
      found.text = found.text?.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
      take(found);
    },
  });
}

function formatsOf(styles: string | undefined): XlsxBook['formats'] {
  const codes = new Map(elementsOf(styles, 'numFmt', 'numFmts').map((format) => [format.numFmtId, format.formatCode]));
  return elementsOf(styles, 'xf', 'cellXfs').map(
    ({ numFmtId = '0' }) => codes.get(numFmtId) ?? builtInFormat(numFmtId),
  );
}

function cellOf({ text, formula, attributes: { t: type = 'n', s: style } }: XlsxText, book: XlsxBook): WorkbookCell {
  // A formula may well give empty text, but never an empty number.
  if (!text?.trim()) return formula && (text === undefined || type === 'n') ? UNCALCULATED : { value: '' };
  if (type === 's') return Number(text) in book.strings ? { value: book.strings[Number(text)] } : errorCell('#REF!');
  if (type === 'b') return booleanCell(isTrue(text));
  if (type === 'e') return errorCell(text);
  if (type === 'd') return dateCell(text);
  const stored = type === 'n' ? storedNumber(text) : undefined;
  return stored === undefined ? { value: text } : numberCell(stored, book.formats[Number(style ?? 0)], book.date1904);
}

function readSheet(xml: string, book: XlsxBook, sheet: SheetBuilder): SheetBuilder {
  let [row, column] = [0, -1];
  const take = (found: XlsxText): void => {
    column = found.attributes.r ? utils.decode_cell(found.attributes.r).c : column + 1;
    sheet.set({ row, column }, cellOf(found, book));
    if (found.formula) sheet.noteFormula({ row, column }, book.stale && found.text === '0');
  };
  eachText(xml, 'c', take, (name, { r, hidden, ref }) => {
    if (name === 'mergeCell' && ref) sheet.merge(rangeOf(utils.decode_range(ref)));
    if (name !== 'row') return;
    [row, column] = [Number(r) || row + 1, -1];
    if (isTrue(hidden)) sheet.hide(row);
  });
  return sheet;
}

/** The visible sheets, with the values that formulas last had. Undefined where a sheet is missing. */
export function xlsxGrids(entries: ArchiveEntries, spend: SpendCells): CellGrid[] | undefined {
  const entry = (path: string): string | undefined => entries(`xl/${path.replace(/^\/?xl\//, '')}`);
  const workbook = entry('workbook.xml');
  const links = elementsOf(entry('_rels/workbook.xml.rels'), 'Relationship');
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const book: XlsxBook = {
    strings: [],
    formats: formatsOf(entry('styles.xml')),
    date1904: isTrue(elementsOf(workbook, 'workbookPr')[0]?.date1904),
    stale: isTrue(elementsOf(workbook, 'calcPr')[0]?.fullCalcOnLoad),
  };
  eachText(entry('sharedStrings.xml') ?? '<sst/>', 'si', ({ text = '' }) => book.strings.push(text));
  const grids: CellGrid[] = [];
  for (const sheet of elementsOf(workbook, 'sheet').filter(({ state }) => !state || state === 'visible')) {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
    const xml = entry(targets.get(id) ?? '');
    if (xml === undefined) return undefined;
    grids.push(readSheet(xml, book, new SheetBuilder(spend)).grid(sheet.name));
  }
  return grids;
}
