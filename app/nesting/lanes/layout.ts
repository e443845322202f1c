import { groupBy, sortedBy } from '../../common/lists';
import type { RadianPose } from '../problem/poses';
import { BANDS } from '../tuning/lanes';

/** A row along the coil, with one piece in each pitch. `x` and `y` are the corner of its silhouette's box. */
export interface LaneRow {
  pose: RadianPose;
  x: number;
  y: number;
}

/** Rows of one part that share a pitch, from the bottom up. The height includes half a gap at each edge. */
export interface RowLayout {
  pitch: number;
  height: number;
  rows: LaneRow[];
  /** Whether the rows were slid together on the outline itself, and not only on its samples. */
  exact?: boolean;
}

/** Pieces for each millimetre of coil. */
export function laneRate({ rows, pitch }: RowLayout): number {
  return rows.length / pitch;
}

/** The layouts whose rate no lower layout reaches, lowest first. */
export function paretoFront(layouts: RowLayout[]): RowLayout[] {
  const front: RowLayout[] = [];
  let bestRate = 0;
  for (const layout of sortedBy(layouts, ({ height }) => height)) {
    if (!(laneRate(layout) > bestRate)) continue;
    bestRate = laneRate(layout);
    front.push(layout);
  }
  return front;
}

/** The first few Pareto fronts. A sampled layout may prove looser when it is made exact; then the next one leads. */
export function leadingFronts(layouts: RowLayout[]): RowLayout[] {
  const bin = (length: number): number => Math.round(BANDS.resolution * Math.log(length));
  const alike = groupBy(layouts, ({ rows, height, pitch }) => `${rows.length} ${bin(height)} ${bin(pitch)}`);
  const distinct = alike.map((group) => group.find(({ exact }) => exact) ?? group[0]);
  const kept: RowLayout[] = [];
  for (let front = 0; front < BANDS.fronts; front++) {
    kept.push(...paretoFront(distinct.filter((layout) => !kept.includes(layout))));
  }
  return kept;
}
