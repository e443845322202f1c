import type { DataTableBaseColumn } from 'naive-ui';
import type { Inventory, StockCoil } from '../../app/model/inventory';
import { freeLength } from '../../app/stock/ledger';
import { densityOf, diameterOfLength, massOfLength } from '../../app/stock/measures';
import { numberColumn, textColumn } from '../common/columns';
import { t } from '../foundation/i18n';
import { format, scaleOf, units } from '../foundation/units';
import { materialLabel } from './material-label';

export const COIL_COLUMNS = [
  'id',
  'material',
  'heat',
  'location',
  'thickness',
  'width',
  'length',
  'free',
  'mass',
  'diameter',
  'price',
] as const;

type CoilColumnName = (typeof COIL_COLUMNS)[number];

/** A diameter that is worked out is no more exact than this. */
export const DIAMETER_DECIMALS = { mm: 0, inch: 1 };

/** Two decimals, or three where the third is not zero. */
const priceText = (price: number): string => (price / scaleOf('price').size).toFixed(3).replace(/0$/, '');

export function coilColumns(inventory: Inventory, names: readonly CoilColumnName[]): DataTableBaseColumn<StockCoil>[] {
  const [text, number] = [textColumn<StockCoil>, numberColumn<StockCoil>];
  const short = (value: number): string => format('length', value);
  const long = (value: number): string => format('coilLength', value);
  const mass = (coil: StockCoil): number =>
    massOfLength(coil.length, coil, densityOf(inventory.materials, coil.material));
  const columns: Record<CoilColumnName, DataTableBaseColumn<StockCoil>> = {
    id: text(t('stock.coil'), (coil) => coil.id),
    material: text(t('common.material'), (coil) => coil.material && materialLabel(coil.material)),
    thickness: number(
      t('common.thickness'),
      (coil) => coil.thickness,
      (value) => format('thickness', value),
    ),
    width: number(t('common.width'), (coil) => coil.width, short),
    length: number(t('stock.remaining'), (coil) => coil.length, long),
    free: number(t('stock.free'), (coil) => freeLength(inventory, coil), long),
    mass: number(t('common.mass'), mass, (value) => format('mass', value, 0)),
    diameter: number(
      t('stock.outerShort'),
      (coil) => diameterOfLength(coil.length, coil),
      (value) => format('length', value, DIAMETER_DECIMALS[units.value]),
    ),
    price: number(t('stock.pricePer', { unit: scaleOf('price').symbol }), (coil) => coil.price, priceText),
    heat: text(t('stock.heatShort'), (coil) => coil.heat),
    location: text(t('stock.location'), (coil) => coil.location),
  };
  return names.map((name) => columns[name]);
}
