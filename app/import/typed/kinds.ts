// The kinds of number that a person types into a field or after a flag.
import { DISPLAY_UNITS, MILLIMETRES_IN, type DisplayUnit, type UnitSystem } from '../../common/units';
import { MAX_QUANTITY } from '../../model/parse';
import { COUNT, DENSITY, isWithin, MASS, PRICE, WIDTH, type Range } from '../tables/number-specs';

/** The sizes that a field takes. */
interface FieldBounds {
  /** Without a unit. A figure outside is more likely meant in another unit than the one shown. */
  bare: Record<UnitSystem, Range>;
  withUnit: Range;
}

/** Its bounds are in stored units and leave out the sign. `usual` and `possible` only choose between readings. */
export interface NumberKind {
  /** The unit of a number that is typed without one. */
  shown: Record<UnitSystem, DisplayUnit>;
  /** Stored units in each unit that may be typed. */
  units: Map<string, number>;
  /** What most values lie within. */
  usual: Range;
  /** What nobody would mean a value outside of. */
  possible: Range;
  /** Without them, a field takes any size. */
  taken?: FieldBounds;
  /** The units that a remedy names, beside the one shown. */
  offered?: Record<UnitSystem, string[]>;
  /** People know it by its gauge too. */
  gauged?: boolean;
  whole?: boolean;
  /** A currency may stand beside it. */
  money?: boolean;
}

const SECONDS = { s: 1, sec: 1, second: 1, seconds: 1, 秒: 1 };
const TIMES = new Map(Object.entries({ ...SECONDS, ms: 0.001, min: 60, 分: 60, 分钟: 60, h: 3600, 小时: 3600 }));
const LENGTHS = WIDTH.units;
const SPEEDS = new Map([
  ...[...LENGTHS].flatMap(([length, mm]) =>
    [...TIMES].map(([time, seconds]) => [`${length}/${time}`, (mm * TIMES.get('min')!) / seconds] as const),
  ),
  ['ipm', MILLIMETRES_IN.inch],
  ['fpm', MILLIMETRES_IN.foot],
]);
const ACCELERATIONS = new Map(
  [...LENGTHS].flatMap(([length, mm]) => Object.keys(SECONDS).map((time) => [`${length}/${time}2`, mm] as const)),
);
const SQUARE_METRES = new Map([...LENGTHS].map(([length, mm]) => [`${length}2`, (mm / MILLIMETRES_IN.m) ** 2]));
const DEGREES = new Map(['°', 'deg', 'degree', 'degrees', '度'].map((name) => [name, 1]));

function inBothSystems(symbol: string, decimals: number): NumberKind['shown'] {
  const unit = { symbol, size: 1, decimals };
  return { mm: unit, inch: unit };
}

/** A small value with its unit is taken unless `least` says otherwise: a remnant may weigh 20 kg. */
function sizes(
  usual: Range,
  possible: Range,
  bare = possible,
  least = 0,
): Pick<NumberKind, 'usual' | 'possible' | 'taken'> {
  return { usual, possible, taken: { bare: { mm: bare, inch: bare }, withUnit: [least, possible[1]] } };
}

function length(...bounds: Parameters<typeof sizes>): NumberKind {
  const offered = { mm: ['m', 'in'], inch: ['ft', 'mm'] };
  return { shown: DISPLAY_UNITS.length, units: LENGTHS, offered, ...sizes(...bounds) };
}

function mass(usual: Range, possible: Range): NumberKind {
  const offered = { mm: ['t', 'lb'], inch: ['short ton', 'kg', 'tonne'] };
  return { shown: DISPLAY_UNITS.mass, units: MASS.units, offered, ...sizes(usual, possible) };
}

/** For a pound. A hundredweight of the cheapest steel costs more, and a pound of most metals less. */
const MAX_BARE_POUND_PRICE = 20;

function count(max: number): NumberKind {
  return { shown: inBothSystems('', 0), units: COUNT.units, usual: [0, max], possible: [0, Infinity], whole: true };
}

const inSquareMetres = (unit: DisplayUnit): DisplayUnit => ({ ...unit, size: unit.size / MILLIMETRES_IN.m ** 2 });

export const NUMBER_KINDS = {
  quantity: count(MAX_QUANTITY),
  /** Of runs, threads and the like, which never come in thousands. */
  smallCount: count(999),
  /** Any size or position. */
  length: length([4, 10_000], [0, 200_000]),
  /** Of a coil. */
  width: length([100, 2600], [10, 20_000], [10, 3200], 10),
  thickness: {
    ...length([0.1, 25], [0, 200], [0.1, MILLIMETRES_IN.inch], 0.005),
    offered: { mm: ['in', 'µm'], inch: ['mm', 'mil'] },
    gauged: true,
  },
  /** A gap, edge margin, kerf, lead-in, cup or tolerance. */
  clearance: length([0, 200], [0, 999]),
  /** From the start of the strip to the first part. */
  lead: length([0, 200], [0, 5000]),
  /** Along the line: the window, a feed, a piece of scrap. */
  travel: length([200, 30_000], [50, 200_000]),
  /** Of a coil. */
  diameter: length([200, 3000], [50, 10_000], [70, 5000]),
  coilLength: {
    shown: DISPLAY_UNITS.coilLength,
    units: LENGTHS,
    offered: { mm: ['mm', 'ft'], inch: ['in', 'm'] },
    ...sizes([20_000, 2e7], [0, 1e8]),
  },
  /** Of a coil. */
  mass: mass([100, 50_000], [40, 100_000]),
  payload: mass([0.1, 400], [0, 5000]),
  speed: {
    shown: DISPLAY_UNITS.speed,
    units: SPEEDS,
    offered: { mm: ['m/min', 'mm/s', 'in/min'], inch: ['ft/min', 'mm/min', 'm/min'] },
    ...sizes([400, 400_000], [200, 1e6], [100, 1e6]),
  },
  acceleration: {
    shown: DISPLAY_UNITS.acceleration,
    units: ACCELERATIONS,
    offered: { mm: ['m/s²'], inch: ['m/s²', 'mm/s²'] },
    ...sizes([100, 99_000], [100, 1e6]),
  },
  density: {
    shown: DISPLAY_UNITS.density,
    units: DENSITY.units,
    offered: { mm: ['g/cm³', 'lb/in³'], inch: ['g/cm³', 'kg/m³'] },
    usual: DENSITY.possible,
    possible: DENSITY.possible,
  },
  price: {
    shown: DISPLAY_UNITS.price,
    units: PRICE.units,
    offered: { mm: ['/t', '/lb'], inch: ['/cwt', '/short ton', '/kg', '/tonne'] },
    usual: PRICE.usual,
    possible: [0, Infinity],
    taken: {
      bare: { mm: [0, PRICE.usual[1]], inch: [0, MAX_BARE_POUND_PRICE * DISPLAY_UNITS.price.inch.size] },
      withUnit: [0, Infinity],
    },
    money: true,
  },
  money: { shown: inBothSystems('', 2), units: new Map(), usual: [20, 1e6], possible: [0, Infinity], money: true },
  /** Stored in m², as the cost of a changeover is. */
  squareMetres: {
    shown: { mm: inSquareMetres(DISPLAY_UNITS.coilArea.mm), inch: inSquareMetres(DISPLAY_UNITS.coilArea.inch) },
    units: SQUARE_METRES,
    usual: [1, 500],
    possible: [0, 10_000],
  },
  seconds: { shown: inBothSystems('s', 2), units: TIMES, usual: [0, 900], possible: [0, 86_400] },
  angle: { shown: inBothSystems('°', 2), units: DEGREES, usual: [0, 360], possible: [0, 720] },
} satisfies Record<string, NumberKind>;

export type NumberKindName = keyof typeof NUMBER_KINDS;

export function hasSizeWithin(value: number, range: Range): boolean {
  return isWithin(Math.abs(value), range);
}

export function isUsual(value: number, { usual }: NumberKind): boolean {
  return hasSizeWithin(value, usual);
}

export function isPossible(value: number, { possible }: NumberKind): boolean {
  return hasSizeWithin(value, possible);
}
