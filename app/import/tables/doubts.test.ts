// Rows and columns that could be lost or misread without a word.
import { describe, expect, test } from 'vitest';
import { word } from '../../messages/word';
import { readCoils } from '../coils';
import { readOrder } from '../order';
import { xlsx } from '../testing/tables';
import { warningTexts } from '../testing/texts';
import { previewTable } from './preview';

const byPlace = (...fields) => ({ columns: fields.map((field, i) => ({ column: `#${i + 1}`, field })) });
const ids = ({ rows }) => rows.map(({ id }) => id);
const said = (table) => warningTexts(table).join('\n');
const stock = (text, mapping?) => readCoils(text, 'a', undefined, mapping);

describe('a table without a header', () => {
  const order = '支架\tSUS304\t1.2\t50\n盖板\tDC04\t1.5\t60';
  const fields = ['id', 'material', 'thickness', 'quantity'];

  test('shows its first row as data at each step of the mapping', () => {
    for (let n = 0; n <= fields.length; n++) {
      const preview = previewTable(order, 'a', 'order', { mapping: byPlace(...fields.slice(0, n)) });
      expect(preview).toMatchObject({ headerRow: 0, rows: [{ number: 1 }, { number: 2 }] });
    }
  });

  test.each([
    order,
    '支架,,,50\n盖板,DC04,1.5,60',
    '支架;SUS304;1,2;50\n盖板;DC04;1,5;60',
    '支架,SUS304,1.2mm,50件,件\n盖板,DC04,1.5mm,60件,件',
    xlsx({
      name: 'S',
      rows: [
        ['支架', 'SUS304', 1.2, 50],
        ['盖板', 'DC04', 1.5, 60],
      ],
    }),
  ])('keeps every part: %#', (input) => {
    expect(readOrder(input, 'a', byPlace(...fields)).rows).toMatchObject([
      { id: '支架', quantity: 50 },
      { id: '盖板', quantity: 60 },
    ]);
  });

  test('keeps every coil', () => {
    const text = 'A,DC04,1.5*1250*C,钢卷\nB,DC04,2*1000*C,钢卷';
    expect(ids(stock(text, byPlace('id', 'material', 'size', 'ignore')))).toEqual(['A', 'B']);
  });

  test('has no column that is named after a value', () => {
    const columns = [
      { column: '支架', field: 'id' },
      { column: '50', field: 'quantity' },
    ];
    expect(() => readOrder(order, 'a', { columns })).toThrow(/has no header/);
  });

  test('is told from one whose header is unknown, or has a figure', () => {
    expect(ids(readOrder('ZA,ZB\na,5', 'a', byPlace('id', 'quantity')))).toEqual(['a']);
    const weekly = readOrder('Part,12\na,5', 'a', byPlace('id', 'quantity'));
    expect(ids(weekly)).toEqual(['a']);
    expect(said(weekly)).toMatch(/row 1 was taken for the header/);
  });
});

describe('a status', () => {
  test.each(['质量封锁', '待检', '在途', '03-冻结', 'In transit'])('%s leaves a coil out', (status) => {
    const table = stock(`卷号,宽度,状态,质量状态\nA,900,正常,合格\nB,900,${status},合格\nC,900,在库,${status}`);
    expect(ids(table)).toEqual(['A']);
    expect(said(table)).not.toMatch(/may be closed/);
  });

  test.each(['终止', '撤单', '手工关闭', 'Terminated'])('%s leaves a part out', (status) => {
    expect(ids(readOrder(`图号,数量,状态\na,1,未完成\nb,2,${status}`, 'a'))).toEqual(['a']);
  });

  test.each([
    ['是否冻结', '否', '是'],
    ['是否封锁', 'N', 'Y'],
    ['冻结状态', '未冻结', '已冻结'],
    ['是否可用', '是', '否'],
  ])('may be a mark under %s', (title, free, blocked) => {
    expect(ids(stock(`卷号,宽度,${title}\nA,900,${free}\nB,900,${blocked}`))).toEqual(['A']);
  });

  test('that is not known is named with its rows, even where all rows have it', () => {
    expect(said(stock('卷号,宽度,状态\nA,900,甲\nB,900,甲'))).toMatch(/"甲".*row 2 \("A"\), row 3 \("B"\)/);
    const rows = [...'PQRSTUV'].map((status) => `part${status},1,Z${status}`);
    expect(said(readOrder(['Part,Qty,Status', ...rows].join('\n'), 'a'))).toMatch(/"ZV".*row 8/);
  });
});

describe('a stock list', () => {
  const coil = (titles, cells) => `卷号,材质,规格,${titles}\nA,DC04,1.5*1250,${cells}`;
  const asked = (text, language = 'en') =>
    word(previewTable(text, 'a', 'stock').problem, { language, units: 'mm', ui: 'cli' });

  test.each([
    '材质,厚度(丝),宽度,重量(斤)\nDC04,80,1250,5000',
    '材质,厚度,宽度,重量\nDC04,80丝,1250,5000斤',
    '材质,规格,数量,单位\nDC04,80丝*1250,5000,斤',
  ])('may be in 丝 and 斤: %j', (text) => {
    expect(stock(text).rows).toMatchObject([{ thickness: 0.8, width: 1250, mass: 2500 }]);
  });

  test.each([
    ['重量(t)', '已分配(t)'],
    ['结存重量(t)', '已分配(t)'],
    ['重量(t)', '甲方暂借(t)'],
  ])('with %s is offered to deduct %s', (whole, column) => {
    const text = coil(`${whole},${column}`, '5,3');
    expect(asked(text)).toContain(`${column}=deducted`);
    expect(stock(text, { columns: [{ column, field: 'deducted' }] }).rows[0].mass).toBe(2000);
  });

  test.each([
    ['含税单价(元/吨)', '4800'],
    ['不含税单价', '4800'],
    ['含税价', '4800'],
    ['单价(含税)', '4800'],
    ['单价（含税，元/吨）', '4800'],
    ['单价(万元/吨)', '0.48'],
    ['单价 万元/吨', '0.48'],
    ['单价(千元/吨)', '4.8'],
    ['单价(元/斤)', '2.4'],
    ['Price excl. VAT', '4800'],
    ['含税单价,未税价,含税金额,含税', '5424,4800,27120,是'],
  ])('has its price under %s', (titles, cells) => {
    const [row] = stock(coil(`重量(t),${titles}`, `5,${cells}`)).rows;
    expect(row).toMatchObject({ price: 4.8, mass: 5000 });
  });

  test('is asked about each column to deduct, and an order may have several too', () => {
    const text = coil('重量(t),已出库(t),已分配(kg)', '5,1,3000');
    const deducted = (...names) => ({ columns: names.map((column) => ({ column, field: 'deducted' })) });
    expect(() => stock(text, deducted('#5'))).toThrow(/已分配.*taken off/);
    expect(stock(text, deducted('#5', '#6')).rows[0].mass).toBe(1000);
    expect(readOrder('Part,Qty,Shipped,Allocated\na,50,20,5', 'a', deducted('#3', '#4')).rows[0].quantity).toBe(25);
  });

  test('is asked about in Chinese with answers that a shell keeps apart', () => {
    expect(asked(coil('重量(t),已分配(t)', '5,3'), 'zh-CN')).toContain('=deducted" 或 "stock:已分配(t)=ignore" ');
  });

  test('shows its subtotals as skipped, and no answer as given, while a question is open', () => {
    const { rows, columns } = previewTable(`${coil('重量(t),已分配(t)', '5,3')}\n小计,,,5,3`, 'a', 'stock');
    expect(rows.map(({ skipped }) => skipped)).toEqual([false, true]);
    expect(columns.filter(({ undecided }) => undecided)).toMatchObject([{ title: '已分配(t)' }]);
  });
});
