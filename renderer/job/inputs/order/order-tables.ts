// An order from a spreadsheet. All of it is taken, or none.
import { ref } from 'vue';
import type { KnownSheet, PastedTable } from '../../../../app/desktop/table-calls';
import { applyTable, matchRows, orderPart } from '../../../../app/import/add-parts';
import type { TableMapping } from '../../../../app/import/tables/mapping';
import { msg } from '../../../../app/messages/message';
import type { Part } from '../../../../app/model/part';
import { call } from '../../../foundation/bridge';
import { t } from '../../../foundation/i18n';
import { ask, showToast, showWarnings } from '../../../foundation/notices';
import { useJob } from '../../../stores/job';
import { useLibrary } from '../../../stores/library';
import { hasChoices } from '../../../table-preview/choices';
import { previewOf } from '../../../table-preview/use-table-preview';

/** What the paste dialog holds, while it is open. */
export const pastedText = ref<string>();

/** The job's own parts come last, so they win over the library's parts of the same name. */
function knownParts(): Part[] {
  return [...useLibrary().parts.map((part) => orderPart(part, 1)), ...useJob().data.parts];
}

export function knownSheets(): KnownSheet[] {
  return knownParts().map(({ id, material, thickness }) => ({ id, material, thickness }));
}

export function pastedTable(text: string): PastedTable {
  return { text, name: t('desktop.pastedOrder') };
}

function applyOrder(parts: Part[]): void {
  const job = useJob();
  job.change({ parts: applyTable(job.data.parts, parts) });
  showToast(msg('job.rowsTaken', { n: parts.length }));
}

/** False where some part is unknown. */
export async function pasteOrder(text: string, mapping: TableMapping): Promise<boolean> {
  const rows = await call('readOrderText', { ...pastedTable(text), mapping, known: knownSheets() });
  const matched = matchRows(rows, knownParts());
  if (matched.every((part) => part !== undefined)) {
    applyOrder(matched);
    return true;
  }
  const details = rows.filter((_, i) => !matched[i]).map(({ row, id }) => msg('job.unknownRow', { row, id }));
  void ask({ title: msg('job.unknownParts'), text: msg('job.unknownPartsText'), details });
  return false;
}

/** Takes the text at once where there is nothing to ask or to tell, and otherwise shows it in the dialog. */
export async function pasteOnPage(text: string): Promise<void> {
  const { problem, warnings, mapping } = await previewOf({
    source: pastedTable(text),
    kind: 'order',
    known: knownSheets(),
  });
  if (problem || warnings.length > 0 || hasChoices(mapping)) pastedText.value = text;
  else await pasteOrder(text, mapping);
}

export async function importOrder(path: string, mapping: TableMapping): Promise<boolean> {
  const { parts, warnings } = await call('readOrderTable', { path, mapping, known: knownParts() });
  applyOrder(parts);
  showWarnings(warnings);
  return true;
}
