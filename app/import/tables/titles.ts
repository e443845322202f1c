// What a header says of its column.
import { entriesOf, keysOf } from '../../common/lists';
import type { TableField, TableKind } from './mapping';
import { amountIn, isUnit } from './number-specs';
import { lettersOf, wordsOf, type TitleWords, type WordSense } from './title-words';
import { MEASURE_WORDS, SPECIAL_HEADERS, STAGE_WORDS, TEXT_HEADERS, VARIANT_WORDS } from './words';

export type Stage = keyof typeof STAGE_WORDS;
type Variant = keyof typeof VARIANT_WORDS;
type MeasureWord = keyof typeof MEASURE_WORDS;

export interface TitleMeaning {
  /** An `amount` of stock is a mass, a length or a count, as its unit will tell. */
  field?: TableField | 'amount';
  /** It has words that are not known, so it only may be that field. */
  doubtful?: boolean;
  /** It is known to be about something that is not read. */
  unrelated?: boolean;
  /** Of two columns for one field, the lower wins. */
  rank: number;
  unit?: string;
  stage?: Stage;
  variant?: Variant;
  /** It counts the coils or sheets that a row of stock stands for. */
  count?: boolean;
  /** It says "gauge", which may stand over gauge numbers or over a thickness. */
  gauge?: boolean;
}

/** A longer cell is a note, not a header. */
const MAX_TITLE_LENGTH = 60;

/** Orders of preference. `undefined` is a header that does not say. */
const STOCK_STAGES: (Stage | undefined)[] = ['available', 'remaining', 'stocked', undefined, 'original', 'ordered'];
const AMOUNTS: (Variant | undefined)[] = [
  'net',
  'actual',
  undefined,
  'total',
  'nominal',
  'theoretical',
  'gross',
  'each',
];
const DIMENSIONS: (Variant | undefined)[] = ['nominal', undefined, 'net', 'theoretical', 'actual'];
const QUANTITIES = ['remaining', 'total', 'ordered', undefined, 'each'];
const TAXES = ['untaxed', undefined, 'taxed'] as const;
/** Ranks that a step in the stage outweighs. */
const STAGE_STEP = 10;
/** Puts a header after one that names the same thing more plainly. */
const LESS_PLAIN = 0.5;

const UNKNOWN: TitleMeaning = { rank: 0 };
const UNRELATED: TitleMeaning = { rank: 0, unrelated: true };
const COUNTS: TitleMeaning = { ...UNRELATED, count: true };

const NAMES = {
  order: entriesOf(TEXT_HEADERS.order).map(([field, names]) => ({ field, names: names.split(' ') })),
  stock: entriesOf(TEXT_HEADERS.stock).map(([field, names]) => ({ field, names: names.split(' ') })),
};

function placeIn<T>(list: T[], item: T): number {
  return list.includes(item) ? list.indexOf(item) : list.length;
}

/** The lower, the nearer to what is on the coil now. */
export function stageRank(stage: Stage | undefined): number {
  return placeIn(STOCK_STAGES, stage);
}

function textMeaning(title: string, kind: TableKind): TitleMeaning | undefined {
  const letters = lettersOf(title);
  for (const { field, names } of NAMES[kind]) {
    if (names.includes(letters)) return { field, rank: names.indexOf(letters) };
  }
  return undefined;
}

type Traits = Pick<TitleMeaning, 'unit' | 'stage' | 'variant'>;

function dimension(field: TableField, measure: MeasureWord, { unit, stage, variant }: Traits): TitleMeaning {
  const gauge = measure === 'gauge';
  // What was ordered is the nominal size.
  const rank = placeIn(DIMENSIONS, stage === 'ordered' ? 'nominal' : variant) + (gauge ? STAGE_STEP : 0);
  return { field, unit, gauge, rank: stage === 'original' ? rank + STAGE_STEP : rank };
}

function orderMeaning(measure: MeasureWord | undefined, traits: Traits): TitleMeaning {
  const { unit, stage, variant } = traits;
  if (measure === 'thickness' || measure === 'gauge') return dimension('thickness', measure, traits);
  if (measure === 'size' || measure === 'sets') return { field: measure, unit, rank: 0 };
  if (measure ? measure !== 'quantity' && measure !== 'pieces' : amountIn(unit)) return UNRELATED;
  if (stage === 'stocked' || stage === 'available') return UNRELATED;
  if (!measure && !stage && !isUnit(unit ?? '') && variant !== 'total') return UNKNOWN;
  if (stage === 'moved') return { field: 'deducted', ...traits, rank: 0 };
  const says = (word: string | undefined): boolean => word !== undefined && (word === stage || word === variant);
  const rank = variant === 'each' ? QUANTITIES.indexOf('each') : placeIn(QUANTITIES, QUANTITIES.find(says));
  // A lone "Total" is as often money, and "Received" may be what the customer has had.
  const doubtful = stage === 'original' || (!measure && !stage && !unit);
  return { field: 'quantity', ...traits, doubtful, rank: measure ? rank : rank + LESS_PLAIN };
}

function stockMeaning(measure: MeasureWord | undefined, traits: Traits, senses: WordSense[]): TitleMeaning {
  const { unit, stage, variant } = traits;
  if (measure === 'thickness' || measure === 'gauge') return dimension('thickness', measure, traits);
  if (measure === 'width' || measure === 'size') return dimension(measure, measure, traits);
  if (measure === 'density') return { field: measure, unit, rank: 0 };
  if (measure === 'price') {
    if (variant === 'total') return UNRELATED;
    // A plant gets the tax back, so the price without it is the cost.
    const tax = TAXES.findIndex((sense) => (sense ? senses.includes(sense) : !senses.includes('taxed')));
    const rank = tax + (variant === 'each' ? 0 : LESS_PLAIN);
    return { field: measure, unit: unit && (unit.includes('/') ? unit : `/${unit}`), rank };
  }
  if (measure === 'diameter') {
    const field = senses.includes('inner') ? 'innerDiameter' : 'outerDiameter';
    return { field, unit, stage, rank: stageRank(stage) + (variant ? 0 : LESS_PLAIN) };
  }
  if (measure === 'pieces' || measure === 'sets') return stage === 'moved' ? UNRELATED : COUNTS;
  if (!measure && unit === 'pcs') return COUNTS;
  if (!measure && !stage && !variant && (!amountIn(unit) || unit === 'mm' || unit === 'in')) return UNKNOWN;
  const named = measure === 'mass' || measure === 'length';
  if (!named && (unit === 'pcs' || unit === 'coil')) return COUNTS;
  if (stage === 'moved') return { field: 'deducted', ...traits, rank: 0 };
  const rank = stageRank(stage) * STAGE_STEP + placeIn(AMOUNTS, variant) + (named ? 0 : LESS_PLAIN);
  return { field: named ? measure : (amountIn(unit) ?? 'amount'), ...traits, rank };
}

/** The one thing that is measured. Words for a count give way, as in "weight quantity", and a size to its part. */
function measuresIn(senses: WordSense[]): MeasureWord[] {
  let measures = keysOf(MEASURE_WORDS).filter((measure) => senses.includes(measure));
  for (const weak of ['quantity', 'size', 'gauge']) {
    if (measures.length > 1) measures = measures.filter((measure) => measure !== weak);
  }
  return measures;
}

function numberMeaning({ senses, units }: TitleWords, kind: TableKind): TitleMeaning {
  const measures = measuresIn(senses);
  const distinct = [...new Set(units)];
  // Two units make a rate, such as kg/m.
  if (senses.includes('foreign') || (distinct.length > 1 && distinct.every(isUnit))) return UNRELATED;
  if (measures.length === 0 && senses.includes('unrelated')) return UNRELATED;
  if (!measures.includes('price') && TAXES.some((sense) => sense && senses.includes(sense))) return UNRELATED;
  const isSize = measures.includes('thickness') && measures.includes('width');
  const measure = isSize ? 'size' : measures.at(0);
  const stages = (['moved', ...STOCK_STAGES] as const).filter((stage) => stage && senses.includes(stage));
  const traits = {
    unit: distinct.find(isUnit) ?? distinct.at(0),
    // "Opening balance" is what there was at first.
    stage: stages.includes('original') && kind === 'stock' && stages[0] !== 'moved' ? 'original' : stages.at(0),
    variant: keysOf(VARIANT_WORDS).find((variant) => senses.includes(variant)),
  };
  const meaning = kind === 'order' ? orderMeaning(measure, traits) : stockMeaning(measure, traits, senses);
  const unclear = senses.includes('unknown') || senses.includes('unrelated') || (measures.length > 1 && !isSize);
  if (!meaning.field) return unclear && !measure ? UNKNOWN : meaning;
  return { ...meaning, gauge: senses.includes('gauge'), doubtful: meaning.doubtful || unclear };
}

function isClear({ field, doubtful, unrelated }: TitleMeaning): boolean {
  return !!unrelated || (field !== undefined && !doubtful);
}

function meaningOfText(title: string, kind: TableKind): TitleMeaning {
  if (title.length > MAX_TITLE_LENGTH) return UNKNOWN;
  const letters = lettersOf(title);
  if (kind === 'order' && letters === 'amount') return { field: 'quantity', rank: QUANTITIES.length };
  const whole = textMeaning(title, kind) ?? numberMeaning(wordsOf(title), kind);
  if (!whole.unit && SPECIAL_HEADERS.document.has(letters)) return UNRELATED;
  if (!whole.unit && kind === 'order' && SPECIAL_HEADERS.vague.has(letters)) return { ...whole, doubtful: true };
  if (isClear(whole) && !whole.unrelated) return whole;
  // A header in two languages is known by either.
  const halves = [
    title.replace(/\p{sc=Han}/gu, ' '),
    title.replace(/[a-z]+/gi, (word) => (isUnit(word.toLowerCase()) ? word : ' ')),
  ];
  const names = [halves[0], title.replace(/\P{sc=Han}/gu, ''), ...title.split('/')];
  if (wordsOf(title).senses.includes('foreign')) return whole;
  const named = names.map((name) => textMeaning(name, kind)).find((one) => one && one.field !== 'unit');
  const bilingual = /\p{sc=Han}/u.test(title) && /[a-z]{3}|[a-z]\.[a-z]/i.test(title);
  if (named && (bilingual || title.includes('/')) && !whole.field) return named;
  if (!bilingual || whole.unrelated) return whole;
  const half = halves.map((one) => numberMeaning(wordsOf(one), kind)).find((one) => one.field && !one.doubtful);
  return half?.stage === whole.stage && half?.field === whole.field ? (half ?? whole) : whole;
}

/** Whether a cell under a header holds only a unit, such as `[mm]` or `元/吨`. */
export function isUnitCell(text: string): boolean {
  const { senses, units } = wordsOf(`(${text.replace(/[()[\]（）]/g, '')})`);
  return units.length > 0 && units.every(isUnit) && senses.every((sense) => sense === 'per');
}

/** `parts` are the cells of a header of several rows, from the top. A group that does not fit its column is dropped. */
export function meaningOf(parts: string[], kind: TableKind): TitleMeaning {
  const texts = parts.map((part, i) => (i > 0 && isUnitCell(part) ? `(${part.replace(/[()[\]（）]/g, '')})` : part));
  const whole = meaningOfText(texts.join(' '), kind);
  if (texts.length < 2 || (whole.field && !whole.doubtful)) return whole;
  const own = meaningOf(texts.slice(1), kind);
  const isText = NAMES[kind].some(({ field }) => field === own.field);
  if (isText) return own;
  if (whole.unrelated && wordsOf(texts[0]).senses.includes('foreign')) return whole;
  return isClear(own) ? own : whole;
}
