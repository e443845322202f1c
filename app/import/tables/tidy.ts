import type { TableCell } from './grid';

/** Without the spaces, and the guards against formulas, that spreadsheets put around text. */
export function tidied(cell: TableCell): TableCell {
  if (typeof cell === 'number') return cell;
  return cell
    .replace(/[\u200B\uFEFF]/g, '')
    .replaceAll('\0', '')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .replace(/^="(.*)"$/, '$1');
}
