import { decimalText } from '../../common/decimals';
import { shorten, textWidth } from '../../common/text';
import type { Point } from '../../geometry/types';
import { pitchOf } from '../../model/plan';
import type { ReportLocale } from '../locale';
import { escapeMarkup } from '../markup';
import { figureText, measureText } from '../measures';
import type { PreparedRun } from '../prepared-run';
import { layoutMarkup, viewOf, type PictureView } from './layout';
import { legend } from './legend';
import { element, FONT, INK, label, pointData } from './svg';

/** Characters of a coil's name that a picture and the report show. */
export const MAX_COIL_NAME = 40;

/** In pixels, which the report prints at about a quarter of a millimetre. */
const WIDTH = 1100;
const LEFT = 30;
const RIGHT = 6;
const TOP = 50;
const TALLEST_STRIP = 320;
/** A file opens this much larger. */
const ZOOM = 1.6;
/** Picks are numbered where a part has this much room. */
const ROOM_FOR_NUMBERS = 20;

/** A length along the coil, measured at height `y`, with a line down to the strip's far edge at each end. */
function dimension(from: number, to: number, y: number, text: string, foot: number, colour = INK.muted): string {
  const fits = to - from > 6.2 * textWidth(text);
  const ticks = [from, to].map((x) => `M${pointData([x - 3, y + 3])}l6 -6`).join('');
  const drops = [from, to].map((x) => `M${pointData([x, y - 4])}V${decimalText(foot, 3)}`).join('');
  return [
    element('path', {
      d: `M${pointData([from, y])}H${decimalText(to, 3)}${ticks}`,
      stroke: colour,
      'stroke-width': 0.7,
    }),
    element('path', { d: drops, stroke: colour, 'stroke-width': 0.6, 'stroke-dasharray': '4 2' }),
    label([fits ? (from + to) / 2 : to + 6, y - 3], text, { fill: colour, 'text-anchor': fits ? 'middle' : 'start' }),
  ].join('');
}

function annotations(
  { job, run, coil }: PreparedRun,
  { scale, start, length }: PictureView,
  { t, units }: ReportLocale,
): string {
  const bottom = TOP + coil.width * scale;
  const x = (millimetres: number): number => LEFT + millimetres * scale;
  const sized = (name: 'length' | 'feed' | 'pitch' | 'window', size: number): string =>
    t(`report.picture.${name}`, { length: measureText(size, 'length', units) });
  const middle = pointData([LEFT - 14, (TOP + bottom) / 2]);
  const marks = [
    element('path', {
      d: `M${pointData([x(Math.min(length, run.length)), TOP])}H${LEFT}V${decimalText(bottom, 3)}H${decimalText(x(Math.min(length, run.length)), 3)}`,
      fill: 'none',
      stroke: INK.muted,
    }),
    element('path', {
      d: `M${LEFT - 6} ${TOP - 3}l-6 6m3 -3V${decimalText(bottom, 3)}m3 -3l-6 6`,
      stroke: INK.muted,
      'stroke-width': 0.7,
    }),
    label([0, 0], measureText(coil.width, 'length', units), {
      transform: `translate(${middle})rotate(-90)`,
      'text-anchor': 'middle',
      fill: INK.muted,
    }),
    label([LEFT, bottom + 14], `← ${t('report.picture.flow')}`, { fill: INK.muted }),
  ];
  if (run.cycles === 1) marks.push(dimension(x(0), x(run.length), TOP - 10, sized('length', run.length), bottom));
  else {
    marks.push(dimension(x(start), x(start + run.feed), TOP - 26, sized('feed', run.feed), bottom));
    if (pitchOf(run) < run.feed)
      marks.push(dimension(x(start), x(start + pitchOf(run)), TOP - 10, sized('pitch', pitchOf(run)), bottom));
  }
  if (job.line.window <= length) {
    const end = x(job.line.window);
    marks.push(
      element('path', { d: `M${pointData([end, TOP - 4])}V${decimalText(bottom + 16, 3)}`, stroke: INK.accent }),
      label([end - 5, bottom + 14], sized('window', job.line.window), { fill: INK.accent, 'text-anchor': 'end' }),
    );
  }
  return marks.join('\n');
}

/** Each pick's number, by the first cup of each of its parts. */
function pickNumbers({ job, coil, operations }: PreparedRun, { scale, room }: PictureView): string {
  if (room < ROOM_FOR_NUMBERS) return '';
  const size = Math.min(10, room / 3.2);
  const above = ([x, y]: Point): Point => [LEFT + x * scale, TOP + (coil.width - y - job.line.cup / 2) * scale - 2];
  const numbers = operations.cycle.picks.flatMap(({ parts }, i) =>
    parts.map(({ cups }) => label(above(cups[0]), String(i + 1))),
  );
  return element('g', { 'font-size': size, 'text-anchor': 'middle' }, numbers.join(''));
}

/** One full cycle in the window's frame, with the start of the next, as an SVG element that HTML can hold too. */
export function runPicture(prepared: PreparedRun, locale: ReportLocale): string {
  const { number, run, coil } = prepared;
  const { t, units } = locale;
  const view = viewOf(prepared, [WIDTH - LEFT - RIGHT, TALLEST_STRIP]);
  const [wide, high] = [view.length * view.scale, coil.width * view.scale];
  const viewBox = [0, -coil.width, view.length, coil.width].map((value) => decimalText(value, 3)).join(' ');
  const strip = element('g', { transform: 'scale(1 -1)' }, layoutMarkup(prepared, view));
  const key = legend(prepared, view, locale, [LEFT, Math.ceil(TOP + high + 34)], WIDTH - LEFT);
  const height = Math.ceil(TOP + high + 24 + key.height);
  const title = t('report.picture.title', {
    run: number,
    coil: shorten(coil.id, MAX_COIL_NAME),
    cycles: figureText(run.cycles),
    length: measureText(run.length, 'coilLength', units),
  });
  const content = [
    element('title', {}, escapeMarkup(title)),
    element('rect', { width: WIDTH, height, fill: '#fff' }),
    label([LEFT, 11], title, { class: 'caption', 'font-weight': 'bold' }),
    element('svg', { x: LEFT, y: TOP, width: wide, height: high, viewBox }, strip),
    annotations(prepared, view, locale),
    pickNumbers(prepared, view),
    key.markup,
  ];
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH * ZOOM,
    height: height * ZOOM,
    viewBox: `0 0 ${WIDTH} ${height}`,
  };
  return `${element('svg', { ...frame, 'font-family': FONT, 'font-size': 11, fill: INK.text }, content.join('\n'))}\n`;
}
