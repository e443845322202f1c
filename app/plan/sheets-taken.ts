import { msg, type Message } from '../messages/message';
import { groupBySheet, sameSheet, sheetsMatch, type Sheet } from '../model/coil';
import type { Job } from '../model/job';
import type { Plan } from '../model/plan';
import { sheetName, sheetOf } from '../model/sheet';
import { agree, statedValuesOf } from '../nesting/problem/sheet-groups';

/** The ids of the parts that could end up on either of two coils of different sheets. */
export function partsWithOpenSheet(parts: Job['parts'], coils: Sheet[]): string[] {
  const sheets = groupBySheet(coils, (coil) => coil).map(([first]) => first);
  return parts.flatMap((part) => {
    const suiting = sheets.filter((sheet) => sheetsMatch(part, sheet));
    return suiting.some((one) => suiting.some((other) => !sheetsMatch(one, other))) ? part.id : [];
  });
}

/**
 * The sheets that a plan gives to the parts and coils that state none, or only half of one. Undefined where
 * there are none such, where the job has only one sheet to give, and where the plan gives one of them two.
 */
export function sheetsTaken(job: Job, { runs }: Plan): Message | undefined {
  if (agree([...new Set(statedValuesOf(job).flat())])) return undefined;
  const [ofPart, ofCoil] = [new Map<string, Sheet>(), new Map<string, Sheet>()];
  for (const run of runs) {
    const sheet = sheetOf(job, run);
    const earlier = [ofCoil.get(run.coil), ...run.placements.map(({ part }) => ofPart.get(part))];
    if ([...new Set(earlier)].some((other) => other && !sheetsMatch(other, sheet))) return undefined;
    ofCoil.set(run.coil, sheet);
    for (const { part } of run.placements) ofPart.set(part, sheet);
  }
  const told = (
    code: 'partsTake' | 'coilsTake',
    items: (Sheet & { id: string })[],
    taken: Map<string, Sheet>,
  ): Message[] => {
    const completed = items.filter((item) => !sameSheet(item, taken.get(item.id) ?? item));
    return groupBySheet(completed, ({ id }) => taken.get(id)!).map((group) =>
      msg(`nesting.${code}`, {
        n: group.length,
        names: group.map(({ id }) => id),
        sheet: sheetName(taken.get(group[0].id)!),
      }),
    );
  };
  const choices = [...told('partsTake', job.parts, ofPart), ...told('coilsTake', job.coils, ofCoil)];
  return choices.length > 0 ? msg('nesting.sheetsTaken', { choices }) : undefined;
}
