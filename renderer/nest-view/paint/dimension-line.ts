import type { Camera } from '../canvas/camera';
import type { Palette } from '../canvas/palette';
import type { Painter } from '../canvas/painter';

/** Pixels at the top and the left of the canvas. */
export const RULER = 20;

/** The arrowheads of a dimension shorter than this many pixels stand outside it. */
const MIN_INSIDE = 24;
/** Pixels of line that a label needs beside it to stand between the arrowheads. */
const LABEL_MARGIN = 20;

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
export function paintDimension(painter: Painter, camera: Camera, palette: Palette, dimension: Dimension): void {
  const { label, ends, line, base, upright, colour = palette.muted } = dimension;
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const [from, to] = [Math.max(low, RULER), Math.min(high, upright ? camera.height : camera.width)];
  if (from > to) return;
  const at = (along: number, across: number): [number, number] => (upright ? [across, along] : [along, across]);
  const stroke = (along: boolean, place: number, a: number, b: number, lineColour: string): void =>
    along === !upright
      ? painter.horizontalLine(place, a, b, { stroke: lineColour })
      : painter.verticalLine(place, a, b, { stroke: lineColour });

  const outside = high - low < MIN_INSIDE;
  const reach = outside ? 14 : 0;
  stroke(true, line, from - reach, to + reach, colour);
  for (const [end, outwards] of [
    [low, -1],
    [high, 1],
  ]) {
    stroke(false, end, base, line + 4 * Math.sign(line - base), `${colour}80`);
    painter.arrowhead(
      at(painter.snapToPixel(end), painter.snapToPixel(line)),
      at(outside ? -outwards : outwards, 0),
      colour,
    );
  }
  const textStyle = { colour: dimension.colour ?? palette.ink, upright, plate: palette.paper };
  const width = painter.widthOf(label);
  if (to - from > width + LABEL_MARGIN) painter.text(label, at((from + to) / 2, line), textStyle);
  else if (high - low <= width + LABEL_MARGIN) {
    const before = camera.sense < 0 && !upright;
    painter.text(label, at(before ? low - reach - width / 2 - 2 : high + reach + width / 2 + 2, line), textStyle);
  }
}
