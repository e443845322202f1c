import type { DataTableBaseColumn } from 'naive-ui';
import { compareNames } from './compare-names';

export function textColumn<Row>(title: string, text: (row: Row) => string | undefined): DataTableBaseColumn<Row> {
  return {
    key: title,
    title,
    ellipsis: true,
    render: (row) => text(row) ?? '',
    cellProps: (row) => ({ title: text(row) }),
    sorter: (a, b) => compareNames(text(a) ?? '', text(b) ?? ''),
  };
}

export function numberColumn<Row>(
  title: string,
  value: (row: Row) => number | undefined,
  show: (value: number) => string,
): DataTableBaseColumn<Row> {
  return {
    key: title,
    title,
    align: 'right',
    render(row: Row): string {
      const number = value(row);
      return number === undefined ? '' : show(number);
    },
    sorter: (a, b) => (value(a) ?? 0) - (value(b) ?? 0),
  };
}
