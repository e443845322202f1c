import { InputError } from '../../model/errors';
import type { InputSource } from '../../model/parse-with';
import { readCoils, STOCK } from '../coils';
import { ORDER, readOrder } from '../order';
import { gridsOf } from './grid';
import { layoutOf, type TableSpec } from './layout';
import type { SavedMapping, TableField, TableKind, TableMapping } from './mapping';
import type { TablePreview } from './preview-types';

const PREVIEW_ROWS = 8;

export interface PreviewOptions {
  mapping?: TableMapping;
  /** Without a mapping, the one of these that was saved for the table's headers is used. */
  saved?: readonly SavedMapping[];
  densityOf?: (material?: string) => number | undefined;
}

/** How a table would be read. A bad table gives a preview with a `problem`, and no error. */
export function previewTable(
  input: Uint8Array | string,
  source: InputSource,
  kind: TableKind,
  { mapping = {}, densityOf }: PreviewOptions = {},
): TablePreview {
  const preview: TablePreview = {
    kind,
    mapping,
    sheets: [],
    headerRow: 0,
    columns: [],
    rows: [],
    count: 0,
    unknownGrades: [],
    warnings: [],
  };
  try {
    const spec = (kind === 'order' ? ORDER : STOCK) as TableSpec<TableField>;
    const grids = gridsOf(input, source, () => {});
    const layout = grids.flatMap((grid) => layoutOf(grid, spec) ?? [])[0];
    const { grid, header, columns } = layout ?? { grid: grids[0], header: 0, columns: new Map() };
    preview.sheets = grids.flatMap(({ sheet }) => sheet ?? []);
    preview.sheet = grid?.sheet;
    preview.headerRow = grid?.rows[header]?.number ?? 0;
    preview.columns = (grid?.rows[Math.max(header, 0)]?.cells ?? []).map((title, i) => {
      const [field, column] = [...columns].find(([, { index }]) => index === i) ?? [];
      const units = (field && spec.columns[field].numeric?.bare) ?? [];
      return { key: String(title), title: String(title), field, unit: column?.unit, units, asked: false };
    });
    preview.rows = (grid?.rows ?? [])
      .slice(header + 1, header + 1 + PREVIEW_ROWS)
      .map(({ number, cells }) => ({ number, cells: preview.columns.map((_, i) => String(cells[i] ?? '')) }));
    const { rows, warnings } =
      kind === 'order' ? readOrder(input, source, mapping) : readCoils(input, source, densityOf, mapping);
    for (const row of preview.rows) row.read = rows.find((one) => one.row === row.number);
    return { ...preview, count: rows.length, warnings };
  } catch (error) {
    if (error instanceof InputError) return { ...preview, problem: error.reason };
    throw error;
  }
}
