import { decimalText } from '../../common/decimals';
import { ringBox } from '../../geometry/measure';
import { pathSegments } from '../../geometry/segment';
import { placeContour } from '../../geometry/transform';
import type { Path, Point } from '../../geometry/types';
import type { Cut } from '../../line/operations';
import { lastCycleOf, type Placement } from '../../model/plan';
import type { PreparedRun } from '../prepared-run';
import { element, INK, partColour, pathData, pointData, segmentsData, shapeData } from './svg';

/** The stretch of strip that a picture shows. */
export interface PictureView {
  /** Millimetres from the window's start. */
  length: number;
  /** Pixels in a millimetre. */
  scale: number;
  /** Where the first part starts. */
  start: number;
  /** The placements of the cycle drawn, and those of the next that come into view. */
  own: Placement[];
  next: Placement[];
  /** The side, in pixels, of the square that each part has to itself on average. */
  room: number;
}

/** Below this much room, rapids, pierces and cups would hide the parts. */
export const MIN_ROOM_FOR_TOOLPATH = 12;

export function viewOf({ job, run, coil, parts }: PreparedRun, [wide, high]: Point): PictureView {
  const spans = new Map<string, [number, number]>();
  const span = ({ part, x, angle, mirror }: Placement): [number, number] => {
    const key = `${angle} ${mirror} ${part}`;
    if (!spans.has(key)) {
      const { minX, maxX } = ringBox(placeContour(parts.get(part)!.outline, { x: 0, y: 0, angle, mirror }));
      spans.set(key, [minX, maxX]);
    }
    const [from, to] = spans.get(key)!;
    return [x + from, x + to];
  };
  const last = lastCycleOf(run).map((i) => run.placements[i]);
  const [own, following] = run.cycles === 1 ? [last, []] : [run.placements, run.cycles === 2 ? last : run.placements];
  const start = own.reduce((least, at) => Math.min(least, span(at)[0]), Infinity);
  const end = own.reduce((most, at) => Math.max(most, span(at)[1]), start + (run.cycles > 1 ? run.feed : 0));
  const reach = job.line.window < 1.3 * end ? Math.max(end, job.line.window) : end;
  const length = run.cycles === 1 ? run.length : 1.07 * reach;
  const scale = Math.min(wide / length, high / coil.width);
  const next = following.filter((at) => span(at)[0] + run.feed < length);
  return { length, scale, start, own, next, room: scale * Math.sqrt(((end - start) * coil.width) / own.length) };
}

function firstPoint([[x, y]]: Path): Point {
  return [x, y];
}

function leadsData({ path, leadIn, leadOut }: Cut): string {
  return segmentsData(pathSegments(path.slice(0, leadIn + 1))) + segmentsData(pathSegments(path.slice(-leadOut - 1)));
}

function rapidsData(cuts: Cut[]): string {
  const rapid = (cut: Cut, i: number): string =>
    `M${pointData(firstPoint(cuts[i].path.slice(-1)))}L${pointData(firstPoint(cut.path))}`;
  return cuts.slice(1).map(rapid).join('');
}

/** Round dots, as strokes of no length. */
function dotsData(points: Point[]): string {
  return points.map((point) => `M${pointData(point)}h0.001`).join('');
}

/** The strip, its parts, the toolpath and the cups, in millimetres. The outlines stand for the cuts along them. */
export function layoutMarkup({ job, number, run, coil, parts, operations }: PreparedRun, view: PictureView): string {
  const pixel = 1 / view.scale;
  const indices = new Map(job.parts.map(({ id }, i) => [id, i]));
  const shapeId = (part: string): string => `run${number}-part${indices.get(part)}`;
  const use = ({ part, x, y, angle, mirror }: Placement, fill?: string): string => {
    const transform = `translate(${pointData([x, y])})rotate(${decimalText(angle, 5)})${mirror ? 'scale(-1 1)' : ''}`;
    return `${element('use', { href: `#${shapeId(part)}`, transform, fill })}\n`;
  };
  const stroke = (d: string, colour: string, width: number, dash?: number): string =>
    d &&
    element('path', {
      d,
      fill: 'none',
      stroke: colour,
      'stroke-width': width * pixel,
      'stroke-dasharray': dash && dash * pixel,
    });
  const { cuts, picks } = operations.cycle;
  const ofKind = (kind: Cut['kind']): string =>
    cuts.map((cut) => (cut.kind === kind ? pathData(cut.path) : '')).join('');
  const { edge } = job.spacing;
  const length = Math.min(view.length, run.length);
  const unit = run.cycles > 1 ? (run.unit ?? []) : [];
  const cups = picks.flatMap((pick) => pick.parts).flatMap((part) => part.cups);

  const layers = [
    element(
      'defs',
      {},
      [...parts.values()].map((part) => element('path', { id: shapeId(part.id), d: shapeData(part) })).join('\n'),
    ),
    element('rect', { width: length, height: coil.width, fill: INK.steel, stroke: 'none' }),
    stroke(`M0 ${edge}H${decimalText(length, 3)}M0 ${coil.width - edge}H${decimalText(length, 3)}`, INK.faint, 0.5, 3),
    element(
      'g',
      { transform: `translate(${decimalText(run.feed, 3)})`, fill: INK.ghost, stroke: INK.faint },
      view.next.map((at) => use(at)).join(''),
    ),
    ...view.own.map((at) => use(at, partColour(indices.get(at.part)!, at.mirror))),
    element(
      'g',
      { fill: 'none', stroke: INK.accent, 'stroke-width': 1.8 * pixel },
      unit.map((i) => use(run.placements[i])).join(''),
    ),
    stroke(ofKind('mark'), INK.mark, 0.7),
    stroke(ofKind('scrap'), INK.scrap, 1.2),
  ];
  if (view.room >= MIN_ROOM_FOR_TOOLPATH) {
    layers.push(
      stroke(rapidsData(cuts), INK.beam, 0.3, 1.5),
      stroke(cuts.map(leadsData).join(''), INK.beam, 0.7),
      stroke(dotsData(cuts.filter(({ kind }) => kind !== 'mark').map(({ path }) => firstPoint(path))), INK.beam, 2),
      stroke(dotsData(cups), INK.cup, Math.max(job.line.cup * view.scale, 2.5)),
    );
  }
  const style = { stroke: INK.text, 'stroke-width': Math.min(0.6, view.room / 30) * pixel, 'fill-rule': 'evenodd' };
  return element('g', { ...style, 'stroke-linejoin': 'round', 'stroke-linecap': 'round' }, layers.join(''));
}
