import { MILLIMETRES_IN } from '../../common/units';
import { DEGREE } from '../../geometry/transform';
import { msg } from '../../messages/message';
import { compose, IDENTITY, planar, rotation, scaling, translation, type Matrix } from '../curves/matrix';
import { DrawingError } from '../drawing-error';
import type { XmlAttributes } from '../xml';

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const { mm, cm, inch, pt, px } = MILLIMETRES_IN;
/** CSS's units. A pica is 12 points, and Q a quarter of a millimetre. */
const UNITS = new Map(Object.entries({ '': px, px, mm, cm, in: inch, pt, pc: 12 * pt, q: mm / 4 }));

/** The size of a viewport in its user units. */
export type ViewportSize = [width: number, height: number];

export function numbersIn(text = ''): number[] {
  return (text.match(NUMBER) ?? []).map(Number);
}

export function unitOf(length = ''): string {
  return /[a-z%]{0,4}$/i.exec(length.trim())![0].toLowerCase();
}

/** In user units; a percentage is of `whole`. */
export function parseLength(text: string | undefined, whole: number, fallback = 0): number {
  if (text === undefined || text.trim() === '' || text === 'auto') return fallback;
  const unit = unitOf(text);
  const length =
    Number(text.trim().slice(0, -unit.length || undefined)) *
    (unit === '%' ? whole / 100 : (UNITS.get(unit) ?? NaN) / px);
  if (!Number.isFinite(length)) throw new DrawingError('unreadable', msg('drawing.svg.badLength', { text }));
  return length;
}

function stepOf(name: string, numbers: number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = numbers;
  if (name === 'matrix' && numbers.length === 6) return planar(a, b, c, d, e, f);
  if (name === 'translate' && numbers.length <= 2) return translation([a, b ?? 0, 0]);
  if (name === 'scale' && numbers.length <= 2) return scaling(a, b ?? a, 1);
  if (name === 'skewX') return planar(1, 0, Math.tan(a * DEGREE), 1);
  if (name === 'skewY') return planar(1, Math.tan(a * DEGREE), 0, 1);
  if (name !== 'rotate') return undefined;
  const [x, y] = [b ?? 0, c ?? 0];
  return compose(translation([x, y, 0]), rotation(a * DEGREE), translation([-x, -y, 0]));
}

export function transformOf(text = 'none'): Matrix {
  if (text === 'none') return IDENTITY;
  return text.split(')').reduce((matrix, call) => {
    if (call.trim() === '') return matrix;
    const [name, values = ''] = call.split('(');
    const plain = /^[\s,]*$/.test(values.replace(NUMBER, '').replace(/px|deg/g, '')) && /\d/.test(values);
    const step = plain ? stepOf(name.replace(',', '').trim(), numbersIn(values)) : undefined;
    if (!step) throw new DrawingError('unreadable', msg('drawing.svg.badTransform', { text }));
    return compose(matrix, step);
  }, IDENTITY);
}

export function viewBoxOf({ viewBox }: XmlAttributes): number[] | undefined {
  const box = numbersIn(viewBox);
  return box.length === 4 && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** How an element's viewBox is fitted into a viewport, and the size of that viewport from the inside. */
export function viewportOf(
  attributes: XmlAttributes,
  [width, height]: ViewportSize,
): { matrix: Matrix; size: ViewportSize } {
  const box = viewBoxOf(attributes);
  if (!box) return { matrix: IDENTITY, size: [width, height] };
  const fit = attributes.preserveAspectRatio ?? '';
  let [sx, sy] = [width / box[2], height / box[3]];
  if (!fit.includes('none')) sx = sy = fit.includes('slice') ? Math.max(sx, sy) : Math.min(sx, sy);
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const [x, y] = [share('x') * (width - sx * box[2]) - sx * box[0], share('Y') * (height - sy * box[3]) - sy * box[1]];
  return { matrix: planar(sx, 0, 0, sy, x, y), size: [box[2], box[3]] };
}
