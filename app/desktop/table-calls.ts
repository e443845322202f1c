// The calls that read an order or a stock list.
import { z } from 'zod';
import { savedMappingSchema, tableMappingSchema } from '../import/tables/mapping';
import type { TablePreview } from '../import/tables/preview-types';
import type { CoilRow, OrderRow } from '../import/types';
import type { Message } from '../messages/message';
import { nameSchema } from '../model/fields';
import { inventorySchema } from '../model/inventory';
import { partSchema, type Part } from '../model/part';

/** Main accepts only a path that the user chose. */
const path = nameSchema;
const mapping = tableMappingSchema;
const { materials } = inventorySchema.shape;

/** `name` stands for the text in messages, as a file's name would. */
const pastedTableSchema = z.object({ text: z.string(), name: nameSchema });
const tableSourceSchema = z.union([z.object({ path }), pastedTableSchema]);
/** Of a part of the job or the library. Its row may leave these blank. */
const knownSheetSchema = partSchema.pick({ id: true, material: true, thickness: true });

export type PastedTable = z.infer<typeof pastedTableSchema>;
export type TableSource = z.infer<typeof tableSourceSchema>;
export type KnownSheet = z.infer<typeof knownSheetSchema>;

export const TABLE_CALLS = {
  chooseTable: z.undefined(),
  /** Without a mapping, the one that was `saved` for the table's headers is used. */
  previewTable: z.object({
    source: tableSourceSchema,
    kind: savedMappingSchema.shape.kind,
    mapping: mapping.optional(),
    saved: z.array(savedMappingSchema),
    materials,
    known: z.array(knownSheetSchema).default([]),
    /** The coils in stock. Their rows need no thickness and no amount. */
    stocked: z.array(nameSchema).default([]),
  }),
  readOrderText: pastedTableSchema.extend({ mapping, known: z.array(knownSheetSchema) }),
  /** Parts that are `known` need no drawing. */
  readOrderTable: z.object({ path, mapping, known: z.array(partSchema) }),
  readCoilTable: z.object({ path, mapping, materials }),
};

export interface ChosenTable {
  /** Without its folder. */
  name: string;
  path: string;
}

export interface TableCallResults {
  chooseTable: ChosenTable | undefined;
  previewTable: TablePreview;
  readOrderText: OrderRow[];
  /** The warnings are those of the drawings, since the preview has shown the table's own. */
  readOrderTable: { parts: Part[]; warnings: Message[] };
  readCoilTable: CoilRow[];
}
