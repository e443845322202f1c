// Columns that were not read, or were read in doubt, and that could change what is cut.
import { sortedBy } from '../../common/lists';
import { msg, type Message } from '../../messages/message';
import { roughValue } from './cells';
import { AMOUNT_FIELDS, gradeShare, isNumeric, type TableColumn } from './columns';
import type { TableRow } from './grid';
import type { TableField, TableKind } from './mapping';
import { amountIn, isWithin, LENGTH, THICKNESS, type Range } from './number-specs';
import { columnName } from './remedies';
import { coilSize, partThickness } from './sizes';
import { folded } from './title-words';
import { stageRank } from './titles';

export interface ColumnQuestion {
  column: TableColumn;
  problem: Message;
  /** What the column may be taken for: `FIELD` or `FIELD:UNIT`. It may always be ignored. */
  answers: string[];
}

/** From thin sheet in inches to the highest gauge number. */
const THICKNESS_FIGURES: Range = [0.004, 38];
/** From a remnant in tonnes to a coil's length in millimetres. */
const AMOUNT_FIGURES: Range = [0, LENGTH.usual[1]];
const GRADE_TITLE = /grade|material|alloy|werkstoff|gute\b|材质|材料|牌号|钢种/;

const NUMBER_OF_SETS =
  /(?<![\d.,])([1-9]\d*) ?(?:台|套|(?:sets|units|kits|assemblies|satz|satze)\b)|(?:台数|套数|sets) ?: ?([1-9]\d*)(?![\d.,])/;

const valuesOf = ({ numbers }: TableColumn): number[] => numbers.map(roughValue);
const differ = (a: TableColumn, b: TableColumn): boolean => a.texts.join('\n') !== b.texts.join('\n');

/** Numbers that count the rows, or the coils in a row. */
function onlyCounts(column: TableColumn): boolean {
  const values = valuesOf(column);
  return values.every((value, i) => value === i + 1) || values.every((value) => value === 0 || value === 1);
}

/** A column with a header that tells nothing, judged by its figures. */
function holdsFigures(column: TableColumn, range: Range): boolean {
  const { field, unrelated } = column.meaning;
  if (field || unrelated || !isNumeric(column) || onlyCounts(column)) return false;
  const within = valuesOf(column).filter((value) => isWithin(value, range));
  return 2 * within.length > column.numbers.length;
}

function holdsSizes({ texts, numbers, meaning }: TableColumn, kind: TableKind): boolean {
  const sized = texts.filter((text) => (kind === 'order' ? partThickness(text) : coilSize(text).thickness));
  if (meaning.field === 'size') return sized.length > 0;
  return numbers.length === 0 && sized.length > 0 && 2 * sized.length >= texts.length;
}

/** A column whose header or unit tells its kind of amount is offered as that alone. */
function amountFields({ meaning: { field }, unit, numbers }: TableColumn): TableField[] {
  const told = AMOUNT_FIELDS.find((one) => one === field) ?? amountIn(unit ?? numbers.at(0)?.unit);
  return told ? [told] : ['mass', 'length'];
}

/** The unit that makes a quantity for one set that for all, where a title gives their number: `120pcs`. */
export function unitForAllSets(preamble: TableRow[]): string | undefined {
  const match = NUMBER_OF_SETS.exec(folded(preamble.flatMap(({ cells }) => cells).join(' ')));
  return match ? `${match[1] ?? match[2]}pcs` : undefined;
}

class ColumnDoubts {
  private readonly unread: TableColumn[];

  constructor(
    private readonly columns: TableColumn[],
    private readonly kind: TableKind,
  ) {
    this.unread = columns.filter(({ field, chosen, texts }) => !field && !chosen && texts.length > 0);
  }

  private read(...fields: readonly TableField[]): TableColumn | undefined {
    return this.columns.find(({ field }) => fields.includes(field!));
  }

  private mayBe(columns: TableColumn[], what: Message, ...answers: TableField[]): ColumnQuestion[] {
    return columns.map((column) => ({
      column,
      answers,
      problem: msg('table.question.mayBe', { column: columnName(column), what }),
    }));
  }

  private rivalry(column: TableColumn, read: TableColumn, ...answers: TableField[]): ColumnQuestion {
    return {
      column,
      answers,
      problem: msg('table.question.rivals', { column: columnName(column), other: columnName(read) }),
    };
  }

  /** A figure that is never more than the one read may also be the part of it that is gone or promised. */
  private orDeducted(column: TableColumn, read: TableColumn): TableField[] {
    const inOtherUnit = !!column.unit && column.unit !== read.unit;
    return inOtherUnit || !exceeds(column, read) ? ['deducted'] : [];
  }

  /** Two headers of equal standing over different values. */
  ties(): ColumnQuestion[] {
    const matters: TableField[] = ['id', 'quantity', 'material', 'thickness', 'width', 'size', ...AMOUNT_FIELDS];
    return this.unread.flatMap((column) => {
      const { beatenBy: read, meaning } = column;
      const tied = read && !read.chosen && read.field === meaning.field && read.meaning.rank === meaning.rank;
      return tied && matters.includes(read.field!) && differ(column, read)
        ? this.rivalry(column, read, read.field!)
        : [];
    });
  }

  thickness(): ColumnQuestion[] {
    const size = this.read('size');
    if (this.read('thickness') || (size && holdsSizes({ ...size, meaning: { field: 'size', rank: 0 } }, this.kind)))
      return [];
    const named = this.unread.filter(({ meaning }) => meaning.field === 'thickness');
    const figures = this.unread.filter((column) => holdsFigures(column, THICKNESS_FIGURES));
    const gauged = figures.filter(({ numbers }) =>
      numbers.every(({ unit }) => !unit || unit === 'ga' || THICKNESS.units.has(unit)),
    );
    const what = msg('table.what.thickness');
    const sizes = this.unread.filter((column) => !column.meaning.unrelated && holdsSizes(column, this.kind));
    return [...this.mayBe([...named, ...gauged], what, 'thickness'), ...this.mayBe(sizes, what, 'size')];
  }

  grade(): ColumnQuestion[] {
    if (this.read('material')) return [];
    const likely = this.unread.filter((column) => {
      if (
        column.beatenBy?.field === 'id' ||
        (column.meaning.field && !column.meaning.doubtful && column.meaning.field !== 'size')
      )
        return false;
      if (isNumeric(column) && (column.meaning.field || column.meaning.unrelated)) return false;
      const titled = GRADE_TITLE.test(folded(column.title)) && !column.meaning.unrelated;
      return titled || 2 * gradeShare(column) >= 1;
    });
    return this.mayBe(likely, msg('table.what.grade'), 'material');
  }

  amount(): ColumnQuestion[] {
    const read = this.columns.find(({ field, numbers }) => AMOUNT_FIELDS.includes(field!) && numbers.length > 0);
    // The likeliest is asked about first, since an answer settles the others.
    const named = sortedBy(this.unread, ({ meaning }) => meaning.rank).filter(
      ({ meaning, beatenBy, numbers }) =>
        !beatenBy && numbers.length > 0 && [...AMOUNT_FIELDS, 'amount'].includes(meaning.field!),
    );
    if (!read) {
      const figures = this.unread.filter((column) => holdsFigures(column, AMOUNT_FIGURES));
      return [...named, ...figures].flatMap((column) =>
        this.mayBe([column], msg('table.what.amount'), ...amountFields(column)),
      );
    }
    if (read.chosen) return [];
    // A column that could be more recent than the one read.
    const rivals = named.filter((column) => {
      const { field, stage } = column.meaning;
      const [own, other] = [stageRank(stage), stageRank(read.meaning.stage)];
      if (field === 'amount') return own < other && !valuesOf(column).every((value) => value === 0 || value === 1);
      return own < other || (own === other && other >= stageRank('stocked'));
    });
    const unknown = this.unread.filter(
      (column) =>
        !column.meaning.field &&
        !column.meaning.unrelated &&
        stageRank(read.meaning.stage) >= stageRank('stocked') &&
        (column.numbers.some(({ unit }) => amountIn(unit) === 'mass') || looksLikeBalance(column, read)),
    );
    return [...rivals, ...unknown]
      .filter((column) => differ(column, read))
      .map((column) => this.rivalry(column, read, ...amountFields(column), ...this.orDeducted(column, read)));
  }

  quantity(preamble: TableRow[]): ColumnQuestion[] {
    const read = this.read('quantity')!;
    const { stage, variant } = read.meaning;
    const isProduct = variant === 'total' || stage === 'remaining' || stage === 'ordered';
    const sets = this.unread.filter(
      (column) => column.meaning.field === 'sets' && !isProduct && valuesOf(column).some((value) => value !== 1),
    );
    const priced = this.columns.some(({ title }) => /price|cost|preis|价/i.test(title));
    const rivals = this.unread.filter((column) => {
      const { field, doubtful, rank } = column.meaning;
      if (!isNumeric(column) || !differ(column, read) || read.chosen) return false;
      if (!field && !column.meaning.unrelated) return stage !== 'remaining' && looksLikeBalance(column, read);
      if (field !== 'quantity') return false;
      // More cannot be open than was ordered, so such a balance is something else, such as money.
      if (!doubtful)
        return (
          stage === 'remaining' &&
          column.meaning.variant !== 'each' &&
          column.meaning.stage !== 'remaining' &&
          exceeds(read, column)
        );
      if (priced && column.meaning.variant === 'total') return false;
      return stage !== 'remaining' && (rank <= read.meaning.rank || !isProduct);
    });
    const perSet = variant === 'each' && !read.chosen && !read.chosenUnit && !this.read('sets');
    const forAll = unitForAllSets(preamble);
    return [
      ...rivals.map((column) => this.rivalry(column, read, 'quantity', ...this.orDeducted(column, read))),
      ...(this.read('sets') || read.chosen ? [] : sets).map((column): ColumnQuestion => {
        const problem = msg('table.question.sets', { column: columnName(column), other: columnName(read) });
        return { column, problem, answers: ['sets'] };
      }),
      ...(perSet ? [read] : []).map((column): ColumnQuestion => {
        return {
          column,
          problem: msg('table.question.perSet', { column: columnName(column) }),
          answers: [...(forAll ? [`quantity:${forAll}`] : []), 'quantity'],
        };
      }),
    ];
  }

  /** What was shipped or used may or may not be off the figure already, unless that says it is a balance. What is reserved of a coil is still in its balance. */
  deductions(): ColumnQuestion[] {
    const read = this.read('quantity', 'mass', 'length');
    if (!read) return [];
    const { stage } = read.meaning;
    if (stage === 'available' || (stage === 'remaining' && this.kind === 'order')) return [];
    const reserves = (column: TableColumn): boolean =>
      /reserv|alloc|commit|assign|block|gesperrt|冻结|预留|锁定|占用|分配|预占|预订|待发|待出库/.test(
        folded(column.title),
      );
    return this.unread
      .filter((column) => column.meaning.field === 'deducted' && valuesOf(column).some((value) => value !== 0))
      .filter((column) => stageRank(stage) > stageRank('stocked') || reserves(column))
      .map((column) => {
        const problem = msg('table.question.deducted', { column: columnName(column), other: columnName(read) });
        return { column, problem, answers: ['deducted'] };
      });
  }

  rotations(): ColumnQuestion[] {
    const angles = this.unread.filter(({ meaning }) => meaning.field === 'rotations');
    return this.read('rotations') ? [] : this.mayBe(angles, msg('table.what.rotations'), 'rotations');
  }
}

function exceeds(column: TableColumn, other: TableColumn): boolean {
  const [own, limits] = [valuesOf(column), valuesOf(other)];
  const plainly = [...column.numbers, ...other.numbers].every(
    ({ values }) => !values['.'] || !values[','] || values['.'] === values[','],
  );
  return plainly && own.length === limits.length && own.some((value, i) => value > limits[i]);
}

/** A balance is never more than the whole, and equals it where nothing has gone yet. */
function looksLikeBalance(column: TableColumn, whole: TableColumn): boolean {
  const [own, wholes] = [valuesOf(column), valuesOf(whole)];
  if (own.length !== wholes.length || onlyCounts(column)) return false;
  return own.every((value, i) => value <= wholes[i]) && own.some((value, i) => value === wholes[i]);
}

/** The columns must hold the fields that the table's kind needs. */
export function questionsAbout(columns: TableColumn[], kind: TableKind, preamble: TableRow[]): ColumnQuestion[] {
  const doubts = new ColumnDoubts(columns, kind);
  const ofKind = kind === 'order' ? [...doubts.quantity(preamble), ...doubts.rotations()] : doubts.amount();
  return [...doubts.ties(), ...doubts.thickness(), ...doubts.grade(), ...ofKind, ...doubts.deductions()];
}
