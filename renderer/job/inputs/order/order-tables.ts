// An order from a spreadsheet. All of it is taken, or none.
import { applyTable, matchRows, orderPart } from '../../../../app/import/add-parts';
import type { Message } from '../../../../app/messages/message';
import type { Part } from '../../../../app/model/part';
import { useLibrary } from '../../../stores/library';
import { call } from '../../../foundation/bridge';
import { t } from '../../../foundation/i18n';
import { ask, tell, warn } from '../../../foundation/notices';
import { useJob } from '../../../stores/job';

/** The job's own parts come last, and so count before the library's of the same name. */
function knownParts(): Part[] {
  return [...useLibrary().parts.map((part) => orderPart(part, 1)), ...useJob().data.parts];
}

function order(parts: Part[], warnings: Message[]): void {
  const job = useJob();
  job.change({ parts: applyTable(job.data.parts, parts) });
  tell(t('job.rowsTaken', { n: parts.length }));
  warn(warnings);
}

export async function pasteOrder(text: string): Promise<boolean> {
  const { rows, warnings } = await call('readOrderText', text);
  const matched = matchRows(rows, knownParts());
  if (matched.every((part) => part !== undefined)) {
    order(matched, warnings);
    return true;
  }
  const details = rows.filter((_, i) => !matched[i]).map(({ row, id }) => t('job.unknownRow', { row, id }));
  void ask({ title: t('job.unknownParts'), text: t('job.unknownPartsText'), details });
  return false;
}

export async function importOrder(): Promise<void> {
  const table = await call('chooseOrder', { known: knownParts() });
  if (table) order(table.parts, table.warnings);
}
