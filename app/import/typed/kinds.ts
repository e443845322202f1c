// The kinds of number that a person types into a field or after a flag.
import { DISPLAY_UNITS, MILLIMETRES_IN, type DisplayUnit, type UnitSystem } from '../../common/units';
import { MAX_QUANTITY } from '../../model/parse';
import { COUNT, DENSITY, MASS, PRICE, WIDTH } from '../tables/number-specs';

type Bounds = readonly [min: number, max: number];

/** Its bounds are in stored units and leave out the sign. They refuse nothing, and only choose between readings. */
export interface NumberKind {
  /** The unit of a number that is typed without one. */
  shown: Record<UnitSystem, DisplayUnit>;
  /** Stored units in each unit that may be typed. */
  units: Map<string, number>;
  /** What most values lie within. */
  usual: Bounds;
  /** What nobody would mean a value outside of. */
  possible: Bounds;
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

function length(usual: Bounds, possible: Bounds): NumberKind {
  return { shown: DISPLAY_UNITS.length, units: LENGTHS, usual, possible };
}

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
  width: length([100, 2600], [10, 20_000]),
  thickness: length([0.1, 25], [0, 200]),
  /** A gap, edge margin, kerf, lead-in, cup or tolerance. */
  clearance: length([0, 200], [0, 999]),
  /** From the start of the strip to the first part. */
  lead: length([0, 200], [0, 5000]),
  /** Along the line: the window, a feed, a piece of scrap. */
  travel: length([200, 30_000], [50, 200_000]),
  /** Of a coil. */
  diameter: length([200, 3000], [50, 10_000]),
  coilLength: { shown: DISPLAY_UNITS.coilLength, units: LENGTHS, usual: [20_000, 2e7], possible: [0, 1e8] },
  /** Of a coil. */
  mass: { shown: DISPLAY_UNITS.mass, units: MASS.units, usual: [100, 50_000], possible: [40, 100_000] },
  payload: { shown: DISPLAY_UNITS.mass, units: MASS.units, usual: [0.1, 400], possible: [0, 5000] },
  speed: { shown: DISPLAY_UNITS.speed, units: SPEEDS, usual: [400, 400_000], possible: [200, 1e6] },
  acceleration: { shown: DISPLAY_UNITS.acceleration, units: ACCELERATIONS, usual: [100, 99_000], possible: [100, 1e6] },
  density: { shown: DISPLAY_UNITS.density, units: DENSITY.units, usual: DENSITY.possible, possible: DENSITY.possible },
  price: { shown: DISPLAY_UNITS.price, units: PRICE.units, usual: PRICE.usual, possible: [0, Infinity], money: true },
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

function isWithin(value: number, [min, max]: Bounds): boolean {
  return Math.abs(value) >= min && Math.abs(value) <= max;
}

export function isUsual(value: number, { usual }: NumberKind): boolean {
  return isWithin(value, usual);
}

export function isPossible(value: number, { possible }: NumberKind): boolean {
  return isWithin(value, possible);
}
