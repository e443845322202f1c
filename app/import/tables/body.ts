// Tells a table's rows from its totals, notes and repeated headers.
import { numberAt, valueAt } from './cells';
import type { TableRow } from './grid';
import type { TableLayout } from './layout';
import { plain, type DecimalMark } from './numbers';
import { PAGE_NUMBER } from './words';

const TOTAL = /^((grand |sub-? ?)?totals?|sum|summe|gesamt(summe)?|(gesamt)?ergebnis|\*+) ?:?$/;
/** No name holds one of these by chance. */
const SUBTOTAL = /[合小总總] *[计計]|汇总|sub-? ?total|grand total|zwischensumme|gesamtsumme|[uü]bertrag/;
/** "DC04 total" is one, but "total station bracket" is a part. */
const TOTAL_WORD = /^(totals?|sum|summe|gesamt|ergebnis)[ :]|[ :](totals?|sum|summe|gesamt|ergebnis) ?:?$/;
/** The share by which a printed total may differ from the sum of rounded rows. */
const SUM_TOLERANCE = 1e-3;

export interface BodyColumns {
  /** Those that name a row, size it, and give its quantity or amount. */
  names: number[];
  sizes: number[];
  amounts: number[];
}

/** Tells whether a row's amount is the sum of the rows since the last total, or of all. */
class RunningSums {
  private readonly sums = new Map<string, { group: number; all: number }>();
  private count = 0;

  constructor(private readonly columns: number[]) {}

  private entries(row: TableRow): { value: number; sum: { group: number; all: number } }[] {
    return this.columns.flatMap((index) => {
      const values = numberAt(row, index)?.values;
      return (['.', ','] as DecimalMark[]).map((mark) => {
        const key = index + mark;
        if (!this.sums.has(key)) this.sums.set(key, { group: 0, all: 0 });
        return { value: values?.[mark] ?? 0, sum: this.sums.get(key)! };
      });
    });
  }

  add(row: TableRow): void {
    this.count++;
    for (const { value, sum } of this.entries(row)) [sum.group, sum.all] = [sum.group + value, sum.all + value];
  }

  closeGroup(): void {
    for (const sum of this.sums.values()) sum.group = 0;
  }

  isSum(row: TableRow, leastRows: number): boolean {
    const matches = ({ value, sum }: ReturnType<RunningSums['entries']>[number]): boolean =>
      value > 0 && [sum.group, sum.all].some((total) => Math.abs(total - value) <= SUM_TOLERANCE * value);
    return this.count >= leastRows && this.entries(row).some(matches);
  }
}

function fills(row: TableRow, columns: number[]): boolean {
  return columns.some((index) => valueAt(row, index) !== undefined);
}

function isTotal(row: TableRow, { names, sizes }: BodyColumns, sums: RunningSums): boolean {
  const filled = row.cells.filter((cell) => cell !== '');
  const sized = sizes.some((index) => /\d/.test(String(row.cells[index] ?? '')));
  const unnamed = !fills(row, names) && !sized;
  const labels = unnamed ? filled : [filled[0], ...[...names, ...sizes].map((index) => row.cells[index])];
  const texts = labels.map((cell) => plain(String(cell ?? '')));
  // A star before a whole row only flags it.
  const flagged = /^\*+$/.test(texts[0]) && !unnamed;
  if (texts.some((text) => SUBTOTAL.test(text) || (TOTAL.test(text) && !flagged))) return true;
  const worded = texts.some((text) => TOTAL_WORD.test(text));
  if (worded) return unnamed || sums.isSum(row, 1) || (sizes.length > 0 && !sized);
  return unnamed && sums.isSum(row, 2);
}

/** A row with no figure of its own is a note if it has a colon, or no cell where a name or a size belongs. */
function isNote(row: TableRow, { names, sizes, amounts }: BodyColumns): boolean {
  const first = String(row.cells.find((cell) => cell !== '') ?? '');
  if (/^#(?!\w)/.test(String(row.cells[0])) && !/^#+$/.test(first)) return true;
  if (/[\t;|]/.test(first) || amounts.some((index) => numberAt(row, index))) return false;
  if (sizes.some((index) => numberAt(row, index))) return false;
  const paged = row.cells.some((cell) => PAGE_NUMBER.test(plain(String(cell))));
  return /[:：]/.test(first) || paged || !fills(row, [...names, ...sizes]);
}

/** The rows that hold data, and the totals and notes among them. A header or title that is printed again is neither. */
export function splitBody(layout: TableLayout, columns: BodyColumns): { rows: TableRow[]; skipped: TableRow[] } {
  const headers = new Set(layout.header.map(({ cells }) => cells.join()));
  const filled = ({ cells }: TableRow): string => cells.filter((cell) => cell !== '').join();
  const titles = new Set(layout.preamble.map(filled));
  const sums = new RunningSums(columns.amounts);
  const [rows, skipped]: TableRow[][] = [[], []];
  for (const row of layout.body) {
    if (headers.has(row.cells.join()) || row.cells.every((cell) => /^([-=_+ ]{2,})?$/.test(String(cell)))) continue;
    if (titles.size > 0 && titles.has(filled(row)) && !fills(row, columns.amounts)) continue;
    const total = isTotal(row, columns, sums);
    if (total) sums.closeGroup();
    if (total || isNote(row, columns)) skipped.push(row);
    else {
      rows.push(row);
      sums.add(row);
    }
  }
  return { rows, skipped };
}
