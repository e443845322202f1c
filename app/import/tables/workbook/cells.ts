// A workbook's cell, from the value and the number format that the file states. Text is never taken for a number.
import { SSF } from '@e965/xlsx';
import type { CellDetail, TableCell } from '../grid';

export interface WorkbookCell {
  value: TableCell;
  detail?: CellDetail;
}

/** A spreadsheet shows this many significant digits; any more in the file are rounding noise. */
const SHOWN_DIGITS = 15;
/** Excel's own limit. */
const MAX_FORMAT_LENGTH = 255;
const ISO_DATE_LENGTH = 'yyyy-mm-dd'.length;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Built-in formats that show a date or a time. Most depend on the language, so SheetJS has no code for them. */
const BUILT_IN_DATE = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const SHOWN_DATE = /\d[-/年]\d+[-/月]|\d月\d|\d:\d|\d\.\d\d?\.\d/;
/** Copied, since SheetJS adds the formats of each workbook that it reads. */
const BUILT_IN_FORMATS: Record<string, string | undefined> = { ...SSF.get_table() };

/** Spreadsheets name their errors in the user's language. */
export const SHOWN_ERROR = /^(#.*[!?]|#N\/A|#NV|(Err|Fehler|错误) ?[:：]\d+)$/;
export const DATE_FORMAT = 'yyyy-mm-dd';
export const UNCALCULATED: WorkbookCell = { value: '', detail: { kind: 'uncalculated' } };

export const errorCell = (text: string): WorkbookCell => ({ value: text || '#N/A', detail: { kind: 'error' } });
export const booleanCell = (value: boolean): WorkbookCell => ({ value: value ? 'TRUE' : 'FALSE' });
export const dateCell = (iso: string): WorkbookCell => ({
  value: iso.slice(0, ISO_DATE_LENGTH),
  detail: { kind: 'date' },
});

export function builtInFormat(id: string): string | undefined {
  return BUILT_IN_DATE.test(id) ? DATE_FORMAT : BUILT_IN_FORMATS[id];
}

/** A number as XML writes it. Undefined for anything else. */
export function storedNumber(text: string | undefined): number | undefined {
  return text && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,2})?$/i.test(text.trim()) ? Number(text) : undefined;
}

function shownAs(format: string, value: number): string | undefined {
  try {
    return SSF.format(format, value).trim();
  } catch {
    // Programs other than Excel write a unit without quotation marks, as in `0.00 kg`.
    return undefined;
  }
}

/** With `date1904`, the workbook counts days from 1904, and otherwise from 30 December 1899. */
export function numberCell(stored: number, format?: string, date1904 = false): WorkbookCell {
  if (!Number.isFinite(stored)) return errorCell('#NUM!');
  const value = Number(stored.toPrecision(SHOWN_DIGITS));
  if (!format || format.length > MAX_FORMAT_LENGTH || /^(general|@)$/i.test(format)) return { value };
  const code = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '').replace(/general/gi, '#');
  if (/[ymdhs]/i.test(code) && !/[0#?]/.test(code.replace(/s\.0+/i, ''))) {
    const day = new Date(Date.UTC(1899, 11, 30 + value + (date1904 ? DAYS_FROM_1900_TO_1904 : 0)));
    return dateCell(day.toJSON() ?? String(value));
  }
  // A part number keeps the zeros that its format puts before it.
  const padded = /^00+$/.test(code) && Number.isInteger(value) && value >= 0 && String(value).length < code.length;
  const bare = !/\p{L}/u.test(format);
  return {
    value: padded && bare ? String(value).padStart(code.length, '0') : value,
    detail: { format, shown: shownAs(format, value) },
  };
}

/** Whether a figure, with any marks between its digits, is the value rounded. */
function isRounded(figure: string, value: number): boolean {
  const digits = Number(figure.replace(/\D/g, ''));
  const decimals = /[.,](\d+)$/.exec(figure)?.[1].length ?? 0;
  return [0, decimals].some((places) => Math.abs(Math.abs(value) * 10 ** places - digits) < 1);
}

/** For files that store the shown text beside the value. The format is the one that would give that text. */
export function shownNumberCell(stored: number, text: string): WorkbookCell {
  const [{ value }, shown] = [numberCell(stored), text.trim()];
  if (shown === '' || shown === String(value) || shown.length > MAX_FORMAT_LENGTH) return { value };
  if (SHOWN_DATE.test(shown)) return { value: shown, detail: { kind: 'date' } };
  if (/^0\d+$/.test(shown) && Number(shown) === value) return numberCell(stored, '0'.repeat(shown.length));
  const [, before = '', figure = '', after = ''] = /^(\D*)(\d(?:[\d.,'\s/]*\d)?)(?:E[-+]\d+)?(.*)$/.exec(shown) ?? [];
  const literal = (part: string): string =>
    /^[-%]?$/.test(part) ? part.replace('-', '') : part.replace(/[^"]+|"/g, quote);
  // A comma at the end of a format shows thousands, as where kilograms are shown as tonnes.
  const scale = !isRounded(figure, stored) && isRounded(figure, stored / 1000) ? ',' : '';
  return { value, detail: { format: `${literal(before)}0.###${scale}${literal(after)}`, shown } };
}

function quote(text: string): string {
  return text === '"' ? '\\"' : `"${text}"`;
}
