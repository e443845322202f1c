import { decimalText } from '../../common/decimals';
import { shorten } from '../../common/text';
import type { ReportLocale } from '../locale';
import { escapeMarkup } from '../markup';
import { figureText, measureText } from '../measures';
import type { PreparedRun } from '../prepared-run';
import { dimensions, pickNumbers } from './annotations';
import { LEFT, MAX_STRIP_HEIGHT, RIGHT, TOP, WIDTH } from './frame';
import { layoutMarkup, viewOf } from './layout';
import { legend } from './legend';
import { element, FONT, INK, label } from './svg';

/** Characters of a coil's name that a picture and the report show. */
export const MAX_COIL_NAME = 40;

/** A file opens this much larger. */
const ZOOM = 1.6;
const FONT_SIZE = 11;
/** Pixels from the strip's lower edge: to the legend's first baseline, and what the picture needs besides the legend. */
const LEGEND_DISTANCE = 34;
const BOTTOM = 24;

/** One full cycle in the window's frame, with the start of the next, as an SVG element that HTML can hold too. */
export function runPicture(prepared: PreparedRun, locale: ReportLocale): string {
  const { number, run, coil } = prepared;
  const { t, units } = locale;
  const view = viewOf(prepared, [WIDTH - LEFT - RIGHT, MAX_STRIP_HEIGHT]);
  const [stripWidth, stripHeight] = [view.length * view.scale, coil.width * view.scale];
  const viewBox = [0, -coil.width, view.length, coil.width].map((value) => decimalText(value, 3)).join(' ');
  const strip = element('g', { transform: 'scale(1 -1)' }, layoutMarkup(prepared, view));
  const key = legend(prepared, view, locale, [LEFT, Math.ceil(TOP + stripHeight + LEGEND_DISTANCE)], WIDTH - LEFT);
  const height = Math.ceil(TOP + stripHeight + BOTTOM + key.height);
  const title = t('report.picture.title', {
    run: number,
    coil: shorten(coil.id, MAX_COIL_NAME),
    cycles: figureText(run.cycles),
    length: measureText(run.length, 'coilLength', units),
  });
  const content = [
    element('title', {}, escapeMarkup(title)),
    element('rect', { width: WIDTH, height, fill: '#fff' }),
    label([LEFT, FONT_SIZE], title, { class: 'caption', 'font-weight': 'bold' }),
    element('svg', { x: LEFT, y: TOP, width: stripWidth, height: stripHeight, viewBox }, strip),
    dimensions(prepared, view, locale),
    pickNumbers(prepared, view),
    key.markup,
  ];
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH * ZOOM,
    height: height * ZOOM,
    viewBox: `0 0 ${WIDTH} ${height}`,
  };
  return `${element('svg', { ...frame, 'font-family': FONT, 'font-size': FONT_SIZE, fill: INK.text }, content.join('\n'))}\n`;
}
