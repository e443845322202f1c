import { KG_PER_M3_IN, KILOGRAMS_IN, MILLIMETRES_IN } from '../../common/units';
import { MAX_QUANTITY } from '../../model/parse';
import { GAUGE_UNITS } from './gauges';
import type { TableField } from './mapping';
import { plain, withoutCurrency } from './numbers';

export type Range = readonly [min: number, max: number];

/** A kind of number in a table. */
export interface NumberSpec {
  /** How many of the model's unit each unit is. */
  units: Map<string, number>;
  /** The units that the user may choose. */
  choices: string[];
  /** No value outside is accepted. In the model's unit. */
  possible: Range;
  /** Tells two readings of a column apart, and is warned of where it is left. */
  usual: Range;
  /** A value as a user would type it, for messages. A count needs none. */
  example?: string;
}

/** Each unit, and the other ways to write it. `ton` is a tonne or a short ton, by the country. */
const SPELLINGS = {
  mm: 'millimetre millimetres millimeter millimeters 毫米',
  cm: '厘米 公分',
  m: 'metre metres meter meters mtr mtrs lfm lm 米',
  km: '千米 公里',
  µm: 'μm um micron microns 微米',
  丝: '絲 丝米 忽米',
  in: 'inch inches " zoll pulg pulgadas 英寸',
  mil: 'mils thou',
  ft: "foot feet ' lf lft linft 英尺",
  ga: 'gauge gage',
  kg: 'kgs kilo kilos kilogram kilograms kilogramm 千克 公斤',
  斤: '市斤',
  t: 'mt to tonne tonnes tonnen metricton metrictons 吨 噸 公吨 公噸',
  ton: 'tons',
  'short-ton': 'shortton shorttons nt netton nettons',
  lb: 'lbs pound pounds # 磅',
  cwt: '100lb 100lbs',
  '100kg': 'qli quintal quintals quintali',
  pcs: 'pc pce piece pieces ea each x off nos st stk stck stück stuck units set sets satz 件 个 片 只 块 套 张 台',
  k: 'kpcs tsd tsdst tsdstk tsdstück 千 千件 千个 千片 千只',
  万: '万件 万个 万片 万只',
  coil: 'coils roll rolls rolle 卷',
  '万/t': '',
  'k/t': '',
  'kg/m3': '千克/立方米',
  'g/cm3': 'g/cc kg/dm3 t/m3 克/立方厘米 吨/立方米',
  'lb/in3': '',
};

const UNIT_OF = new Map(
  Object.entries(SPELLINGS).flatMap(([unit, others]) =>
    [unit, ...others.split(' ').filter(Boolean)].map((spelling) => [spelling, unit] as const),
  ),
);

export const IMPERIAL_UNITS = ['in', 'mil', 'ft', 'lb', 'short-ton', 'ga', ...GAUGE_UNITS];
export const METRIC_UNITS = ['mm', 'cm', 'm', 'km', 'µm', '丝', 'kg', '斤', 't'];

export function isUnit(word: string): boolean {
  return UNIT_OF.has(word);
}

/** A written unit by its symbol. What is not known stays as it is, to be refused. */
export function normalUnit(written: string): string {
  const text = withoutCurrency(plain(written))
    .replace(/^(单位|unit|einheit) ?:|^in (?=\S)/, '')
    .replace(/(per|pro|je) |每/, '/')
    .replace(/[\s^]|(?<!\d)\.|\.(?!\d)/g, '');
  return (
    UNIT_OF.get(text) ?? text.replace(/(?<=^|\/)100lbs?|(?<=^|[/\d])[^/\d]+/g, (part) => UNIT_OF.get(part) ?? part)
  );
}

const { mm, cm, m, km, µm, inch, mil, foot } = MILLIMETRES_IN;
const { kg, t, lb } = KILOGRAMS_IN;
const LENGTHS = new Map(Object.entries({ mm, cm, m, km, µm, in: inch, mil, ft: foot }));
const MASSES = new Map(
  Object.entries({ kg, t, lb, 'short-ton': 2000 * lb, cwt: 100 * lb, '100kg': 100 * kg, 斤: kg / 2 }),
);
const ACROSS = ['mm', 'cm', 'm', 'in'];

export const COUNT: NumberSpec = {
  units: new Map(Object.entries({ pcs: 1, k: 1000, 万: 10_000 })),
  choices: ['pcs', 'k', '万'],
  possible: [-MAX_QUANTITY, MAX_QUANTITY],
  usual: [-MAX_QUANTITY, MAX_QUANTITY],
};
export const THICKNESS: NumberSpec = {
  units: new Map([...LENGTHS, ['丝', mm / 100]]),
  choices: ['mm', 'in', 'mil', 'µm', '丝', 'ga', ...GAUGE_UNITS],
  possible: [0.01, 60],
  usual: [0.1, 25.4],
  example: '1.5 mm',
};
export const WIDTH: NumberSpec = {
  units: LENGTHS,
  choices: ACROSS,
  possible: [10, 5000],
  usual: [20, 2500],
  example: '1250 mm',
};
export const DIAMETER: NumberSpec = { ...WIDTH, possible: [100, 5000], usual: [250, 3000], example: '508 mm' };
export const LENGTH: NumberSpec = {
  units: LENGTHS,
  choices: ['m', 'mm', 'km', 'ft', 'in'],
  possible: [0, 2e8],
  usual: [2000, 2e7],
  example: '850 m',
};
export const MASS: NumberSpec = {
  units: MASSES,
  choices: ['kg', 't', 'lb', 'short-ton', '100kg', 'cwt', '斤'],
  possible: [0, 500_000],
  usual: [40, 45_000],
  example: '8400 kg',
};
export const PRICE: NumberSpec = {
  units: new Map([
    ...[...MASSES].map(([unit, kilograms]) => [`/${unit}`, 1 / kilograms] as const),
    ['k/t', 1000 / t],
    ['万/t', 10_000 / t],
  ]),
  choices: ['/kg', '/100kg', '/t', '/lb', '/cwt', '/short-ton', '万/t'],
  possible: [0, 1e5],
  usual: [0.15, 150],
  example: '0.92/kg',
};
export const DENSITY: NumberSpec = {
  units: new Map(Object.entries(KG_PER_M3_IN)),
  choices: Object.keys(KG_PER_M3_IN),
  possible: [500, 25_000],
  usual: [500, 25_000],
  example: '7850 kg/m3',
};

/** The fields that hold one number each. What is deducted is of the kind that it is taken off. */
export const NUMBER_SPECS: Partial<Record<TableField, NumberSpec>> = {
  quantity: COUNT,
  sets: COUNT,
  thickness: THICKNESS,
  width: WIDTH,
  length: LENGTH,
  mass: MASS,
  outerDiameter: DIAMETER,
  innerDiameter: DIAMETER,
  price: PRICE,
  density: DENSITY,
};

/** A multiple of a unit, such as `120pcs` or `/1000kg`, as its factor and that unit. `1.000kg` is unclear, and none. */
export function splitMultiple(unit: string): [factor: number, unit: string] {
  const [, per, factor, base] = /^(\/?)(0\.\d*[1-9]|[1-9]\d*(?:\.(?!\d{3}\D)\d+)?)([^\d.,].*)$/.exec(unit) ?? [];
  return factor ? [per ? 1 / Number(factor) : Number(factor), per + base] : [1, unit];
}

/** How many of the model's unit a unit or a multiple of one is. */
export function unitSize({ units }: NumberSpec, unit: string): number | undefined {
  const [factor, base] = splitMultiple(unit);
  return units.has(base) ? factor * units.get(base)! : undefined;
}

export function isWithin(value: number, [min, max]: Range): boolean {
  return value >= min && value <= max;
}

/** Which amount of a coil a unit measures. */
export function amountIn(unit: string | undefined): 'mass' | 'length' | undefined {
  if (unit === undefined) return undefined;
  const [, base] = splitMultiple(unit);
  return MASSES.has(base) || base === 'ton' ? 'mass' : LENGTHS.has(base) ? 'length' : undefined;
}
