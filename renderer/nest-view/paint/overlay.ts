import { distance } from '../../../app/geometry/segment';
import type { Point } from '../../../app/geometry/types';
import { format } from '../../foundation/units';
import { advanced, toScreen, visibleBox } from '../canvas/camera';
import { paintPart } from './cycle';
import { paintCup } from './picks';
import { paletteOf, type PaintStyle } from '../canvas/palette';
import type { Painter } from '../canvas/painter';
import type { Scene } from '../scene';
import type { CyclePlacement } from '../run-layout';

/** More rings round violations than this would only hide the parts. */
const MAX_RINGS = 60;

function outline(painter: Painter, scene: Scene, { cycle, placement }: CyclePlacement, style: PaintStyle): void {
  const layout = scene.adjustment?.draft ?? scene.layout;
  const { run } = layout;
  const own = run.placements[placement];
  if (own) painter.part(advanced(scene.camera, cycle * run.feed), layout.posedPartOf(own), own, style);
}

/** The repeats of the part that is being adjusted, which the tiles leave out. */
function paintRepeats(painter: Painter, scene: Scene): void {
  if (!scene.adjustment) return;
  const { draft, repeats } = scene.adjustment;
  const moving = new Set(repeats);
  for (const cycle of draft.cyclesIn(visibleBox(scene.camera))) {
    const camera = advanced(scene.camera, cycle * draft.run.feed);
    for (const placement of draft.placementsIn(cycle, visibleBox(camera)).filter((i) => moving.has(i))) {
      paintPart(painter, camera, draft, placement, cycle === scene.cycle ? 'window' : 'beside', scene.dark);
      if (cycle === scene.cycle)
        outline(painter, scene, { cycle, placement }, { stroke: paletteOf(scene.dark).accent, width: 1.5 });
    }
  }
}

function paintViolations(painter: Painter, scene: Scene): void {
  const { cycle, violations, adjustment, layout } = scene;
  const palette = paletteOf(scene.dark);
  const camera = advanced(scene.camera, cycle * layout.run.feed);
  const wrong = new Set(violations.flatMap(({ placements }) => placements ?? []));
  // All of a cycle's placements are checked, so those that the last one leaves out are marked too.
  for (const placement of wrong.size > 0 ? (adjustment?.draft ?? layout).placementsIn(-1, visibleBox(camera)) : []) {
    if (wrong.has(placement))
      outline(painter, scene, { cycle, placement }, { fill: palette.violationFill, stroke: palette.violation });
  }
  for (const { at } of violations.slice(0, MAX_RINGS)) {
    if (!at) continue;
    painter.circle(toScreen(camera, at), 6, { stroke: palette.paper, width: 3.5 });
    painter.circle(toScreen(camera, at), 6, { stroke: palette.violation, width: 1.75 });
  }
}

function paintHandles(painter: Painter, scene: Scene): void {
  if (!scene.adjustment) return;
  const { draft, repeats, requested, pickable } = scene.adjustment;
  const { job, run } = draft;
  const palette = paletteOf(scene.dark);
  const camera = advanced(scene.camera, scene.cycle * run.feed);
  if (requested)
    painter.part(camera, draft.posedPartOf(requested), requested, { stroke: palette.accent, dash: [4, 3] }, true);
  if (!pickable) return;
  for (const i of draft.placementsIn(scene.cycle, visibleBox(camera)).filter((i) => repeats.includes(i))) {
    const own = i === scene.selected;
    const diameter = own ? Math.max(job.line.cup, 11 / camera.scale) : job.line.cup;
    paintCup(painter, camera, run.placements[i].pick, diameter, {
      fill: palette.paper,
      stroke: palette.accent,
      width: own ? 2 : 1,
    });
  }
}

function paintMeasure(painter: Painter, { camera, measure, dark }: Scene): void {
  const { accent, paper } = paletteOf(dark);
  const [from, to] = measure.map((point) => toScreen(camera, point));
  if (to) {
    painter.line([from, [to[0], from[1]], to], { stroke: `${accent}90`, dash: [3, 3] });
    painter.line([from, to], { stroke: accent, width: 1.5 });
  }
  for (const point of measure)
    painter.circle(toScreen(camera, point), 3.5, { fill: paper, stroke: accent, width: 1.5 });
  if (!to) return;
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 - (distance(from, to) < 110 ? 22 : 0)];
  painter.text(format('length', distance(measure[0], measure[1])), middle, {
    colour: paper,
    plate: accent,
    size: 12,
    bold: true,
  });
}

/** What follows the pointer and the keys. */
export function paintOverlay(painter: Painter, scene: Scene): void {
  const { cycle, hover, selected } = scene;
  const { accent, ink } = paletteOf(scene.dark);
  paintRepeats(painter, scene);
  paintViolations(painter, scene);
  if (hover) outline(painter, scene, hover, { stroke: ink, width: 1.5, fill: `${accent}20` });
  if (selected !== undefined) outline(painter, scene, { cycle, placement: selected }, { stroke: accent, width: 2.5 });
  paintHandles(painter, scene);
  paintMeasure(painter, scene);
}
