// In one plan each part and each coil has one sheet. So whatever runs join, directly or through others, must agree.
import { distinctBy } from '../../common/lists';
import { sheetsMatch, type Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import { lineTakes } from '../../model/line';

/**
 * By part, then by coil, its material and its thickness, each as a sheet of that one field. An index into this is a
 * `member`. Equal values are one object.
 */
export type StatedValues = Sheet[][];

export function statedValuesOf({ parts, coils }: Job): StatedValues {
  const known = new Map<string | number, Sheet>();
  const once = (key: string | number | undefined, value: Sheet): Sheet[] =>
    key ? [known.get(key) ?? known.set(key, value).get(key)!] : [];
  return [...parts, ...coils].map(({ material, thickness }) => [
    ...once(material, { material }),
    ...once(thickness, { thickness }),
  ]);
}

export function membersOf(job: Job, coil: number, parts: Iterable<number>): number[] {
  return [job.parts.length + coil, ...parts];
}

export function agree(values: Sheet[]): boolean {
  return values.every((a, i) => values.every((b, j) => j <= i || sheetsMatch(a, b)));
}

/** The sheets that a plan may give a part on a coil. What neither states may come from any other part or usable coil. */
export function possibleSheets({ parts, coils, line }: Job, coil: Sheet, part: Sheet): Sheet[] {
  const values = <K extends keyof Sheet>(key: K): Sheet[K][] => {
    const own = coil[key] ?? part[key];
    if (own) return [own];
    const usable = coils.filter((other) => lineTakes(line, other));
    const others = [...parts, ...usable].filter((other) => sheetsMatch(other, coil) && sheetsMatch(other, part));
    return [...new Set(others.map((other) => other[key]))];
  };
  const thicknesses = values('thickness');
  return values('material').flatMap((material) => thicknesses.map((thickness) => ({ material, thickness })));
}

interface SheetGroup {
  members: number[];
  values: Sheet[];
}

/** Parts and coils, in groups that must share a sheet. */
export class SheetGroups {
  private readonly groups = new Map<number, SheetGroup>();

  constructor(private readonly stated: StatedValues) {}

  /** All that the groups of these members state. */
  valuesOf(members: number[]): Sheet[] {
    return [...new Set(members.flatMap((member) => this.groupOf(member).values))];
  }

  join(members: number[]): void {
    const groups = distinctBy(members, (member) => this.groupOf(member)).map((member) => this.groupOf(member));
    if (groups.length === 1) return;
    const joined = { members: groups.flatMap((group) => group.members), values: this.valuesOf(members) };
    for (const member of joined.members) this.groups.set(member, joined);
  }

  /** Joins them unless they would then have two sheets. */
  tryJoin(members: number[]): boolean {
    const agreeing = agree(this.valuesOf(members));
    if (agreeing) this.join(members);
    return agreeing;
  }

  copy(): SheetGroups {
    const copy = new SheetGroups(this.stated);
    for (const [member, group] of this.groups) copy.groups.set(member, group);
    return copy;
  }

  private groupOf(member: number): SheetGroup {
    let group = this.groups.get(member);
    if (!group) this.groups.set(member, (group = { members: [member], values: this.stated[member] }));
    return group;
  }
}
