import { placeContour } from '../../../app/geometry/transform';
import { visibleBox, type Camera } from '../canvas/camera';
import { paintScrapCuts, paintToolpath } from './cuts';
import { paintGroups, paintPicks } from './picks';
import { paletteOf, partInk, type Ink } from '../canvas/palette';
import type { Pen } from '../canvas/painter';
import { cycleOperations, type Scene } from '../scene';
import type { RunLayout } from '../run-layout';
import { OVERHANG, type Motif } from '../canvas/tiles';

/** `window`: with all its annotations. `beside`: paler and bare. `uncut` and `skeleton`: before and after playback. */
export type Look = 'window' | 'beside' | 'uncut' | 'skeleton';

export function paintPart(pen: Pen, camera: Camera, layout: RunLayout, index: number, look: Look, dark: boolean): void {
  const [placement, palette] = [layout.run.placements[index], paletteOf(dark)];
  const inks: Record<Look, () => Ink> = {
    window: () => partInk(layout.partIndexOf(index), placement.mirror, dark),
    beside: () => partInk(layout.partIndexOf(index), placement.mirror, dark, 0.36),
    uncut: () => ({ stroke: `${palette.faint}80` }),
    skeleton: () => ({ fill: palette.paper, stroke: palette.faint }),
  };
  pen.part(camera, layout.posedPartOf(placement), placement, inks[look](), look === 'skeleton');
}

/** The picture of a cycle, without the parts that are being adjusted. */
export function cycleMotif(scene: Scene, cycle: number, look: Look): Motif {
  const { layout, layers, dark, handling } = scene;
  const { job, run } = layout;
  const operations = cycleOperations({ ...scene, cycle });
  const maxX = Math.max(layout.extent.maxX, operations ? job.line.window : 0);
  const extent = {
    minX: Math.min(0, layout.extent.minX),
    minY: Math.min(0, layout.extent.minY),
    maxX,
    maxY: Math.max(layout.coil.width, layout.extent.maxY),
  };
  const paint = (pen: Pen, camera: Camera): void => {
    const near = (pixels: number): number[] =>
      layout.placementsIn(cycle, visibleBox(camera, pixels)).filter((i) => !handling?.repeats.includes(i));
    const parts = near(1);
    for (const i of parts) paintPart(pen, camera, layout, i, look, dark);
    if (operations && layers.scrap && look !== 'uncut')
      paintScrapCuts(pen, camera, scene, operations, look !== 'window');
    if (look !== 'window') return;
    for (const placement of layers.marks ? parts.map((i) => run.placements[i]) : []) {
      for (const mark of layout.partOf(placement).marks) {
        pen.contour(camera, placeContour(mark, placement), { stroke: `${paletteOf(dark).mark}90` });
      }
    }
    if (operations) paintToolpath(pen, camera, scene, operations);
    if (operations && layers.groups) paintGroups(pen, camera, scene, operations);
    if (layers.picks) paintPicks(pen, camera, scene, new Set(near(OVERHANG)), operations);
  };
  return { inputs: [layout, layers, dark, operations, handling?.repeats], extent, paint };
}
