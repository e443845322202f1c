// A stock list from a spreadsheet. All of it is taken, or none.
import { same } from '../../app/common/same';
import type { TableMapping } from '../../app/import/tables/mapping';
import { msg } from '../../app/messages/message';
import { InputError } from '../../app/model/errors';
import type { Inventory, StockCoil } from '../../app/model/inventory';
import { withDensity } from '../../app/stock/densities';
import { bookCoilRows } from '../../app/stock/tables';
import { call } from '../foundation/bridge';
import { ask, showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';

const coilsById = ({ coils }: Inventory): Map<string, StockCoil> => new Map(coils.map((coil) => [coil.id, coil]));

/** False where the user cancels. */
export async function importCoils(path: string, mapping: TableMapping): Promise<boolean> {
  const stock = useStock();
  const listed = await call('readCoilTable', { path, mapping, materials: stock.data.materials });
  const known = coilsById(stock.data);
  const again = listed.map(({ id }) => id).filter((id) => known.has(id));
  const choices = { cancel: msg('common.cancel'), update: msg('stock.update'), skip: msg('stock.skip') };
  const choice = again.length
    ? await ask({ title: msg('stock.knownTitle'), text: msg('stock.knownText'), details: again, choices })
    : 'skip';
  if (choice !== 'update' && choice !== 'skip') return false;
  const rows = listed.filter(({ id }) => choice === 'update' || !known.has(id));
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
