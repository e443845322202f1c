import { joinBoxes } from '../../../app/geometry/box';
import type { CycleOperations } from '../../../app/line/operations';
import { screenBox, toScreen, visibleBox, type Camera } from '../canvas/camera';
import { cutInk } from './cuts';
import { paintPart } from './cycle';
import { paintCup } from './picks';
import { paletteOf, palletName } from '../canvas/palette';
import type { Pen } from '../canvas/painter';
import type { Scene } from '../scene';
import type { Moment } from '../state/timeline';

/** The cycle in the window as far as it is cut and picked. `camera` is in the window's frame. */
export function paintPlayback(
  pen: Pen,
  camera: Camera,
  scene: Scene,
  operations: CycleOperations,
  moment: Moment,
): void {
  const { layout, cycle, dark } = scene;
  const palette = paletteOf(dark);
  const { cuts, picks, dropped } = operations;
  const pending = new Set(cuts.slice(moment.cuts).map(({ placement }) => placement));
  const made = cuts.slice(0, moment.cuts);
  const begun = new Set(made.map(({ placement }) => placement));
  // With common lines, a part's neighbours may cut all of its outline.
  const loose = (i: number): boolean => !pending.has(i) && (begun.has(i) || moment.cuts === cuts.length);
  const gone = new Set([
    ...dropped,
    ...picks.slice(0, moment.picks).flatMap(({ parts }) => parts.map((p) => p.placement)),
  ]);
  const shown = layout.placementsIn(cycle, visibleBox(camera)).filter(loose);
  for (const i of shown) if (gone.has(i)) paintPart(pen, camera, layout, i, 'skeleton', dark);
  for (const i of shown) if (!gone.has(i)) paintPart(pen, camera, layout, i, 'window', dark);
  for (const cut of made) {
    if (cut.placement === undefined || !loose(cut.placement)) pen.contour(camera, cut.path, cutInk(cut, palette));
  }

  if (moment.head) {
    const head = toScreen(camera, moment.head);
    const { minY, maxY } = screenBox(camera, { minX: 0, minY: 0, maxX: 0, maxY: layout.coil.width });
    pen.line(
      [
        [head[0], minY - 7],
        [head[0], maxY + 7],
      ],
      { stroke: `${palette.beam}50` },
    );
    if (moment.trace) {
      pen.contour(camera, moment.trace, { ...cutInk(cuts[moment.cuts], palette), width: 2 });
      pen.circle(head, 9, { fill: `${palette.beam}40` });
    }
    pen.circle(head, 3.5, { fill: moment.trace ? palette.beam : palette.paper, stroke: palette.beam });
  }

  if (moment.lifting !== undefined) {
    const { parts } = picks[moment.picks];
    const box = screenBox(camera, joinBoxes(parts.map(({ placement }) => layout.boxes[placement])));
    const reach = 4 + 6 * Math.max(0, 1 - 3 * moment.lifting);
    const frame = { minX: box.minX - reach, minY: box.minY - reach, maxX: box.maxX + reach, maxY: box.maxY + reach };
    pen.box(frame, { stroke: palette.accent, fill: `${palette.accent}20`, width: 1.5 }, 5);
    for (const cup of parts.flatMap(({ cups }) => cups)) {
      paintCup(pen, camera, cup, layout.job.line.cup, { fill: palette.paper, stroke: palette.accent, width: 2 });
    }
    const pallets = [...new Set(parts.map(({ pallet }) => palletName(pallet)))].join(' ');
    const lettering = { colour: palette.paper, plate: palette.accent, bold: true };
    pen.text(`${moment.picks + 1} → ${pallets}`, [(box.minX + box.maxX) / 2, frame.minY - 10], lettering);
  }
}
