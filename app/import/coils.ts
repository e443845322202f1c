import { withoutUndefined } from '../common/records';
import { figure, quoted } from '../messages/formats';
import { msg } from '../messages/message';
import { massOf, materialKey, STEEL_DENSITY } from '../model/coil';
import { gradeOf } from '../model/grades';
import type { InputSource } from '../model/parse-with';
import { continuesMerge, roughValue } from './tables/cells';
import { amountColumns, deduct, leaveOutUnmeasured, readAmounts, tellOfCounts } from './tables/coil-amounts';
import { readPrices } from './tables/coil-prices';
import { CoilSections, MAX_SHEET_LENGTH } from './tables/coil-sections';
import { isHeaded } from './tables/columns';
import type { TableRow } from './tables/grid';
import type { TableField, TableMapping } from './tables/mapping';
import { readNumbers, type CrossCheck } from './tables/number-column';
import { DIAMETER, isWithin, MASS, THICKNESS, WIDTH } from './tables/number-specs';
import { columnName, ignoreRemedy, withRemedies } from './tables/remedies';
import { RowFilter } from './tables/row-filter';
import { openTable, TableReader } from './tables/table';
import { checkTable } from './tables/table-checks';
import type { CoilRow, Table } from './types';

/** The density of a grade that the user keeps, if there is one. */
export type DensityOf = (material?: string) => number | undefined;

/** The share by which a row's length, mass and diameters may disagree without a warning. */
const MAX_DISAGREEMENT = 0.1;
/** A row that weighs this many times its one short length is a pack of sheets. */
const MIN_PACK = 1.9;

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= MAX_DISAGREEMENT * a;

/** The rows that are coils, and that give what a coil needs. */
function filterCoils(table: TableReader, sections: CoilSections): RowFilter {
  const filter = new RowFilter(table);
  const [id, size] = [table.column('id'), table.column('size')];
  const amounts = amountColumns(table);
  const goesOn = (row: TableRow): boolean =>
    !!id &&
    continuesMerge(row, id.index) &&
    amounts.every(({ index }) => continuesMerge(row, index) || !row.cells[index]);
  filter.rows = filter.rows.filter((row) => !goesOn(row));
  filter.leaveOutClosed();
  sections.leaveOutSheets(filter);
  filter.require(
    (row) => !sections.has(row, 'width'),
    (row) => {
      const text = table.text(row, 'size');
      return text === undefined ? msg('table.coils.noWidth') : msg('table.coils.badSize', { size: text });
    },
    table.column('width') ?? size,
  );
  leaveOutUnmeasured(table, filter, (row) => sections.lengthInSize(row) !== undefined);
  const sized = filter.rows.some((row) => sections.has(row, 'thickness')) ? size : undefined;
  filter.requireSheet(table.column('thickness') ?? sized, (row) => sections.has(row, 'thickness'));
  filter.requireSheet(table.column('material'), (row) => table.text(row, 'material') !== undefined);
  filter.checkAnyLeft();
  return filter;
}

/** The figures above 0 of a column that a row may leave empty. Text in place of a price is no fault. */
function optionalNumbers(table: TableReader, rows: TableRow[], field: TableField): Map<TableRow, number> {
  const column = table.column(field);
  if (!column) return new Map();
  const lenient = field === 'price' || field === 'outerDiameter';
  const unread = lenient ? rows.filter((row) => table.text(row, field) && !table.entry(row, column)) : [];
  if (unread.length > 0) {
    table.warn(
      msg('table.warning.notNumbers', { column: columnName(column), rows: unread.map(({ number }) => number) }),
    );
  }
  const entries = lenient ? rows.flatMap((row) => table.entry(row, column) ?? []) : table.entries(rows, column);
  const given = entries.filter(({ number }) => roughValue(number) !== 0);
  return field === 'price' ? readPrices(table, column, given) : readNumbers(table, column, field, given);
}

/** The table's own density goes first, then the mapping's, the user's stored one and that of the grade's family. */
function densitiesOf(table: TableReader, rows: TableRow[], densityOf?: DensityOf): Map<TableRow, number | undefined> {
  const stated = optionalNumbers(table, rows, 'density');
  const chosen = new Map(table.mapping.densities?.map(({ grade, density }) => [materialKey(grade), density]));
  return new Map(
    rows.map((row) => {
      const material = table.text(row, 'material');
      const given = stated.get(row) ?? chosen.get(materialKey(material ?? ''));
      return [row, given ?? (material ? densityOf?.(material) : undefined) ?? table.gradeIn(row)?.density];
    }),
  );
}

function lengthByMass({ mass, ...coil }: CoilRow): number | undefined {
  return mass === undefined || !coil.thickness ? undefined : mass / massOf(coil.width, coil)!;
}

function lengthByDiameters({ outerDiameter: outer, innerDiameter: inner, thickness }: CoilRow): number | undefined {
  return outer && inner && thickness ? (Math.PI * (outer ** 2 - inner ** 2)) / (4 * thickness) : undefined;
}

/** Each row's coil with the amounts that the table gives. */
function coilsAsGiven(
  table: TableReader,
  sections: CoilSections,
  rows: TableRow[],
  densityOf?: DensityOf,
): Map<TableRow, CoilRow> {
  const [thickness, width] = [sections.read(rows, 'thickness'), sections.read(rows, 'width')];
  const density = densitiesOf(table, rows, densityOf);
  const [price, outerDiameter, innerDiameter] = (['price', 'outerDiameter', 'innerDiameter'] as const).map((field) =>
    optionalNumbers(table, rows, field),
  );
  const sheetOf = (row: TableRow): CoilRow => ({
    row: row.number,
    id: table.text(row, 'id') ?? '',
    width: width.get(row)!,
    material: table.text(row, 'material'),
    thickness: thickness.get(row),
    density: density.get(row),
  });
  const mass = readAmounts(table, rows, 'mass');
  // Where a row has both, its mass tells the unit of its length.
  const fitsMasses: CrossCheck = (lengths) => {
    const pairs = [...lengths].map(([row, own]) => [own, lengthByMass({ ...sheetOf(row), mass: mass.get(row) }) ?? 0]);
    const both = pairs.filter(([own, byMass]) => own > 0 && byMass > 0);
    return 2 * both.filter(([own, byMass]) => agree(own, byMass)).length > both.length;
  };
  const length = readAmounts(table, rows, 'length', fitsMasses);
  for (const column of table.columns.filter(({ field }) => field === 'deducted')) {
    deduct(table, column, rows, { mass, length, outerDiameter });
  }
  const id = table.column('id');
  const heat = !table.column('heat') && id && isHeaded(id, 'lot') ? 'id' : 'heat';
  return new Map(
    rows.map((row) => [
      row,
      withoutUndefined({
        ...sheetOf(row),
        heat: table.text(row, heat),
        location: table.text(row, 'location'),
        price: price.get(row),
        length: length.get(row) ?? (mass.has(row) ? undefined : sections.lengthInSize(row)),
        mass: mass.get(row),
        outerDiameter: outerDiameter.get(row),
        innerDiameter: innerDiameter.get(row),
      }),
    ]),
  );
}

/** Asks for the density of each grade whose length hangs on it. */
function checkDensities(table: TableReader, coils: CoilRow[]): void {
  const weighed = coils.filter(({ mass, length, density, thickness }) => mass && thickness && !length && !density);
  const unknown = weighed.filter(({ material }) => material !== undefined);
  const grades = [...new Set(unknown.map(({ material }) => material!))];
  table.findings.unknownGrades = grades;
  if (grades.length > 0) {
    const problem = msg('table.coils.needsDensity', {
      grades: grades.map(quoted),
      example: quoted(`${grades[0]}=${STEEL_DENSITY}`),
    });
    throw table.problem({ number: unknown[0].row }, problem, table.column('material'));
  }
  if (weighed.length > 0) table.warn(msg('table.warning.assumedSteel'));
}

/** The length by each value that the row gives, the most direct first. */
function lengthsOf(table: TableReader, coil: CoilRow): number[] {
  const { length, mass, outerDiameter: outer, innerDiameter: inner, thickness } = coil;
  const at = { number: coil.row };
  if (outer !== undefined && inner !== undefined && outer < inner)
    throw table.problem(at, msg('table.coils.diameters'));
  const weighable = coil.density !== undefined || coil.material === undefined || !length;
  const lengths = [length, weighable ? lengthByMass(coil) : undefined, lengthByDiameters(coil)].filter(
    (one) => one !== undefined,
  );
  // Stock programs write 0 for the length of a coil that they only weigh.
  if (length === 0 && mass) lengths.shift();
  if (lengths.length > 0 || amountColumns(table).length === 0) return lengths;
  if (!mass && !outer) return [0];
  throw table.problem(at, msg(thickness ? 'table.coils.needsInnerDiameter' : 'table.coils.needsThickness'));
}

/** Whether a coil could be what the row says. One that could not hints at a wrong unit, or at several in one row. */
function isUsual(coil: CoilRow): boolean {
  const { width, thickness, length = 0 } = coil;
  if (!isWithin(width, WIDTH.usual)) return false;
  if (thickness === undefined) return true;
  const wound = Math.sqrt((4 * length * thickness) / Math.PI);
  const stub = length > 0 && length < width;
  return (
    isWithin(thickness, THICKNESS.usual) &&
    massOf(width * length, coil)! <= MASS.usual[1] &&
    wound <= DIAMETER.usual[1] &&
    !stub
  );
}

/** A coil without a name is named after its width. */
function named(table: TableReader, coils: CoilRow[]): CoilRow[] {
  const rowOf = new Map<string, number>();
  const given = new Set(coils.map(({ id }) => id));
  return coils.map((coil) => {
    const byWidth = `w${figure(coil.width)}`;
    const id = coil.id || (rowOf.has(byWidth) || given.has(byWidth) ? `${byWidth}-${coil.row}` : byWidth);
    const [earlier, column] = [rowOf.get(id), table.column('id')];
    if (earlier !== undefined) {
      const remedies = column ? [ignoreRemedy('stock', column)] : [];
      throw table.problem(
        { number: coil.row },
        withRemedies(msg('table.coils.repeated', { id, row: earlier }), ...remedies),
        column,
      );
    }
    rowOf.set(id, coil.row);
    return { ...coil, id, unnumbered: coil.id ? undefined : true };
  });
}

export function coilsIn(table: TableReader, densityOf?: DensityOf): Table<CoilRow> {
  checkTable(table);
  const sections = new CoilSections(table);
  const filter = filterCoils(table, sections);
  const given = coilsAsGiven(table, sections, filter.rows, densityOf);
  filter.leaveOutAs('sheet', (row) => {
    const coil = given.get(row)!;
    const short = !!coil.length && coil.length <= MAX_SHEET_LENGTH && !coil.outerDiameter;
    return short && (lengthByMass(coil) ?? 0) >= MIN_PACK * coil.length!;
  });
  filter.checkAnyLeft();
  const coils = filter.rows.map((row) => given.get(row)!);
  tellOfCounts(table, filter.rows);
  checkDensities(table, coils);
  const disagreeing: number[] = [];
  const rows = named(table, coils).map((coil) => {
    const [length, ...others] = lengthsOf(table, coil);
    if (others.some((other) => !agree(length, other))) disagreeing.push(coil.row);
    // Steel's density goes without saying, unless the grade would not tell it.
    const implied = coil.density === STEEL_DENSITY && gradeOf(coil.material)?.density === STEEL_DENSITY;
    const lengthGiven = coil.length && coil.mass ? true : undefined;
    return withoutUndefined({ ...coil, length, lengthGiven, density: implied ? undefined : coil.density });
  });
  const unusual = rows.filter((coil) => !isUsual(coil)).map(({ row }) => row);
  if (disagreeing.length > 0) table.warn(msg('table.warning.disagreement', { rows: disagreeing }));
  if (unusual.length > 0) table.warn(msg('table.warning.unusual', { rows: unusual }));
  if (rows.some(({ length }) => length === undefined)) table.warn(msg('table.warning.endless'));
  return { rows, warnings: table.warnings };
}

/** Coil stock from a CSV file, a workbook or pasted text. */
export function readCoils(
  input: Uint8Array | string,
  source: InputSource,
  densityOf?: DensityOf,
  mapping?: TableMapping,
): Table<CoilRow> {
  return coilsIn(new TableReader(openTable(input, source), 'stock', mapping), densityOf);
}
