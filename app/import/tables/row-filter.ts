// Leaves rows out of a table, and says which and why.
import type { LabelIn } from '../../messages/codes';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import { saysAny, valueAt } from './cells';
import type { TableColumn } from './columns';
import type { TableRow } from './grid';
import { columnName, ignoreRemedy, withRemedies } from './remedies';
import type { TableReader } from './table';
import { folded } from './title-words';

const CLOSED_STATUS = {
  order:
    /^(closed|cancell?ed|void|completed?|done|shipped|on hold|hold|storniert|erledigt|abgeschlossen|geliefert|gesperrt|已?(关闭|取消|作废|完工|结案)|已(完成|发货)|暂停)$/,
  stock:
    /^((on |qc |qa |quality )?hold|blocked|quarantined?|rejected|scrap(ped)?|consumed|used up|sold|shipped|gesperrt|verbraucht|verschrottet|已?(冻结|封锁|锁定|报废|用完)|已(出库|售|售出)|不合格)$/,
};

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
    this.lastReason = why([...out].map((row) => this.nameOf(row)));
    this.table.warn(this.lastReason);
  }

  leaveOutAs(reason: LabelIn<'table.reason'>, unwanted: (row: TableRow) => boolean): void {
    this.leaveOut(unwanted, (rows) => msg('table.warning.leftOut', { rows, reason: msg(`table.reason.${reason}`) }));
  }

  leaveOutClosed(): void {
    const { table } = this;
    const column = table.column('status');
    if (!column) return;
    this.leaveOut(
      (row) => CLOSED_STATUS[table.kind].test(folded(table.text(row, 'status') ?? '')),
      (rows) =>
        withRemedies(
          msg('table.warning.closed', { rows, column: columnName(column) }),
          ignoreRemedy(table.kind, column),
        ),
    );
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

  /** An empty thickness or grade is "any" only on the user's word. A column that nobody has filled in is told of. */
  requireSheet(column: TableColumn | undefined, has: (row: TableRow) => boolean): void {
    const { table } = this;
    if (!column) return;
    const lacks = (row: TableRow): boolean => !has(row) && !saysAny(valueAt(row, column.index));
    const blank = this.rows.filter(lacks);
    if (blank.length === 0) return;
    const name = columnName(column);
    const unused = this.rows.every(
      (row) => (row.cells[column.index] ?? '') === '' && row.details?.[column.index]?.kind === undefined,
    );
    if (!unused) table.findings.hasBlanks = true;
    if (unused || table.mapping.blanks === 'any') {
      return table.warn(msg('table.warning.blanks', { column: name, rows: blank.map(({ number }) => number) }));
    }
    if (table.mapping.blanks === 'skip') return this.leaveOutAs('incomplete', lacks);
    const problem = msg('table.question.blank', { column: name, rows: blank.map(({ number }) => number) });
    throw table.problem(blank[0], withRemedies(problem, msg('table.remedy.blanks', { kind: table.kind })), column);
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
