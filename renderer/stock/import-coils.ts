// A stock list from a spreadsheet. All of it is taken, or none.
import { same } from '../../app/common/same';
import type { TableMapping } from '../../app/import/tables/mapping';
import type { CoilRow } from '../../app/import/types';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Inventory, StockCoil } from '../../app/model/inventory';
import { sheetName } from '../../app/model/sheet';
import { numberedForStock, possibleRepeats } from '../../app/stock/coil-numbers';
import { withDensity } from '../../app/stock/densities';
import { bookCoilRows } from '../../app/stock/tables';
import { call } from '../foundation/bridge';
import { ask, showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';

const coilsById = ({ coils }: Inventory): Map<string, StockCoil> => new Map(coils.map((coil) => [coil.id, coil]));

/** The rows to book, after asking about those whose numbers are in stock. Undefined where the user cancels. */
async function askAboutKnown(known: Map<string, StockCoil>, rows: CoilRow[]): Promise<CoilRow[] | undefined> {
  const details = rows.map(({ id }) => id).filter((id) => known.has(id));
  if (details.length === 0) return rows;
  const choices = { cancel: msg('common.cancel'), update: msg('stock.update'), skip: msg('stock.skip') };
  const choice = await ask({ title: msg('stock.knownTitle'), text: msg('stock.knownText'), details, choices });
  if (choice === 'skip') return rows.filter(({ id }) => !known.has(id));
  return choice === 'update' ? rows : undefined;
}

/** Likewise for rows without numbers, or a list that is imported twice would double the stock. */
async function askAboutAlike(repeats: Map<CoilRow, StockCoil>, rows: CoilRow[]): Promise<CoilRow[] | undefined> {
  if (repeats.size === 0) return rows;
  const choice = await ask({
    title: msg('stock.alike.title'),
    text: msg('stock.alike.text'),
    details: [...repeats].map(([{ row }, coil]) =>
      msg('stock.alike.row', { row, id: coil.id, sheet: sheetName(coil), width: coil.width }),
    ),
    choices: { cancel: msg('common.cancel'), skip: msg('stock.alike.skip'), add: msg('stock.alike.add') },
  });
  if (choice === 'skip') return rows.filter((row) => !repeats.has(row));
  return choice === 'add' ? rows : undefined;
}

/** False where the user cancels. */
export async function importCoils(path: string, mapping: TableMapping): Promise<boolean> {
  const stock = useStock();
  const read = await call('readCoilTable', { path, mapping, materials: stock.data.materials });
  const [listed, known] = [numberedForStock(stock.data, read), coilsById(stock.data)];
  const repeats = possibleRepeats(stock.data, listed);
  const wanted = await askAboutKnown(known, listed);
  const rows = wanted && (await askAboutAlike(repeats, wanted));
  if (!rows) return false;
  await stock.book((inventory, time) => {
    // The list must not undo what another workstation has booked since the user was asked.
    const now = coilsById(inventory);
    const changed = rows.find(({ id }) => !same(now.get(id), known.get(id)));
    if (changed) throw new InputError(msg('shell.sharing.conflict', { name: changed.id }));
    const given = (mapping.densities ?? []).map(({ grade, density }) => ({ name: grade, density }));
    const withGrades = given.reduce((sofar, material) => withDensity(sofar, material, time), inventory);
    return bookCoilRows(withGrades, rows, time);
  });
  showToast(msg('stock.imported', { n: rows.length }));
  return true;
}
