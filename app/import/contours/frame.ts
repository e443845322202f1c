import { UnionFind } from '../../common/union-find';
import { boxOfPoints, joinBoxes } from '../../geometry/box';
import { boxArea, boxContains, boxSize } from '../../geometry/box-measure';
import { boxFinder } from '../../geometry/region';
import { pointAt, segmentBox, type Segment } from '../../geometry/segment';
import { segmentsBox } from '../../geometry/segment-list';
import type { Box, Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import type { ImportLog } from '../log';
import type { ImportSettings } from '../options';
import type { DrawnPath, FrameQuery } from '../types';
import type { OpenChain } from './chains';
import {
  isNamedAsFrame,
  isOnFrameLayer,
  isPaperSize,
  isStockSize,
  mayBeSheetOfDiscs,
  sheetSigns,
  TITLE_BLOCK_NAME,
} from './frame-signs';
import { circleOfLoop, isCountersink } from './parts';
import type { ContourNode, ContourTree } from './tree';

/** Millimetres by which the lines of a title block may miss each other. */
const FRAME_TOLERANCE = 0.1;

/** A frame of no paper size is taken for an enlarged A3, whose longer side this is. */
const A3_LENGTH = 420;

/** Millimetres between the edge of the paper and the inner border: on the filing side, and on the narrowest. */
const MAX_MARGIN = { widest: 26, narrowest: 13 };
/** An inner border's lines run along this share of a side, and it encloses this share of the paper. */
const MIN_BORDER_SHARE = { length: 0.3, area: 0.6 };
/** A title block or parts list: its area in mm² and as a share of the border's, and its lines if it has no text. */
const TABLE_LIMITS = { minArea: 1, maxAreaShare: 0.35, minLines: 5 };

/** What else the drawing holds. */
export interface FrameContext {
  /** Where text stands. */
  texts: Point[];
  paths: DrawnPath[];
  /** The layers that are known to be cut, in upper case. */
  cutting: Set<string>;
}

/** What a rectangle has inside it, besides contours. */
interface Surroundings extends Pick<FrameContext, 'cutting'> {
  open: Segment[];
  textsIn: (box: Box) => number;
  /** A title block that was left out for its name. */
  namedTitleBlock: boolean;
}

/** A rectangle that may be a drawing frame or a stock sheet. */
interface FrameCandidate {
  box: Box;
  /** Whether a line is part of the border, or stands in the margin or in a table. */
  owns: (segments: Segment[]) => boolean;
  /** `slight` is a single sign that many plates show too. */
  likelihood: 'likely' | 'possible' | 'slight' | 'none';
}

function isAxisAligned({ from, to, arc }: Segment): boolean {
  return !arc && Math.min(Math.abs(from[0] - to[0]), Math.abs(from[1] - to[1])) < FRAME_TOLERANCE;
}

function isRectangle({ loop: { segments } }: ContourNode): boolean {
  return segments.length === 4 && segments.every(isAxisAligned);
}

/** The second border: the innermost long line near each side of the paper, if each side has one. */
function innerBorder(paper: Box, lines: Segment[]): Box | undefined {
  const size = boxSize(paper);
  // A frame may be drawn enlarged, around parts at full size.
  const scale = isPaperSize(paper) ? 1 : Math.max(1, Math.max(...size) / A3_LENGTH);
  const margin = (axis: 0 | 1, edge: number): number =>
    lines.reduce((widest, { from, to }) => {
      const inset = Math.abs(from[axis] - edge);
      const long = Math.abs(to[1 - axis] - from[1 - axis]) > MIN_BORDER_SHARE.length * size[1 - axis];
      return long && inset <= MAX_MARGIN.widest * scale ? Math.max(widest, inset) : widest;
    }, 0);
  const margins = [margin(0, paper.minX), margin(1, paper.minY), margin(0, paper.maxX), margin(1, paper.maxY)];
  const [[left, bottom, right, top], narrowest] = [margins, Math.min(...margins)];
  const inner = {
    minX: paper.minX + left,
    minY: paper.minY + bottom,
    maxX: paper.maxX - right,
    maxY: paper.maxY - top,
  };
  return narrowest > FRAME_TOLERANCE &&
    narrowest <= MAX_MARGIN.narrowest * scale &&
    boxArea(inner) > MIN_BORDER_SHARE.area * boxArea(paper)
    ? inner
    : undefined;
}

function descendantsOf({ children }: ContourNode): ContourNode[] {
  const all = [...children];
  for (const contour of all) for (const child of contour.children) all.push(child);
  return all;
}

/** Small grids of horizontal and vertical lines against the border, with text in them. Bend lines form no such grid. */
function tablesOn(border: Box, lines: Segment[], textsIn: (box: Box) => number, log: ImportLog): Box[] {
  const boxes = lines
    .filter((line) => boxContains(border, boxOfPoints([pointAt(line, 0.5)]), -FRAME_TOLERANCE))
    .map(segmentBox);
  const [groups, near] = [new UnionFind(boxes.length), boxFinder(boxes)];
  boxes.forEach((box, i) => {
    const others = near(box, FRAME_TOLERANCE);
    log.budget.charge(others.length);
    for (const j of others) groups.union(i, j);
  });
  return groups.sets().flatMap((members) => {
    const box = joinBoxes(members.map((i) => boxes[i]));
    const small = boxArea(box) > TABLE_LIMITS.minArea && boxArea(box) < TABLE_LIMITS.maxAreaShare * boxArea(border);
    return small &&
      !boxContains(border, box, -FRAME_TOLERANCE) &&
      (textsIn(box) > 0 || members.length >= TABLE_LIMITS.minLines)
      ? [box]
      : [];
  });
}

function isInCorner(table: Box, border: Box): boolean {
  const reaches = (side: keyof Box): boolean => Math.abs(table[side] - border[side]) <= FRAME_TOLERANCE;
  return (reaches('minX') || reaches('maxX')) && (reaches('minY') || reaches('maxY'));
}

/** How likely a rectangle is to be a frame. A title block makes it likely, and so do any two of the other signs. */
function examine(
  outer: ContourNode,
  { open, textsIn, namedTitleBlock, cutting }: Surroundings,
  log: ImportLog,
): FrameCandidate {
  const { box } = outer.region;
  const inside = descendantsOf(outer);
  const cells = inside.filter(({ loop }) => loop.segments.every(isAxisAligned)).map(({ loop }) => loop.segments);
  const crossLines = [outer, ...inside].flatMap(({ loop }) => loop.crossLines);
  const lines = [open, ...crossLines, ...cells].flat().filter(isAxisAligned);
  const within = (border: Box): FrameCandidate & { convincing: boolean } => {
    const tables = tablesOn(border, lines, textsIn, log);
    const owns = (segments: Segment[]): boolean =>
      segments.every((segment) => {
        const middle = boxOfPoints([pointAt(segment, 0.5)]);
        return (
          !boxContains(border, middle, -FRAME_TOLERANCE) ||
          tables.some((table) => boxContains(table, middle, FRAME_TOLERANCE))
        );
      });
    const contents = inside.filter(({ loop }) => !owns(loop.segments));
    const hasTitleBlock = namedTitleBlock || tables.some((table) => isInCorner(table, border));
    const holdsPartWithHoles = contents.some((contour) => contour.children.length > 0 && !isCountersink(contour));
    const paperSized =
      isPaperSize(box) && (holdsPartWithHoles || contents.some(({ loop }) => !circleOfLoop(loop.segments)));
    const frameSigns = [holdsPartWithHoles, paperSized, isNamedAsFrame(outer, contents), border !== box].filter(
      Boolean,
    );
    const others = frameSigns.length + sheetSigns(outer, contents, holdsPartWithHoles, cutting);
    // Discs may as well be holes, so they raise the question but never add up to an answer.
    const signs = contents.length === 0 ? 0 : hasTitleBlock ? 2 : others || Number(mayBeSheetOfDiscs(outer));
    const isSlight = !holdsPartWithHoles && !paperSized && border === box && !isOnFrameLayer(outer, contents);
    return {
      box,
      owns,
      likelihood: signs > 1 ? 'likely' : signs === 0 ? 'none' : isSlight ? 'slight' : 'possible',
      convincing: hasTitleBlock || holdsPartWithHoles || paperSized,
    };
  };
  // A second rectangle with nothing but plain holes in it is the part.
  const doubleBorder = within(innerBorder(box, lines) ?? box);
  return doubleBorder.convincing ? doubleBorder : within(box);
}

/** `ignore` is given for whole folders, so it spares a plate. Where that has a stock size, the user is told. */
function warnOfKeptSheets(kept: FrameCandidate[], log: ImportLog): void {
  for (const { box, likelihood } of kept.filter(({ box }) => isStockSize(box))) {
    const why = msg(likelihood === 'none' ? 'drawing.frame.holdsHoles' : 'drawing.frame.amongParts', {
      size: boxSize(box),
    });
    log.warn('sheet-kept', [why, msg('drawing.frame.removeSheet')], [[box.minX, box.minY]]);
  }
}

export interface FoundFrames {
  query: FrameQuery;
  /** Whether a line is of a frame, or stands in its margin or tables. Absent where the frames are kept. */
  isFrameLine?: (segments: Segment[]) => boolean;
}

/** Looks for rectangles that are drawing frames or stock sheets rather than parts. */
export function findFrames(
  tree: ContourTree,
  chains: OpenChain[],
  { texts, paths, cutting }: FrameContext,
  answer: ImportSettings['frame'],
  log: ImportLog,
): FoundFrames | undefined {
  const outermost = tree.contours.filter(({ depth }) => depth === 0);
  const candidates = outermost.filter((contour) => contour.children.length > 0 && isRectangle(contour));
  if (candidates.length === 0) return undefined;
  const chainsNear = boxFinder(chains.map(({ segments }) => segmentsBox(segments)));
  const textsNear = boxFinder(texts.map((text) => boxOfPoints([text])));
  const titles = paths.filter(
    ({ role, layer, blocks = [] }) =>
      role === 'ignore' && [layer, ...blocks].some((name) => TITLE_BLOCK_NAME.test(name)),
  );
  const titlesNear = boxFinder(titles.map(({ path }) => boxOfPoints([path[0]])));
  const examined = candidates.map((outer) => {
    const open = chainsNear(outer.region.box).flatMap((i) => chains[i].segments);
    const namedTitleBlock = titlesNear(outer.region.box).length > 0;
    return examine(outer, { open, textsIn: (box) => textsNear(box).length, namedTitleBlock, cutting }, log);
  });
  const likely = examined.filter(({ likelihood }) => likelihood === 'likely');
  // Among other parts, a rectangle is queried only if it is likely to be a frame.
  const alone = outermost.length === 1 && examined[0].likelihood !== 'none';
  const onlySheets =
    examined.length === outermost.length &&
    examined.every(({ box, likelihood }) => likelihood === 'slight' && isStockSize(box));
  const frames = alone || onlySheets ? examined : likely;
  if (answer === 'ignore')
    warnOfKeptSheets(
      examined.filter((candidate) => !frames.includes(candidate)),
      log,
    );
  if (frames.length === 0) return undefined;

  const { box, likelihood } = frames[0];
  const ignored = answer ? answer === 'ignore' : likely.length > 0;
  const outcome = msg(ignored ? 'drawing.frame.ignored' : 'drawing.frame.kept', { size: boxSize(box) });
  if (ignored || !answer)
    log.warn('frame', answer ? outcome : [outcome, msg('drawing.frame.answer')], [[box.minX, box.minY]]);
  const framesNear = boxFinder(frames.map((frame) => frame.box));
  const isFrameLine = (segments: Segment[]): boolean =>
    framesNear(segmentsBox(segments), FRAME_TOLERANCE).some((i) => frames[i].owns(segments));
  const query = { box, ignored, answered: answer !== undefined, ...(likelihood === 'slight' && { optional: true }) };
  return { query, isFrameLine: ignored ? isFrameLine : undefined };
}
