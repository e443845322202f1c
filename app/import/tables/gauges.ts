// The American sheet gauges. Each metal has its own.
import { MILLIMETRES_IN } from '../../common/units';
import type { GradeFamily } from '../../model/grades';

/** The first gauge of each series, and the inches of that and the following ones. */
const SERIES: Record<string, [first: number, inches: number[]]> = {
  // Manufacturers' Standard Gauge
  'ga-steel': [
    3,
    [
      0.2391, 0.2242, 0.2092, 0.1943, 0.1793, 0.1644, 0.1495, 0.1345, 0.1196, 0.1046, 0.0897, 0.0747, 0.0673, 0.0598,
      0.0538, 0.0478, 0.0418, 0.0359, 0.0329, 0.0299, 0.0269, 0.0239, 0.0209, 0.0179, 0.0164, 0.0149, 0.0135, 0.012,
    ],
  ],
  // Galvanized Sheet Gauge
  'ga-galvanized': [
    8,
    [
      0.1681, 0.1532, 0.1382, 0.1233, 0.1084, 0.0934, 0.0785, 0.071, 0.0635, 0.0575, 0.0516, 0.0456, 0.0396, 0.0366,
      0.0336, 0.0306, 0.0276, 0.0247, 0.0217, 0.0202, 0.0187, 0.0172, 0.0157,
    ],
  ],
  // United States Standard Gauge: ounces a square foot, at 640 to the inch
  'ga-stainless': [
    3,
    [
      160, 150, 140, 130, 120, 110, 100, 90, 80, 70, 60, 50, 45, 40, 36, 32, 28, 24, 22, 20, 18, 16, 14, 12, 11, 10, 9,
      8,
    ].map((ounces) => ounces / 640),
  ],
  // Brown & Sharpe
  'ga-aluminium': [
    3,
    [
      0.2294, 0.2043, 0.1819, 0.162, 0.1443, 0.1285, 0.1144, 0.1019, 0.0907, 0.0808, 0.072, 0.0641, 0.0571, 0.0508,
      0.0453, 0.0403, 0.0359, 0.032, 0.0285, 0.0253, 0.0226, 0.0201, 0.0179, 0.0159, 0.0142, 0.0126, 0.0113, 0.01,
    ],
  ],
};

const SERIES_OF: Partial<Record<GradeFamily, string>> = {
  'carbon steel': 'ga-steel',
  'coated steel': 'ga-galvanized',
  'stainless steel': 'ga-stainless',
  aluminium: 'ga-aluminium',
};

/** The gauges of one metal each. One that the user chooses serves the rows whose grade tells none. */
export const GAUGE_UNITS = Object.keys(SERIES);

export function gaugeUnitOf(family: GradeFamily | undefined): string | undefined {
  return family && SERIES_OF[family];
}

/** In millimetres. Undefined where the series has no such gauge. */
export function gaugeThickness(gauge: number, unit: string): number | undefined {
  const [first, series] = SERIES[unit];
  const inches: number | undefined = series[gauge - first];
  return inches && inches * MILLIMETRES_IN.inch;
}

export function isGaugeNumber(value: number): boolean {
  return gaugeThickness(value, 'ga-steel') !== undefined;
}

/** A list in gauges gives what is too thick for them in inches. */
export function isPlateAmongGauges(value: number): boolean {
  return value > 0 && value < 1;
}
