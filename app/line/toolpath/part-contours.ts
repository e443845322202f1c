import type { IndexedShape } from '../../geometry/indexed-shape';
import { distance, pathSegments, segmentLength, type Segment } from '../../geometry/segment';
import { reverseSegments, toPath, totalLength } from '../../geometry/segment-list';
import { pieceOf, remainder } from '../../geometry/stretches';
import type { Path, Point } from '../../geometry/types';
import { msg, type Message } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { Part } from '../../model/part';
import { cutContourOf, type CutContour } from './cut-contour';
import { kerfOffset } from './kerf';
import type { PlacedPart } from '../../plan/resolved-run';
import { tour } from '../../geometry/tour';

/** All that is cut and marked on one hand of a part (as drawn, or mirrored), in the part's frame. */
export interface PartContours {
  marks: Path[];
  /** In a short order, which may be taken from either end. */
  holes: CutContour[];
  outline: CutContour;
  warnings: Message[];
}

/** A mark may run this far outside an edge. */
const ON_EDGE = 0.005;
const MIN_MARK_LENGTH = 0.02;
/** Clipping less than this off a part's marks gives no warning. */
const MIN_REPORTED_CLIP = 0.2;
/** Pieces of a mark whose ends are this near are made in one go. */
const MARK_JOIN_TOLERANCE = 1e-6;

/** Gives a placed part's contours and marks, which are made once for each part and hand. */
export function partContoursCache(kerf: number): (placed: PlacedPart) => PartContours {
  const hands = [new Map<Part, PartContours>(), new Map<Part, PartContours>()];
  return ({ part, instance }) => {
    const { mirror } = instance.position;
    const known = hands[Number(mirror)];
    if (!known.has(part)) known.set(part, contoursOf(part, instance.shape, mirror, kerf));
    return known.get(part)!;
  };
}

function contoursOf(part: Part, shape: IndexedShape, mirror: boolean, kerf: number): PartContours {
  const { outline, holes, narrowHoles, narrowSlots } = kerfOffset(shape, kerf);
  if (!outline) throw new InputError(msg('run.tooSmall', { part: part.id }));
  const warnings: Message[] = [];
  const narrow = (points: Point[]): { part: string; kerf: number; places: Message[] } => ({
    part: part.id,
    kerf,
    places: points.map((at) => msg('run.point', { at })),
  });
  if (narrowHoles.length > 0) warnings.push(msg('run.narrowHoles', { ...narrow(narrowHoles), n: narrowHoles.length }));
  if (narrowSlots.length > 0) warnings.push(msg('run.narrowSlots', narrow(narrowSlots)));

  const drawn = part.marks.map((mark) => pathSegments(mark).filter((segment) => segmentLength(segment) > 0));
  const marks = drawn.flatMap((mark) => clipMark(mark, shape));
  if (totalLength(drawn.flat()) - totalLength(marks.flat()) > MIN_REPORTED_CLIP) {
    warnings.push(msg('run.marksClipped', { part: part.id }));
  }
  const inner = holes.map((loop) => cutContourOf('hole', loop, mirror));
  return {
    marks: inShortOrder(marks),
    holes: tour(inner.map(({ centre }) => centre)).map((i) => inner[i]),
    outline: cutContourOf('outline', outline, mirror),
    warnings,
  };
}

/** The pieces of a mark that lie on the part. Beyond it they would mark a neighbour, or fire into the air. */
function clipMark(mark: Segment[], shape: IndexedShape): Segment[][] {
  const pieces: Segment[][] = [];
  for (const segment of mark) {
    for (const stretch of remainder(shape.stretchesOf(segment, ON_EDGE, 'off'))) {
      const piece = pieceOf(segment, stretch);
      const open = pieces.at(-1);
      if (open && distance(open[open.length - 1].to, piece.from) < MARK_JOIN_TOLERANCE) open.push(piece);
      else pieces.push([piece]);
    }
  }
  return pieces.filter((piece) => totalLength(piece) > MIN_MARK_LENGTH);
}

/** Each mark starts at the end that is nearer to where the last one stopped. */
function inShortOrder(marks: Segment[][]): Path[] {
  let head: Point | undefined;
  return tour(marks.map(([{ from }]) => from)).map((i) => {
    const mark = marks[i];
    const backwards = head && distance(head, mark[mark.length - 1].to) < distance(head, mark[0].from);
    const directed = backwards ? reverseSegments(mark) : mark;
    head = directed[directed.length - 1].to;
    return toPath(directed);
  });
}
