import type { Message } from '../../messages/message';
import type { CoilRow, OrderRow } from '../types';
import type { TableField, TableKind, TableMapping } from './mapping';
import type { DecimalMark } from './numbers';

export interface PreviewColumn {
  /** What a mapping calls it. */
  key: string;
  /** Its header as written, both rows of it if it has two. */
  title: string;
  /** Absent where it is not read. */
  field?: TableField;
  /** Absent for text, and where the cells name different units. */
  unit?: string;
  /** The units that may be chosen for its field. */
  units: string[];
  /** The preview's problem is about this column. */
  asked: boolean;
  /** The user is asked what it is, so no answer may look given. */
  undecided: boolean;
}

export interface PreviewRow {
  /** As a spreadsheet counts. */
  number: number;
  /** As the file shows them, one for each column. */
  cells: string[];
  /** Absent where the row is skipped or cannot be read. */
  read?: OrderRow | CoilRow;
  /** It is known not to be taken, even while there is a problem. */
  skipped: boolean;
}

/** How a table is read, as plain data. */
export interface TablePreview {
  kind: TableKind;
  /** The choices in force: those given, or else those that were saved for these headers. */
  mapping: TableMapping;
  /** None for text. */
  sheets: string[];
  sheet?: string;
  /** 0 where there is no header. */
  headerRow: number;
  /** Absent where no number depends on it, or it is in doubt. */
  decimalMark?: DecimalMark;
  /** Their keys are the `headers` of a saved mapping. */
  columns: PreviewColumn[];
  /** The first rows under the header, and the one that the problem is about. */
  rows: PreviewRow[];
  /** How many parts or coils the whole table gives; 0 with a problem. */
  count: number;
  /** Grades that are given by mass and whose density is not known. */
  unknownGrades: string[];
  /** Some row lacks a value, so the mapping's `blanks` has an effect. */
  hasBlanks: boolean;
  warnings: Message[];
  /** The fault or question that keeps the table from being read. */
  problem?: Message;
}
