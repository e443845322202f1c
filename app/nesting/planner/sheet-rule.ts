import { groupBy } from '../../common/lists';
import { sheetsMatch, type Sheet } from '../../model/coil';
import type { Job } from '../../model/job';
import { agree, membersOf, SheetGroups, statedValuesOf, type StatedValues } from '../problem/sheet-groups';
import type { Column } from './column';

/** The columns that are left after some choices of sheet, and what the parts and coils state with those choices. */
export interface SheetBranch {
  columns: Column[];
  stated: StatedValues;
}

/** Each part and each coil of a plan has one sheet. An LP cannot state that, so the selection branches on it. */
export class SheetRule {
  private readonly stated: StatedValues;

  /** `fallbackCoils` gives each part a coil with which the rule holds. */
  constructor(
    private readonly job: Job,
    private readonly fallbackCoils: number[],
  ) {
    this.stated = statedValuesOf(job);
  }

  newGroups(): SheetGroups {
    return new SheetGroups(this.stated);
  }

  holdsFor(columns: Column[]): boolean {
    const groups = this.newGroups();
    return columns.every((column) => groups.tryJoin(this.membersOf(column)));
  }

  /** Each column that keeps the rule together with those taken before it. */
  agreeing(columns: Column[]): Column[] {
    const groups = this.newGroups();
    return [...new Set(columns)].filter((column) => groups.tryJoin(this.membersOf(column)));
  }

  /** Columns that keep the rule and make every part, though perhaps from too little coil. */
  fallback(columns: Column[]): Column[] {
    return columns.filter(({ coil, counts }) => [...counts.keys()].every((part) => this.fallbackCoils[part] === coil));
  }

  root(columns: Column[]): SheetBranch {
    return { columns: columns.filter((column) => this.holdsFor([column])), stated: this.stated };
  }

  /**
   * Where the `used` columns break the rule, two branches: some part or coil has a material or thickness that a run
   * gives it, or it has not.
   */
  split({ columns, stated }: SheetBranch, used: Column[]): SheetBranch[] {
    const choice = this.openChoice(stated, used);
    // With no choice left, only a run of its own can break the rule: its parts both round to its coil's thickness.
    if (!choice) return used.every((column) => columns.includes(column)) ? [] : [{ columns, stated }];
    const { member, value } = choice;
    const without = (banned: (other: Sheet) => boolean): Column[] =>
      columns.filter((column) => {
        const members = this.membersOf(column);
        return !members.includes(member) || !members.some((other) => stated[other].some(banned));
      });
    return [
      {
        columns: without((other) => !sheetsMatch(other, value)),
        stated: stated.map((own, i) => (i === member ? [...own, value] : own)),
      },
      { columns: without((other) => other === value), stated },
    ];
  }

  /** A disputed value that a run gives to a member, by preference to one whose own runs differ in it. */
  private openChoice(stated: StatedValues, used: Column[]): { member: number; value: Sheet } | undefined {
    const groups = new SheetGroups(stated);
    const runs = used.map((column) => this.membersOf(column));
    for (const members of runs) groups.join(members);
    const choices = runs.flatMap((members) => {
      const inGroup = groups.valuesOf(members);
      const disputed = [...new Set(members.flatMap((member) => stated[member]))].filter((value) =>
        inGroup.some((other) => !sheetsMatch(other, value)),
      );
      return disputed.flatMap((value) =>
        members.flatMap((member) => (stated[member].includes(value) ? [] : { member, value })),
      );
    });
    const direct = groupBy(choices, ({ member }) => member).find((own) => !agree(own.map(({ value }) => value)));
    return (direct ?? choices)[0];
  }

  membersOf({ coil, counts }: Column): number[] {
    return membersOf(this.job, coil, counts.keys());
  }
}
