// Tables as plants of several countries write them. Each is read rightly, with its guesses said, or is asked about.
import { describe, expect, test } from 'vitest';
import { InputError } from '../../model/errors';
import { readCoils } from '../coils';
import { readOrder } from '../order';
import { warningTexts } from '../testing/texts';
import { checkingChinese } from '../testing/translation';
import { previewTable } from './preview';

const INCH = 25.4;
const POUND = 0.45359237;
/** Millimetres of strip in so many kilograms. */
const length = (kilograms, thickness, width, density = 7850) => (kilograms / (thickness * width * density)) * 1e9;
const coil = (kilograms, thickness = 1.5, width = 1250) => ({
  thickness,
  width,
  length: length(kilograms, thickness, width),
});
const american = (pounds, inches = 0.06, width = 48) => coil(pounds * POUND, inches * INCH, width * INCH);

function expectRows(kind, text, wanted, warning?, mapping?) {
  const table = checkingChinese(() =>
    kind === 'stock' ? readCoils(text, 'a', undefined, mapping) : readOrder(text, 'a', mapping),
  );
  const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) <= 0.005 * value, `about ${value}`);
  const loosely = (row) =>
    Object.entries(row).map(([key, value]) => [key, typeof value === 'number' ? near(value) : value]);
  const found = table.rows.map((row, i) => Object.keys(wanted[i] ?? row).map((key) => [key, row[key]]));
  expect(found).toEqual(wanted.map(loosely));
  if (warning) expect(warningTexts(table).join('\n')).toMatch(warning);
}

describe('a stock list', () => {
  test.each<[string, object[], RegExp?]>([
    ['钢卷号,材质,规格,净重/t\nA,SPCC,1.5*1250*C,7.2', [coil(7200)]],
    [
      '卷号,材质,厚度/mm,宽度/mm,毛重/kg,净重/kg\nA,Q235B,1.5,1250,7300,7200',
      [coil(7200)],
      /"净重\/kg" was read in preference to "毛重\/kg"/,
    ],
    [
      '卷号,材质,规格,期初重量,本期入库重量,本期出库重量,期末重量\nA,SPCC,1.5×1250,7.2,0,5,2.2',
      [coil(2200)],
      /read as t/,
    ],
    ['卷号,材质,规格,库存重量(t),可用重量(t)\nA,SPCC,1.5×1250,7.2,3', [coil(3000)], /可用重量.*preference/],
    ['卷号,材质,规格,长度(m),剩余重量(kg)\nA,SPCC,1.5×1250,800,500', [coil(500)], /剩余重量.*preference to "长度/],
    [
      '卷号,材质,规格,单位,数量\nA,SPCC,1.5*1250,吨,7.2\nB,SPCC,1.5*1250,KG,900\nC,SPCC,1.5*1250,米,40\nD,SPCC,1.5*1250,张,20',
      [coil(7200), coil(900), { length: 40_000 }],
      /no amount: row 5/,
    ],
    ['卷号,材质,规格,单位,数量,重量\nA,SPCC,1.5*1250,卷,1,7.2', [coil(7200)]],
    ['卷号,材质,规格,件数,重量(吨)\nA,SPCC,1250*1.5*C,1,7.2', [coil(7200)]],
    ['卷号,材质,规格型号,重量(ton)\nA,SGCC,T1.5*W1250*C,7.2', [coil(7200)]],
    [
      '库存表,,,,,\n卷号,材质,规格,入库,,结存,\n,,,件数,重量,件数,重量\n,,,,(吨),,(吨)\nA,SPCC,1.5*1250*C,1,7.2,1,2',
      [coil(2000)],
    ],
    ['卷号,材质,厚度,宽度,长度,重量(t)\nA,SPCC,1.5,1250,C,7.2\nB,SPCC,1.5,1250,2500,2', [coil(7200)], /no coil: row 3/],
    [
      '卷号,材质,厚度,宽度,长度(mm),重量(t)\nA,SPCC,1.5,1250,0,7.2\nB,SPCC,1.5,1250,2500,2',
      [coil(7200)],
      /no coil: row 3/,
    ],
    [
      '卷号,材质,规格,重量(t)\nA,SPCC,1.5*1250,7\nB,SPCC,1.5*1250,2\n,,,9\n制表人：甲,,,',
      [coil(7000), coil(2000)],
      /skipped: row 4, 5/,
    ],
    ['卷号,材质,规格,重量(t),状态\nA,SPCC,1.5*1250,7,正常\nB,SPCC,1.5*1250,2,冻结', [coil(7000)], /blocked.*row 3/],
    [
      '卷号,材质,公称厚度,实际厚度,宽度,锌层重量(g/m2),重量(t)\nA,DX51D+Z,1.5,1.42,1250,120,7',
      [coil(7000)],
      /preference to "实际厚度"/,
    ],
    [
      '卷号 Coil No.,牌号 Grade,厚度 Thickness (mm),宽度 Width (mm),净重 N.W. (MT)\nA,DC01,1.5,1250,7.2',
      [{ id: 'A', ...coil(7200) }],
    ],
    ['卷號,材質,規格,淨重(KG)\nA,SECC,1.5x1250,7200', [coil(7200)]],
    ['卷号,材质,规格,重量(kg)\nA,5052-H32,2*1250,2000', [{ length: length(2000, 2, 1250, 2680) }]],
    ['卷号,材质,规格,重量(t)\nA,镀铝锌DX51D+AZ,1.5*1250,7', [coil(7000)]],
    [
      'Coil-Nr.;Güte;Dicke;Breite;Bruttogewicht;Nettogewicht;Restgewicht\nA;DC01;1,5;1.250;7.300;7.200;1.200',
      [coil(1200)],
      /"Restgewicht" was read in preference/,
    ],
    ['Charge;Werkstoff;Abmessung;Frei verfügbar;ME\n7;S235JR;1,50 x 1.250,00 mm;7.200,000;KG', [coil(7200)]],
    [
      'Bundnr;Güte;Banddicke;Bandbreite;Gewicht in t;Preis €/100 kg\nA;DD11;1,5;1250;7,200;92',
      [{ ...coil(7200), price: 0.92 }],
    ],
    [
      'Coil;Werkstoff;Dicke;Breite;Gewicht\n;;mm;mm;to\nA;1.4301;1,5;1250;7,2\nSumme 1.4301;;;;7,2',
      [{ length: length(7200, 1.5, 1250, 7900) }],
    ],
    ['Bobine;Nuance;Épaisseur (mm);Largeur (mm);Poids net (kg)\nA;DC01;1,5;1250;7 200', [coil(7200)]],
    [
      'Tag,Grade,Thickness,Width,Net Wt (lbs),PIW\nA,CS-B,.060,48,"18,500",385',
      [american(18_500)],
      /"Thickness" names no unit, and was read as inches/,
    ],
    ['Tag,Grade,Size,Weight\nA,A36,"3/16"" x 48"" x Coil",18500', [american(18_500, 0.1875)], /read as lb/],
    ['Tag,Grade,Size,Lbs\nA,CRS,16 GA X 48 X COIL,18500', [american(18_500, 0.0598)]],
    ['Tag,Grade,Gauge,Width,Weight\nA,CRS,0.060,"48""",18500', [american(18_500)]],
    [
      'Tag,Grade,Gauge,Width,LF\nA,CRS,16,48,900\nB,G90,16,48,900\nC,304,16,48,900\nD,3003-H14,16,48,900',
      [0.0598, 0.0635, 0.0625, 0.0508].map((inches) => ({
        thickness: inches * INCH,
        width: 48 * INCH,
        length: 274_320,
      })),
    ],
    ['Tag,Material,Grade,Ga,Width (in),Length (ft)\nA,Galvanized,CS-B,20,48,900', [{ thickness: 0.0396 * INCH }]],
    ['Tag,Grade,Gauge,Decimal Thickness,Width,Wt (lb)\nA,CRS,16,0.057,48,18500', [american(18_500, 0.057)]],
    [
      'Tag,Grade,Thk (in),Width (in),Orig Wt,Current Wt\nA,CRS,0.06,48,18500,4000',
      [american(4000)],
      /preference to "Orig Wt"/,
    ],
    [
      'Tag,Grade,Thk (in),Width (in),Qty On Hand,UOM,Cost ($/cwt)\nA,CRS,0.06,48,185,CWT,52',
      [{ ...american(18_500), price: 1.1464 }],
    ],
    [
      'Tag #,Grade,Thk (in),Width (in),Coil OD,Coil ID\nA,CRS,0.06,48,50,20\nB,CRS,0.06,48,50,20',
      [{ id: 'A', length: 698_200 }, { id: 'B' }],
    ],
    [
      'Tag,Form,Grade,Thk (in),Width (in),Weight (lb)\nA,Coil,CRS,0.06,48,9000\nB,Sheet,CRS,0.06,48,2000',
      [american(9000)],
      /no coil/,
    ],
    ['Coil,Grade,Thickness,Width,Weight (lb/ft),Length (ft)\nA,CRS,0.06,48,9.8,900', [{ length: 274_320 }]],
    ['Coil,Grade,Thickness,Width,Weight,Length\nA,DC04,1.5,1250,36800,2500', [{ length: 2_500_000 }]],
    [
      'Coil,Grade,Thickness,Width,Weight\nA,DC04,1.5,1250,8400\nB,DC04,1.5,1250,35',
      [coil(8400), coil(35)],
      /read as kg/,
    ],
    [
      'Coil,Grade,Thickness,Width,Weight (kg)\nA,DC04,1.5,1250,0\nB,DC04,1.5,1250,#REF!\nC,DC04,1.5,1250,n/a\nD,DC04,1.5,1250,-4',
      [{ length: 0 }],
      /error: row 3[^]*row 4.*row 5/,
    ],
    ['Coil,Grade,Thickness,Width,Weight (t)\nA,DC04,1.5,1250,120', [coil(120_000)], /unusual/],
    ['coilNo,grade,thicknessMm,widthMm,netWeightKg\nA,DC04,1.5,1250,7200', [coil(7200)]],
    ['Coil,Grade,Thickness,Width\nA,any,1.5,1250', [{ material: undefined, length: undefined }], /unlimited/],
    ['Tag,Grade,Gauge,Width,Lbs\nA,CRS,16,48,9000\nB,A36,0.25,48,9000', [american(9000, 0.0598), american(9000, 0.25)]],
    ['Tag,Grade,Gauge,Width,Lbs\nA,CRS,.057 MIN,48,9000', [american(9000, 0.057)]],
    ['Coil;Güte;Dicke;Breite;Gewicht (kg)\nA;DC04;1,5;1250;84-\nB;DC04;1,5;1250;840', [coil(840)], /no amount: row 2/],
    ['Coil;Lager;Dicke;Breite;Menge;ME\nA;100;1,5;1250;7200;kg', [{ location: '100', ...coil(7200) }]],
    ['Coil;Abmessung;Gewicht kg\nA;1,500 x 1.250,00;7200', [coil(7200)]],
    ['Coil,Size,Qty,UOM,Price\nA,1.5x1250,7.2,t,920\nB,1.5x1250,900,kg,0.8', [{ price: 0.92 }, { price: 0.8 }]],
    [
      'Coil;Breite;Gewicht kg;Dicke;Preis;PE\nA;1250;900;1,5;920;1.000\nB;1250;900;1,5;80;100 kg',
      [{ price: 0.92 }, { price: 0.8 }],
    ],
    ['Coil,Thickness,Width,Length (m)\nA,1.5,900,1.234', [{ length: 1234 }]],
    ['Coil,Width,PE,Price/kg\nA,1250,80,3', [{ price: 3 }]],
    ['Coil,Size,Mg,$/t,Weight (kg)\nA,1.5x1250,2.5,920,7200', [{ ...coil(7200), price: 0.92 }]],
    ['Lot,Width\n7,1250\n8,1250', [{ id: '7', heat: '7' }, { id: '8' }]],
    ['Lot,Width\n7,1250\n7,900', [{ id: 'w1250', heat: '7' }, { id: 'w900' }]],
    [
      'Coil,Width,Status,Hold\nA,900,OK,N\nB,900,QC,\nC,900,OK,Y',
      [{ id: 'A' }, { id: 'B' }],
      /row 4[^]*"QC" under "Status".*row 3/,
    ],
    ['Coil,Width,Remark\nA,900,on hold', [{ id: 'A' }], /may be closed or blocked/],
    [
      'Coil,Grade,Thickness,Width\nA,,1.5,900\nB,DC04,-,900',
      [{ material: undefined }, { thickness: undefined }],
      /matches any/,
    ],
    ['材质,规格,件数,件重,总重量\nDC01,1.5*1250*C,3,8,24', [coil(24_000)], /"件数" is above 1 in row 2/],
  ])('%j', (text, rows, warning) => expectRows('stock', text, rows, warning));
});

describe('an order', () => {
  const part = (quantity, thickness?) => ({ id: 'a', quantity, thickness });

  test.each<[string, object[], RegExp?]>([
    ['图号,材质,板厚,数量,单重/kg,总重/t\na,SPCC,1.5,500,0.8,0.4', [part(500, 1.5)]],
    ['图号,数量,总重/t\na,500,0.4', [part(500)]],
    ['序号,图号,单台用量,台数\n1,a,2,500', [part(1000)], /multiplied/],
    ['图号,数量/台,总数量\na,2,1000', [part(1000)], /preference/],
    ['图号,订单数量,已交数量,未交数量,库存数量\na,5000,4200,800,30', [part(800)], /"未交数量" was read/],
    ['图号,材质,规格,数量\na,SPCC,1.5*200*300,500', [part(500, 1.5)], /taken from "规格"/],
    ['图号,材质,规格,数量\na,SPCC,δ=2,1.2万', [part(12_000, 2)]],
    ['图号,材质,规格,数量\na,SPCC,200*300,5', [part(5)]],
    ['图号,材料,数量\na,SPCC t1.5,5', [part(5)], /may give a thickness/],
    ['材质：SPCC,\n图号,数量\na,5', [part(5)], /may give a thickness or a grade/],
    [
      'Pos;Teilenummer;Bestellmenge;Geliefert;Offene Menge;ME;Materialstärke\n10;a;5.000;3.800;1.200;Stk;1,5',
      [part(1200, 1.5)],
    ],
    ['Line,Part #,Rev,Qty Ordered,Qty Shipped,Balance Due,Due Date\n1,a,2,"5,000","4,200",800,3/4/2025', [part(800)]],
    ['Part,Qty,Unit Price,Total\na,500,2,1000', [part(500)]],
    ['Part,Material,Gauge,Qty\na,304 SS,18,5', [part(5, 1.27)]],
    [
      'Part,Material,Thickness,Qty\na,A36,3/16,5\nb,A36,0.25,5\nc,A36,16 ga,5',
      [part(5, 4.7625), { thickness: 6.35 }, { thickness: 1.519 }],
    ],
    ['Part,Qty,Status\na,5,Open\nb,7,Cancelled', [part(5)], /closed.*row 3/],
    [
      'Part,Qty\na,5\ntotal station arm,7\nDC04 total,12\nGrand Total,12',
      [part(5), { quantity: 7 }],
      /skipped: row 4, 5/,
    ],
    ['Part,Qty,Material\na,5,DC04\nb,0,DC04\na,3,dc 04', [part(8)], /not above 0: row 3 \("b"\)/],
    ['Part,Qty,Thickness\na,5,', [part(5)], /"Thickness" is empty in row 2/],
    ['Part,Qty,Thickness\na,5,any\nb,5,2', [part(5), { thickness: 2 }]],
    ['Part,Qty\na,5.000\nb,1500.000', [part(5), { quantity: 1500 }]],
    ['Part,Qty,Grade,Thickness\na,5,S235JR,8', [part(5, 8)]],
    ['Order,Part,Qty\n70412,a,5', [part(5)]],
    ['Auftrag;Teil;Menge\n1004471;a;5', [part(5)]],
    ['Part;Qty;Épaisseur\na;5;8/10', [part(5, 0.8)]],
    [
      'Part,Op,Qty\na,10,5\na,20,5\na,10,5\na,20,5\nb,10,5',
      [part(10), { quantity: 5 }],
      /further operation.*row 3.*row 5/,
    ],
    ['Part,Qty,Angle\na,5,0', [{ rotations: [0] }]],
    ['File,Reference,Qty\na.dxf,PO 7,5', [part(5)]],
    ['Part,Qty,Bend Angle\na,5,90', [{ rotations: undefined }]],
    ['Part;Qty;Rotations\na;5;0,180', [{ rotations: [0, 180] }]],
  ])('%j', (text, rows, warning) => expectRows('order', text, rows, warning));
});

describe('a question, and its answer', () => {
  const as = (column, field, unit?) => ({ columns: [{ column, field, unit }] });
  const unit = (column, chosen) => as(column, undefined, chosen);
  const HEAD = 'Coil,Grade,Thickness,Width';

  test.each<[string, string, RegExp, object, object[]]>([
    ['stock', `${HEAD},LABST\nA,DC04,1.5,1250,7200`, /"LABST" may be what is left/, as('labst', 'mass'), [coil(7200)]],
    [
      'stock',
      `${HEAD},Qty\nA,DC04,1.5,1250,400`,
      /"Qty" may be what is left/,
      as('Qty', 'length', 'm'),
      [{ length: 400_000 }],
    ],
    [
      'stock',
      `${HEAD},Weight (kg),Balance\nA,DC04,1.5,1250,7200,300`,
      /"Balance" and "Weight \(kg\)"/,
      as('Balance', 'mass'),
      [coil(300)],
    ],
    [
      'stock',
      `${HEAD},Weight (t),Used\nA,DC04,1.5,1250,7.2,7`,
      /"Used" may still have to be taken off/,
      as('Used', 'deducted'),
      [coil(200)],
    ],
    [
      'stock',
      `${HEAD},Weight (kg)\nA,DC04,1.5,1250,`,
      /no row that can be used/,
      as('#5', 'ignore'),
      [{ length: undefined }],
    ],
    [
      'stock',
      `${HEAD},Weight (tons)\nA,DC04,1.5,1250,5`,
      /unit "ton"/,
      unit('Weight (tons)', 'short-ton'),
      [coil(10_000 * POUND)],
    ],
    [
      'stock',
      `${HEAD},Weight (kg)\nA,XQ7,1.5,1250,900`,
      /density of "XQ7"/,
      { densities: [{ grade: 'xq 7', density: 3925 }] },
      [{ ...coil(1800), density: 3925 }],
    ],
    [
      'stock',
      `${HEAD},Length (m)\nA,DC04,?,1250,9\nB,DC04,2,1250,9`,
      /"Thickness" has no value in row 2/,
      { blanks: 'skip' },
      [{ id: 'B' }],
    ],
    [
      'stock',
      `${HEAD},Length (ft)\nA,CRS,10,48,900`,
      /10 mm or 10 ga/,
      unit('Thickness', 'ga'),
      [{ thickness: 0.1345 * INCH }],
    ],
    [
      'stock',
      `${HEAD},Weight\nA,CRS,0.25,48,18500`,
      /0.25 in or 0.25 mm/,
      unit('Thickness', 'in'),
      [american(18_500, 0.25)],
    ],
    [
      'stock',
      'Coil,Gauge,Width (in)\nA,16,48',
      /depends on the metal/,
      unit('Gauge', 'ga-stainless'),
      [{ thickness: 1.5875 }],
    ],
    [
      'stock',
      'Coil,Sorta,Thickness,Width,Weight (kg)\nA,AlMg3,2,1250,900',
      /"Sorta" may be the grade/,
      as('Sorta', 'material'),
      [{ density: 2660 }],
    ],
    [
      'stock',
      'Coil,Grade,Tloušťka,Width\nA,DC04,1.5,1250',
      /may be the thickness/,
      as('Tloušťka', 'thickness'),
      [{ thickness: 1.5 }],
    ],
    ['stock', 'Coil,Size,t\nA,1.5x1250,7.2', /"t" contradicts "Size"/, as('t', 'mass', 't'), [coil(7200)]],
    [
      'stock',
      'Tag,Description,Lbs\nA,CRS .060 X 48 COIL,18500',
      /no header/,
      as('Description', 'size'),
      [american(18_500)],
    ],
    ['order', 'Part,Qty,Thickness\na,5,n/a', /"Thickness" has no value/, { blanks: 'any' }, [{ thickness: undefined }]],
    ['order', 'Part,Qty,Material\na,5,#N/A\nb,5,DC04', /"Material" has no value/, { blanks: 'skip' }, [{ id: 'b' }]],
    ['order', 'Part,Qty\na,\nb,5', /"a" has no quantity/, { blanks: 'skip' }, [{ id: 'b' }]],
    [
      'order',
      'Part,Order Qty,Shipped\na,5000,4200',
      /"Shipped" may still/,
      as('Shipped', 'deducted'),
      [{ quantity: 800 }],
    ],
    ['order', '图号,数量,台数\na,2,500', /multiplied by "台数"/, as('台数', 'sets'), [{ quantity: 1000 }]],
    ['order', '图号,单台数量\na,2', /for one set/, as('单台数量', 'quantity'), [{ quantity: 2 }]],
    [
      'order',
      '图号,订单数量,计划数量\na,500,300',
      /may mean the same/,
      as('计划数量', 'quantity'),
      [{ quantity: 300 }],
    ],
    [
      'order',
      'Part,Qty,Qty to laser\na,500,300',
      /may mean the same/,
      as('Qty to laser', 'quantity'),
      [{ quantity: 300 }],
    ],
    ['order', 'Part,Qty,Total\na,2,1000', /may mean the same/, as('Total', 'quantity'), [{ quantity: 1000 }]],
    [
      'order',
      'Part;Qty;Thickness\na;5.000;1.5',
      /5 pcs or 5000 pcs/,
      { decimalMark: ',' },
      [{ quantity: 5000, thickness: 1.5 }],
    ],
    [
      'order',
      'Part,Qty,Thickness\na,5,16\nb,5,14',
      /16 mm or 16 ga/,
      unit('Thickness', 'mm'),
      [{ thickness: 16 }, { thickness: 14 }],
    ],
    ['order', 'Part,Qty,Due\na,5,20270112', /"Due" and "Qty"/, as('Due', 'ignore'), [{ quantity: 5 }]],
    [
      'order',
      'Part,Qty,Thk\na,5,2\nb,5,\nc,5,3\nd,5,',
      /no value in row 3, 5/,
      { blanks: 'above' },
      [2, 2, 3, 3].map((thickness) => ({ thickness })),
    ],
    ['order', '图号,单台数量,单位\na,2,件', /for one set/, unit('单台数量', '50pcs'), [{ quantity: 100 }]],
    ['stock', `${HEAD},Weight (qq)\nA,DC04,1.5,1250,100`, /unit "qq"/, unit('#5', '45.4kg'), [coil(4540)]],
    [
      'stock',
      `${HEAD},Weight got,Weight left over\nA,DC04,1.5,1250,900,300`,
      /"Weight left over" may/,
      as('#6', 'mass'),
      [coil(300)],
    ],
    ['order', 'Part,Qty,Angle\na,5,45', /allowed rotations/, as('Angle', 'ignore'), [{ rotations: undefined }]],
    ['order', 'Part;Qty;Rotations\na;5;22,5', /not a clear list/, { decimalMark: ',' }, [{ rotations: [22.5] }]],
    [
      'order',
      'Díl,Počet\na,5',
      /no header/,
      {
        columns: [
          { column: 'Díl', field: 'id' },
          { column: 'Počet', field: 'quantity' },
        ],
      },
      [{ id: 'a', quantity: 5 }],
    ],
    [
      'order',
      '5,a,x\n7,b,y',
      /no header/,
      {
        headerRow: 0,
        columns: [
          { column: '#2', field: 'id' },
          { column: '#1', field: 'quantity' },
        ],
      },
      [{ quantity: 5 }, { id: 'b' }],
    ],
    ['stock', `${HEAD},Weight (kg)\nA,DC04,1.5,1250,8.400`, /8.4 kg or 8400 kg/, { decimalMark: ',' }, [coil(8400)]],
    ['stock', `${HEAD},Weight\nA,CS-B,1.5,1250,9000`, /9000 kg or 9000 lb/, unit('Weight', 'lb'), [coil(9000 * POUND)]],
    [
      'order',
      'Part,Qty,OBMNG\na,500,500\nb,700,90',
      /"OBMNG" and "Qty"/,
      as('OBMNG', 'quantity'),
      [{}, { quantity: 90 }],
    ],
    ['order', 'Part,Qty,Blank Thickness\na,5,2', /may be the thickness/, as('#3', 'thickness'), [{ thickness: 2 }]],
    ['order', 'Part,Qty,Size\na,5,1.5x200', /may be the thickness/, as('Size', 'size'), [{ thickness: 1.5 }]],
  ])('%s %j', (kind, text, question, answer, rows) => {
    expect(() => expectRows(kind, text, rows)).toThrow(InputError);
    expect(() => expectRows(kind, text, rows)).toThrow(question);
    expect(previewTable(text, 'a', kind).columns.length).toBeGreaterThan(0);
    expectRows(kind, text, rows, undefined, answer);
  });
});
