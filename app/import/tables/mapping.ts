import { z } from 'zod';
import { msg, type Message } from '../../messages/message';
import { nameSchema, positiveSchema } from '../../model/fields';

const tableKindSchema = z.enum(['order', 'stock']);

export type TableKind = z.infer<typeof tableKindSchema>;

/**
 * What a column may be taken for. `unit` gives the unit of each row's amount or quantity, `sets` multiplies it and
 * `deducted` is taken off it. `status` and `form` tell which rows are open orders or coils.
 */
export const TABLE_FIELDS = {
  order: [
    'id',
    'quantity',
    'file',
    'material',
    'thickness',
    'size',
    'rotations',
    'mirror',
    'unit',
    'sets',
    'deducted',
    'status',
  ],
  stock: [
    'id',
    'material',
    'thickness',
    'width',
    'size',
    'length',
    'mass',
    'outerDiameter',
    'innerDiameter',
    'unit',
    'price',
    'density',
    'heat',
    'location',
    'deducted',
    'status',
    'form',
  ],
} as const satisfies Record<TableKind, readonly string[]>;

export type TableField = (typeof TABLE_FIELDS)[TableKind][number];

export function fieldLabel(kind: TableKind, field: TableField): Message {
  return field === 'id' ? msg(`preview.id.${kind}`) : msg(`preview.field.${field}`);
}

const columnChoiceSchema = z.object({
  /** Its header, in any case. A repeated one is `Weight#2`, and the third column is also `#3`. */
  column: z.string(),
  field: z.enum([...TABLE_FIELDS.order, ...TABLE_FIELDS.stock, 'ignore']).optional(),
  unit: z.string().optional(),
});

export type ColumnChoice = z.infer<typeof columnChoiceSchema>;

/** The user's choices of how to read a table. Whatever is left out is worked out from the table. */
export const tableMappingSchema = z.object({
  sheet: z.string().optional(),
  /** As a spreadsheet counts; 0 where there is no header. */
  headerRow: z.number().int().min(0).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  /** A row without a thickness or grade matches any, takes that of the row above, or is left out as incomplete. */
  blanks: z.enum(['any', 'above', 'skip']).optional(),
  columns: z.array(columnChoiceSchema).optional(),
  /** kg/m³ */
  densities: z.array(z.object({ grade: nameSchema, density: positiveSchema })).optional(),
});

export type TableMapping = z.infer<typeof tableMappingSchema>;

/** A mapping that is kept for the next table with the same headers, in any order. */
export const savedMappingSchema = z.object({
  kind: tableKindSchema,
  headers: z.array(z.string()),
  mapping: tableMappingSchema,
});

export type SavedMapping = z.infer<typeof savedMappingSchema>;

/** The same for each way to type one header. */
export function columnKey(header: string): string {
  return header.normalize('NFKC').toLowerCase().replace(/\s+/g, '');
}

export function sameHeaders(a: readonly string[], b: readonly string[]): boolean {
  const signature = (headers: readonly string[]): string => JSON.stringify(headers.map(columnKey).sort());
  return signature(a) === signature(b);
}

/** Whether at most one column may be read as this. */
export function isSingleField(field: ColumnChoice['field']): boolean {
  return field !== undefined && !['ignore', 'unit', 'status', 'deducted'].includes(field);
}

/** With `choice` in place of what was chosen for its column. Another column that had its field loses it. */
export function withColumnChoice(mapping: TableMapping, choice: ColumnChoice): TableMapping {
  const others = (mapping.columns ?? []).filter(
    ({ column, field }) =>
      columnKey(column) !== columnKey(choice.column) && (!isSingleField(field) || field !== choice.field),
  );
  return { ...mapping, columns: [...others, choice] };
}

/** With `entry` first, in place of an earlier one for the same headers. */
export function withSavedMapping(saved: readonly SavedMapping[], entry: SavedMapping): SavedMapping[] {
  return [entry, ...saved.filter(({ kind, headers }) => kind !== entry.kind || !sameHeaders(headers, entry.headers))];
}
