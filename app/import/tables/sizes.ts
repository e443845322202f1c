// Sizes that are written in one cell: 1.2*1250*C, 16 ga x 48" x coil, t1.5×200×300.
import { numberIn, roughValue, type CellNumber } from './cells';
import { decimalMarkOf, plain, type DecimalMark } from './numbers';

export interface WrittenSize {
  thickness?: CellNumber;
  width?: CellNumber;
  /** A third figure, which a coil does not have unless it is long. */
  length?: CellNumber;
}

/** A longer cell is a note. */
const MAX_SIZE_LENGTH = 120;
/** No gauge number or thickness is greater, so a greater first figure is a width. */
const MAX_THICKNESS_FIGURE = 38;
const MAX_THICKNESS_OF_TWO = 6;

const NUMBER = String.raw`(?:\d+[ -])?\d+/\d+|[.,]?\d+(?:[.,]\d+)*`;
const UNIT = String.raw` ?(?:mm|cm|m|inch|in|ft|gauge|ga|"|'|毫米|米|丝)\.?(?![a-wyz])`;
const FIGURE = String.raw`(?:[twlδ厚宽长]=?)?((?:${NUMBER})(?:${UNIT})?)[twl]?`;
const FIGURES = new RegExp(
  String.raw`(?<![a-z\d.,/])${FIGURE} ?[x×*] ?${FIGURE}(?: ?[x×*] ?${FIGURE})?(?![\d/]|[.,]\d)`,
);
const MARKED_THICKNESS = new RegExp(
  String.raw`(?<![a-z\d.,/-])(?:[tδ厚] ?=? ?((?:${NUMBER})(?:${UNIT})?)|((?:${NUMBER}) ?(?:mm|丝|gauge|ga))|(${NUMBER})[t厚])(?![a-z\d])`,
);

function figuresIn(text: string): CellNumber[] {
  const match = text.length > MAX_SIZE_LENGTH ? null : FIGURES.exec(plain(text));
  const figures = (match?.slice(1) ?? []).filter(Boolean).map(numberIn);
  return figures.every((figure) => figure !== undefined) ? figures : [];
}

/** A thickness that says so, as in `SPCC t1.5` or `16GA CRS`. */
export function markedThickness(text: string): CellNumber | undefined {
  const match = text.length > MAX_SIZE_LENGTH ? null : MARKED_THICKNESS.exec(plain(text));
  return match ? numberIn(match[1] ?? match[2] ?? match[3]) : undefined;
}

/** `tableMark` tells which figure is the greater where the size itself proves no decimal mark. */
export function coilSize(text: string, tableMark: DecimalMark = '.'): WrittenSize {
  const [first, second, length] = figuresIn(text);
  if (!first) return { thickness: numberIn(text.replace(/ ?[x×*] ?(c|coil|卷)$/i, '')) ?? markedThickness(text) };
  const mark = decimalMarkOf([first.text, second.text]) ?? tableMark;
  const value = (figure: CellNumber): number => figure.values[mark] ?? roughValue(figure);
  const swapped = value(first) > Math.max(value(second), MAX_THICKNESS_FIGURE);
  const [thickness, width] = swapped ? [second, first] : [first, second];
  // In 1.5 x 1250 mm the unit is that of both.
  const shared = thickness.unit === '' && width.unit === 'mm';
  return { thickness: shared ? { ...thickness, unit: width.unit } : thickness, width, length };
}

/** Of a part's three dimensions the least is its thickness. Two are its length and width, unless one is small. */
export function partThickness(text: string): CellNumber | undefined {
  const figures = figuresIn(text);
  const small = figures.some((figure) => roughValue(figure) <= MAX_THICKNESS_OF_TWO);
  if (figures.length < 3 && !small) return markedThickness(text) ?? numberIn(text);
  return figures.find(({ unit }) => unit === 'ga') ?? figures.sort((a, b) => roughValue(a) - roughValue(b))[0];
}

/** Whether a part's size leaves no doubt that it holds the thickness. */
export function tellsThickness(text: string): boolean {
  return figuresIn(text).length === 3 || markedThickness(text) !== undefined;
}
