// The units that a column of bare figures may be in. Where more than one is left, the user is asked.
import { greatest, smallest } from '../../common/lists';
import { gradeOf } from '../../model/grades';
import { roughValue, type CellNumber } from './cells';
import type { TableColumn } from './columns';
import { isGaugeNumber, isPlateAmongGauges } from './gauges';
import type { TableRow } from './grid';
import type { TableField } from './mapping';
import {
  DENSITY,
  DIAMETER,
  IMPERIAL_UNITS,
  isWithin,
  LENGTH,
  METRIC_UNITS,
  normalUnit,
  PRICE,
  THICKNESS,
  WIDTH,
  type NumberSpec,
} from './number-specs';
import { coilSize } from './sizes';
import { folded } from './title-words';

/** What the rest of a table shows of its units. Both hold where it mixes them. */
export interface UnitSigns {
  metric: boolean;
  imperial: boolean;
  /** Its language or its decimal comma is that of a metric country, where a ton is a tonne. */
  metricCountry: boolean;
  /** It names grades that are mostly sold by the inch. */
  americanGrades: boolean;
  /** All its grades are European or Chinese structural steels, whose plate is not sold by gauge. */
  metricPlate: boolean;
}

export interface BareColumn {
  /** Each above 0. */
  values: number[];
  numbers: CellNumber[];
  signs: UnitSigns;
  gauge?: boolean;
}

/** No coil is wider in inches. */
const MAX_INCH_WIDTH = 100;
/** Thinner sheet in millimetres is rare, and thicker coil in inches is. */
const INCH_THICKNESS = { likely: 0.3, possible: 1 };
/** Whole figures from here on are as likely gauges as plate. */
const LEAST_COMMON_GAUGE = 7;
/** The heaviest coil of a list is in tonnes up to the first, and not from the second. */
const TONNES = { likely: 32, possible: 60 };
/** No common sheet metal costs more a pound. */
const MAX_POUND_PRICE = 10;

const METRIC_LANGUAGE = /[\p{sc=Han}\p{sc=Hangul}]|breite|dicke|starke|gewicht|menge|werkstoff|stuck|anzahl|abmessung/u;
const AMERICAN_GRADE =
  /\b(astm|sae|a-?(36|572|653|10(08|11|18))|cs[- ]?(type )?[abc]|crs|hrs|hrpo|p&o|g[69]0|c?10(08|10|18)|galv)\b/;

const METRIC_PLATE = /^[sq] ?[2-7]\d\d(?! ?gd)/i;

function unitsNamedIn(column: TableColumn): string[] {
  if (column.field === 'unit') return column.texts.map(normalUnit);
  const sizes = column.field === 'size' ? column.texts.map((text) => coilSize(text)) : [];
  const widths = column.field === 'width' ? column.numbers : sizes.flatMap(({ width }) => width ?? []);
  const figures = [
    ...column.numbers,
    ...sizes.flatMap(({ thickness, width }) => [thickness ?? [], width ?? []].flat()),
  ];
  const wide = !column.unit && widths.some((width) => !width.unit && roughValue(width) > MAX_INCH_WIDTH);
  const gauges = column.meaning.gauge && !column.unit && column.numbers.length > 0;
  const numbered =
    gauges && column.numbers.map(roughValue).every((value) => isGaugeNumber(value) && value >= LEAST_COMMON_GAUGE);
  return [
    column.unit?.replace(/^\//, '') ?? '',
    ...figures.map(({ unit, fraction }) => (fraction && !unit ? 'in' : unit)),
    wide ? 'mm' : '',
    numbered ? 'ga' : '',
  ];
}

/** `notes` are the rows around the data, which may say "all sizes in inches". */
export function unitSignsOf(columns: TableColumn[], notes: TableRow[], commaDecimals: boolean): UnitSigns {
  const units = columns.filter(({ field, meaning }) => field ?? meaning.field).flatMap(unitsNamedIn);
  const noted = folded(notes.map(({ cells }) => cells.join(' ')).join(' '));
  const imperial =
    units.some((unit) => IMPERIAL_UNITS.includes(unit)) || /\b(inch(es)?|lbs?|pounds)\b|英寸/.test(noted);
  const metric = units.some((unit) => METRIC_UNITS.includes(unit)) || /\b(mm|kg)\b/.test(noted);
  const abroad = commaDecimals || columns.some(({ title }) => METRIC_LANGUAGE.test(folded(title)));
  const grades = columns.find(({ field }) => field === 'material')?.texts ?? [];
  const americanGrades = grades.some((grade) => AMERICAN_GRADE.test(folded(grade)) && gradeOf(grade));
  const metricPlate = grades.length > 0 && grades.every((grade) => METRIC_PLATE.test(grade));
  return { metric: metric || abroad, imperial, metricCountry: abroad, americanGrades, metricPlate };
}

const largest = (values: number[]): number => greatest(values, (value) => value);

function thicknessUnits({ values, numbers, signs, gauge }: BareColumn): string[] {
  const { metric, imperial, americanGrades } = signs;
  const [least, most] = [smallest(values, (value) => value), largest(values)];
  if (numbers.some(({ fraction }) => fraction)) return ['in'];
  const gauges = values.filter(isGaugeNumber);
  const amongGauges = (value: number): boolean =>
    isGaugeNumber(value) || ((imperial || !!gauge) && isPlateAmongGauges(value));
  if (gauges.length > 0 && values.every(amongGauges)) {
    const common = gauges.every((value) => value >= LEAST_COMMON_GAUGE);
    if (gauge) return common && !metric ? ['ga'] : ['ga', 'mm'];
    return imperial || (!metric && !signs.metricPlate && (common || americanGrades)) ? ['mm', 'ga'] : ['mm'];
  }
  if (imperial && !metric)
    return most > INCH_THICKNESS.possible ? ['mm', 'in', 'ga'] : least < INCH_THICKNESS.likely ? ['in'] : ['in', 'mm'];
  if (least < THICKNESS.usual[0]) return ['in', 'mm'];
  if (most > INCH_THICKNESS.possible || (metric && !imperial)) return ['mm'];
  const asInches = numbers.some(({ text }) => /^\.|\.\d{3}/.test(text));
  return imperial || americanGrades || gauge || asInches || least < INCH_THICKNESS.likely ? ['in', 'mm'] : ['mm'];
}

function widthUnits({ values, numbers, signs: { metric, imperial } }: BareColumn): string[] {
  if (largest(values) > MAX_INCH_WIDTH) return ['mm'];
  if (numbers.some(({ fraction }) => fraction) || (imperial && !metric)) return ['in'];
  // Inches are not assumed only because millimetres are too few: the figures may be metres.
  return !imperial && (metric || largest(values) < WIDTH.possible[0]) ? ['mm'] : ['mm', 'in'];
}

function massUnits({ values, signs }: BareColumn): string[] {
  const most = largest(values);
  const { metric, americanGrades, metricCountry } = signs;
  // Some American plants size in millimetres and weigh in pounds.
  const imperial = signs.imperial || (americanGrades && !metricCountry && metric && most > TONNES.possible);
  const [small, large] = !imperial ? [['kg'], ['t']] : metric ? [['kg', 'lb'], ['t']] : [['lb'], ['short-ton', 't']];
  return most <= TONNES.likely ? large : most <= TONNES.possible ? [...small, ...large] : small;
}

/** Those of `units` in which the largest figure is a usual one. */
function usualUnits(spec: NumberSpec, units: string[], values: number[]): string[] {
  const usual = units.filter((unit) => isWithin(largest(values) * spec.units.get(unit)!, spec.usual));
  return usual.length > 0 ? usual : units;
}

function lengthUnits({ values, signs: { metric, imperial } }: BareColumn): string[] {
  return usualUnits(LENGTH, [...(metric || !imperial ? ['m', 'mm'] : []), ...(imperial ? ['ft', 'in'] : [])], values);
}

function priceUnits({ values, signs: { metric, imperial } }: BareColumn): string[] {
  if (!imperial) return usualUnits(PRICE, ['/kg', '/t'], values);
  if (metric) return PRICE.choices.filter((unit) => unit.startsWith('/'));
  return largest(values) <= MAX_POUND_PRICE ? ['/lb'] : ['/cwt', '/short-ton', '/lb'];
}

const diameterUnits = ({ values }: BareColumn): string[] => usualUnits(DIAMETER, ['mm', 'in', 'm'], values);

export const BARE_UNITS: Partial<Record<TableField, (column: BareColumn) => string[]>> = {
  thickness: thicknessUnits,
  width: widthUnits,
  mass: massUnits,
  length: lengthUnits,
  outerDiameter: diameterUnits,
  innerDiameter: diameterUnits,
  price: priceUnits,
  density: ({ values }) => usualUnits(DENSITY, DENSITY.choices, values),
};

/** Whether bare figures that were read as millimetres could hardly be anything else. */
export function goesWithoutSaying(field: TableField, millimetres: number[], { metric }: UnitSigns): boolean {
  if (field === 'thickness') return metric || largest(millimetres) > INCH_THICKNESS.possible;
  return field !== 'length' && largest(millimetres) > MAX_INCH_WIDTH;
}
