import { decimalText, round } from '../../common/decimals';
import { sum } from '../../common/lists';
import { oneLine, shorten, textWidth } from '../../common/text';
import { boxOfPoints } from '../../geometry/box';
import { ringBox } from '../../geometry/measure';
import { placeContour, placePoint, vertex } from '../../geometry/transform';
import type { Box, Path, Point, Position, Ring } from '../../geometry/types';
import { msg } from '../../messages/message';
import { InputError } from '../../model/errors';
import type { Part } from '../../model/part';
import { lastCycleOf } from '../../model/plan';
import type { PreparedRun } from '../prepared-run';
import { circleOf, polylineOf } from './contours';

/** Each layer's AutoCAD colour. */
export const LAYERS = { CUT: 7, MARK: 3, SCRAP: 1, PICK: 6, COIL: 8, LABEL: 4 } as const;

export type RunDrawingEntity = { layer: keyof typeof LAYERS } & (
  | { kind: 'polyline'; vertices: Path; closed: boolean }
  | { kind: 'circle'; at: Point; radius: number }
  | { kind: 'point'; at: Point }
  | { kind: 'text'; at: Point; height: number; text: string; centred: boolean }
);

export interface RunDrawing {
  entities: RunDrawingEntity[];
  extent: Box;
}

const MAX_VERTICES = 3_000_000;
/** A part's label and cups weigh on a drawing's size about as much as this many vertices. */
const LABEL_VERTICES = 8;
const DECIMALS = 6;
const BULGE_DECIMALS = 12;
/** Millimetres. */
const TITLE_HEIGHT = 20;
/** In millimetres, and no taller than the part's shorter side divided by `linesInPart`. */
const LABEL_HEIGHT = { min: 0.5, max: 12, linesInPart: 6 };
const MAX_PART_NAME = 32;
const MAX_COIL_NAME = 24;

function rounded([x, y]: Point): Point {
  return [round(x, DECIMALS), round(y, DECIMALS)];
}

function polyline(layer: RunDrawingEntity['layer'], path: Path, closed: boolean): RunDrawingEntity {
  const vertices = path.map(([x, y, bulge = 0]) =>
    vertex(round(x, DECIMALS), round(y, DECIMALS), round(bulge, BULGE_DECIMALS)),
  );
  return { layer, kind: 'polyline', vertices, closed };
}

/** Gives a function that places the ring: as a circle where it is one, or else as a closed polyline. */
function contour(ring: Ring): (at: Position) => RunDrawingEntity {
  const circle = circleOf(ring);
  if (circle) {
    const radius = round(circle.radius, DECIMALS);
    return (at) => ({ layer: 'CUT', kind: 'circle', at: rounded(placePoint(circle.centre, at)), radius });
  }
  const vertices = polylineOf(ring);
  return (at) => polyline('CUT', placeContour(vertices, at), true);
}

/** Keeps AutoCAD from reading its %%, ^ and \U+ codes in a user's text. */
function escapeCodes(text: string): string {
  return oneLine(text)
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');
}

function partDrawer(part: Part, cup: number): (at: Position, pick: Point) => RunDrawingEntity[] {
  const contours = [part.outline, ...part.holes].map(contour);
  const box = ringBox(part.outline);
  const name = shorten(part.id, MAX_PART_NAME);
  const size = Math.min(box.maxX - box.minX, box.maxY - box.minY);
  const fitting = Math.min(LABEL_HEIGHT.max, size / LABEL_HEIGHT.linesInPart, size / textWidth(name));
  const height = round(Math.max(LABEL_HEIGHT.min, fitting), 2);
  const text = escapeCodes(name);
  return (at, [x, y]) => [
    ...contours.map((place) => place(at)),
    ...part.marks.map((mark) => polyline('MARK', placeContour(mark, at), false)),
    { layer: 'LABEL', kind: 'text', at: rounded([x, y + cup / 2 + height]), height, text, centred: true },
  ];
}

function checkSize({ number, run, parts }: PreparedRun, cycles: number): void {
  const sizes = new Map(
    [...parts].map(([id, part]) => [id, [part.outline, ...part.holes, ...part.marks].flat().length + LABEL_VERTICES]),
  );
  const inCycle = sum(run.placements, ({ part }) => sizes.get(part)!);
  const max = Math.max(1, Math.floor(MAX_VERTICES / inCycle));
  if (cycles > max) throw new InputError(msg('output.drawingTooLarge', { cycles, run: number, max }));
}

/**
 * The first cycles of a run, in the window's frame. A single cycle is always drawn full. Where several reach the end
 * of the run, the last is trimmed to the order.
 */
export function runDrawing(prepared: PreparedRun, cyclesAsked: number): RunDrawing {
  const { job, number, run, coil, parts, operations } = prepared;
  const cycles = Math.min(cyclesAsked, run.cycles);
  checkSize(prepared, cycles);
  const { cup } = job.line;
  const drawers = new Map([...parts].map(([id, part]) => [id, partDrawer(part, cup)]));
  const entities: RunDrawingEntity[] = [];
  for (let k = 0; k < cycles; k++) {
    const shift: Position = { x: k * run.feed, y: 0, angle: 0, mirror: false };
    const last = cyclesAsked > 1 && k === run.cycles - 1;
    const { cuts, picks } = last ? operations.last : operations.cycle;
    for (const at of last ? lastCycleOf(run).map((i) => run.placements[i]) : run.placements) {
      for (const entity of drawers.get(at.part)!({ ...at, x: at.x + shift.x }, placePoint(at.pick, shift)))
        entities.push(entity);
    }
    for (const { kind, path } of cuts)
      if (kind === 'scrap') entities.push(polyline('SCRAP', placeContour(path, shift), false));
    for (const centre of picks.flatMap((pick) => pick.parts).flatMap(({ cups }) => cups)) {
      const at = rounded(placePoint(centre, shift));
      entities.push(
        cup > 0 ? { layer: 'PICK', kind: 'circle', at, radius: cup / 2 } : { layer: 'PICK', kind: 'point', at },
      );
    }
  }

  const length = Math.min(run.length, (cycles - 1) * run.feed + job.line.window);
  const title = `Run ${number}, coil ${shorten(coil.id, MAX_COIL_NAME)}, width ${decimalText(coil.width, 3)}, feed ${decimalText(run.feed, 3)}, ${run.cycles} cycles`;
  entities.push(
    polyline(
      'COIL',
      [
        [0, 0],
        [length, 0],
        [length, coil.width],
        [0, coil.width],
      ],
      true,
    ),
    {
      layer: 'LABEL',
      kind: 'text',
      at: [0, coil.width + TITLE_HEIGHT],
      height: TITLE_HEIGHT,
      text: escapeCodes(title),
      centred: false,
    },
  );
  return { entities, extent: boxOfPoints([[0, 0], rounded([length, coil.width + 2 * TITLE_HEIGHT])]) };
}
