import { unzipSync } from 'fflate';
import { msg } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { InputSource } from '../../model/parse-with';
import { MAX_FILE_BYTES, MAX_TABLE_COLUMNS, MEGABYTE } from '../limits';
import { decodeText } from '../text';
import { parseXml, XmlError, type XmlAttributes } from '../xml';
import type { CellGrid, TableCell, TableRow } from './grid';

/** A spreadsheet shows this many significant digits; any more in the file are rounding noise. */
const SHOWN_DIGITS = 15;

/** Built-in number formats that show a date or a time. */
const DATE_FORMAT = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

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

/** Calls `take` with the attributes and text of each `container`, leaving out formulas and phonetic guides. */
function eachText(
  xml: string,
  container: string,
  take: (text: string, attributes: XmlAttributes) => void,
  onOpen?: (name: string, attributes: XmlAttributes) => void,
): void {
  let [text, reading, phonetic] = ['', false, false];
  let own: XmlAttributes = {};
  parseXml(xml, {
    open(name, attributes) {
      if (name === container) [text, own] = ['', attributes];
      phonetic ||= name === 'rPh';
      reading = !phonetic && (name === 't' || name === 'v');
      onOpen?.(name, attributes);
    },
    text: (content) => (text += reading ? content : ''),
    close(name) {
      reading = false;
      phonetic &&= name !== 'rPh';
      if (name === container)
        take(
          text.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
          own,
        );
    },
  });
}

/** For each cell style, how it shows a number, where that is not as a number. */
function displaysOf(styles: string | undefined): (((value: number) => string) | undefined)[] {
  const codes = new Map(elementsOf(styles, 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elementsOf(styles, 'xf', 'cellXfs').map(({ numFmtId = '' }) => {
    const code = (codes.get(numFmtId) ?? '').replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
    if (/^00+$/.test(code)) return (value) => String(value).padStart(code.length, '0');
    if (!DATE_FORMAT.test(numFmtId) && !/yy|dd|d[/.-]m|m[/.-]d/i.test(code)) return undefined;
    // A workbook counts days from 30 December 1899.
    return (value) => new Date(Date.UTC(1899, 11, 30 + value)).toJSON()?.slice(0, 10) ?? String(value);
  });
}

/** From a cell's reference such as AB7, counting from 0. */
function columnOf(reference: string): number {
  return [...reference.replace(/\d/g, '')].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A cell that is merged downwards, such as one grade beside several coils, counts in each row. */
function fillMerged(rows: TableRow[], ranges: string[]): void {
  const places = new Map(rows.map(({ number }, i) => [number, i]));
  for (const range of ranges) {
    const [first, last] = range.split(':').map((reference) => Number(reference.replace(/\D/g, '')));
    const [column, start] = [columnOf(range.split(':')[0]), places.get(first)];
    const value = start === undefined ? undefined : rows[start].cells[column];
    if (start === undefined || value === undefined) continue;
    for (let i = start + 1; rows[i]?.number <= last && !rows[i].cells[column]; i++) rows[i].cells[column] = value;
  }
}

function rowsOf(xml: string, strings: string[], displays: ReturnType<typeof displaysOf>): TableRow[] {
  const rows: TableRow[] = [];
  const merged: string[] = [];
  let column = -1;
  const cellOf = (text: string, { t: type = 'n', s: style }: XmlAttributes): TableCell => {
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n' || text.trim() === '' || !Number.isFinite(Number(text))) return text;
    const value = Number(Number(text).toPrecision(SHOWN_DIGITS));
    return displays[Number(style)]?.(value) ?? value;
  };
  const take = (text: string, attributes: XmlAttributes): void => {
    column = attributes.r ? columnOf(attributes.r) : column + 1;
    if (text !== '' && rows.length > 0 && column >= 0 && column < MAX_TABLE_COLUMNS)
      rows[rows.length - 1].cells[column] = cellOf(text, attributes);
  };
  eachText(xml, 'c', take, (name, { r, hidden, ref }) => {
    if (name === 'mergeCell' && ref) merged.push(ref);
    if (name !== 'row') return;
    rows.push({
      number: Number(r) || (rows.at(-1)?.number ?? 0) + 1,
      cells: [],
      hidden: hidden === '1' || hidden === 'true',
    });
    column = -1;
  });
  fillMerged(rows, merged);
  return rows;
}

function unpack(bytes: Uint8Array, file: InputSource): (path: string) => string | undefined {
  let size = 0;
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(bytes, {
      filter: ({ name, originalSize }) =>
        /^xl\/.*\.(xml|rels)$/i.test(name) && (size += originalSize) <= MAX_FILE_BYTES,
    });
  } catch {
    throw new InputError(msg('table.workbook.badArchive', { file }));
  }
  if (size > MAX_FILE_BYTES) {
    throw new InputError(msg('table.workbook.tooLarge', { file, limit: MAX_FILE_BYTES / MEGABYTE }));
  }
  const byPath = new Map(Object.entries(files).map(([path, content]) => [path.toLowerCase(), content]));
  return (path) => {
    const content = byPath.get(`xl/${path.replace(/^\/?xl\//, '')}`.toLowerCase());
    return content && decodeText(content).text;
  };
}

/** The visible sheets, with the values that formulas last had. */
export function workbookGrids(bytes: Uint8Array, file: InputSource): CellGrid[] {
  const entry = unpack(bytes, file);
  try {
    const sheets = elementsOf(entry('workbook.xml'), 'sheet').filter(({ state }) => !state || state === 'visible');
    if (sheets.length === 0) throw new InputError(msg('table.workbook.notXlsx', { file }));
    const targets = new Map(
      elementsOf(entry('_rels/workbook.xml.rels'), 'Relationship').map(({ Id, Target }) => [Id, Target]),
    );
    const strings: string[] = [];
    eachText(entry('sharedStrings.xml') ?? '<sst/>', 'si', (text) => strings.push(text));
    const displays = displaysOf(entry('styles.xml'));
    return sheets.map((sheet) => {
      const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
      return { sheet: sheet.name, rows: rowsOf(entry(targets.get(id) ?? '') ?? '<none/>', strings, displays) };
    });
  } catch (error) {
    throw error instanceof XmlError
      ? new InputError(msg('table.workbook.badXml', { file, detail: error.detail }))
      : error;
  }
}
