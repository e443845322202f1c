import type { Point } from '../../../app/geometry/types';
import { formatNumber, scaleOf } from '../../foundation/units';
import { toScreen, visibleBox, type Camera } from '../canvas/camera';
import { RULER } from './dimension-line';
import type { Palette } from '../canvas/palette';
import type { Painter } from '../canvas/painter';
import { roundStep, ticks } from '../canvas/ticks';

const LABEL_SPACING = 76;

/** Along the top, the distance from the head of the strip; down the left, from its edge. */
export function paintRulers(painter: Painter, camera: Camera, palette: Palette, coilWidth: number): void {
  const { size, symbol } = scaleOf('length');
  const step = roundStep(LABEL_SPACING / camera.scale / size);
  const fine = step / (String(step).includes('2') ? 4 : 5);
  const sight = visibleBox(camera);
  const ruler = (upright: boolean, from: number, to: number): void => {
    const at = (along: number, across: number): Point => (upright ? [across, along] : [along, across]);
    const [width, height] = at(upright ? camera.height : camera.width, RULER);
    painter.box({ minX: -2, minY: -2, maxX: width, maxY: height }, { fill: palette.ruler, stroke: palette.rule });
    const marks = ticks(Math.max(0, from) / size, to / size, fine).map((value) => {
      const along = painter.snapToPixel(toScreen(camera, [value * size, value * size])[upright ? 1 : 0]);
      const major = Math.abs(value / step - Math.round(value / step)) < 0.01;
      if (major) painter.text(formatNumber(value, 3), at(along, 7.5), { colour: palette.muted, size: 10, upright });
      return [at(along, major ? RULER - 6 : RULER - 3), at(along, RULER)];
    });
    painter.strokes(marks, { stroke: palette.faint });
  };
  ruler(false, sight.minX, sight.maxX);
  ruler(true, sight.minY, Math.min(sight.maxY, coilWidth));
  painter.box({ minX: -2, minY: -2, maxX: RULER, maxY: RULER }, { fill: palette.ruler, stroke: palette.rule });
  painter.text(symbol, [RULER / 2, RULER / 2 - 1], { colour: palette.muted, size: 9 });
}
