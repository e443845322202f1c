import type { Camera } from '../canvas/camera';
import type { Palette } from '../canvas/palette';
import type { Pen } from '../canvas/painter';

/** Pixels at the top and the left of the canvas. */
export const RULER = 20;

export interface Dimension {
  label: string;
  /** In pixels: the two ends along the dimension, its line across, and where its extension lines start. */
  ends: [number, number];
  line: number;
  base: number;
  upright?: boolean;
  colour?: string;
}

/** A dimension as on a drawing. Its label keeps to the part in sight, and stands outside where there is no room. */
export function paintDimension(pen: Pen, camera: Camera, palette: Palette, dimension: Dimension): void {
  const { label, ends, line, base, upright, colour = palette.muted } = dimension;
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const [from, to] = [Math.max(low, RULER), Math.min(high, upright ? camera.height : camera.width)];
  if (from > to) return;
  const at = (along: number, across: number): [number, number] => (upright ? [across, along] : [along, across]);
  const stroke = (along: boolean, place: number, a: number, b: number, ink: string): void =>
    along === !upright ? pen.level(place, a, b, { stroke: ink }) : pen.plumb(place, a, b, { stroke: ink });

  const outside = high - low < 24;
  const reach = outside ? 14 : 0;
  stroke(true, line, from - reach, to + reach, colour);
  for (const [end, outwards] of [
    [low, -1],
    [high, 1],
  ]) {
    stroke(false, end, base, line + 4 * Math.sign(line - base), `${colour}80`);
    pen.arrowhead(at(pen.sharp(end), pen.sharp(line)), at(outside ? -outwards : outwards, 0), colour);
  }
  const lettering = { colour: dimension.colour ?? palette.ink, upright, plate: palette.paper };
  const width = pen.widthOf(label);
  if (to - from > width + 20) pen.text(label, at((from + to) / 2, line), lettering);
  else if (high - low <= width + 20) {
    const before = camera.sense < 0 && !upright;
    pen.text(label, at(before ? low - reach - width / 2 - 2 : high + reach + width / 2 + 2, line), lettering);
  }
}
