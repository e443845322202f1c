// SheetJS reads the binary format and applies number formats. The others are read here, since it bounds neither
// what an archive unpacks to nor how often a cell repeats, and passes over XML that is cut short.
import { msg } from '../../../messages/message';
import { InputError } from '../../../model/errors';
import type { InputSource, Warn } from '../../../model/parse-with';
import { decodeStrictly, decodeText, readText } from '../../text';
import { XmlError } from '../../xml';
import type { CellGrid } from '../grid';
import { unpack } from './archive';
import { excelXmlGrids } from './excel-xml';
import { readWebPage } from './html';
import { headOf, workbookKind } from './kind';
import { odsGrids } from './ods';
import type { SpendCells } from './sheet';
import { xlsGrids } from './xls';
import { xlsxGrids } from './xlsx';

/** In all sheets together, with each repeated or merged cell counted as often as it stands there. */
const MAX_WORKBOOK_CELLS = 5_000_000;

function archiveGrids(bytes: Uint8Array, file: InputSource, spend: SpendCells): CellGrid[] {
  const entries = unpack(bytes, file);
  if (entries('META-INF/manifest.xml')?.includes('encryption-data')) {
    throw new InputError(msg('workbook.encrypted', { file }));
  }
  const content = entries('content.xml');
  const grids = content === undefined ? xlsxGrids(entries, spend) : odsGrids(content, spend);
  if (!grids) throw new InputError(msg('workbook.damaged', { file }));
  return grids;
}

/** The declared code page counts only where the bytes bear it out, since templates declare theirs blindly. */
function markupOf(bytes: Uint8Array, file: InputSource, warn: Warn): string {
  const { text, guessed } = decodeText(bytes);
  if (!guessed) return text;
  if (guessed === 'UTF-8') return readText(bytes, file, warn);
  const declared = /(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(headOf(bytes))?.[1] ?? 'utf-8';
  if (/^(windows-1252|iso-8859-1|(us-)?ascii)$/i.test(declared))
    return guessed === 'GBK' ? readText(bytes, file, warn) : text;
  // Files that declare GB2312 use its successors' characters too.
  const encoding = /^gb/i.test(declared) ? 'gb18030' : declared;
  return (/^utf/i.test(encoding) ? undefined : decodeStrictly(bytes, encoding)) ?? readText(bytes, file, warn);
}

function markupGrids(text: string, file: InputSource, warn: Warn, spend: SpendCells): CellGrid[] {
  const root = /<(?:\w+:)?(\w+)/.exec(text)?.[1];
  if (root === 'Workbook') return excelXmlGrids(text, spend);
  if (root === 'document') return odsGrids(text, spend);
  const { grid, endsIn } = readWebPage(text, spend);
  if (!grid) throw new InputError(msg('workbook.noTable', { file }));
  if (endsIn === 'cell') throw new InputError(msg('workbook.damaged', { file }));
  if (endsIn) warn(msg('workbook.unfinished', { file }));
  return [grid];
}

function gridsByKind(bytes: Uint8Array, file: InputSource, warn: Warn, spend: SpendCells): CellGrid[] {
  const kind = workbookKind(bytes);
  if (kind === 'archive') return archiveGrids(bytes, file, spend);
  if (kind === 'binary') return xlsGrids(bytes, file, warn, spend);
  return kind === 'markup' ? markupGrids(markupOf(bytes, file, warn), file, warn, spend) : [];
}

/** The visible sheets of a workbook of any kind. */
export function workbookGrids(bytes: Uint8Array, file: InputSource, warn: Warn): CellGrid[] {
  let left = MAX_WORKBOOK_CELLS;
  const spend: SpendCells = (cells) => {
    if ((left -= cells) < 0) throw new InputError(msg('workbook.tooManyCells', { file, limit: MAX_WORKBOOK_CELLS }));
  };
  try {
    const grids = gridsByKind(bytes, file, warn, spend);
    if (grids.length === 0) throw new InputError(msg('workbook.unknown', { file }));
    return grids;
  } catch (error) {
    throw error instanceof XmlError ? new InputError(msg('workbook.badXml', { file, detail: error.detail })) : error;
  }
}
