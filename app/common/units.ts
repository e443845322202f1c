// The one table of units. Everything is stored and worked out in millimetres and kilograms.

/** Millimetres in each unit of length. */
export const MILLIMETRES_IN = {
  mm: 1,
  cm: 10,
  m: 1000,
  inch: 25.4,
  foot: 304.8,
  pt: 25.4 / 72,
  px: 25.4 / 96,
  µm: 0.001,
  dm: 100,
  km: 1e6,
  microinch: 25.4e-6,
  mil: 0.0254,
  yard: 914.4,
  mile: 1_609_344,
  surveyInch: 25.40005,
  surveyFoot: 304.8006,
};

/** Kilograms in each unit of mass. */
export const KILOGRAMS_IN = { kg: 1, t: 1000, lb: 0.45359237 };

/** kg/m³ in each unit of density. */
export const KG_PER_M3_IN = { 'kg/m3': 1, 'g/cm3': 1000, 'lb/in3': 27_679.9 };

export const UNIT_SYSTEMS = ['mm', 'inch'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export interface DisplayUnit {
  symbol: string;
  /** Stored units in one of these. */
  size: number;
  /** How many decimals a figure in this unit usually needs. */
  decimals: number;
}

const { m, inch, foot } = MILLIMETRES_IN;
const unit = (symbol: string, size: number, decimals: number): DisplayUnit => ({ symbol, size, decimals });

/** The unit in which each measure is shown. Areas are stored in mm², speeds in mm/min, and prices for a kilogram. */
export const DISPLAY_UNITS = {
  length: { mm: unit('mm', 1, 2), inch: unit('in', inch, 3) },
  thickness: { mm: unit('mm', 1, 2), inch: unit('in', inch, 4) },
  coilLength: { mm: unit('m', m, 1), inch: unit('ft', foot, 1) },
  area: { mm: unit('cm²', 100, 1), inch: unit('in²', 645.16, 2) },
  coilArea: { mm: unit('m²', m ** 2, 2), inch: unit('ft²', foot ** 2, 1) },
  mass: { mm: unit('kg', 1, 2), inch: unit('lb', KILOGRAMS_IN.lb, 2) },
  speed: { mm: unit('mm/min', 1, 0), inch: unit('in/min', inch, 1) },
  lineSpeed: { mm: unit('m/min', m, 2), inch: unit('in/min', inch, 0) },
  acceleration: { mm: unit('mm/s²', 1, 0), inch: unit('in/s²', inch, 1) },
  density: { mm: unit('kg/m³', 1, 0), inch: unit('lb/in³', KG_PER_M3_IN['lb/in3'], 3) },
  price: { mm: unit('/kg', 1, 3), inch: unit('/lb', 1 / KILOGRAMS_IN.lb, 3) },
  massPerThickness: { mm: unit('kg/mm', 1, 2), inch: unit('lb/in', KILOGRAMS_IN.lb / inch, 0) },
} satisfies Record<string, Record<UnitSystem, DisplayUnit>>;

export type Measure = keyof typeof DISPLAY_UNITS;
