import { distinctBy, sortedBy } from '../common/lists';
import { sheetsMatch, type Coil, type Sheet } from './coil';
import { freeName } from './unique';

/** As few sheets as serve all the parts. Those that state the most go first, and the others join them where they can. */
function sheetsFor(parts: Sheet[]): Sheet[] {
  const fields = ({ material, thickness }: Sheet): number => (material ? 1 : 0) + (thickness ? 1 : 0);
  const groups: Sheet[][] = [];
  const distinct = distinctBy(parts, ({ material, thickness }) => JSON.stringify([material, thickness]));
  for (const part of sortedBy(distinct, (own) => -fields(own))) {
    const group = groups.find((others) => others.every((other) => sheetsMatch(other, part)));
    if (!group?.push(part)) groups.push([part]);
  }
  return groups.map((group) => ({
    material: group.find(({ material }) => material)?.material,
    thickness: group.find(({ thickness }) => thickness)?.thickness,
  }));
}

/**
 * A coil has one sheet, but a bare width stands for any coil that wide. So where the parts need several sheets, each
 * coil that `isWidth` becomes one for each sheet, numbered as "w800", "w800 2" and so on.
 */
export function coilsForEachSheet(coils: Coil[], parts: Sheet[], isWidth: (coil: Coil) => boolean): Coil[] {
  const sheets = sheetsFor(parts);
  if (sheets.length < 2) return coils;
  const taken = new Set(coils.map(({ id }) => id));
  return coils.flatMap((coil) =>
    isWidth(coil)
      ? sheets.map((sheet, i) => {
          const id = i === 0 ? coil.id : freeName(coil.id, taken);
          taken.add(id);
          return { ...coil, ...sheet, id };
        })
      : coil,
  );
}

/** Endless, and of no stated sheet. */
export function isBareWidth({ material, thickness, length }: Coil): boolean {
  return !material && !thickness && length === undefined;
}
