import { withoutUndefined } from '../common/records';
import { quoted } from '../messages/formats';
import { msg } from '../messages/message';
import type { InputSource } from '../model/parse-with';
import type { TableRow } from './tables/grid';
import { MATERIAL, THICKNESS_NAMES } from './tables/header';
import type { TableSpec } from './tables/layout';
import { COUNT, THICKNESS } from './tables/number-specs';
import { parseNumber, plain } from './tables/numbers';
import type { TableMapping } from './tables/mapping';
import { TableReader } from './tables/table';
import type { OrderRow, Table } from './types';

type OrderField = Exclude<keyof OrderRow, 'row'>;

export const ORDER: TableSpec<OrderField> = {
  columns: {
    id: {
      names:
        'partno partnumber partid partnr partcode pn 零件号 零件编号 零件代号 件号 图号 part parts partname 零件 零件名称 零件名 工件 工件名称 ' +
        'drawingno drawingnumber itemcode sku article articleno 料号 物料编码 物料号 id name 名称 品名 产品名称 itemno itemnumber item 编号 code teil description',
    },
    quantity: {
      names:
        'orderquantity orderqty quantityordered qtyordered 订单数量 需求数量 quantity qty 数量 requiredquantity qtyrequired 需求量 件数 ' +
        'demand count pieces pcs amount required menge anzahl',
      numeric: COUNT,
    },
    file: { names: 'file filename drawingfile dxffile dxf drawing path 文件 文件名 图纸 图纸文件 图形文件 路径' },
    material: MATERIAL,
    thickness: { names: THICKNESS_NAMES, numeric: THICKNESS },
    rotations: { names: 'rotations rotation angles angle allowedrotations 旋转角度 允许角度 旋转 角度' },
    mirror: { names: 'mirror mirrored mirroring allowmirror flip 镜像 允许镜像 翻转' },
  },
  needs: [['id', 'file'], ['quantity']],
  matchesAny: ['material', 'thickness'],
  needsText: msg('table.needs.order'),
  headless: (rows) =>
    rows.every(({ cells }) => cells.length === 2 && parseNumber(cells[1]))
      ? (['id', 'quantity'] as const).map((field) => ({ field, name: msg(`table.column.${field}`) }))
      : undefined,
};

function mirrorOf(table: TableReader<OrderField>, row: TableRow): boolean | undefined {
  const text = table.text(row, 'mirror');
  if (text === undefined) return undefined;
  if (/^(y|yes|true|1|x|✓|√|是|允许|可|可以|ja|wahr)$/.test(plain(text))) return true;
  if (/^(n|no|false|0|否|不允许|不可|不|nein|falsch)$/.test(plain(text))) return false;
  throw table.problem(row, msg('table.order.badMirror', { text }));
}

function rotationsOf(table: TableReader<OrderField>, row: TableRow): OrderRow['rotations'] {
  const text = table.text(row, 'rotations');
  if (text === undefined) return undefined;
  if (/^(any|free|all|任意|自由|不限)$/.test(plain(text))) return 'any';
  // In 22,5 the comma could be either a decimal mark or a separator.
  const words = /\d,[1-9](?!\d)/.test(plain(text))
    ? []
    : plain(text)
        .replace(/°|deg|度/g, ' ')
        .split(/[\s,;/|、]+/)
        .filter(Boolean);
  const angles = words.map(Number);
  if (angles.length > 0 && angles.every((angle) => Math.abs(angle) <= 360)) return angles;
  throw table.problem(row, msg('table.order.badAngles', { text }));
}

function orderRowOf(table: TableReader<OrderField>, row: TableRow): OrderRow {
  const file = table.text(row, 'file');
  const id = table.text(row, 'id') ?? file?.replace(/^.*[\\/]|\.(dxf|svg)$/gi, '');
  const quantity = table.number(row, 'quantity');
  if (!id) throw table.problem(row, msg('table.order.noName'));
  if (quantity === undefined) throw table.problem(row, msg('table.order.noQuantity', { id }));
  return withoutUndefined({
    row: row.number,
    id,
    quantity,
    file,
    material: table.text(row, 'material'),
    thickness: table.number(row, 'thickness'),
    rotations: rotationsOf(table, row),
    mirror: mirrorOf(table, row),
  });
}

/** An order from a CSV file, an XLSX workbook or pasted text. Rows of one part are added up. */
export function readOrder(input: Uint8Array | string, source: InputSource, mapping?: TableMapping): Table<OrderRow> {
  const table = new TableReader(input, source, ORDER, mapping);
  const byId = new Map<string, OrderRow>();
  const details = (one: OrderRow): string => JSON.stringify({ ...one, row: 0, quantity: 0 });
  const repeated: string[] = [];
  for (const row of table.rows) {
    const own = orderRowOf(table, row);
    const first = byId.get(own.id);
    if (!first) byId.set(own.id, own);
    else if (details(first) === details(own)) {
      first.quantity += own.quantity;
      repeated.push(quoted(own.id));
    } else throw table.problem(row, msg('table.order.conflict', { id: own.id, row: first.row }));
  }
  if (repeated.length > 0) table.warn(msg('table.warning.addedUp', { ids: [...new Set(repeated)] }));
  return { rows: [...byId.values()], warnings: table.warnings };
}
