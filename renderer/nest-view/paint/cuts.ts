import { boxesNear, boxOfPoints, joinBoxes } from '../../../app/geometry/box';
import { distance, pathSegments, segmentBox } from '../../../app/geometry/segment';
import type { Box, Point } from '../../../app/geometry/types';
import type { Cut, CycleOperations } from '../../../app/line/operations';
import { toScreen, visibleBox, type Camera } from '../canvas/camera';
import { paletteOf, type Ink, type Palette } from '../canvas/palette';
import type { Pen } from '../canvas/painter';
import type { Scene } from '../scene';

/** In pixels: shorter rapids get no arrowhead, and where parts are smaller the toolpath would be a blot. */
const ARROWED = 40;
const LEAST_PART = 6;

interface Step {
  cut: Cut;
  box: Box;
  pierce: Point;
  /** Where the rapid to the pierce starts. */
  from: Point;
  rapidBox: Box;
}

const known = new WeakMap<CycleOperations, Step[]>();

function stepsOf(operations: CycleOperations): Step[] {
  const steps =
    known.get(operations) ??
    operations.cuts.map((cut, i, cuts): Step => {
      const [pierce, from] = [cut.path[0], i > 0 ? cuts[i - 1].path.at(-1)! : cut.path[0]].map(([x, y]): Point => [
        x,
        y,
      ]);
      return {
        cut,
        pierce,
        from,
        box: joinBoxes(pathSegments(cut.path).map(segmentBox)),
        rapidBox: boxOfPoints([from, pierce]),
      };
    });
  known.set(operations, steps);
  return steps;
}

export function cutInk({ kind }: Cut, palette: Palette): Ink {
  if (kind === 'scrap') return { stroke: palette.scrap, width: 1.5 };
  return { stroke: kind === 'mark' ? palette.mark : palette.beam };
}

export function paintScrapCuts(
  pen: Pen,
  camera: Camera,
  { dark }: Scene,
  { cuts }: CycleOperations,
  pale: boolean,
): void {
  const [sight, palette] = [visibleBox(camera, 2), paletteOf(dark)];
  for (const cut of cuts) {
    if (cut.kind !== 'scrap' || !boxesNear(boxOfPoints(cut.path), sight)) continue;
    pen.contour(camera, cut.path, pale ? { stroke: `${palette.scrap}70` } : cutInk(cut, palette));
  }
}

/** The toolpath with its pierces, and the rapids between, as far as their layers are on. */
export function paintToolpath(
  pen: Pen,
  camera: Camera,
  { layout, layers, dark }: Scene,
  operations: CycleOperations,
): void {
  const { feed, placements } = layout.run;
  const partSize =
    Math.sqrt((Math.min(feed, layout.extent.maxX) * layout.coil.width) / placements.length) * camera.scale;
  if (!(layers.toolpath || layers.rapids) || partSize < LEAST_PART) return;
  const [sight, palette] = [visibleBox(camera, 8), paletteOf(dark)];
  const steps = stepsOf(operations);
  for (const step of layers.rapids ? steps.filter(({ rapidBox }) => boxesNear(rapidBox, sight)) : []) {
    const [from, to] = [toScreen(camera, step.from), toScreen(camera, step.pierce)];
    const length = distance(from, to);
    pen.line([from, to], { stroke: palette.rapid, dash: [3, 3] });
    if (length > ARROWED) pen.arrowhead(to, [(to[0] - from[0]) / length, (to[1] - from[1]) / length], palette.rapid, 7);
  }
  for (const { cut, pierce } of layers.toolpath ? steps.filter(({ box }) => boxesNear(box, sight)) : []) {
    if (cut.kind === 'scrap') continue;
    pen.contour(camera, cut.path, cutInk(cut, palette));
    if (cut.kind !== 'mark' && partSize > 3 * LEAST_PART) {
      pen.circle(toScreen(camera, pierce), Math.min(3, 1.1 + camera.scale), { fill: palette.beam });
    }
  }
}
