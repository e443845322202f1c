import { boxOfPoints } from '../../geometry/box';
import { pointDistance } from '../../geometry/distance';
import { netArea } from '../../geometry/measure';
import { distance } from '../../geometry/segment';
import { normalAngle } from '../../geometry/transform';
import type { Point } from '../../geometry/types';
import { massOf } from '../../model/coil';
import type { Part } from '../../model/part';
import { figure, quoted } from '../../model/wording';
import type { CycleOperations, Pallet, Pick, PickedPart, RunOperations } from '../operations';
import type { Blank, Strip } from '../strip';
import type { CycleView } from './cuts';
import { nameOf, type Report } from './report';

const SLACK = 0.006;
const REMEMBERED_CUPS = 16;

/** Checks that each part of the cycle is picked or dropped once, and that each pick is one the stacker can make. */
export function checkPicks(
  strip: Strip,
  { picks, dropped }: CycleOperations,
  pallets: Pallet[],
  { made, report }: CycleView,
): void {
  const { items } = strip.blanks;
  const handled = new Map<Blank, number>();
  const handle = (placement: number, drop: boolean): boolean => {
    const blank = items[placement];
    if (!made.has(blank)) report('pick', `the stacker takes placement ${placement + 1}, which is not cut`);
    else if (blank.part.drop !== drop)
      report('pick', `${nameOf(blank)} must be ${drop ? 'picked' : 'dropped'}`, [blank]);
    handled.set(blank, (handled.get(blank) ?? 0) + 1);
    return made.has(blank);
  };
  for (const placement of dropped) handle(placement, true);

  const masses = new Map(
    [...new Set(items.map(({ part }) => part))].map((part) => [part, massOf(netArea(part), strip.coil) ?? 0]),
  );
  const holds = cupTest(strip.line.cup / 2 - SLACK);
  for (const pick of picks) {
    const parts = pick.parts.filter(({ placement }) => handle(placement, false));
    for (const picked of parts) checkPicked(strip, picked, pallets[picked.pallet], holds, report);
    checkGripper(strip, pick, parts, masses, report);
  }
  for (const blank of made) {
    const times = handled.get(blank) ?? 0;
    if (times !== 1) report('pick', `${nameOf(blank)} is picked or dropped ${times} times`, [blank]);
  }
}

type CupTest = (blank: Blank, cup: Point) => boolean;

/** Whether a cup is wholly on its part. Most copies of a part are held at the same few places. */
function cupTest(radius: number): CupTest {
  const sound = new Map<Part, Point[]>();
  return ({ part, at }, cup) => {
    const own = at.toOwn(cup);
    const known = sound.get(part) ?? [];
    if (known.some((other) => distance(own, other) < 1e-7)) return true;
    const edges = at.shape.near(boxOfPoints([own]), radius);
    const holds = at.shape.contains(own) && edges.every((edge) => pointDistance(edge, own) >= radius);
    if (holds) sound.set(part, [own, ...known.slice(0, REMEMBERED_CUPS)]);
    return holds;
  };
}

function checkPicked(
  { blanks, line }: Strip,
  { placement, cups, turn }: PickedPart,
  pallet: Pallet | undefined,
  holds: CupTest,
  report: Report,
): void {
  const blank = blanks.items[placement];
  const { position } = blank.at;
  if (cups.length < 1 || cups.length > line.stacker.cups) {
    report('cups', `${nameOf(blank)} has ${cups.length} cups, and the stacker has ${line.stacker.cups} for a part`, [
      blank,
    ]);
  }

  const apart = Math.max(line.cup, line.stacker.cupSpacing ?? 0) - SLACK;
  cups.forEach((cup, i) => {
    if (!holds(blank, cup)) {
      report('cups', `a cup is not wholly on ${nameOf(blank)}`, [blank], cup);
    } else if (cups.some((other, k) => k < i && distance(cup, other) < apart)) {
      report('cups', `two cups on ${nameOf(blank)} are too near each other`, [blank], cup);
    }
  });
  if (pallet?.part !== blank.part.id || pallet.mirror !== position.mirror) {
    report('stack', `${nameOf(blank)} goes on the pallet of another part or hand`, [blank]);
  } else if (!(Math.abs(normalAngle(position.angle + turn - pallet.angle + 180) - 180) < 1e-6)) {
    report('stack', `${nameOf(blank)} is not turned to lie as its stack does`, [blank]);
  }
}

function checkGripper(
  { blanks, line }: Strip,
  { centre, station }: Pick,
  parts: PickedPart[],
  masses: Map<Part, number>,
  report: Report,
): void {
  const { partsPerPick, payload = Infinity, gripperLength = Infinity, gripperWidth = Infinity, offset } = line.stacker;
  const held = parts.map(({ placement }) => blanks.items[placement]);
  const mass = held.reduce((sum, { part }) => sum + masses.get(part)!, 0);
  if (mass > payload + 1e-9) {
    const what = held.length === 1 ? `part ${quoted(held[0].part.id)}` : 'a pick';
    const remedy = 'Raise the payload, or set the part to drop into the bin';
    report(
      'payload',
      `${what} weighs ${figure(mass)} kg, and the stacker lifts ${figure(payload)} kg. ${remedy}`,
      held,
      centre,
    );
  }
  if (held.length > partsPerPick)
    report('gripper', `a pick holds ${held.length} parts, and the gripper takes ${partsPerPick}`, held, centre);
  const under = ([x, y]: Point): boolean =>
    2 * Math.abs(x - centre[0]) + line.cup <= gripperLength + SLACK &&
    2 * Math.abs(y - centre[1]) + line.cup <= gripperWidth + SLACK;
  if (!parts.every(({ cups }) => cups.every(under)))
    report(
      'gripper',
      "a pick's cups do not fit under the gripper. Check the gripper's size against the cup's",
      held,
      centre,
    );
  if (!(distance(station, [centre[0] + offset[0], centre[1] + offset[1]]) < SLACK)) {
    report('gripper', "a pick is not at the stacker's offset from the window", held, centre);
  }
}

/** Checks that the last cycle's picks are at the others' spots, and that the pallets get all that is picked. */
export function checkStacks({ run, line, coil }: Strip, { cycle, last, pallets }: RunOperations, report: Report): void {
  const spots = new Map<number, Point>();
  for (const { parts, centre } of cycle.picks) for (const { placement } of parts) spots.set(placement, centre);
  for (const { parts, centre } of last.picks) {
    if (parts.some(({ placement }) => distance(spots.get(placement) ?? centre, centre) > SLACK)) {
      report('pick', 'a pick of the last cycle is not at the spot of the other cycles', [], centre);
    }
  }
  const counts = pallets.map(() => 0);
  for (const { parts } of cycle.picks) for (const { pallet } of parts) counts[pallet] += run.cycles - 1;
  for (const { parts } of last.picks) for (const { pallet } of parts) counts[pallet] += 1;
  const { thickness = 0 } = coil;
  const { stackHeight = Infinity } = line.stacker;
  pallets.forEach(({ part, count, changes }, i) => {
    const name = `the pallet of ${quoted(part)}`;
    if (count !== counts[i]) report('stack', `${name} counts ${count} parts, and gets ${counts[i]}`);
    if (Math.ceil(count / (changes + 1)) * thickness > stackHeight + SLACK) {
      report('stack', `${name} is stacked higher than the line's stack height of ${figure(stackHeight)} mm`);
    }
  });
}
