import { boxCentre } from '../../geometry/box';
import { distance } from '../../geometry/segment';
import type { Path, Point } from '../../geometry/types';
import type { CutContour } from './cut-contour';
import type { PlacedPart, ResolvedRun } from '../../plan/resolved-run';
import type { PartContours } from './part-contours';
import { enclosingParts } from './parts-in-holes';
import { tour } from '../../geometry/tour';

export interface ContourStep {
  placed: PlacedPart;
  contour: CutContour;
}

export type CutStep = ContourStep | { placed: PlacedPart; mark: Path };

/** A web of scrap thinner than this holds nothing. */
export const MIN_WEB = 0.1;

/**
 * The order of one cycle: for each part its marks, the parts in its holes, its holes, then its outline. Parts go from
 * the head of the strip towards the coil, so that what is not yet cut stays attached to the coil.
 */
export function cutOrder(
  resolved: ResolvedRun,
  placedParts: PlacedPart[],
  contoursOf: (placed: PlacedPart) => PartContours,
): CutStep[] {
  const enclosing = enclosingParts(resolved, placedParts);
  // The parts in each part's holes. Those that lie in no hole are under `undefined`.
  const innerParts = new Map<PlacedPart | undefined, PlacedPart[]>();
  for (const placed of placedParts) {
    const outer = enclosing.get(placed);
    if (!innerParts.has(outer)) innerParts.set(outer, []);
    innerParts.get(outer)!.push(placed);
  }
  const webless = resolved.gap - resolved.cutting.kerf < MIN_WEB;
  const present = new Set(placedParts);
  const neighbours = new Map<PlacedPart, PlacedPart[]>();
  for (const placed of webless ? placedParts : []) {
    const near = resolved.placedParts.near(placed.box, resolved.cutting.kerf + MIN_WEB);
    const outer = enclosing.get(placed);
    neighbours.set(
      placed,
      near.filter((other) => other !== placed && present.has(other) && enclosing.get(other) === outer),
    );
  }
  const touching = (placed: PlacedPart): PlacedPart[] => neighbours.get(placed) ?? [];

  const steps: CutStep[] = [];
  const opened = new Set<PlacedPart>();
  const cutInside = (placed: PlacedPart, from: Point, towards: Point): void => {
    if (opened.has(placed)) return;
    opened.add(placed);
    const { marks, holes } = contoursOf(placed);
    for (const mark of marks) steps.push({ placed, mark });
    if (innerParts.has(placed)) cutAll(innerParts.get(placed)!);
    const backwards = holes.length > 1 && isShorterBackwards(placed, holes, from, towards);
    for (const contour of backwards ? [...holes].reverse() : holes) steps.push({ placed, contour });
  };
  const cutAll = (group: PlacedPart[]): void => {
    const stops = group.map(({ box }): Point => (webless ? [box.maxX, boxCentre(box)[1]] : boxCentre(box)));
    const shortest = tour(stops).map((i) => group[i]);
    const order = webless ? withoutIslands(shortest, touching) : shortest;
    const centres = order.map(({ box }) => boxCentre(box));
    order.forEach((placed, i) => {
      const from = centres[i - 1] ?? centres[i];
      // Without webs, this outline may be the cut that frees a neighbour.
      for (const other of touching(placed)) cutInside(other, from, centres[i]);
      cutInside(placed, from, centres[i + 1] ?? centres[i]);
      steps.push({ placed, contour: contoursOf(placed).outline });
    });
  };
  cutAll(innerParts.get(undefined) ?? []);
  return steps;
}

function isShorterBackwards({ instance }: PlacedPart, holes: CutContour[], from: Point, towards: Point): boolean {
  const [a, b] = [holes[0], holes[holes.length - 1]].map(({ centre }) => instance.toWorld(centre));
  return distance(from, b) + distance(a, towards) < distance(from, a) + distance(b, towards);
}

/**
 * Touching cuts can close a ring round an uncut part. Some part of such a ring reaches further towards the coil than
 * the one inside, so each part waits for the neighbours that end sooner.
 */
function withoutIslands(order: PlacedPart[], touching: (placed: PlacedPart) => PlacedPart[]): PlacedPart[] {
  const done = new Set<PlacedPart>();
  const waiting = [...order].reverse();
  for (let placed = waiting.at(-1); placed; placed = waiting.at(-1)) {
    const end = placed.box.maxX - MIN_WEB;
    const sooner = done.has(placed) ? [] : touching(placed).filter((other) => !done.has(other) && other.box.maxX < end);
    if (sooner.length === 0) done.add(waiting.pop()!);
    for (const other of sooner) waiting.push(other);
  }
  return [...done];
}
