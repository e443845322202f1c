// The flags that say how an order or a stock list is read: the choices of the window's preview.
import type { Command } from 'commander';
import { withoutUndefined } from '../../app/common/records';
import { GAUGE_UNITS } from '../../app/import/tables/gauges';
import {
  isSingleField,
  TABLE_FIELDS,
  type ColumnChoice,
  type TableKind,
  type TableMapping,
} from '../../app/import/tables/mapping';
import { DENSITY, isUnit, isWithin, normalUnit, splitMultiple } from '../../app/import/tables/number-specs';
import type { DecimalMark } from '../../app/import/tables/numbers';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import { savedMappingOf } from '../files/mapping-file';
import { t } from './language';
import { invalidValue, positive, whole } from './values';

/** A flag's value, and the table that it is for if it says so. */
interface ForTable<Value> {
  kind?: TableKind;
  value: Value;
}

type GradeDensity = NonNullable<TableMapping['densities']>[number];

export interface TableFlags {
  column?: ForTable<ColumnChoice>[];
  decimal?: ForTable<DecimalMark>[];
  sheet?: ForTable<string>[];
  headerRow?: ForTable<number>[];
  blanks?: ForTable<TableMapping['blanks']>[];
  density?: GradeDensity[];
  mapping?: string;
  saveMapping?: string;
}

export const TABLE_FILE = /\.(csv|tsv|xls[xm]?|ods)$/i;

const FLAG_NAMES = {
  column: '--column',
  decimal: '--decimal',
  sheet: '--sheet',
  headerRow: '--header-row',
  blanks: '--blanks',
} as const;

const FIELDS = [...new Set([...TABLE_FIELDS.order, ...TABLE_FIELDS.stock, 'ignore'] as const)];
const FIELD_NAMED = new Map<string, ColumnChoice['field']>([
  ...FIELDS.map((field) => [field.toLowerCase(), field] as const),
  ...Object.entries({ part: 'id', coil: 'id', grade: 'material', weight: 'mass' } as const),
]);

function forTable<Value>(
  read: (text: string) => Value,
): (text: string, earlier?: ForTable<Value>[]) => ForTable<Value>[] {
  return (text, earlier = []) => {
    const [, kind, rest] = /^(?:(order|stock):)?(.*)$/s.exec(text)!;
    return [...earlier, { kind: kind as TableKind | undefined, value: read(rest) }];
  };
}

function oneOf<Value>(values: Record<string, Value>): (text: string) => Value {
  return (text) => {
    if (Object.hasOwn(values, text)) return values[text];
    throw invalidValue(msg('cli.usage.value.oneOf', { choices: Object.keys(values) }));
  };
}

/** At the last equals sign, since a header or a grade may hold one. */
function sidesOf(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  return at < 0 ? ['', ''] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function columnChoice(text: string): ColumnChoice {
  const [column, answer] = sidesOf(text);
  const words = answer.split(':');
  const field = FIELD_NAMED.get(words[0].toLowerCase().replace(/-/g, ''));
  const [unit, ...more] = words.slice(field ? 1 : 0).map(normalUnit);
  const known = unit === undefined || isUnit(splitMultiple(unit)[1].replace(/^\//, '')) || GAUGE_UNITS.includes(unit);
  if (column === '' || !known || more.length > 0) throw invalidValue(msg('cli.tables.badColumn', { fields: FIELDS }));
  return withoutUndefined({ column, field, unit });
}

function densities(text: string, earlier: GradeDensity[] = []): GradeDensity[] {
  const [grade, figure] = sidesOf(text);
  const density = grade === '' ? NaN : positive('density')(figure);
  const [min, max] = DENSITY.possible;
  if (!isWithin(density, DENSITY.possible)) throw invalidValue(msg('cli.tables.badDensity', { min, max }));
  return [...earlier, { grade, density }];
}

export function addTableFlags(command: Command): Command {
  return command
    .optionsGroup(t('cli.tables.heading'))
    .option('--column <choice>', t('cli.tables.help.column'), forTable(columnChoice))
    .option('--decimal <name>', t('cli.tables.help.decimal'), forTable(oneOf({ point: '.', comma: ',' })))
    .option('--sheet <name>', t('cli.tables.help.sheet'), forTable(String))
    .option('--header-row <n>', t('cli.tables.help.headerRow'), forTable(whole('smallCount')))
    .option(
      '--blanks <answer>',
      t('cli.tables.help.blanks'),
      forTable(oneOf({ skip: 'skip', any: 'any', above: 'above' })),
    )
    .option('--density <choice>', t('cli.tables.help.density'), densities)
    .option('--mapping <file>', t('cli.tables.help.mapping'));
}

/** Refuses a flag that is for none of the tables that are read, or that may be for either. */
export function checkTableFlags(flags: TableFlags, kinds: TableKind[]): void {
  const unused = (flag: string): InputError => new InputError(msg('cli.tables.noTable', { flag }));
  for (const [name, flag] of Object.entries(FLAG_NAMES)) {
    for (const { kind } of flags[name as keyof typeof FLAG_NAMES] ?? []) {
      if (kind ? !kinds.includes(kind) : kinds.length === 0) throw unused(flag);
      if (!kind && kinds.length > 1) throw new InputError(msg('cli.tables.whichTable', { flag }));
    }
  }
  if (flags.density && !kinds.includes('stock')) throw unused('--density');
  if (flags.mapping !== undefined && kinds.length === 0) throw unused('--mapping');
  if (flags.saveMapping !== undefined && kinds.length === 0) throw unused('--save-mapping');
}

/** The choices for one table. A flag overrides the saved mapping. */
export async function mappingOf(flags: TableFlags, kind: TableKind, path: string): Promise<TableMapping> {
  const saved = flags.mapping === undefined ? {} : await savedMappingOf(flags.mapping, kind, path);
  const own = <Value>(given: ForTable<Value>[] = []): Value[] =>
    given.filter((one) => (one.kind ?? kind) === kind).map(({ value }) => value);
  const columns = own(flags.column);
  const kept = (saved.columns ?? []).filter(
    ({ field }) => !isSingleField(field) || !columns.some((one) => one.field === field),
  );
  const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);
  return {
    ...saved,
    ...withoutUndefined({
      sheet: own(flags.sheet).at(-1),
      headerRow: own(flags.headerRow).at(-1),
      decimalMark: own(flags.decimal).at(-1),
      blanks: own(flags.blanks).at(-1),
      columns: ifAny([...kept, ...columns]),
      densities: ifAny([...(saved.densities ?? []), ...(kind === 'stock' ? (flags.density ?? []) : [])]),
    }),
  };
}
