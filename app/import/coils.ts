import { withoutUndefined } from '../common/records';
import { figure } from '../messages/formats';
import { msg } from '../messages/message';
import { massOf } from '../model/coil';
import type { InputSource } from '../model/parse-with';
import type { TableRow } from './tables/grid';
import { MATERIAL, THICKNESS_NAMES } from './tables/header';
import type { TableSpec } from './tables/layout';
import { DENSITY, DIAMETER, LENGTH, MASS, PRICE, THICKNESS, WIDTH } from './tables/number-specs';
import { plain } from './tables/numbers';
import type { TableMapping } from './tables/mapping';
import { TableReader } from './tables/table';
import type { CoilRow, Table } from './types';

type CoilField = Exclude<keyof CoilRow, 'row'> | 'size';

/** The share by which a row's length, mass and diameters may disagree without a warning. */
const MAX_DISAGREEMENT = 0.1;

const NOT_STEEL =
  /^(alu|al ?mg|(al|aa|en ?aw)[ -]?\d|[1356]\d{3}([ -]?[hto]\d*)?$|copper|brass|cu\b|cuzn|titan)|[铝铜钛]/i;

export const STOCK: TableSpec<CoilField> = {
  columns: {
    id: {
      names:
        'coilno coilnumber coilid coilnr 卷号 钢卷号 钢卷编号 卷料编号 卷料号 捆包号 coil 钢卷 卷料 id tag tagno 编号 stockno name 名称 code',
    },
    material: MATERIAL,
    thickness: { names: THICKNESS_NAMES, numeric: THICKNESS },
    width: { names: 'width coilwidth stripwidth w 宽度 卷宽 板宽 料宽 卷料宽度 幅宽 宽 breite', numeric: WIDTH },
    size: { names: 'size dimensions spec specification 规格 规格型号 尺寸' },
    heat: { names: 'heatnumber heatno heat heatnr castno cast 炉号 炉批号 batch batchno lot lotno 批号 charge' },
    location: { names: 'location storagelocation bay rack bin 库位 货位 位置 存放位置 warehouse 仓库 lagerort' },
    price: { names: 'unitprice price 单价 价格 cost preis', numeric: PRICE },
    length: {
      names: 'remaininglength lengthremaining lengthleft 剩余长度 length coillength len l 长度 卷长 长 länge',
      numeric: LENGTH,
    },
    mass: {
      names:
        'remainingmass remainingweight 剩余重量 netweight netmass 净重 mass weight coilweight coilmass wt 重量 卷重 库存重量 质量 gewicht',
      numeric: MASS,
    },
    outerDiameter: {
      names: 'outerdiameter outsidediameter outerdia coilod od 外径 卷外径 diameter 卷径',
      numeric: DIAMETER,
    },
    innerDiameter: { names: 'innerdiameter insidediameter innerdia corediameter bore 内径 卷内径', numeric: DIAMETER },
    density: { names: 'density 密度', numeric: DENSITY },
  },
  needs: [['width', 'size']],
  matchesAny: ['material', 'thickness'],
  needsText: msg('table.needs.coils'),
  // Beside an outer diameter and a column that names the coil, ID is the inner diameter.
  retitle: (titles) => {
    const has = (pattern: RegExp): boolean => titles.some((title) => pattern.test(plain(String(title))));
    const inner = (title: string): boolean =>
      /^i\.?d\.?($|[ ([])/.test(plain(title)) && (plain(title) !== 'id' || has(/^(coil|tag|卷号)/));
    return has(/^o\.?d\b/)
      ? titles.map((title) =>
          inner(String(title)) ? plain(String(title)).replace(/^i\.?d\.?/, 'Inner diameter') : title,
        )
      : titles;
  },
};

/** From a size such as 1.5×1250×C, as stock lists give it. */
function sizeOf(table: TableReader<CoilField>, row: TableRow): Partial<Pick<CoilRow, 'thickness' | 'width'>> {
  const size = table.text(row, 'size');
  if (size === undefined) return {};
  const [thickness, width, rest = 'c'] = plain(size).split(/[x×*]/);
  if (width === undefined || !/^ ?(c|coil|卷)/.test(rest)) {
    throw table.problem(row, msg('table.coils.badSize', { size }));
  }
  return {
    thickness: table.parseCell(row, thickness, { name: msg('table.column.thickness') }, THICKNESS),
    width: table.parseCell(row, width, { name: msg('table.column.width') }, WIDTH),
  };
}

/** The length by each value that the row gives, the most direct first. */
function lengthsOf(table: TableReader<CoilField>, row: TableRow, coil: CoilRow): number[] {
  const { length, mass, outerDiameter: outer, innerDiameter: inner, thickness } = coil;
  if (outer !== undefined && inner !== undefined && outer < inner) {
    throw table.problem(row, msg('table.coils.diameters'));
  }
  const byMass = mass === undefined || !thickness ? undefined : mass / massOf(coil.width, coil)!;
  const wound = outer && inner && thickness ? (Math.PI * (outer ** 2 - inner ** 2)) / (4 * thickness) : undefined;
  const lengths = [length, byMass, wound].filter((one) => one !== undefined);
  if (lengths.length === 0 && (mass !== undefined || outer !== undefined)) {
    throw table.problem(row, msg(thickness ? 'table.coils.needsInnerDiameter' : 'table.coils.needsThickness'));
  }
  return lengths;
}

function coilRowOf(table: TableReader<CoilField>, row: TableRow): CoilRow {
  const number = (field: CoilField): number | undefined => table.number(row, field);
  const size = number('width') === undefined ? sizeOf(table, row) : {};
  const width = number('width') ?? size.width;
  if (width === undefined) throw table.problem(row, msg('table.coils.noWidth'));
  return withoutUndefined({
    row: row.number,
    id: table.text(row, 'id') ?? '',
    width,
    material: table.text(row, 'material'),
    thickness: number('thickness') ?? size.thickness,
    heat: table.text(row, 'heat'),
    location: table.text(row, 'location'),
    price: number('price'),
    density: number('density'),
    length: number('length'),
    mass: number('mass'),
    outerDiameter: number('outerDiameter'),
    innerDiameter: number('innerDiameter'),
  });
}

/**
 * Coil stock from a CSV file, an XLSX workbook or pasted text. A coil without a name is named after its width.
 * `densityOf` turns a mass into a length where the row gives no density.
 */
export function readCoils(
  input: Uint8Array | string,
  source: InputSource,
  densityOf?: (material?: string) => number | undefined,
  mapping?: TableMapping,
): Table<CoilRow> {
  const table = new TableReader(input, source, STOCK, mapping);
  const rowOf = new Map<string, number>();
  const disagreeing: number[] = [];
  const rows = table.rows.map((row) => {
    const coil = coilRowOf(table, row);
    const byWidth = `w${figure(coil.width)}`;
    coil.id ||= rowOf.has(byWidth) ? `${byWidth}-${row.number}` : byWidth;
    const earlier = rowOf.get(coil.id);
    if (earlier !== undefined) throw table.problem(row, msg('table.coils.repeated', { id: coil.id, row: earlier }));
    rowOf.set(coil.id, row.number);
    const [length, ...others] = lengthsOf(table, row, { density: densityOf?.(coil.material), ...coil });
    if (others.some((other) => Math.abs(other - length) > MAX_DISAGREEMENT * length)) disagreeing.push(row.number);
    const assumed = coil.mass !== undefined && coil.length === undefined && !coil.density && !densityOf;
    if (assumed && NOT_STEEL.test(coil.material ?? '')) {
      throw table.problem(row, msg('table.coils.needsDensity', { material: coil.material! }));
    }
    return length === undefined ? coil : { ...coil, length };
  });
  if (disagreeing.length > 0) table.warn(msg('table.warning.disagreement', { rows: disagreeing }));
  return { rows, warnings: table.warnings };
}
