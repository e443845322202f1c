import type { IndexedShape } from '../../geometry/indexed-shape';
import { distance, makeSegment, pathSegments, segmentLength, type Segment } from '../../geometry/segment';
import { pieceOf, remainder } from '../../geometry/stretches';
import type { Path, Point } from '../../geometry/types';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { Part } from '../../model/part';
import { contourOf, pathOf, type Contour } from './contour';
import { kerfOffset } from './kerf';
import type { PlacedPart } from '../../plan/resolved-run';
import { tour } from './tour';

/** All that is cut and marked on one hand of a part, in the part's frame. */
export interface Tooling {
  marks: Path[];
  /** In a short order, which may be taken from either end. */
  holes: Contour[];
  outline: Contour;
  warnings: Message[];
}

/** A mark may run along an edge. */
const ON_EDGE = 0.005;
const SHORTEST_MARK = 0.02;

/** Gives each blank's tooling, which is made once for each part and hand. */
export function toolings(kerf: number): (placed: PlacedPart) => Tooling {
  const hands = [new Map<Part, Tooling>(), new Map<Part, Tooling>()];
  return ({ part, instance }) => {
    const { mirror } = instance.position;
    const known = hands[Number(mirror)];
    if (!known.has(part)) known.set(part, toolingOf(part, instance.shape, mirror, kerf));
    return known.get(part)!;
  };
}

function toolingOf(part: Part, shape: IndexedShape, mirror: boolean, kerf: number): Tooling {
  const { outline, holes, lostHoles, narrows } = kerfOffset(shape, kerf);
  if (!outline) throw new InputError(msg('run.tooSmall', { part: part.id }));
  const warnings: Message[] = [];
  const narrow = (points: Point[]): { part: string; kerf: number; places: Message[] } => ({
    part: part.id,
    kerf,
    places: points.map((at) => msg('run.point', { at })),
  });
  if (lostHoles.length > 0) warnings.push(msg('run.narrowHoles', { ...narrow(lostHoles), n: lostHoles.length }));
  if (narrows.length > 0) warnings.push(msg('run.narrowSlots', narrow(narrows)));

  const drawn = part.marks.map((mark) => pathSegments(mark).filter((segment) => segmentLength(segment) > 0));
  const marks = drawn.flatMap((mark) => clipMark(mark, shape));
  if (lengthOf(drawn.flat()) - lengthOf(marks.flat()) > 10 * SHORTEST_MARK) {
    warnings.push(msg('run.marksClipped', { part: part.id }));
  }
  const inner = holes.map((loop) => contourOf('hole', loop, mirror));
  return {
    marks: inShortOrder(marks),
    holes: tour(inner.map(({ centre }) => centre)).map((i) => inner[i]),
    outline: contourOf('outline', outline, mirror),
    warnings,
  };
}

function lengthOf(segments: Segment[]): number {
  return segments.reduce((sum, segment) => sum + segmentLength(segment), 0);
}

/** The pieces of a mark that lie on the part. Beyond it they would mark a neighbour, or fire into the air. */
function clipMark(mark: Segment[], shape: IndexedShape): Segment[][] {
  const pieces: Segment[][] = [];
  for (const segment of mark) {
    for (const stretch of remainder(shape.stretchesOf(segment, ON_EDGE, 'off'))) {
      const piece = pieceOf(segment, stretch);
      const open = pieces.at(-1);
      if (open && distance(open[open.length - 1].to, piece.from) < 1e-6) open.push(piece);
      else pieces.push([piece]);
    }
  }
  return pieces.filter((piece) => lengthOf(piece) > SHORTEST_MARK);
}

/** Each mark starts at the end that is nearer to where the last one stopped. */
function inShortOrder(marks: Segment[][]): Path[] {
  let head: Point | undefined;
  return tour(marks.map(([{ from }]) => from)).map((i) => {
    const mark = marks[i];
    const backwards = head && distance(head, mark[mark.length - 1].to) < distance(head, mark[0].from);
    const directed = backwards ? mark.map(({ from, to, bulge }) => makeSegment(to, from, -bulge)).reverse() : mark;
    head = directed[directed.length - 1].to;
    return pathOf(directed);
  });
}
