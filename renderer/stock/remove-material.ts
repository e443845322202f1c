import { msg } from '../../app/messages/message';
import type { Material } from '../../app/model/inventory';
import { coilsRemeasuredBy, reweighed } from '../../app/stock/densities';
import { knownDensity } from '../../app/stock/measures';
import { confirm } from '../foundation/notices';
import { format } from '../foundation/units';
import { useStock } from '../stores/stock';

/** Asks first where the nominal density would give coils another length. Without one, the stock refuses. */
export async function removeMaterial(material: Material): Promise<void> {
  const stock = useStock();
  const others = (): Material[] => stock.data.materials.filter(({ name }) => name !== material.name);
  const coils = coilsRemeasuredBy(stock.data, others());
  const density = knownDensity(others(), material.name);
  if (coils.length > 0 && density) {
    const question = {
      title: msg('stock.removeDensity.title', { name: material.name }),
      text: msg('stock.removeDensity.text', { density }),
      details: coils.map((coil) =>
        msg('stock.removeDensity.coil', {
          id: coil.id,
          from: format('coilLength', coil.length),
          to: format('coilLength', reweighed(coil, density).length),
        }),
      ),
      danger: true,
    };
    if (!(await confirm(question, msg('common.remove')))) return;
  }
  await stock.setMaterials(others());
}
