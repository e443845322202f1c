// A stock list from a spreadsheet. All of it is taken, or none.
import type { TableMapping } from '../../app/import/tables/mapping';
import { msg } from '../../app/messages/message';
import { withDensity } from '../../app/stock/densities';
import { bookCoilRows } from '../../app/stock/tables';
import { call } from '../foundation/bridge';
import { ask, showToast } from '../foundation/notices';
import { useStock } from '../stores/stock';

/** False where the user cancels. */
export async function importCoils(path: string, mapping: TableMapping): Promise<boolean> {
  const stock = useStock();
  const listed = await call('readCoilTable', { path, mapping, materials: stock.data.materials });
  const known = new Set(stock.data.coils.map(({ id }) => id));
  const again = listed.map(({ id }) => id).filter((id) => known.has(id));
  const choices = { cancel: msg('common.cancel'), update: msg('stock.update'), skip: msg('stock.skip') };
  const choice = again.length
    ? await ask({ title: msg('stock.knownTitle'), text: msg('stock.knownText'), details: again, choices })
    : 'skip';
  if (choice !== 'update' && choice !== 'skip') return false;
  const rows = listed.filter(({ id }) => choice === 'update' || !known.has(id));
  await stock.book((inventory, time) => {
    const given = (mapping.densities ?? []).map(({ grade, density }) => ({ name: grade, density }));
    const withGrades = given.reduce((sofar, material) => withDensity(sofar, material, time), inventory);
    return bookCoilRows(withGrades, rows, time);
  });
  showToast(msg('stock.imported', { n: rows.length }));
  return true;
}
