// An order from a spreadsheet. All of it is taken, or none.
import { applyTable, matchRows, orderPart } from '../../../../app/import/add-parts';
import { msg, type Message } from '../../../../app/messages/message';
import type { Part } from '../../../../app/model/part';
import { call } from '../../../foundation/bridge';
import { t } from '../../../foundation/i18n';
import { ask, showToast, showWarnings } from '../../../foundation/notices';
import { useJob } from '../../../stores/job';
import { useLibrary } from '../../../stores/library';

/** The job's own parts come last, so they win over the library's parts of the same name. */
function knownParts(): Part[] {
  return [...useLibrary().parts.map((part) => orderPart(part, 1)), ...useJob().data.parts];
}

function applyOrder(parts: Part[], warnings: Message[]): void {
  const job = useJob();
  job.change({ parts: applyTable(job.data.parts, parts) });
  showToast(msg('job.rowsTaken', { n: parts.length }));
  showWarnings(warnings);
}

export async function pasteOrder(text: string): Promise<boolean> {
  const { rows, warnings } = await call('readOrderText', { text, name: t('desktop.pastedOrder') });
  const matched = matchRows(rows, knownParts());
  if (matched.every((part) => part !== undefined)) {
    applyOrder(matched, warnings);
    return true;
  }
  const details = rows.filter((_, i) => !matched[i]).map(({ row, id }) => msg('job.unknownRow', { row, id }));
  void ask({ title: msg('job.unknownParts'), text: msg('job.unknownPartsText'), details });
  return false;
}

export async function importOrder(): Promise<void> {
  const table = await call('chooseOrder', { known: knownParts() });
  if (table) applyOrder(table.parts, table.warnings);
}
