import { distance } from '../../../app/geometry/segment';
import type { Point } from '../../../app/geometry/types';
import { format } from '../../foundation/units';
import { advanced, toScreen, visibleBox } from '../canvas/camera';
import { paintPart } from './cycle';
import { paintCup } from './picks';
import { paletteOf, type Ink } from '../canvas/palette';
import type { Pen } from '../canvas/painter';
import type { Scene } from '../scene';
import type { CyclePlacement } from '../run-layout';

/** More than this many marks would only hide the parts. */
const MOST_MARKS = 60;

function outline(pen: Pen, scene: Scene, { cycle, placement }: CyclePlacement, ink: Ink): void {
  const layout = scene.handling?.draft ?? scene.layout;
  const { run } = layout;
  const own = run.placements[placement];
  if (own) pen.part(advanced(scene.camera, cycle * run.feed), layout.posedPartOf(own), own, ink);
}

/** The repeats of the part that is being adjusted, which the tiles leave out. */
function paintRepeats(pen: Pen, scene: Scene): void {
  if (!scene.handling) return;
  const { draft, repeats } = scene.handling;
  const moving = new Set(repeats);
  for (const cycle of draft.cyclesIn(visibleBox(scene.camera))) {
    const camera = advanced(scene.camera, cycle * draft.run.feed);
    for (const placement of draft.placementsIn(cycle, visibleBox(camera)).filter((i) => moving.has(i))) {
      paintPart(pen, camera, draft, placement, cycle === scene.cycle ? 'window' : 'beside', scene.dark);
      if (cycle === scene.cycle)
        outline(pen, scene, { cycle, placement }, { stroke: paletteOf(scene.dark).accent, width: 1.5 });
    }
  }
}

function paintViolations(pen: Pen, scene: Scene): void {
  const { cycle, violations, handling, layout } = scene;
  const palette = paletteOf(scene.dark);
  const camera = advanced(scene.camera, cycle * layout.run.feed);
  const wrong = new Set(violations.flatMap(({ placements }) => placements ?? []));
  // All of a cycle's placements are checked, so those that the last one leaves out are marked too.
  for (const placement of wrong.size > 0 ? (handling?.draft ?? layout).placementsIn(-1, visibleBox(camera)) : []) {
    if (wrong.has(placement))
      outline(pen, scene, { cycle, placement }, { fill: palette.faultFill, stroke: palette.fault });
  }
  for (const { at } of violations.slice(0, MOST_MARKS)) {
    if (!at) continue;
    pen.circle(toScreen(camera, at), 6, { stroke: palette.paper, width: 3.5 });
    pen.circle(toScreen(camera, at), 6, { stroke: palette.fault, width: 1.75 });
  }
}

function paintHandles(pen: Pen, scene: Scene): void {
  if (!scene.handling) return;
  const { draft, repeats, wish, pickable } = scene.handling;
  const { job, run } = draft;
  const palette = paletteOf(scene.dark);
  const camera = advanced(scene.camera, scene.cycle * run.feed);
  if (wish) pen.part(camera, draft.posedPartOf(wish), wish, { stroke: palette.accent, dash: [4, 3] }, true);
  if (!pickable) return;
  for (const i of draft.placementsIn(scene.cycle, visibleBox(camera)).filter((i) => repeats.includes(i))) {
    const own = i === scene.selected;
    const diameter = own ? Math.max(job.line.cup, 11 / camera.scale) : job.line.cup;
    paintCup(pen, camera, run.placements[i].pick, diameter, {
      fill: palette.paper,
      stroke: palette.accent,
      width: own ? 2 : 1,
    });
  }
}

function paintMeasure(pen: Pen, { camera, measure, dark }: Scene): void {
  const { accent, paper } = paletteOf(dark);
  const [from, to] = measure.map((point) => toScreen(camera, point));
  if (to) {
    pen.line([from, [to[0], from[1]], to], { stroke: `${accent}90`, dash: [3, 3] });
    pen.line([from, to], { stroke: accent, width: 1.5 });
  }
  for (const point of measure) pen.circle(toScreen(camera, point), 3.5, { fill: paper, stroke: accent, width: 1.5 });
  if (!to) return;
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 - (distance(from, to) < 110 ? 22 : 0)];
  pen.text(format('length', distance(measure[0], measure[1])), middle, {
    colour: paper,
    plate: accent,
    size: 12,
    bold: true,
  });
}

/** What follows the pointer and the keys. */
export function paintOverlay(pen: Pen, scene: Scene): void {
  const { cycle, hover, selected } = scene;
  const { accent, ink } = paletteOf(scene.dark);
  paintRepeats(pen, scene);
  paintViolations(pen, scene);
  if (hover) outline(pen, scene, hover, { stroke: ink, width: 1.5, fill: `${accent}20` });
  if (selected !== undefined) outline(pen, scene, { cycle, placement: selected }, { stroke: accent, width: 2.5 });
  paintHandles(pen, scene);
  paintMeasure(pen, scene);
}
