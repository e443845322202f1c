import { CFB, utils, write, type BookType, type WorkBook } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { english } from '../../../messages/word';
import { InputError } from '../../../model/errors';
import { MAX_TABLE_ROWS } from '../../limits';
import { ENCODINGS, toGbk, xlsx } from '../../testing/tables';
import { checkingChinese } from '../../testing/translation';
import { gridsOf } from '../grid';

function open(bytes: Uint8Array | string) {
  const warnings: string[] = [];
  const input = typeof bytes === 'string' ? strToU8(bytes) : bytes;
  const grids = checkingChinese(() => gridsOf(input, 'FILE', (warning) => warnings.push(english(warning))));
  return { grids, warnings, rows: grids[0].rows, cells: grids[0].rows.map(({ cells }) => cells) };
}

const bookOf = (rows: unknown[][]) => utils.book_new(utils.aoa_to_sheet(rows), 'Stock');
const saved = (book: WorkBook, bookType: BookType) =>
  new Uint8Array(write(book, { type: 'buffer', bookType, cellStyles: true, bookSST: true }));

function repacked(bytes: Uint8Array, path: string, change: (xml: string) => string) {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [path]: strToU8(change(strFromU8(files[path]))) });
}

function compound(name: string, content: Uint8Array) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, name, Buffer.from(content));
  return new Uint8Array(CFB.write(file, { type: 'buffer' }));
}

const record = (type: number, ...data: number[]) => [type & 255, type >> 8, data.length, 0, ...data];
const begin = (version: number, part: number) => record(0x809, 0, version, part, 0, 0, 0, 0, 0);

/** A workbook of one sheet, from its records. Version 5 is Excel 95, and 6 Excel 97. */
function biff(version: number, globals: number[], sheet: number[]) {
  const name = version === 5 ? [1, 65] : [1, 0, 65];
  const head = (at: number) => [
    ...begin(version, 5),
    ...globals,
    ...record(0x85, at, 0, 0, 0, 0, 0, ...name),
    ...record(10),
  ];
  return compound(
    'Workbook',
    Uint8Array.from([...head(head(0).length), ...begin(version, 16), ...sheet, ...record(10)]),
  );
}

const ods = (tables: string) =>
  zipSync({
    'content.xml': strToU8(
      `<office:document-content><office:spreadsheet>${tables}</office:spreadsheet></office:document-content>`,
    ),
  });
const odsSheet = (rows: string) => ods(`<table:table table:name="A">${rows}</table:table>`);
const odsCell = (text: string, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const odsRow = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const excelXml = (rows: string) =>
  `<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>${rows}</Table></Worksheet></Workbook>`;

const ROWS = [
  ['卷号', 'Güte', 'Width'],
  ['00123', '1,250', 1250.5],
  ['1-2', '1E5', -3],
];

describe.each<BookType>(['xlsx', 'xls', 'ods', 'xlml'])('a workbook as %s', (type) => {
  test('gives text as text and numbers as numbers', () => {
    expect(open(saved(bookOf(ROWS), type))).toMatchObject({ cells: ROWS, warnings: [], grids: [{ sheet: 'Stock' }] });
  });

  test('gives any cells back', () => {
    const cell = fc.oneof(
      fc.integer().map((n) => n / 100),
      fc.stringMatching(/^[a-z0-9卷ä&<,./]{1,8}$/),
    );
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (rows) => {
        expect(open(saved(bookOf(rows), type)).cells).toEqual(rows);
      }),
      { seed: 3, numRuns: 20 },
    );
  });

  test('tells formats, dates and merged ranges', () => {
    const book = bookOf([
      [{ t: 'n', v: 8.4, z: '0.00"t"', w: '8.40t' }, 'Weight', undefined, { t: 'n', v: 42, z: '00000', w: '00042' }],
      [
        undefined,
        1,
        2,
        type === 'ods' ? { t: 'd', v: new Date(2024, 4, 1, 12) } : { t: 'n', v: 45413, z: 'yyyy"年"m"月"d"日"' },
      ],
    ]);
    book.Sheets.Stock['!merges'] = ['A1:A2', 'B1:C1'].map(utils.decode_range);
    const { rows, cells } = open(saved(book, type));
    expect(cells).toEqual([
      [8.4, 'Weight', '', '00042'],
      [8.4, 1, 2, '2024-05-01'],
    ]);
    const weight = { format: expect.stringContaining('"t"'), shown: '8.40t' };
    expect(rows[0].details![0]).toEqual(weight);
    expect(rows[0].details![2]).toEqual({ mergedFrom: { row: 1, column: 1 } });
    expect(rows[1].details![0]).toEqual({ ...weight, mergedFrom: { row: 1, column: 0 } });
    expect(rows[1].details![3]).toEqual({ kind: 'date' });
  });

  test('is refused when it is cut short', () => {
    const whole = saved(bookOf(Array.from({ length: 200 }, (_, i) => [`coil ${i}`, i])), type);
    for (const share of [0.3, 0.6, 0.9])
      expect(() => open(whole.slice(0, whole.length * share))).toThrow(/FILE is damaged/);
  });
});

test.each<BookType>(['xlsx', 'xls', 'xlml'])('hidden sheets of %s are left out', (type) => {
  const book = bookOf([['old']]);
  utils.book_append_sheet(book, utils.aoa_to_sheet([['new']]), 'New');
  book.Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
  expect(open(saved(book, type)).grids).toEqual([{ sheet: 'New', rows: [{ number: 1, cells: ['new'] }] }]);
});

test.each<BookType>(['xls', 'biff5', 'biff2', 'xlml', 'html'])('damaged %s is read, or refused by name', (type) => {
  const whole = saved(bookOf(ROWS), type);
  const change = fc.tuple(fc.nat(whole.length - 1), fc.constantFrom(0, 1, 2, 60, 127, 255));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 30 }), (changes) => {
      const bytes = whole.slice();
      for (const [at, value] of changes) bytes[at] = value;
      try {
        open(bytes);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^FILE/);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});

test.each<[string, Uint8Array | string, RegExp]>([
  ['an encrypted XLSX file', compound('EncryptedPackage', new Uint8Array(9)), /has a password/],
  ['an encrypted XLS file', biff(6, record(0x2f, 0, 0), []), /has a password/],
  ['an encrypted ODS file', zipSync({ 'META-INF/manifest.xml': strToU8('<m:encryption-data/>') }), /has a password/],
  ['a Word document', compound('WordDocument', new Uint8Array(9)), /not a workbook/],
  ['an archive of something else', zipSync({ 'a.dxf': new Uint8Array(9) }), /not a workbook/],
  ['an XLSB file', saved(bookOf(ROWS), 'xlsb'), /not a workbook.*Save it as XLSX/],
  ['a single-file web page', 'MIME-Version: 1.0\r\n\r\n<table><td>a</table>', /not a workbook.*Save it as XLSX/],
  ['a page without a table', '<html><frameset></frameset></html>', /without a table/],
  ['a page that ends in a cell', '<table><tr><td>a</td><td>84', /damaged or incomplete/],
])('%s is refused', (_, bytes, message) => {
  expect(() => open(bytes)).toThrow(message);
});

describe('XLSX', () => {
  const book = (...row: string[]) => xlsx({ name: 'A', rows: [row.map((xml) => ({ xml }))] });
  const kinds = (bytes: Uint8Array) => Array.from(open(bytes).rows[0].details ?? [], (detail) => detail?.kind);

  test('tells errors and formulas without a value from those that give 0 or empty text', () => {
    const cells = [
      '><f>A2</f><v>0</v>',
      't="str"><f>A2</f><v></v>',
      '><f>A2</f><v/>',
      't="str"><f>A2</f>',
      't="e"><v>#N/A</v>',
    ];
    expect(open(book(...cells)).cells).toEqual([[0, '', '', '', '#N/A']]);
    expect(kinds(book(...cells))).toEqual([undefined, undefined, 'uncalculated', 'uncalculated', 'error']);
  });

  test('takes the zeros of a workbook that was never calculated for no values', () => {
    const stale = (bytes: Uint8Array) =>
      repacked(bytes, 'xl/workbook.xml', (xml) => xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'));
    expect(kinds(stale(book('><f>A2</f><v>0</v>')))).toEqual(['uncalculated']);
    expect(open(stale(book('><f>A2</f><v>0</v>', '><f>B2</f><v>7</v>'))).cells).toEqual([[0, 7]]);
  });

  test('costs no more for the million rows that it claims', () => {
    const bytes = repacked(xlsx({ name: 'A', rows: [['a']], merged: 'A1:XFD1048576' }), 'xl/worksheets/s0.xml', (xml) =>
      xml.replace('</sheetData>', '<row r="1048576" hidden="1"><c r="B1048576"><v>1</v></c></row>$&'),
    );
    expect(open(bytes).rows).toMatchObject([{ number: 1 }, { number: 1_048_576, cells: ['a', 1], hidden: true }]);
  });

  test('is refused where it unpacks to too much, or to more than it declares', () => {
    const declaring = (size: number) => {
      const bytes = Buffer.from(
        zipSync({ 'xl/workbook.xml': strToU8(`<workbook>${Array.from(Array(2e5).keys())}</workbook>`) }),
      );
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
      return bytes;
    };
    expect(() => open(declaring(201 * 2 ** 20))).toThrow(/more than the limit of 200 MB/);
    expect(() => open(declaring(100))).toThrow(/is damaged/);
  });
});

describe('XLS', () => {
  const label = (text: Uint8Array) => record(0x204, 0, 0, 0, 0, 0, 0, text.length, 0, ...text);
  const codePage = (page: number) => record(0x42, page & 255, page >> 8);

  test('of Excel 95 is read in its code page', () => {
    expect(open(biff(5, codePage(936), label(toGbk('卷号'))))).toMatchObject({ cells: [['卷号']], warnings: [] });
    const western = Buffer.from('St\xe4rke \x80', 'latin1');
    expect(open(biff(5, codePage(1252), label(western)))).toMatchObject({ cells: [['Stärke €']], warnings: [] });
    expect(open(biff(5, [], label(toGbk('卷号'))))).toMatchObject({
      cells: [['卷号']],
      warnings: [expect.stringContaining('GBK')],
    });
  });

  test('tells hidden rows, errors and formulas without a value', () => {
    const error = record(0x205, 0, 0, 0, 0, 0, 0, 0x2a, 1);
    const formula = record(6, 0, 0, 1, 0, 0, 0, ...Array(8).fill(0), 2, 0, 0, 0, 0, 0, 3, 0, 0x1e, 1, 0);
    const hidden = record(0x208, 0, 0, 0, 0, 2, 0, 255, 0, 0, 0, 0, 0, 0x20, 1, 0, 0);
    expect(open(biff(6, [], [...hidden, ...error, ...formula])).rows).toEqual([
      { number: 1, hidden: true, cells: ['#N/A', ''], details: [{ kind: 'error' }, { kind: 'uncalculated' }] },
    ]);
  });

  test('is refused for its number of cells before they are read', () => {
    // Records of 10,000 numbers, each with a wrong last column, which SheetJS would report as damage.
    const numbers = Buffer.alloc(4 + 60_006);
    numbers.set([0xbd, 0, 60_006 & 255, 60_006 >> 8]);
    const records = [Buffer.from(begin(6, 16)), ...Array(201).fill(numbers), Buffer.from(record(10))];
    expect(() => open(Buffer.concat(records))).toThrow(/limit of 2,000,000 cells/);
  });

  test('is refused where its sectors form a loop', () => {
    const bytes = Buffer.from(saved(bookOf(ROWS), 'xls'));
    const directory = bytes.readInt32LE(48);
    bytes.writeInt32LE(directory, 512 * (bytes.readInt32LE(76) + 1) + 4 * directory);
    expect(() => open(bytes)).toThrow(/is damaged/);
  });
});

describe('ODS', () => {
  const [rows, columns] = ['table:number-rows-repeated="1000000"', 'table:number-columns-repeated="16384"'];

  test('repeats filled cells, and counts empty ones', () => {
    const twice = '<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="7"/>';
    const empty = odsRow(`<table:table-cell ${columns}/>`, rows);
    const filled = odsRow(twice, 'table:number-rows-repeated="2" table:visibility="filter"');
    expect(open(odsSheet(empty + filled + empty)).rows).toEqual([
      { number: 1_000_001, cells: [7, 7], hidden: true },
      { number: 1_000_002, cells: [7, 7], hidden: true },
    ]);
  });

  test('leaves out hidden sheets', () => {
    const style = '<style:style style:name="s"><style:table-properties table:display="false"/></style:style>';
    const tables = '<table:table table:name="Old" table:style-name="s"/><table:table table:name="New"/>';
    expect(open(ods(style + tables)).grids).toEqual([{ sheet: 'New', rows: [] }]);
  });

  test.each([
    [8400, '8.4t', '0.###,"t"'],
    [1_250_400, '1.250,4 t', '0.###," t"'],
    [8400, '8,400 kg', '0.###" kg"'],
    [8400.4, '8.400 kg', '0.###" kg"'],
    [0.04, '0t', '0.###"t"'],
  ])('tells whether %d is shown in thousands as %s', (value, shown, format) => {
    const cell = odsCell(shown, `office:value-type="float" office:value="${value}"`);
    expect(open(odsSheet(odsRow(cell))).rows[0].details).toEqual([{ format, shown }]);
  });

  test('stops repeating at the limits', () => {
    expect(open(odsSheet(odsRow(odsCell('a'), rows))).rows.length).toBe(MAX_TABLE_ROWS + 1);
    expect(() => open(odsSheet(odsRow(odsCell('a', columns), rows)))).toThrow(/limit of 5,000,000 cells/);
  });

  test('tells errors and formulas without a value, and leaves out comments', () => {
    const comment = '<office:annotation><text:p>rusty</text:p></office:annotation>';
    const cells =
      odsCell('#DIV/0!', 'table:formula="of:=1/0" office:value-type="float" office:value="0"') +
      '<table:table-cell table:formula="of:=A1"/>' +
      `<table:table-cell>${comment}<text:p>DC<text:s/><text:span>04</text:span></text:p></table:table-cell>`;
    expect(open(odsSheet(odsRow(cells))).rows).toEqual([
      { number: 1, cells: ['#DIV/0!', '', 'DC 04'], details: [{ kind: 'error' }, { kind: 'uncalculated' }] },
    ]);
  });
});

test('Excel 2003 XML places cells by their index, and tells hidden rows and formulas without a value', () => {
  const data = (text: string) => `<Data ss:Type="Number">${text}</Data>`;
  const cells = `<Cell ss:Index="2">${data('5')}<Comment>${data('9')}</Comment></Cell><Cell ss:Formula="=1"/>`;
  const { rows } = open(excelXml(`<Row ss:Index="900000" ss:Hidden="1">${cells}<Cell>${data('1,250')}</Cell></Row>`));
  expect(rows).toMatchObject([{ number: 900_000, hidden: true, cells: ['', 5, '', '1,250'] }]);
  expect(rows[0].details![2]).toEqual({ kind: 'uncalculated' });
});

describe('a web page', () => {
  const PAGE = '<table><tr><th>卷号<th>宽度</tr><tr><td>00123</td><td>1,250</td></tr></table>';
  const CELLS = [
    ['卷号', '宽度'],
    ['00123', '1,250'],
  ];

  test.each(Object.keys(ENCODINGS))('keeps its text as written, in %s, as does tab-separated text', (encoding) => {
    expect(open(ENCODINGS[encoding](`\n${PAGE}`)).cells).toEqual(CELLS);
    expect(open(ENCODINGS[encoding]('卷号\t宽度\n00123\t1,250')).cells).toEqual(CELLS);
  });

  test('needs no warning for the code page that it declares, unless that is wrong', () => {
    const declaring = (charset: string) => `<meta content="text/html; charset=${charset}">${PAGE}`;
    expect(open(toGbk(declaring('gb2312')))).toMatchObject({ cells: CELLS, warnings: [] });
    expect(open(declaring('gb2312'))).toMatchObject({ cells: CELLS, warnings: [] });
    expect(open(toGbk(declaring('iso-8859-1')))).toMatchObject({
      cells: CELLS,
      warnings: [expect.stringContaining('GBK')],
    });
  });

  test('may be written loosely', () => {
    const { cells, rows } = open(
      '<style>td>b{}</style><H1>Stock</H1><TABLE><TR><TD ROWSPAN=2 title="a>b">St&auml;rke<br>mm<TD>a < b&nbsp;' +
        '<!-- <td>no --><TR style="display: none"><TD><b>1</b>/2<script>"<td>"</script></TABLE>Page 1',
    );
    expect(cells).toEqual([['Stock'], ['Stärke mm', 'a < b'], ['Stärke mm', '1/2']]);
    expect(rows[2].hidden).toBe(true);
  });

  test('gives the rows of all its tables, within one another too', () => {
    const framed = '<table><tr><td>B2<td><table><tr><td>900</table></table>';
    expect(open(`<table><tr><td>${PAGE}</td></tr></table>${framed}`).cells).toEqual([...CELLS, ['B2', '900']]);
  });

  test('gives the number that a spreadsheet stored beside its rounded text', () => {
    expect(open('<table><td x:num="5.9E-2">0.06<td x:num>1,250<td x:num="45413">2024/5/1</table>').cells).toEqual([
      [0.059, '1,250', '2024/5/1'],
    ]);
  });

  test('leaves out the notes that LibreOffice and Excel put in a cell', () => {
    const notes = [
      '<a class="comment-indicator"></a><comment>was DC01</comment>DC04',
      'DC04<![if !supportAnnotations]><span><a href="#note">[1]</a></span><![endif]>',
    ];
    expect(open(`<table><td>${notes.join('<td>')}</table>`).cells).toEqual([['DC04', 'DC04']]);
  });

  test.each(['#DIV/0!', '#N/A', '#NV', 'Err:502'])('does not take %s for the 0 stored beside it', (error) => {
    expect(open(`<table><td sdval="0">${error}</table>`).rows).toEqual([
      { number: 1, cells: [error], details: [{ kind: 'error' }] },
    ]);
  });

  test('warns where its table is not closed', () => {
    expect(open('<table><tr><td>a</td></tr>').warnings).toEqual([expect.stringMatching(/ends before its table/)]);
  });
});
