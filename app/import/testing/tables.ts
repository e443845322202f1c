import { strToU8, zipSync } from 'fflate';
import { loadWorkbookReader } from '../tables/grid';

await loadWorkbookReader();

const gbk = new Map<string, number[]>();

/** Node decodes GBK but does not encode it, so the table is found by decoding every common pair. */
export function toGbk(text: string): Buffer {
  const decoder = new TextDecoder('gbk');
  if (gbk.size === 0) {
    for (let high = 0xa1; high <= 0xf7; high++) {
      for (let low = 0xa1; low <= 0xfe; low++) gbk.set(decoder.decode(Uint8Array.of(high, low)), [high, low]);
    }
  }
  return Buffer.from([...text].flatMap((letter) => gbk.get(letter) ?? [letter.charCodeAt(0)]));
}

export const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 without a byte-order mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  GBK: toGbk,
  'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

interface WorksheetData {
  name: string;
  /** An object gives a cell's attributes and inner XML as they are. */
  rows: (string | number | { xml: string } | undefined)[][];
  hidden?: boolean;
  merged?: string;
}

/** Cell style 1 shows a date, and style 2 five digits. */
export function xlsx(...sheets: WorksheetData[]): Uint8Array {
  const strings: string[] = [];
  const cell = (value: WorksheetData['rows'][0][0], reference: string): string => {
    if (value === undefined) return '';
    if (typeof value === 'object') return `<c r="${reference}" ${value.xml}</c>`;
    const [type, stored] = typeof value === 'number' ? ['n', value] : ['s', strings.push(value) - 1];
    return `<c r="${reference}" t="${type}"><v>${stored}</v></c>`;
  };
  const files: Record<string, string> = {};
  sheets.forEach(({ rows, merged }, s) => {
    const xml = rows.map(
      (row, r) => `<row r="${r + 1}">${row.map((value, c) => cell(value, `${'ABCDEFGH'[c]}${r + 1}`)).join('')}</row>`,
    );
    const merges = merged ? `<mergeCells><mergeCell ref="${merged}"/></mergeCells>` : '';
    files[`xl/worksheets/s${s}.xml`] = `<worksheet><sheetData>${xml.join('')}</sheetData>${merges}</worksheet>`;
  });
  const list = sheets.map(
    ({ name, hidden }, s) => `<sheet name="${name}" state="${hidden ? 'hidden' : 'visible'}" r:id="r${s}"/>`,
  );
  const links = sheets.map((_, s) => `<Relationship Id="r${s}" Target="worksheets/s${s}.xml"/>`);
  files['xl/workbook.xml'] = `<workbook><sheets>${list.join('')}</sheets></workbook>`;
  files['xl/_rels/workbook.xml.rels'] = `<Relationships>${links.join('')}</Relationships>`;
  files['xl/sharedStrings.xml'] = `<sst>${strings.map((string) => `<si><t>${string}</t></si>`).join('')}</sst>`;
  files['xl/styles.xml'] =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>' +
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>';
  const packed = Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync(packed, { mtime: '2020-01-01' });
}
