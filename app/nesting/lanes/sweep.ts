import type { Point } from '../../geometry/types';
import type { LayoutKind } from '../../model/result';
import type { Kernel } from '../kernel/kernel';
import { FIT } from '../pattern/make-pattern';
import { range, wrap } from '../../common/lists';
import type { Turn } from '../../geometry/polygon';
import { allows, keyAngles, nearestAllowed, type Turns } from '../problem/poses';
import { TUNING } from '../tuning';
import { sample, silhouetteOf, type Silhouette } from './silhouette';

/** One part in each pitch. `x` and `y` are the corner of its silhouette's box. */
export interface Row {
  turn: Turn;
  x: number;
  y: number;
}

/** Rows that share a pitch, from the bottom up. The height counts the allowance at both edges. */
export interface Lanes {
  pitch: number;
  height: number;
  rows: Row[];
  /** Whether the rows were let down on the true outline, and not only on its columns. */
  exact?: boolean;
}

/** What a sweep may use. */
export interface Scope {
  outline: Point[];
  turns: Turns;
  /** The greatest height, pitch and length of one part that are of use. */
  height: number;
  pitch: number;
  length: number;
  /** Only this classic layout. */
  kind?: LayoutKind;
}

/** Hears of every stack; `lanes` spells it out, and is only valid during the call. */
export type Listener = (rows: number, pitch: number, height: number, lanes: () => Lanes) => void;

/** What the kernel's tables hold. */
export const MOST_COLUMNS = 80;
const MOST_ROWS = 1000;
/** A stack of this many rows that is clearly looser than the best is not built higher. */
const TRIAL_ROWS = 20;

/** The allowed poses whose boxes are the same as at `angle`: it, turned by half a turn, and their mirror images. */
function familyAt(angle: number, { turns, kind }: Scope): Turn[] {
  const [own, opposed, ...mirrored] = [
    { angle, mirror: false },
    { angle: angle + Math.PI, mirror: false },
    { angle: -angle, mirror: true },
    { angle: Math.PI - angle, mirror: true },
  ];
  const allowed = (family: Turn[]): Turn[] => family.filter((turn) => allows(turns, turn));
  if (!kind) return allowed([own, opposed, ...mirrored]);
  if (kind === 'one-up' || kind === 'two-up') return allowed([own]);
  const partners = allowed(kind === 'opposed' ? [opposed] : mirrored);
  return partners.length > 0 && allows(turns, own) ? [own, ...partners] : [];
}

/** The key angles, then one every `step` radians from `phase`; no two give the same family. */
export function sweepAngles(turns: Turns, edgeAngles: number[], step: number, phase = 0): number[] {
  const free = !turns.angles;
  const steps = range(Math.ceil(((free ? 1 : 2) * Math.PI) / step)).map((i) => nearestAllowed(turns, phase + i * step));
  const families = new Map<number, number>();
  for (const angle of [...keyAngles(turns, edgeAngles), ...steps]) {
    const half = wrap(angle + 1e-9, Math.PI);
    const key = Math.round(1e6 * (turns.mirror && free ? Math.min(half, Math.PI - half) : half));
    if (!families.has(key)) families.set(key, angle);
  }
  return [...families.values()];
}

function loadFamily(kernel: Kernel, family: Silhouette[], columns: number, kind?: LayoutKind): void {
  kernel.setFamily(family.length, columns, kind !== 'one-up', kind === 'opposed' || kind === 'mirrored');
  family.forEach(({ bottom, top, length }, pose) => {
    const tops = sample(top, length, columns);
    sample(bottom, length, columns).forEach((low, column) => kernel.setColumn(pose, column, low, tops[column]));
  });
  kernel.fillDropTables();
}

/** Stacks rows of the family of poses at `angle`, at every pitch from the shortest up. */
export function sweepAngle(kernel: Kernel, angle: number, scope: Scope, columns: number, listen: Listener): void {
  const family = familyAt(angle, scope).map((turn) => silhouetteOf(scope.outline, turn));
  if (family.length === 0) return;
  const { length, height, leastPitch } = family[0];
  if (height > scope.height + FIT || length > scope.length + FIT) return;
  loadFamily(kernel, family, columns, scope.kind);
  const cell = length / columns;
  const shortest = Math.max(1, Math.ceil(leastPitch / cell - 0.4));
  // Long pitches serve to let few rows interlock; with many rows across, they only repeat short ones.
  const reach = scope.kind === 'one-up' ? 1 : scope.height > 8 * height ? 2.05 : 3.05;
  const longest = Math.max(shortest, Math.min(Math.ceil(reach * columns), Math.floor(scope.pitch / cell)));

  let [pitch, rows, densest] = [0, 0, 0];
  const heightOf = (count: number): number => kernel.stackPeak(kernel.lowestStack(count)) + height;
  let known: Lanes | undefined;
  const spell = (): Lanes => {
    if (known?.pitch === pitch && known.rows.length === rows) return known;
    const spelt: Row[] = [];
    for (let stack = kernel.lowestStack(rows); spelt.length < rows; stack = kernel.stackUnder(stack)) {
      spelt.push({
        turn: family[kernel.stackPose(stack)].turn,
        x: kernel.stackShift(stack) * cell,
        y: kernel.stackY(stack),
      });
    }
    return (known = { pitch, height: heightOf(rows), rows: spelt.reverse() });
  };
  for (let steps = shortest; steps <= longest; steps += steps < 1.5 * columns ? 1 : 2) {
    pitch = steps === shortest ? leastPitch : steps * cell;
    const stack = (most: number): number => kernel.stackRows(steps, TUNING.beam, scope.height + FIT - height, most);
    let count = stack(TRIAL_ROWS);
    if (count === TRIAL_ROWS) {
      const density = count / pitch / (heightOf(count) - height / 2);
      densest = Math.max(densest, density);
      if (density > 0.9 * densest) count = stack(MOST_ROWS);
    }
    for (rows = 1; rows <= count; rows++) listen(rows, pitch, heightOf(rows), spell);
  }
}
