import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { english } from '../../messages/word';
import { readCoils } from '../coils';
import { readOrder } from '../order';
import { xlsx } from '../testing/tables';
import { warningTexts } from '../testing/texts';
import { checkChinese } from '../testing/translation';
import { loadWorkbookReader } from './grid';
import { TABLE_FIELDS } from './mapping';
import { previewTable } from './preview';

describe('a preview', () => {
  test('shows each column with its field and unit, and the rows as written and as read', () => {
    const preview = previewTable('Stock\n卷号,规格,净重,备注\nA,1.5*1250*C,7.2,x\n合计,,7.2,', 'a', 'stock');
    expect(preview).toMatchObject({
      headerRow: 2,
      count: 1,
      columns: [{ field: 'id' }, { field: 'size', unit: 'mm' }, { field: 'mass', unit: 't' }, { field: undefined }],
      rows: [{ cells: ['A', '1.5*1250*C', '7.2', 'x'], read: { mass: 7200 } }, { read: undefined }],
    });
  });

  test('marks the column that is asked about, and lists the unknown grades', () => {
    const { columns, unknownGrades } = previewTable('Grade,Size,kg\nXQ,1x900,800\nZZ,1x900,800', 'a', 'stock');
    expect([columns.map(({ asked }) => asked), unknownGrades]).toEqual([
      [true, false, false],
      ['XQ', 'ZZ'],
    ]);
  });

  test('takes a saved mapping where the columns and the header have moved, and not for other headers', () => {
    const mapping = { headerRow: 1, columns: [{ column: 'Week 2', field: 'quantity' as const }] };
    const saved = [{ kind: 'order' as const, headers: ['Part', 'Qty', 'Week 2'], mapping }];
    expect(previewTable('Plan\nWEEK 2,Qty,Part\n7,9,a', 'a', 'order', { saved }).rows[0].read).toMatchObject({
      quantity: 7,
    });
    expect(previewTable('Part,Qty\na,9', 'a', 'order', { saved }).mapping).toEqual({});
  });

  test('of any table under any choices has a problem or sound rows, and never throws', () => {
    const titles = [
      'Part',
      'Qty',
      'Width',
      'Size',
      'Thickness',
      'Gauge',
      'Weight',
      '长度',
      '结存',
      'Used',
      'UOM',
      'Grade',
      'OD',
      'ID',
      'x',
      '',
    ];
    const cells = [
      '',
      'a',
      'DC04',
      '0',
      '-1',
      '2',
      '16',
      '0.06',
      '1,250',
      '8.400',
      '1250',
      '3/16',
      '1.5*1250*C',
      'kg',
      '5 m',
      'C',
      '#N/A',
      '合计',
    ];
    const rows = fc.array(fc.array(fc.constantFrom(...cells), { minLength: 5, maxLength: 5 }), { maxLength: 3 });
    const header = fc.shuffledSubarray(titles, { minLength: 5, maxLength: 5 });
    const choice = fc.record({
      column: fc.constantFrom('#1', '#2', '#3', '#4'),
      field: fc.constantFrom(...TABLE_FIELDS.stock, ...TABLE_FIELDS.order),
      unit: fc.constantFrom(undefined, undefined, 'in', 'ga', 't'),
    });
    const mapping = fc.record({
      columns: fc.array(choice, { maxLength: 2 }),
      blanks: fc.constantFrom(undefined, 'any', 'skip'),
    });
    fc.assert(
      fc.property(header, rows, fc.constantFrom('order', 'stock'), mapping, (head, body, kind, chosen) => {
        const text = [head, ...body].map((row) => row.join('\t')).join('\n');
        const preview = previewTable(text, 'a', kind, { mapping: chosen });
        [...preview.warnings, ...(preview.problem ? [preview.problem] : [])].forEach(checkChinese);
        expect(preview.count > 0).toBe(!preview.problem);
        const figures = preview.rows
          .flatMap(({ read }) => Object.values(read ?? {}))
          .filter((value) => typeof value === 'number');
        expect(figures.filter((value) => !(value >= 0 && value < Infinity))).toEqual([]);
      }),
      { seed: 11, numRuns: 1500 },
    );
  });
});

test('any coils survive any order of columns, units and number format', () => {
  const coil = fc.record({
    thickness: fc.integer({ min: 40, max: 600 }).map((n) => n / 100),
    width: fc.integer({ min: 300, max: 2000 }),
    mass: fc.integer({ min: 100, max: 25_000 }),
  });
  const column = (field, ...forms) => fc.constantFrom(...forms.map(([title, size]) => ({ field, title, size })));
  const columns = fc
    .tuple(
      column('thickness', ['厚度/mm', 1], ['Thk (in)', 25.4], ['Stärke [mm]', 1]),
      column('width', ['宽度(毫米)', 1], ['Width in', 25.4], ['Breite cm', 10]),
      column('mass', ['净重/t', 1000], ['Net Wt (lbs)', 0.45359237], ['Restgewicht in kg', 1]),
    )
    .chain((all) => fc.shuffledSubarray(all, { minLength: 3 }));
  fc.assert(
    fc.property(
      fc.array(coil, { minLength: 1, maxLength: 4 }),
      columns,
      fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
      (coils, layout, locale) => {
        const cell = (value) => value.toLocaleString(locale, { maximumFractionDigits: 5 });
        const lines = coils.map((one) => layout.map(({ field, size }) => cell(one[field] / size)));
        const text = [layout.map(({ title }) => title), ...lines].map((row) => row.join('\t')).join('\n');
        const { rows, problem } = previewTable(text, 'a', 'stock');
        if (problem) return void expect(english(problem)).toMatch(/could mean/);
        for (const { field } of layout)
          coils.forEach((one, i) => expect(rows[i].read![field] / one[field]).toBeCloseTo(1, 3));
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

describe('a workbook', () => {
  const book = (rows, merged?) => xlsx({ name: 'A', rows, merged });
  const STOCK = ['Coil', 'Size', 'Weight (kg)'];
  beforeAll(() => loadWorkbookReader(book([['a']])));

  test('counts a quantity once that is merged over the rows of one part', () => {
    const rows = [
      ['Part', 'Step', 'Qty'],
      ['a', 'Laser', 500],
      ['a', 'Bend'],
    ];
    expect(readOrder(book(rows, 'C2:C3'), 'a').rows).toMatchObject([{ id: 'a', quantity: 500 }]);
  });

  test('leaves out coils that share one weight, or whose weight is a formula without a value', () => {
    const rows = [
      STOCK,
      ['a', '1x900', 900],
      ['b', '1x900'],
      ['c', '1x900', { xml: '><f>1+1</f>' }],
      ['d', '1x900', 700],
    ];
    const table = readCoils(book(rows, 'C2:C3'), 'a');
    expect(table.rows.map(({ id }) => id)).toEqual(['d']);
    expect(warningTexts(table).join('\n')).toMatch(/merged.*row 2.*row 3[^]*formula.*row 4/);
  });

  test('is read from the chosen sheet', () => {
    const sheets = xlsx(
      ...['Jan', 'Feb'].map((name, i) => ({
        name,
        rows: [
          ['Part', 'Qty'],
          ['a', i + 1],
        ],
      })),
    );
    expect(readOrder(sheets, 'a', { sheet: 'feb' }).rows[0].quantity).toBe(2);
    expect(() => readOrder(sheets, 'a', { sheet: 'Mar' })).toThrow('Choose "Jan" or "Feb"');
  });
});
