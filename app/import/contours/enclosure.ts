// Whether lines that are not to be cut are the outline around those that are.
import { boxContains, boxSize } from '../../geometry/box-measure';
import { Region } from '../../geometry/region';
import { distance, type Segment } from '../../geometry/segment';
import { endPoints, segmentsBox } from '../../geometry/segment-list';
import type { ImportLog } from '../log';
import type { ImportSettings } from '../options';
import type { DrawnPath } from '../types';
import { heal } from './heal';
import { isCountersink } from './parts';
import { ContourTree } from './tree';

/** A chain whose ends are nearer than this share of its shorter side is an outline with a gap. */
const MAX_GAP_SHARE = 0.1;

function closedAcrossGap(segments: Segment[]): Segment[][] {
  const [to, from] = endPoints(segments);
  const isNearlyClosed = distance(from, to) < MAX_GAP_SHARE * Math.min(...boxSize(segmentsBox(segments)));
  return isNearlyClosed ? [[...segments, { from, to, bulge: 0 }]] : [];
}

/** What the lines enclose. An outline with a gap counts, so that it is refused and its holes do not take its place. */
export function enclosedRegions(paths: DrawnPath[], settings: ImportSettings, log: ImportLog): Region[] {
  const { loops, chains } = heal(paths, settings, log);
  const rings = [
    ...loops.map(({ segments }) => segments),
    ...chains.flatMap(({ segments }) => closedAcrossGap(segments)),
  ];
  return rings.map((ring) => new Region(ring));
}

/** A test of whether a region holds a contour of `cut` that has no outline around it and no holes of its own. */
export function bareContourTest(
  cut: DrawnPath[],
  settings: ImportSettings,
  log: ImportLog,
): (region: Region) => boolean {
  const tree = new ContourTree(heal(cut, settings, log).loops, log);
  return (region) =>
    tree
      .near(region.box)
      .some(
        (contour) =>
          contour.depth === 0 &&
          (contour.children.length === 0 || isCountersink(contour)) &&
          boxContains(region.box, contour.region.box, -settings.tolerance) &&
          contour.loop.segments.every(({ from }) => region.contains(from)),
      );
}
