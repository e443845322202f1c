// Binary workbooks of Excel 97 and before ([MS-XLS]). SheetJS reads them, once their records have been checked.
import { read, utils, type CellObject, type ParsingOptions, type WorkSheet } from '@e965/xlsx';
import { msg } from '../../../messages/message';
import { InputError } from '../../../model/errors';
import type { InputSource, Warn } from '../../../model/parse-with';
import { MAX_TABLE_COLUMNS } from '../../limits';
import { decodeAs, decodeText, readText } from '../../text';
import type { CellGrid } from '../grid';
import { booleanCell, errorCell, numberCell, type WorkbookCell } from './cells';
import { streamsOf, viewOf } from './compound-file';
import { rangeOf, SheetBuilder, type CellPlace, type SpendCells } from './sheet';

const BEGIN = [0x0009, 0x0209, 0x0409, 0x0809];
const RECORD = { end: 0x000a, formula: 0x0006, numbers: 0x00bd, password: 0x002f, codePage: 0x0042, sheet: 0x0085 };
const CELL_RECORDS = [0x0002, 0x0003, 0x0004, 0x0005, RECORD.numbers, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e];
const FORMULA_RECORDS = [RECORD.formula, 0x0206, 0x0406, 0x0007, 0x0207];
const FORMAT_RECORDS = [0x001e, 0x041e, 0x0043, 0x0243, 0x0443, 0x00e0, 0x0022];
/** Shared strings, their continuation, rows and merged ranges. */
const OTHER_RECORDS = [0x00fc, 0x003c, 0x0208, 0x00e5];
const NEEDED = new Set(
  [BEGIN, RECORD.end, RECORD.sheet, CELL_RECORDS, FORMULA_RECORDS, FORMAT_RECORDS, OTHER_RECORDS].flat(),
);
/** A type of record that SheetJS passes over. */
const SKIPPED = 0x00ef;
/** From this version on, text is Unicode. */
const EXCEL_97 = 0x0600;

const FORMULA = { value: 6, flags: 14, calculateOnLoad: 2, emptyText: 0xffff000000000003n };
/** The bytes of each cell in a record of several numbers, which has as many again for its row and columns. */
const NUMBER_BYTES = 6;
/** SheetJS holds all cells at once, and takes about a gigabyte for this many. */
const MAX_CELLS = 2_000_000;
const WESTERN = 1252;
const ENCODINGS: Record<number, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** Values and formats only, in arrays, and without a copy of the stream. Anything more takes several times the memory. */
const READ_OPTIONS: ParsingOptions = {
  type: 'buffer',
  dense: true,
  cellNF: true,
  cellText: false,
  cellFormula: false,
  cellHTML: false,
};

interface XlsRecords {
  /** Without what pads the stream. */
  length: number;
  cells: number;
  encrypted: boolean;
  unicode: boolean;
  codePage?: number;
  /** Of each sheet, in the file's order. */
  formulas: { place: CellPlace; placeholder: boolean }[][];
}

/**
 * Checks that the stream is whole, and blanks the records that hold no cells: SheetJS would visit each of the
 * four billion cells that a damaged link may claim. Damage throws a RangeError.
 */
function checkRecords(stream: Uint8Array): XlsRecords {
  const view = viewOf(stream);
  const word = (at: number): number => view.getUint16(at, true);
  const found: XlsRecords = { length: 0, cells: 0, encrypted: false, unicode: word(4) === EXCEL_97, formulas: [] };
  let [depth, sheets] = [0, 0];
  for (let at = 0; depth > 0 || found.formulas.length <= sheets; at += 4 + word(at + 2)) {
    const [type, data] = [word(at), at + 4];
    if (BEGIN.includes(type) && depth++ === 0) found.formulas.push([]);
    if (depth === 0) throw new RangeError('A record stands outside every sheet.');
    if (type === RECORD.password) return { ...found, encrypted: true };
    if (type === RECORD.end) depth--;
    if (type === RECORD.sheet) sheets++;
    if (type === RECORD.codePage) found.codePage = word(data);
    if (type === RECORD.formula && found.unicode) {
      const value = view.getBigUint64(data + FORMULA.value, true);
      const stale = (word(data + FORMULA.flags) & FORMULA.calculateOnLoad) !== 0;
      const placeholder = value === FORMULA.emptyText || (stale && value === 0n);
      found.formulas.at(-1)!.push({ place: { row: word(data) + 1, column: word(data + 2) }, placeholder });
    }
    if (type === RECORD.numbers) found.cells += word(at + 2) / NUMBER_BYTES - 1;
    else if (CELL_RECORDS.includes(type) || type === RECORD.formula) found.cells++;
    found.length = data + word(at + 2);
    if (!NEEDED.has(type)) view.setUint16(at, SKIPPED, true);
  }
  // The first part describes the workbook.
  return { ...found, formulas: found.formulas.slice(1) };
}

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

function eachCell(sheet: WorkSheet, take: (cell: CellObject, place: CellPlace) => void): void {
  const rows: CellObject[][] = sheet['!data'] ?? [];
  rows.forEach((cells, r) =>
    cells.slice(0, MAX_TABLE_COLUMNS).forEach((cell, column) => take(cell, { row: r + 1, column })),
  );
}

/** Before Excel 97, text is in a code page, and SheetJS gives its bytes as letters. */
function decoderOf(
  { unicode, codePage = 0 }: XlsRecords,
  sheets: WorkSheet[],
  file: InputSource,
  warn: Warn,
): (text: string) => string {
  if (unicode) return (text) => text;
  const stated = ENCODINGS[codePage] ?? (/^125[013-8]$/.test(String(codePage)) ? `windows-${codePage}` : undefined);
  if (stated) return (text) => decodeAs(bytesOf(text), stated);
  // Programs write 1252 whatever their text is in, so that is checked as if nothing were stated.
  const values: unknown[] = [];
  for (const sheet of sheets) eachCell(sheet, ({ v }) => values.push(v));
  const all = bytesOf(values.join('\n'));
  const { guessed } = decodeText(all);
  if (guessed && (guessed !== 'Windows-1252' || codePage !== WESTERN)) readText(all, file, warn);
  return (text) => decodeAs(bytesOf(text), guessed?.toLowerCase() ?? 'utf-8');
}

function cellOf({ t, v, z }: CellObject, decode: (text: string) => string, date1904?: boolean): WorkbookCell {
  if (t === 'e') return errorCell(utils.format_cell({ t, v }));
  if (t === 'b') return booleanCell(Boolean(v));
  return t === 'n'
    ? numberCell(Number(v), z ? decode(String(z)) : undefined, date1904)
    : { value: decode(String(v ?? '')) };
}

function unlessDamaged<T>(file: InputSource, step: () => T): T {
  try {
    return step();
  } catch {
    throw new InputError(msg('workbook.damaged', { file }));
  }
}

/** The oldest workbooks have no container. Undefined for another kind of document. */
function streamOf(bytes: Uint8Array, file: InputSource): Uint8Array | undefined {
  if (BEGIN.includes(viewOf(bytes).getUint16(0, true))) return Uint8Array.from(bytes);
  const streams = unlessDamaged(file, () => streamsOf(bytes));
  if (streams.has('encryptedpackage')) throw new InputError(msg('workbook.encrypted', { file }));
  const stream = streams.get('workbook') ?? streams.get('book');
  return stream && unlessDamaged(file, stream);
}

/** The visible sheets, with the values that formulas last had. */
export function xlsGrids(bytes: Uint8Array, file: InputSource, warn: Warn, spend: SpendCells): CellGrid[] {
  const stream = streamOf(bytes, file);
  if (!stream) return [];
  const records = unlessDamaged(file, () => checkRecords(stream));
  if (records.encrypted) throw new InputError(msg('workbook.encrypted', { file }));
  if (records.cells > MAX_CELLS) throw new InputError(msg('workbook.tooManyCells', { file, limit: MAX_CELLS }));
  const { SheetNames, Sheets, Workbook } = unlessDamaged(file, () =>
    read(stream.subarray(0, records.length), { ...READ_OPTIONS }),
  );
  if (!SheetNames.every((name) => Object.hasOwn(Sheets, name))) throw new InputError(msg('workbook.damaged', { file }));
  const decode = decoderOf(records, Object.values(Sheets), file, warn);
  const hidden = new Set(Workbook?.Sheets?.filter(({ Hidden }) => Hidden).map(({ name }) => name));
  return SheetNames.flatMap((name, i) => {
    if (hidden.has(name)) return [];
    const [source, sheet] = [Sheets[name], new SheetBuilder(spend)];
    eachCell(source, (cell, place) => sheet.set(place, cellOf(cell, decode, Workbook?.WBProps?.date1904)));
    for (const { place, placeholder } of records.formulas[i] ?? []) sheet.noteFormula(place, placeholder);
    source['!merges']?.forEach((range) => sheet.merge(rangeOf(range)));
    source['!rows']?.forEach((row, r) => row.hidden && sheet.hide(r + 1));
    return sheet.grid(decode(name));
  });
}
