import { placeContour } from '../../../app/geometry/transform';
import { visibleBox, type Camera } from '../canvas/camera';
import { paintScrapCuts, paintToolpath } from './cuts';
import { paintGroups, paintPicks } from './picks';
import { paletteOf, partStyle, type PaintStyle } from '../canvas/palette';
import type { Painter } from '../canvas/painter';
import { cycleOperations, type Scene } from '../scene';
import type { RunLayout } from '../run-layout';
import { OVERHANG, type CyclePicture } from '../canvas/tiles';

/** `window`: with all its annotations. `beside`: paler and bare. `uncut` and `skeleton`: before and after playback. */
export type CycleStyle = 'window' | 'beside' | 'uncut' | 'skeleton';

export function paintPart(
  painter: Painter,
  camera: Camera,
  layout: RunLayout,
  index: number,
  cycleStyle: CycleStyle,
  dark: boolean,
): void {
  const [placement, palette] = [layout.run.placements[index], paletteOf(dark)];
  const styles: Record<CycleStyle, () => PaintStyle> = {
    window: () => partStyle(layout.partIndexOf(index), placement.mirror, dark),
    beside: () => partStyle(layout.partIndexOf(index), placement.mirror, dark, 0.36),
    uncut: () => ({ stroke: `${palette.faint}80` }),
    skeleton: () => ({ fill: palette.paper, stroke: palette.faint }),
  };
  painter.part(camera, layout.posedPartOf(placement), placement, styles[cycleStyle](), cycleStyle === 'skeleton');
}

/** The picture of a cycle, without the parts that are being adjusted. */
export function cyclePicture(scene: Scene, cycle: number, cycleStyle: CycleStyle): CyclePicture {
  const { layout, layers, dark, adjustment } = scene;
  const { job, run } = layout;
  const operations = cycleOperations({ ...scene, cycle });
  const maxX = Math.max(layout.extent.maxX, operations ? job.line.window : 0);
  const extent = {
    minX: Math.min(0, layout.extent.minX),
    minY: Math.min(0, layout.extent.minY),
    maxX,
    maxY: Math.max(layout.coil.width, layout.extent.maxY),
  };
  const paint = (painter: Painter, camera: Camera): void => {
    const near = (pixels: number): number[] =>
      layout.placementsIn(cycle, visibleBox(camera, pixels)).filter((i) => !adjustment?.repeats.includes(i));
    const parts = near(1);
    for (const i of parts) paintPart(painter, camera, layout, i, cycleStyle, dark);
    if (operations && layers.scrap && cycleStyle !== 'uncut')
      paintScrapCuts(painter, camera, scene, operations, cycleStyle !== 'window');
    if (cycleStyle !== 'window') return;
    for (const placement of layers.marks ? parts.map((i) => run.placements[i]) : []) {
      for (const mark of layout.partOf(placement).marks) {
        painter.contour(camera, placeContour(mark, placement), { stroke: `${paletteOf(dark).mark}90` });
      }
    }
    if (operations) paintToolpath(painter, camera, scene, operations);
    if (operations && layers.groups) paintGroups(painter, camera, scene, operations);
    if (layers.picks) paintPicks(painter, camera, scene, new Set(near(OVERHANG)), operations);
  };
  return { inputs: [layout, layers, dark, operations, adjustment?.repeats], extent, paint };
}
