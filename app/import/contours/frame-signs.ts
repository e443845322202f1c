// What the size and the names of a rectangle say about its being a drawing frame or a stock sheet.
import { sum } from '../../common/lists';
import { boxSize } from '../../geometry/box-measure';
import type { Box } from '../../geometry/types';
import { circleOfLoop } from './parts';
import type { ContourNode } from './tree';

/** ISO A4 to A0, and ANSI A to E. */
// prettier-ignore
const PAPER_SIZES = [
  [297, 210], [420, 297], [594, 420], [841, 594], [1189, 841],
  [279.4, 215.9], [431.8, 279.4], [558.8, 431.8], [863.6, 558.8], [1117.6, 863.6],
];
/** Sheets as they are sold, in metric sizes and in feet. */
// prettier-ignore
const STOCK_SIZES = [
  [2000, 1000], [2500, 1250], [3000, 1250], [3000, 1500], [4000, 1500], [4000, 2000], [6000, 1500], [6000, 2000],
  [2400, 1200], [2440, 1220], [3050, 1220], [3050, 1525], [1220, 610], [1220, 1220], [1525, 1525],
  [2438.4, 1219.2], [3048, 1219.2], [2438.4, 914.4], [3048, 914.4], [3657.6, 1524], [3657.6, 1828.8],
  [2438.4, 1524], [3048, 1524], [3657.6, 1219.2],
];
/** Millimetres by which a rectangle may miss one of these sizes. */
const SIZE_TOLERANCE = 1.1;
/** Parts take up at least this share of a sheet that they were laid out on. */
const MIN_SHEET_USE = 0.05;
/** Millimetres across. A circle from `disc` up may be a blank, and one below `boltHole` is hardly a part. */
const DIAMETER = { disc: 75, boltHole: 25 };

export const FRAME_NAME = /frame|border|title|format|rahmen|рамка|图框|标题栏|边框/i;
const SHEET_NAME =
  /^[\W\d_]*(((stock|raw|material)[\W_]*)?(sheets?|stock|material)([\W_]*(size|outline|boundary|bounds))?|page|paper|artboard|canvas|((laser|machine|cutting)[\W_]*)?bed|work[\W_]*(area|space)|(blech)?tafel|rohblech|板材|板框|原板)[\W\d_]*$/i;
const HOLE_NAME = /hole|inner|inside|interior|cut[\W_]?out|innen|loch|ausschnitt|孔|内/i;
export const TITLE_BLOCK_NAME = /title[\W_]*block|schrift(feld|kopf)|标题栏/i;

function hasSize(box: Box, sizes: number[][]): boolean {
  const [long, short] = [Math.max(...boxSize(box)), Math.min(...boxSize(box))];
  return sizes.some(([a, b]) => Math.abs(long - a) <= SIZE_TOLERANCE && Math.abs(short - b) <= SIZE_TOLERANCE);
}

export function isPaperSize(box: Box): boolean {
  return hasSize(box, PAPER_SIZES);
}

export function isStockSize(box: Box): boolean {
  return hasSize(box, STOCK_SIZES);
}

/** Whether it has a stock size and holds large round shapes, without the bolt holes that would make it a plate. */
export function mayBeSheetOfDiscs({ region, children }: ContourNode): boolean {
  if (!isStockSize(region.box) || children.length < 2) return false;
  const diameters = children
    .filter(({ loop }) => circleOfLoop(loop.segments))
    .map((circle) => boxSize(circle.region.box)[0]);
  return diameters.some((size) => size >= DIAMETER.disc) && diameters.every((size) => size >= DIAMETER.boltHole);
}

function namesOf({ loop }: ContourNode): string[] {
  return [loop.layer, ...(loop.blocks ?? [])];
}

export function isOnFrameLayer({ loop: { layer } }: ContourNode, contents: ContourNode[]): boolean {
  return FRAME_NAME.test(layer) && contents.every(({ loop }) => loop.layer !== layer);
}

/** Whether its layer or block is named like a frame or a sheet, and holds none of the contours inside. */
export function isNamedAsFrame(outer: ContourNode, contents: ContourNode[]): boolean {
  const mayBeParts = contents.some(
    ({ loop, children }) => !HOLE_NAME.test(loop.layer) && (children.length > 0 || !circleOfLoop(loop.segments)),
  );
  return namesOf(outer).some(
    (name) =>
      (FRAME_NAME.test(name) || (mayBeParts && SHEET_NAME.test(name))) &&
      contents.every((inner) => !namesOf(inner).includes(name)),
  );
}

/**
 * The signs of a stock sheet with parts laid out on it: its size, and a layer of its own. A plate may have its holes on
 * another layer too, so that counts only beside another sign, and not where the layers' names say what they are.
 */
export function sheetSigns(
  outer: ContourNode,
  contents: ContourNode[],
  holdsPartWithHoles: boolean,
  cutting: Set<string>,
): number {
  const shaped = outer.children.filter(({ loop }) => !circleOfLoop(loop.segments));
  const wellUsed = sum(shaped, ({ area }) => Math.abs(area)) >= MIN_SHEET_USE * Math.abs(outer.area);
  const stockSized = isStockSize(outer.region.box) && (wellUsed || holdsPartWithHoles);
  const { layer } = outer.loop;
  const ownLayer =
    !cutting.has(layer.toUpperCase()) &&
    contents.every(({ loop }) => loop.layer !== layer && !HOLE_NAME.test(loop.layer));
  // One plain contour may as well be the window of a door.
  const holdsParts = holdsPartWithHoles || shaped.length > 1;
  return Number(stockSized && holdsParts) + Number(ownLayer && (stockSized || holdsPartWithHoles));
}
