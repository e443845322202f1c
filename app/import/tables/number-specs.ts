import { KG_PER_M3_IN, KILOGRAMS_IN, MILLIMETRES_IN } from '../../common/units';
import { MAX_QUANTITY } from '../../model/parse';

/** A kind of number in a table. */
export interface NumberSpec {
  /** How many of the model's unit each written unit is. */
  units: Map<string, number>;
  /** What a number without a unit may be in. Of several, the range must rule out all but one. */
  bare: string[];
  /** The plausible values, in the model's unit. */
  range: [min: number, max: number];
  whole?: boolean;
  /** A value as a user would type it, for messages. A count needs none. */
  example?: string;
}

function unitsOf(table: Record<string, number>): Map<string, number> {
  return new Map(
    Object.entries(table).flatMap(([names, factor]) => names.split(' ').map((name) => [name, factor] as const)),
  );
}

const LENGTHS = unitsOf({
  'mm millimetre millimetres millimeter millimeters 毫米': MILLIMETRES_IN.mm,
  'cm 厘米 公分': MILLIMETRES_IN.cm,
  'm metre metres meter meters 米': MILLIMETRES_IN.m,
  km: MILLIMETRES_IN.km,
  'in inch inches " 英寸': MILLIMETRES_IN.inch,
  "ft foot feet ' 英尺": MILLIMETRES_IN.foot,
});

const MASSES = unitsOf({
  'kg kgs kilogram kilograms 千克 公斤': KILOGRAMS_IN.kg,
  't mt tonne tonnes 吨': KILOGRAMS_IN.t,
  'lb lbs 磅': KILOGRAMS_IN.lb,
});
const PER_MASS = new Map([...MASSES].map(([unit, kilograms]) => [`/${unit}`, 1 / kilograms]));

function millimetres(min: number, max: number, example: string): NumberSpec {
  return { units: LENGTHS, bare: ['mm'], range: [min, max], example };
}

export const COUNT: NumberSpec = {
  units: unitsOf({
    'pcs pc pieces piece ea each x off st stk units 件 个 片 只 块 套': 1,
    'k 千': 1000,
    '万 万件': 10_000,
  }),
  bare: ['pcs'],
  range: [1, MAX_QUANTITY],
  whole: true,
};
export const THICKNESS = millimetres(0.01, 60, '1.5 mm');
export const WIDTH = millimetres(10, 5000, '1250 mm');
export const DIAMETER = millimetres(100, 5000, '508 mm');
export const LENGTH: NumberSpec = { units: LENGTHS, bare: ['m', 'mm'], range: [2000, 2e7], example: '850 m' };
export const MASS: NumberSpec = { units: MASSES, bare: ['kg', 't'], range: [40, 50_000], example: '8400 kg' };
export const PRICE: NumberSpec = { units: PER_MASS, bare: ['/kg', '/t'], range: [0.15, 150], example: '0.92/kg' };
export const DENSITY: NumberSpec = {
  units: unitsOf({ ...KG_PER_M3_IN, 'kg/dm3 t/m3': KG_PER_M3_IN['g/cm3'] }),
  bare: ['kg/m3', 'g/cm3'],
  range: [500, 25_000],
  example: '7850 kg/m3',
};

/** A written unit in the form in which `units` lists it. */
export function normalUnit(written: string): string {
  return written
    .replace(/per |每/, '/')
    .replace(/^in (?=\S)/, '')
    .replace(/[\s.^]/g, '');
}
