import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCoils } from '../coils';
import { readOrder } from '../order';
import { ENCODINGS, xlsx } from '../testing/tables';
import { saying, warningTexts } from '../testing/texts';
import { checkingChinese } from '../testing/translation';

const bare = <T extends { row: number }>({ rows }: { rows: T[] }) => rows.map((row) => ({ ...row, row: undefined }));
const order = (input: string | Uint8Array) => bare(checkingChinese(() => readOrder(input, 'order.csv')));
const coils = (input: string | Uint8Array) => bare(checkingChinese(() => readCoils(input, 'coils.csv')));

describe('an order', () => {
  const ROWS = [
    { id: '支架', quantity: 12_500, material: 'DC04', thickness: 1.5 },
    { id: 'tab', quantity: 40, material: 'DC04', thickness: 2 },
  ];
  const PLAIN = 'Part,Quantity,Material,Thickness\n支架,12500,DC04,1.5\ntab,40,DC04,2\n';

  test.each(Object.keys(ENCODINGS))('reads the same in %s', (encoding) => {
    expect(order(ENCODINGS[encoding](PLAIN))).toEqual(ROWS);
  });

  test.each(
    Object.entries({
      'Chinese headers':
        '序号,零件名称,数量（件）,材质,板厚/mm\n1,支架,１２５００,DC04,1.5\n2,tab,40件,DC04,2\n合计,,12540,,',
      'other case and order': 'THK (MM), QTY ,part_no.,grade\n1.5,12500,支架,DC04\n2,40, "tab",DC04',
      'a title and empty rows':
        'Order 7; week 2\n,,,\n\nPart,Qty,Grade,Thickness\n\n支架,12500,DC04,1.5\n,,,\ntab,40,DC04,2\n',
      'semicolons and decimal commas': 'sep=;\nPart;Qty;Grade;Thickness\n支架;12.500;DC04;1,5\ntab;40;DC04;2,00',
      'thousands separators': 'Part,Qty,Grade,Thickness\n支架,"12,500",DC04,1.500\ntab,40.0,DC04,2',
      'spaces in numbers, and units in cells':
        'Part|Qty|Grade|Thickness\n支架|12\u00a0500 pcs|DC04|0.15 cm\ntab|40|DC04|2mm',
      'units in a row of their own': 'Part,Qty,Grade,Thickness\n,pcs,,[cm]\n支架,12500,DC04,0.15\ntab,40,DC04,0.2',
      'the NULs that fixed-width exports leave': 'Part,Qty,Grade,Thickness\n支架,12500,DC04\0,1.5\ntab,40,DC04,2',
      'pasted cells': '零件 Part\t数量 Qty\tGrade\tThickness\n支架\t12,500\tDC04\t1.5\ntab\t40\tDC04\t2\n',
    }),
  )('reads the same with %s', (_, text) => {
    expect(order(text)).toEqual(ROWS);
  });

  test('reads the same from a workbook', () => {
    const rows = [
      ['Order 7'],
      [],
      [undefined, 'Part', 'Qty', 'Grade', 'Thickness'],
      [
        undefined,
        { xml: 't="inlineStr"><is><r><t>支</t></r><r><t>架</t></r></is>' },
        { xml: '><f>125*100</f><v>12500</v>' },
        'DC04',
        1.5,
      ],
      [undefined, 'tab', '40', undefined, 2.0000000000000004],
    ];
    const old = {
      name: 'Old',
      hidden: true,
      rows: [
        ['Part', 'Qty'],
        ['x', 1],
      ],
    };
    expect(order(xlsx(old, { name: 'Notes', rows: [['hello']] }, { name: 'Order', rows, merged: 'D4:D5' }))).toEqual(
      ROWS,
    );
  });

  test("a workbook's leading zeros are kept, and its dates are no numbers", () => {
    const book = (...row: (number | { xml: string })[]) => xlsx({ name: 'A', rows: [['Part', 'Qty'], row] });
    expect(order(book({ xml: 's="2"><v>42</v>' }, 7))).toEqual([{ id: '00042', quantity: 7 }]);
    expect(() => order(book(1, { xml: 's="1"><v>45413</v>' }))).toThrow(
      /sheet "A", row 2: "2024-05-01" under "Qty" is not a number/,
    );
  });

  test('pasted names and quantities need no header, and rows of one part add up', () => {
    expect(readOrder('__proto__\t5\nb\t7\n__proto__\t6', 'pasted')).toEqual({
      rows: [
        { row: 1, id: '__proto__', quantity: 11 },
        { row: 2, id: 'b', quantity: 7 },
      ],
      warnings: [saying(/added up: "__proto__"/)],
    });
  });

  test('may give the file, rotations and mirroring', () => {
    expect(order('File,Qty,Rotations,Mirror\nparts\\a.DXF,1,"0, 22.5°, 180",是\nb.svg,2,Any,No')).toEqual([
      { id: 'a', file: 'parts\\a.DXF', quantity: 1, rotations: [0, 22.5, 180], mirror: true },
      { id: 'b', file: 'b.svg', quantity: 2, rotations: 'any', mirror: false },
    ]);
  });

  test('says which columns it did not read, and which code page it assumed', () => {
    const { rows, warnings } = readOrder(Buffer.from('Part,Qty,Colour\nTr\xe4ger \x80,5,red', 'latin1'), 'a.csv');
    expect(rows[0].id).toBe('Träger €');
    expect(warningTexts({ warnings })).toEqual([
      expect.stringMatching(/Windows-1252. If "Träger"/),
      expect.stringMatching(/not read: "Colour"/),
    ]);
  });

  test.each([
    ['Part,Qty\na,0', /no row that can be used.*not above 0: row 2/],
    ['Part,Qty\na,2.5', /row 2: "2.5" under "Qty".*whole number/],
    ['Part,Qty\na,5\n\nb,many', /row 4: "many" under "Qty" is not a number/],
    ['Part,Qty\na,', /row 2: "a" has no quantity/],
    ['Part,Qty\nleft side panel,', /row 2: "left side panel" has no quantity/],
    ['Part,Qty\n,5', /row 2: the part has no name/],
    ['Part,Qty\na,1,200', /row 2: it has more cells than the header/],
    ['Part,Qty\na,1.000', /row 2: .*could mean 1 pcs or 1000 pcs/],
    ['Part;Qty\na;1,000', /row 2: .*could mean 1 pcs or 1000 pcs/],
    ['Part,Qty\n"a,5\nb,6', /row 2: a quotation mark is not closed/],
    ['Part,Qty,Qty\na,1,2', /row 1: "Qty#2" and "Qty" may mean the same/],
    ['Part,Qty,Grade\na,1,X\na,2,Y', /row 3: "a" is also in row 2/],
    ['Part,Qty,Thickness\na,1,16 ga', /row 2: "16 ga".*depends on the metal/],
    ['Part;Qty;Rotations\na;1;22,5', /row 2: "22,5" is not a clear list/],
    ['Part,Colour,Note\na,red,x', /no header.*Quantity/],
    ['Part,Qty\n', /no rows/],
    ['', /is empty/],
  ])('%j is refused', (text, message) => {
    expect(() => order(text)).toThrow(message);
  });

  test('any quantity survives any grouping of its digits', () => {
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN');
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e8 }), locale, (quantity, name) => {
        const row = [quantity, 1.25].map((value) => value.toLocaleString(name)).join('\t');
        expect(order(`Part\tQty\tThickness\na\t${row}`)).toEqual([{ id: 'a', quantity, thickness: 1.25 }]);
      }),
      { seed: 7 },
    );
  });
});

describe('coil stock', () => {
  const COIL = {
    id: '卷1',
    material: 'DC04',
    thickness: 1.5,
    width: 1250,
    heat: '007',
    location: 'A1',
    price: 0.92,
    length: 850_000,
  };
  const PLAIN =
    'Coil,Grade,Thickness,Width,Heat No.,Location,Price (per kg),Length (m)\n卷1,DC04,1.5,1250,007,A1,0.92,850\n';

  test.each(Object.keys(ENCODINGS))('reads the same in %s', (encoding) => {
    expect(coils(ENCODINGS[encoding](PLAIN))).toEqual([COIL]);
  });

  test.each([
    '库存表\n\n卷号,牌号,厚度(毫米),宽度（mm）,炉号,库位,单价(元/吨),剩余长度(米)\n卷1,DC04,1.5,1250,007,A1,920,850',
    'COIL ID;GRADE;THICKNESS_MM;WIDTH_CM;HEAT;BAY;PRICE €/KG;LENGTH\n;;;\n卷1;DC04;1,5;125;007;A1;0,92 €;850.000 mm',
    'Coil\tGrade\tThickness\tWidth\tHeat\tLocation\tPrice\tLength\n卷1\tDC04\t1,500\t1.250\t007\tA1\t920 EUR/t\t850',
    '卷号,材质,规格,炉号,库位,单价,长度\n卷1,DC04,1.5*1250*C,007,A1,920,850000',
  ])('reads the same in another spelling (%#)', (text) => {
    expect(coils(text)).toEqual([COIL]);
  });

  test('reads the same from a workbook', () => {
    const rows = [PLAIN.split('\n')[0].split(','), ['卷1', 'DC04', 1.5, 1250, '007', 'A1', 0.92, 850]];
    expect(coils(xlsx({ name: 'Stock', rows }))).toEqual([COIL]);
  });

  test('works out the length from the mass or the diameters', () => {
    const rows = coils('Coil,Width,Thickness,Weight (t),OD,ID\na,1000,2,7.85,,\nb,1000,2,,1300,500');
    expect(rows.map(({ length }) => Math.round(length!))).toEqual([500_000, 565_487]);
    const aluminium = 'Grade,Width,Thickness,Mass (kg)\nAA 5052,1000,2,2700';
    expect(readCoils(aluminium, 'a', () => 2700).rows[0].length).toBeCloseTo(500_000);
    expect(readCoils(aluminium, 'a', () => 2500).rows[0].length).toBeCloseTo(540_000);
  });

  test('names coils after their widths, in any unit', () => {
    expect(coils('Width\n800\n48"\n800').map(({ id }) => id)).toEqual(['w800', 'w1219.2', 'w800-4']);
  });

  test('warns where the figures of a row disagree', () => {
    expect(warningTexts(readCoils('Width,Thickness,Length (m),Mass (kg)\n1000,2,100,7850', 'a'))).toEqual([
      expect.stringMatching(/disagree in row 2/),
    ]);
  });

  test.each([
    ['Width,Length\n1000,5000', /row 2: .*could mean 5000 m or 5000 mm. Put the unit in the header/],
    ['Width\tLength (m)\n1000\t2,200', /row 2: .*could mean 2200 m or 2.2 m/],
    ['Width,Thickness,Weight (ton)\n1000,2,5', /row 2: the unit "ton"/],
    ['Width (furlongs),Grade\n1000,A', /the unit "furlongs"/],
    ['Width,Grade\n1.2,A', /row 2: "1.2" under "Width" cannot be right/],
    ['Width,Mass (kg)\n1000,5000', /row 2: .*without the thickness/],
    ['Width,Length (m)\n800,5\nWidth,Length (ft)\n900,7', /row 3: another header begins here/],
    ['Coil,Width\na,800\na,900', /row 3: the coil "a" is also in row 2/],
    ['Size,Grade\n1.5x1250x2500,A', /flat stock is no coil: row 2/],
  ])('%j is refused', (text, message) => {
    expect(() => coils(text)).toThrow(message);
  });
});
