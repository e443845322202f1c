import type { Range } from '@e965/xlsx';
import { MAX_TABLE_COLUMNS, MAX_TABLE_ROWS } from '../../limits';
import type { CellDetail, CellGrid, TableRow } from '../grid';
import { tidied } from '../tidy';
import { UNCALCULATED, type WorkbookCell } from './cells';

/** Rows count from 1 and columns from 0, as in `TableRow`. */
export interface CellPlace {
  row: number;
  column: number;
}

export interface MergedRange extends CellPlace {
  rows: number;
  columns: number;
}

export function rangeOf({ s: first, e: last }: Range): MergedRange {
  return { row: first.r + 1, column: first.c, rows: last.r - first.r + 1, columns: last.c - first.c + 1 };
}

/** A span or a repeat, which is 1 unless the file gives more. */
export function countOf(text: string | undefined): number {
  return Math.max(1, parseInt(text ?? '', 10) || 1);
}

/** Counts cells against the limit of the whole workbook, and throws beyond it. */
export type SpendCells = (cells: number) => void;

/** Gathers one sheet. Only filled cells cost memory, whatever size the file claims for it. */
export class SheetBuilder {
  private readonly rows = new Map<number, TableRow>();
  private readonly hidden = new Set<number>();
  private readonly merged: MergedRange[] = [];
  private readonly placeholders: CellPlace[] = [];
  private calculated = false;
  private width = 0;

  constructor(private readonly spend: SpendCells) {}

  /** One row over the limit is kept, so that the sheet is refused if it is the one to be read. */
  get full(): boolean {
    return this.rows.size > MAX_TABLE_ROWS;
  }

  /** Whether the cell was kept. */
  set({ row: number, column }: CellPlace, { value, detail }: WorkbookCell): boolean {
    const cell = tidied(value);
    if ((cell === '' && !detail?.kind) || !(column >= 0 && column < MAX_TABLE_COLUMNS)) return false;
    if (!this.rows.has(number)) {
      if (this.full) return false;
      this.rows.set(number, { number, cells: [] });
    }
    this.put(this.rows.get(number)!, column, { value: cell, detail });
    this.width = Math.max(this.width, column + 1);
    return true;
  }

  hide(row: number): void {
    this.hidden.add(row);
  }

  merge(range: MergedRange): void {
    if (range.rows > 1 || range.columns > 1) this.merged.push(range);
  }

  /** Programs that cannot calculate store a `placeholder` for every formula's value, mostly 0. */
  noteFormula(place: CellPlace, placeholder: boolean): void {
    if (placeholder) this.placeholders.push(place);
    else this.calculated = true;
  }

  grid(sheet?: string): CellGrid {
    for (const place of this.calculated ? [] : this.placeholders) {
      if (this.rows.has(place.row)) this.set(place, UNCALCULATED);
    }
    const rows = [...this.rows.values()].sort((a, b) => a.number - b.number);
    const indices = new Map(rows.map(({ number }, i) => [number, i]));
    for (const range of this.merged) {
      if (indices.has(range.row)) this.fill(range, rows, indices.get(range.row)!);
    }
    for (const row of rows) if (this.hidden.has(row.number)) row.hidden = true;
    return { sheet, rows };
  }

  private put(row: TableRow, column: number, { value, detail }: WorkbookCell): void {
    this.spend(Math.max(1, column + 1 - row.cells.length));
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = value;
    if (detail) (row.details ??= [])[column] = detail;
  }

  /** A cell that is merged downwards, such as one grade beside several coils, counts in each row. */
  private fill(range: MergedRange, rows: TableRow[], start: number): void {
    const { row, column } = range;
    const beside: CellDetail = { mergedFrom: { row, column } };
    const below = { value: rows[start].cells[column] ?? '', detail: { ...rows[start].details?.[column], ...beside } };
    const end = Math.min(column + range.columns, this.width);
    for (let i = start; rows[i]?.number < row + range.rows; i++) {
      this.spend(Math.max(1, end - column));
      for (let c = Math.max(0, i === start ? column + 1 : column); c < end; c++) {
        // Some programs keep a value in each covered cell. One that differs from the first stays as it is.
        const own = rows[i].cells[c] ?? '';
        if (own === '' || own === below.value)
          this.put(rows[i], c, c === column ? below : { value: '', detail: beside });
      }
    }
  }
}
