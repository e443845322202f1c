import { keysOf } from '../../common/lists';
import { quoted } from '../../messages/formats';
import type { Message } from '../../messages/message';
import { MAX_TABLE_COLUMNS } from '../limits';
import type { TableCell } from './grid';
import { normalUnit, type NumberSpec } from './number-specs';
import { plain, withoutCurrency } from './numbers';

export interface ColumnSpec {
  /** Its headers, separated by spaces: in lower case with only letters and digits, the most telling first. */
  names: string;
  numeric?: NumberSpec;
}

export interface TableColumn {
  index: number;
  /** What messages call it: its header, in quotes. */
  name: string | Message;
  /** The unit in the header. One in brackets is kept even if it is unknown, to be refused. */
  unit?: string;
  /** Its header's index among the names of its spec. The lowest wins. */
  rank: number;
  /** The name of another column whose header matches as well. */
  duplicate?: string;
}

export const MATERIAL: ColumnSpec = {
  names: 'grade materialgrade steelgrade 牌号 钢种 钢号 材质 material alloy mat quality 材料 材料牌号 werkstoff',
};

export const THICKNESS_NAMES =
  'thickness sheetthickness materialthickness thick thk t 厚度 板厚 料厚 材料厚度 厚 dicke';

/** A longer cell is a note, not a header. */
const MAX_TITLE_LENGTH = 60;

/** Words in brackets that are no unit. */
const QUALIFIER = /^(|total|required|ordered|remaining|left|nominal|actual|net|approx|必填|选填|可选)$/;

/** The ways to split a header into a name and a unit: "Width (mm)", "width_mm", "宽度/毫米". */
function readingsOf(title: string, numeric?: NumberSpec): { name: string; unit?: string }[] {
  const text = withoutCurrency(plain(title).replace(/_/g, ' ').replace(/#/g, 'no'));
  const bracketed = /^(.+?)[([【](.*?)[)\]】]/.exec(text);
  if (bracketed) {
    const [, name, inside] = bracketed;
    const unit = normalUnit(inside.replace(/^(单位|unit) ?:/, ''));
    return [{ name, unit: numeric && !QUALIFIER.test(unit) ? unit : undefined }];
  }
  const endings = [...text].flatMap((_, i) => {
    const unit = [normalUnit(text.slice(i)), `/${text.slice(i)}`].find((one) => numeric?.units.has(one));
    return unit && i > 0 ? [{ name: text.slice(0, i), unit }] : [];
  });
  return [{ name: text }, ...endings];
}

function match(cell: TableCell, { names, numeric }: ColumnSpec): Pick<TableColumn, 'unit' | 'rank'> | undefined {
  if (typeof cell === 'number' || cell === '' || cell.length > MAX_TITLE_LENGTH) return undefined;
  const known = names.split(' ');
  for (const { name, unit } of readingsOf(cell, numeric)) {
    const letters = name.replace(/[^\p{L}\d]/gu, '');
    // A header in two languages is known by either.
    const forms = [letters, letters.replace(/\p{sc=Han}/gu, ''), letters.replace(/\P{sc=Han}/gu, '')];
    const rank = forms.map((form) => known.indexOf(form)).find((place) => place >= 0);
    // What stands in brackets may also be the name again, in another language.
    if (rank !== undefined)
      return { rank, unit: unit !== undefined && known.includes(unit) && !numeric?.units.has(unit) ? undefined : unit };
  }
  return undefined;
}

/** The columns that a row names, if it is the header. */
export function columnsOf<Field extends string>(
  cells: TableCell[],
  specs: Record<Field, ColumnSpec>,
): Map<Field, TableColumn> {
  const columns = new Map<Field, TableColumn>();
  cells.slice(0, MAX_TABLE_COLUMNS).forEach((cell, index) => {
    for (const field of keysOf(specs)) {
      const [found, earlier] = [match(cell, specs[field]), columns.get(field)];
      if (!found) continue;
      if (!earlier || found.rank < earlier.rank) columns.set(field, { index, name: quoted(String(cell)), ...found });
      else if (found.rank === earlier.rank) earlier.duplicate = quoted(String(cell));
      return;
    }
  });
  return columns;
}
