// What each control of the preview does to the mapping.
import { withColumnChoice, type ColumnChoice, type TableMapping } from '../../app/import/tables/mapping';
import type { PreviewColumn } from '../../app/import/tables/preview-types';

/** Another sheet has its own header and columns. */
export function withSheet({ densities }: TableMapping, sheet: string): TableMapping {
  return { densities, sheet };
}

/** Another header names other columns. */
export function withHeaderRow(mapping: TableMapping, headerRow: number): TableMapping {
  return { ...mapping, headerRow, columns: undefined };
}

/** A unit that was chosen for the column's last field does not carry over. */
export function withField(mapping: TableMapping, { key }: PreviewColumn, field: ColumnChoice['field']): TableMapping {
  return withColumnChoice(mapping, { column: key, field });
}

export function withUnit(mapping: TableMapping, { key, field }: PreviewColumn, unit: string): TableMapping {
  return withColumnChoice(mapping, { column: key, field, unit });
}

export function withDensity(mapping: TableMapping, grade: string, density: number | undefined): TableMapping {
  const others = (mapping.densities ?? []).filter((entry) => entry.grade !== grade);
  return { ...mapping, densities: density === undefined ? others : [...others, { grade, density }] };
}

/** Densities go to the stock's materials, where they can be changed later. */
export function keptChoices({ densities: _densities, ...kept }: TableMapping): TableMapping {
  return kept;
}

export function hasChoices(mapping: TableMapping): boolean {
  return Object.values(mapping).some((choice) => (Array.isArray(choice) ? choice.length > 0 : choice !== undefined));
}
