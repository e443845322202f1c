// Leaves rows out of a table, and says which and why.
import { groupBy } from '../../common/lists';
import type { LabelIn } from '../../messages/codes';
import { quoted } from '../../messages/formats';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import { isEmptyCell, saysAny, valueAt } from './cells';
import type { TableColumn } from './columns';
import type { TableRow } from './grid';
import { columnName, fieldRemedy, ignoreRemedy, withRemedies } from './remedies';
import { saysClosed, statusReader } from './statuses';
import type { TableReader } from './table';

/** A column with more unknown statuses than this holds something else, and the rest share one warning. */
const MAX_NAMED_STATUSES = 20;

const textAt = (row: TableRow, { index }: TableColumn): string => String(valueAt(row, index) ?? '');

/** Whether the column starts with a value, and several values are each followed by empty cells. */
function isWrittenOncePerGroup(rows: TableRow[], index: number): boolean {
  const empty = rows.map((row) => isEmptyCell(row, index));
  return !empty[0] && empty.filter((own, i) => own && !empty[i - 1]).length > 1;
}

export class RowFilter {
  rows: TableRow[];
  private lastReason?: Message;

  constructor(private readonly table: TableReader) {
    this.rows = table.rows;
  }

  /** `why` gets the rows' names. */
  leaveOut(unwanted: (row: TableRow) => boolean, why: (rows: Message[]) => Message): void {
    const out = new Set(this.rows.filter(unwanted));
    if (out.size === 0) return;
    this.rows = this.rows.filter((row) => !out.has(row));
    for (const { number } of out) this.table.findings.leftOut.add(number);
    this.lastReason = why([...out].map((row) => this.nameOf(row)));
    this.table.warn(this.lastReason);
  }

  leaveOutAs(reason: LabelIn<'table.reason'>, unwanted: (row: TableRow) => boolean): void {
    this.leaveOut(unwanted, (rows) => msg('table.warning.leftOut', { rows, reason: msg(`table.reason.${reason}`) }));
  }

  /** Also tells of the rows that stay although a status or a remark may speak against them. */
  leaveOutClosed(): void {
    const { table } = this;
    for (const column of table.columns.filter(({ field }) => field === 'status')) {
      const [name, read] = [columnName(column), statusReader(column.title, table.kind)];
      this.leaveOut(
        (row) => read(textAt(row, column)) === 'closed',
        (rows) => withRemedies(msg('table.warning.closed', { rows, column: name }), ignoreRemedy(table.kind, column)),
      );
    }
    for (const column of table.columns) {
      if (column.field === 'status') {
        const read = statusReader(column.title, table.kind);
        this.tellOfStatuses(column, (text) => read(text) === 'unknown');
      } else if (!column.field && !column.chosen) {
        const closing = new Set([...new Set(column.texts)].filter((text) => saysClosed(text, table.kind)));
        if (closing.size === 0) continue;
        table.findings.undecided.add(column);
        this.tellOfStatuses(column, (text) => closing.has(text), fieldRemedy(table.kind, column, ['status']));
      }
    }
  }

  private tellOfStatuses(column: TableColumn, inDoubt: (text: string) => boolean, ...remedies: Message[]): void {
    const doubted = this.rows.filter((row) => inDoubt(textAt(row, column)));
    const groups = groupBy(doubted, (row) => textAt(row, column));
    for (const own of [...groups.slice(0, MAX_NAMED_STATUSES), groups.slice(MAX_NAMED_STATUSES).flat()]) {
      if (own.length === 0) continue;
      const statuses = [...new Set(own.map((row) => quoted(textAt(row, column))))];
      const rows = own.map((row) => this.nameOf(row));
      const problem = msg('table.warning.mayBeClosed', { column: columnName(column), statuses, rows });
      this.table.warn(withRemedies(problem, ...remedies));
    }
  }

  /** Refuses a row that lacks what it needs, unless the user has chosen to leave such rows out. */
  require(lacks: (row: TableRow) => boolean, problem: (row: TableRow) => Message, column?: TableColumn): void {
    const { table } = this;
    const first = this.rows.find(lacks);
    if (!first) return;
    table.findings.hasBlanks = true;
    if (table.mapping.blanks === 'skip') return this.leaveOutAs('incomplete', lacks);
    throw table.problem(first, withRemedies(problem(first), msg('table.remedy.skip', { kind: table.kind })), column);
  }

  /**
   * An empty thickness or grade matches any, with a warning. One that is unknown, such as `n/a` or an error, is asked
   * about, and so are empty ones that may mean "as above".
   */
  requireSheet(column: TableColumn | undefined, has: (row: TableRow) => boolean): void {
    const { table } = this;
    if (!column) return;
    const lacks = (row: TableRow): boolean => !has(row) && !saysAny(valueAt(row, column.index));
    const blank = this.rows.filter(lacks);
    if (blank.length === 0) return;
    const name = columnName(column);
    const unused = this.rows.every((row) => isEmptyCell(row, column.index));
    if (!unused) table.findings.hasBlanks = true;
    if (!unused && table.mapping.blanks === 'skip') return this.leaveOutAs('incomplete', lacks);
    // The stock's own list leaves grades empty, and always gives lengths.
    const mayBeOwn = column.field === 'material' && !!table.column('length');
    const grouped = !mayBeOwn && isWrittenOncePerGroup(table.rows, column.index);
    const asked = grouped ? blank : blank.filter((row) => !isEmptyCell(row, column.index));
    if (asked.length === 0 || table.mapping.blanks === 'any') {
      return table.warn(msg('table.warning.blanks', { column: name, rows: blank.map(({ number }) => number) }));
    }
    const problem = msg('table.question.blank', { column: name, rows: asked.map(({ number }) => number) });
    const remedies = [msg('table.remedy.blanks', { kind: table.kind })];
    if (grouped) remedies.push(msg('table.remedy.above', { kind: table.kind }));
    throw table.problem(asked[0], withRemedies(problem, ...remedies), column);
  }

  /** Throws where every row has been left out. */
  checkAnyLeft(...remedies: Message[]): void {
    if (this.rows.length > 0) return;
    const problem = msg('table.nothingLeft', { file: this.table.source, reason: this.lastReason ?? '' });
    throw new InputError(withRemedies(problem, ...remedies));
  }

  private nameOf(row: TableRow): Message {
    const id = this.table.text(row, 'id');
    return id === undefined ? msg('table.row', { row: row.number }) : msg('table.namedRow', { row: row.number, id });
  }
}
