// What must hold of a table's columns before its rows are read, and what the user is told of them.
import { groupBy, sortedBy } from '../../common/lists';
import { quoted } from '../../messages/formats';
import { msg } from '../../messages/message';
import { InputError } from '../../model/errors';
import { gradeOf } from '../../model/grades';
import { AMOUNT_FIELDS } from './columns';
import type { TableRow } from './grid';
import { holdsFigures, isChosen, isFigure, NEEDED_FIELDS } from './layout';
import { columnKey, isSingleField, TABLE_FIELDS, type TableField } from './mapping';
import { questionsAbout } from './questions';
import { columnName, fieldRemedy, withRemedies } from './remedies';
import { markedThickness } from './sizes';
import type { TableReader } from './table';
import { meaningOf } from './titles';

const MAX_LISTED_COLUMNS = 10;
const NOTED_SHEET = /(thickness|material|grade|dicke|werkstoff|厚度?|材质|材料|牌号) ?[:：]/i;

function checkChoices(table: TableReader): void {
  const { columns, kind, mapping } = table;
  const fields: readonly string[] = TABLE_FIELDS[kind];
  for (const choice of mapping.columns ?? []) {
    if (!columns.some((column) => isChosen(choice, column))) {
      const { column, field = 'id' } = choice;
      const problem =
        table.layout.header.length > 0
          ? msg('table.noColumn', { column, columns: columns.map(columnName) })
          : withRemedies(msg('table.noNamedColumn', { column }), msg('table.remedy.headless', { kind, field }));
      throw table.problem(undefined, problem);
    }
    if (choice.field && choice.field !== 'ignore' && !fields.includes(choice.field)) {
      throw table.problem(undefined, msg('table.noField', { field: choice.field, fields }));
    }
  }
  const read = columns.filter(({ field }) => isSingleField(field));
  for (const [first, second] of groupBy(read, ({ field }) => field)) {
    if (second)
      throw table.problem(
        undefined,
        msg('table.sameField', { column: columnName(first), other: columnName(second) }),
        second,
      );
  }
}

function checkNeededFields(table: TableReader): void {
  const { kind, layout, source: file } = table;
  const missing = NEEDED_FIELDS[kind].find((fields) => !fields.some((field) => table.column(field)));
  if (!missing) return;
  const [likely] = sortedBy(
    table.columns.filter(({ meaning, chosen }) => !chosen && missing.includes(meaning.field as TableField)),
    ({ meaning, numbers }) => (numbers.length > 0 ? meaning.rank : Number.MAX_VALUE),
  );
  if (likely) {
    const problem = msg('table.question.mayBe', {
      column: columnName(likely),
      what: msg(kind === 'order' ? 'table.what.quantity' : 'table.what.width'),
    });
    table.findings.undecided.add(likely);
    throw table.problem(undefined, withRemedies(problem, fieldRemedy(kind, likely, [likely.meaning.field!])), likely);
  }
  const row = (layout.header[0] ?? layout.body[0])?.cells.join(layout.grid.delimiter ?? ', ') ?? '';
  const problem = msg('table.noHeader', { file, needs: msg(`table.needs.${kind}`), row });
  const remedy = layout.header.length > 0 ? 'header' : 'headless';
  throw new InputError(withRemedies(problem, msg(`table.remedy.${remedy}`, { kind, field: missing[0] })));
}

/** A row of titles that is not the header again begins a table whose columns or units may differ. */
function isOtherHeader({ columns, kind, layout }: TableReader, { cells }: TableRow): boolean {
  const figures = columns.filter(({ field }) => holdsFigures(field));
  const texts = figures.map(({ index }) => String(cells[index] ?? ''));
  if (layout.header.length !== 1 || texts.some((text) => /^[\d.]/.test(text))) return false;
  if (figures.every(({ title }, i) => columnKey(title) === columnKey(texts[i]))) return false;
  const fields = cells.map((cell) => meaningOf([String(cell)], kind).field);
  return (
    NEEDED_FIELDS[kind].every((needed) => needed.some((field) => fields.includes(field))) &&
    fields.filter(Boolean).length > 1
  );
}

function checkRows(table: TableReader): void {
  const { grid, columns } = table.layout;
  const stray = table.rows.find(({ cells }) => cells.slice(columns.length).some((cell) => cell !== ''));
  if (stray && grid.delimiter) throw table.problem(stray, msg('table.extraCells', { delimiter: grid.delimiter }));
  const second = [...table.rows, ...table.skipped].find((row) => isOtherHeader(table, row));
  if (second) throw table.problem(second, msg('table.secondHeader'));
  if (table.rows.length === 0) throw new InputError(msg('table.noRows', { file: table.source }));
}

function tellOfColumns(table: TableReader): void {
  const unread = table.columns.filter(
    ({ field, chosen, title, texts }) => !field && !chosen && (title || texts.length > 0),
  );
  const weighty: TableField[] = ['quantity', 'material', 'thickness', 'width', 'price', ...AMOUNT_FIELDS];
  const rivals = unread.filter(({ beatenBy }) => weighty.includes(beatenBy?.field as TableField));
  for (const others of groupBy(rivals, ({ beatenBy }) => beatenBy)) {
    table.warn(
      msg('table.warning.preferred', { column: columnName(others[0].beatenBy!), others: others.map(columnName) }),
    );
  }
  const names = unread
    .filter((column) => !rivals.includes(column))
    .map((column) => (column.title ? columnName(column) : msg('table.untitledInList', { n: column.index + 1 })));
  const [items, n] = [names.slice(0, MAX_LISTED_COLUMNS), names.length - MAX_LISTED_COLUMNS];
  if (names.length > 0) {
    table.warn(msg('table.warning.unreadColumns', { columns: n > 0 ? msg('text.andMore', { items, n }) : items }));
  }
  for (const column of table.columns.filter(({ field, chosen }) => !chosen && AMOUNT_FIELDS.includes(field!))) {
    const { stage, variant } = column.meaning;
    const more = stage === 'original' || stage === 'ordered' || variant === 'gross';
    if (more && !table.column('deducted')) table.warn(msg('table.warning.mayBeLess', { column: columnName(column) }));
  }
}

/** A title that only speaks of steel names none. */
function namesGrade(text: string): boolean {
  const grade = gradeOf(text);
  return !!grade && (grade.family !== 'carbon steel' || /\p{L}\d/u.test(text));
}

/** A thickness or a grade that stands where no column reads it: in a title, a group's heading or the other's cell. */
function tellOfStraySheets(table: TableReader): void {
  const [material, thickness] = [table.column('material'), table.column('thickness') ?? table.column('size')];
  if (material && thickness) return;
  const names = (text: string): boolean =>
    NOTED_SHEET.test(text) || (!thickness && !!markedThickness(text)) || (!material && namesGrade(text));
  const notes = [...table.layout.preamble, ...table.skipped].flatMap(({ cells }) => cells.map(String));
  const text = notes.find(names) ?? (thickness ? undefined : material?.texts.find(markedThickness));
  if (text !== undefined) table.warn(msg('table.warning.straySheet', { text: quoted(text) }));
}

function tellOfFiguresInHeader(table: TableReader): void {
  const { columns, kind, layout, mapping } = table;
  const column = columns.find(({ field, title }) => holdsFigures(field) && isFigure(title));
  if (!column || mapping.headerRow !== undefined) return;
  const problem = msg('table.warning.figureInHeader', { row: layout.header[0].number, text: column.title });
  table.warn(withRemedies(problem, msg('table.remedy.noHeader', { kind })));
}

/** Throws the first fault or question. */
export function checkTable(table: TableReader): void {
  const { openQuote } = table.layout.grid;
  if (openQuote) throw table.problem({ number: openQuote }, msg('table.openQuote'));
  checkChoices(table);
  checkNeededFields(table);
  checkRows(table);
  const [question] = questionsAbout(table.columns, table.kind, table.layout.preamble);
  if (question) {
    const { column, problem, answers } = question;
    table.findings.undecided.add(column);
    throw table.problem(undefined, withRemedies(problem, fieldRemedy(table.kind, column, answers)), column);
  }
  tellOfFiguresInHeader(table);
  tellOfColumns(table);
  tellOfStraySheets(table);
  if (table.skipped.length > 0) {
    table.warn(msg('table.warning.skippedRows', { rows: table.skipped.map(({ number }) => number) }));
  }
  const hidden = table.rows.filter((row) => row.hidden).length;
  if (hidden > 0) table.warn(msg('table.warning.hiddenRows', { n: hidden }));
}
