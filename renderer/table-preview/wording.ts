// The preview's texts.
import { fieldLabel, TABLE_FIELDS, type TableField, type TableKind } from '../../app/import/tables/mapping';
import type { PreviewColumn } from '../../app/import/tables/preview-types';
import type { CoilRow, OrderRow } from '../../app/import/types';
import type { LabelIn } from '../../app/messages/codes';
import type { Message } from '../../app/messages/message';
import { say, t } from '../foundation/i18n';
import { format, formatNumber } from '../foundation/units';

/** Other units are symbols, which read alike in any language. */
const NAMED_UNITS = [
  'pcs',
  'k',
  'ga',
  'ga-steel',
  'ga-galvanized',
  'ga-stainless',
  'ga-aluminium',
  'short-ton',
] as const;
/** Units that only a reader of Chinese would know. */
const CHINESE_UNITS = new Map<string, LabelIn<'preview.unit'>>([
  ['丝', 'si'],
  ['斤', 'jin'],
  ['万/t', 'wanPerTonne'],
]);

export interface PlacedNote {
  text: string;
  row?: number;
}

/** The dialog names the file and shows the row, so a message that begins with them does without. */
export function placed(message: Message): PlacedNote {
  if (message.code !== 'file.at') return { text: say(message) };
  const { place, problem } = message.params!;
  const row = (place as Message).params?.row;
  const text = say(problem).replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return { text, row: typeof row === 'number' ? row : undefined };
}

export function fieldOptions(kind: TableKind): { value: TableField | 'ignore'; label: string }[] {
  const fields = TABLE_FIELDS[kind].map((value) => ({ value, label: say(fieldLabel(kind, value)) }));
  return [{ value: 'ignore', label: t('preview.ignored') }, ...fields];
}

export function unitLabel(unit: string): string {
  if (unit.startsWith('/')) return t('preview.per', { unit: unitLabel(unit.slice(1)) });
  const named = NAMED_UNITS.find((name) => name === unit) ?? CHINESE_UNITS.get(unit);
  return named ? t(`preview.unit.${named}`) : unit.replace(/3$/, '³');
}

/** A column without a header goes by its letter in a spreadsheet. */
export function columnTitle({ title }: Pick<PreviewColumn, 'title'>, index: number): string {
  const letters = (n: number): string =>
    n < 0 ? '' : letters(Math.floor(n / 26) - 1) + String.fromCharCode(65 + (n % 26));
  return title || t('preview.column', { letter: letters(index) });
}

/** What Coilnest made of a field of the row, in the window's units. Undefined for text, which is taken as it is. */
export function readingText(read: Partial<OrderRow & CoilRow>, field: TableField | undefined): string | undefined {
  const shown = <T>(value: T | undefined, write: (value: T) => string): string | undefined =>
    value === undefined ? undefined : write(value);
  const length = (value: number): string => format('length', value);
  const thickness = shown(read.thickness, (value) => format('thickness', value));
  switch (field) {
    case 'thickness':
      return thickness;
    case 'width':
    case 'outerDiameter':
    case 'innerDiameter':
      return shown(read[field], length);
    case 'size':
      return [thickness, shown(read.width, length)].filter(Boolean).join(' × ') || undefined;
    case 'length':
      return shown(read.length, (value) => format('coilLength', value));
    case 'mass':
      return shown(read.mass, (value) => format('mass', value, 0));
    case 'price':
    case 'density':
      return shown(read[field], (value) => format(field, value));
    case 'quantity':
      return shown(read.quantity, formatNumber);
    case 'rotations':
      return shown(read.rotations, (angles) =>
        angles === 'any' ? t('common.any') : angles.map((angle) => `${angle}°`).join(' '),
      );
    case 'mirror':
      return shown(read.mirror, (allowed) => t(allowed ? 'preview.yes' : 'preview.no'));
    default:
      return undefined;
  }
}
