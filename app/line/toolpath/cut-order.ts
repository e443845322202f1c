import { boxCentre } from '../../geometry/box';
import { distance } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';
import type { Contour } from './contour';
import { guestsOf, type Blank, type Strip } from '../strip';
import type { Tooling } from './part-contours';
import { tour } from './tour';

export interface ContourStep {
  blank: Blank;
  contour: Contour;
}

export type Step = ContourStep | { blank: Blank; mark: Path };

/** A web of scrap thinner than this holds nothing. */
export const THINNEST_WEB = 0.1;

/**
 * The order of one cycle: for each part its marks, the parts in its holes, its holes, then its outline. Parts go from
 * the head of the strip towards the coil, so that what is not yet cut hangs on the coil.
 */
export function cutOrder(strip: Strip, blanks: Blank[], toolingOf: (blank: Blank) => Tooling): Step[] {
  const hosts = hostsOf(strip, blanks);
  const guests = new Map<Blank | undefined, Blank[]>();
  for (const blank of blanks) {
    const host = hosts.get(blank);
    if (!guests.has(host)) guests.set(host, []);
    guests.get(host)!.push(blank);
  }
  const webless = strip.gap - strip.cutting.kerf < THINNEST_WEB;
  const neighbours = new Map<Blank, Blank[]>();
  for (const blank of webless ? blanks : []) {
    const near = strip.blanks.near(blank.box, strip.cutting.kerf + THINNEST_WEB);
    const host = hosts.get(blank);
    neighbours.set(
      blank,
      near.filter((other) => other !== blank && hosts.has(other) && hosts.get(other) === host),
    );
  }
  const touching = (blank: Blank): Blank[] => neighbours.get(blank) ?? [];

  const steps: Step[] = [];
  const opened = new Set<Blank>();
  const cutInside = (blank: Blank, from: Point, towards: Point): void => {
    if (opened.has(blank)) return;
    opened.add(blank);
    const { marks, holes } = toolingOf(blank);
    for (const mark of marks) steps.push({ blank, mark });
    if (guests.has(blank)) cutAll(guests.get(blank)!);
    const backwards = holes.length > 1 && isShorterBackwards(blank, holes, from, towards);
    for (const contour of backwards ? [...holes].reverse() : holes) steps.push({ blank, contour });
  };
  const cutAll = (group: Blank[]): void => {
    const stops = group.map(({ box }): Point => (webless ? [box.maxX, boxCentre(box)[1]] : boxCentre(box)));
    const shortest = tour(stops).map((i) => group[i]);
    const order = webless ? withoutIslands(shortest, touching) : shortest;
    const centres = order.map(({ box }) => boxCentre(box));
    order.forEach((blank, i) => {
      const from = centres[i - 1] ?? centres[i];
      // Without webs, this outline may be the cut that frees a neighbour.
      for (const other of touching(blank)) cutInside(other, from, centres[i]);
      cutInside(blank, from, centres[i + 1] ?? centres[i]);
      steps.push({ blank, contour: toolingOf(blank).outline });
    });
  };
  cutAll(guests.get(undefined) ?? []);
  return steps;
}

function isShorterBackwards({ at }: Blank, holes: Contour[], from: Point, towards: Point): boolean {
  const [a, b] = [holes[0], holes[holes.length - 1]].map(({ centre }) => at.toWorld(centre));
  return distance(from, b) + distance(a, towards) < distance(from, a) + distance(b, towards);
}

/** For each of the blanks, the smallest of them that has it in a hole. */
function hostsOf(strip: Strip, blanks: Blank[]): Map<Blank, Blank | undefined> {
  const hosts = new Map<Blank, Blank | undefined>(blanks.map((blank) => [blank, undefined]));
  for (const host of blanks) {
    for (const guest of guestsOf(strip, host)) {
      if (!hosts.has(guest)) continue;
      const known = hosts.get(guest);
      if (!known || known.box.maxX > host.box.maxX) hosts.set(guest, host);
    }
  }
  return hosts;
}

/**
 * Touching cuts can close a ring round an uncut part. Some part of such a ring reaches further towards the coil than
 * the one inside, so each part waits for the neighbours that end sooner.
 */
function withoutIslands(order: Blank[], touching: (blank: Blank) => Blank[]): Blank[] {
  const done = new Set<Blank>();
  const waiting = [...order].reverse();
  for (let blank = waiting.at(-1); blank; blank = waiting.at(-1)) {
    const end = blank.box.maxX - THINNEST_WEB;
    const sooner = done.has(blank) ? [] : touching(blank).filter((other) => !done.has(other) && other.box.maxX < end);
    if (sooner.length === 0) done.add(waiting.pop()!);
    for (const other of sooner) waiting.push(other);
  }
  return [...done];
}
