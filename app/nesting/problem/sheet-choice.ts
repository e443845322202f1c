// Whether the planner must choose sheets for the parts and coils that state none, and whether any choice will do.
import { distinctBy, range, sortedBy } from '../../common/lists';
import { msg } from '../../messages/message';
import { InfeasibleError } from '../../model/errors';
import type { Job } from '../../model/job';
import { MAX_SHEET_TRIALS } from '../limits';
import type { Strip } from './problem';
import { tooFewCoils } from './refusals';
import { membersOf, SheetGroups, statedValuesOf } from './sheet-groups';

/** By part, one of its coils, so that every coil has one sheet. Lengths do not count. Throws where it finds none. */
function coilsWithOneSheet(job: Job, coilsByPart: number[][]): number[] {
  const stated = statedValuesOf(job);
  const parts = sortedBy(range(job.parts.length), (part) =>
    stated[part].length ? coilsByPart[part].length : Infinity,
  );
  const suitedParts = job.coils.map((_, coil) => parts.filter((part) => coilsByPart[part].includes(coil)).join());
  const chosen: number[] = [];
  let trials = 0;

  const assignFrom = (index: number, groups: SheetGroups): boolean => {
    if (index === parts.length) return true;
    const part = parts[index];
    const valuesOn = (coil: number, added: number[] = []): unknown[] => groups.valuesOf(membersOf(job, coil, added));
    // A coil that has the part's sheet already is no less free afterwards, so no other need be tried.
    const ready = coilsByPart[part].find((coil) => valuesOn(coil, [part]).length === valuesOn(coil).length);
    const alike = (coil: number): string => JSON.stringify(valuesOn(coil)) + suitedParts[coil];
    return (ready === undefined ? distinctBy(coilsByPart[part], alike) : [ready]).some((coil) => {
      if (ready === undefined && trials++ > MAX_SHEET_TRIALS) return false;
      const next = groups.copy();
      chosen[part] = coil;
      return next.tryJoin(membersOf(job, coil, [part])) && assignFrom(index + 1, next);
    });
  };
  if (assignFrom(0, new SheetGroups(stated))) return chosen;
  throw new InfeasibleError(trials > MAX_SHEET_TRIALS ? msg('nesting.noSheetChoice') : tooFewCoils(job, coilsByPart));
}

/**
 * Undefined where no plan on these strips can give a part or a coil two sheets. Otherwise, by part, a coil with which
 * none has. Throws an InfeasibleError where the coils are too few for that.
 */
export function fallbackCoilsOf(job: Job, strips: Strip[]): number[] | undefined {
  const groups = new SheetGroups(statedValuesOf(job));
  const joins = (coil: number, parts: number[]): boolean => groups.tryJoin(membersOf(job, coil, parts));
  if (strips.every(({ coils, parts }) => coils.every((coil) => joins(coil, parts)))) return undefined;
  const coilsByPart = job.parts.map((_, part) => [
    ...new Set(strips.flatMap(({ coils, parts }) => (parts.includes(part) ? coils : []))),
  ]);
  return coilsWithOneSheet(job, coilsByPart);
}
