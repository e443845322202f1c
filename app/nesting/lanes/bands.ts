import { greatest, groupBy, sortedBy, sum } from '../../common/lists';
import type { Lanes } from './sweep';

/** Bands of different angles and pitches, one above the other, that share one longer pitch. */
export interface Banding {
  bands: Lanes[];
  repeats: number[];
  pitch: number;
}

const MOST_PIECES = 400;
const LAYERS = 3;

function rateOfLanes({ rows, pitch }: Lanes): number {
  return rows.length / pitch;
}

/** The lanes that no lower ones beat, lowest first. */
export function frontier(lanes: Lanes[]): Lanes[] {
  let best = 0;
  return sortedBy(lanes, ({ height }) => height).filter(
    (band) => rateOfLanes(band) > best && (best = rateOfLanes(band)),
  );
}

/** The lanes within a little of the frontier: when rough lanes on it prove worse than they seemed, these step in. */
export function contenders(lanes: Lanes[]): Lanes[] {
  const alike = groupBy(
    lanes,
    ({ rows, height, pitch }) =>
      `${rows.length} ${Math.round(150 * Math.log(height))} ${Math.round(150 * Math.log(pitch))}`,
  );
  const distinct = alike.map((group) => group.find(({ exact }) => exact) ?? group[0]);
  const layers: Lanes[] = [];
  for (let layer = 0; layer < LAYERS; layer++)
    layers.push(...frontier(distinct.filter((band) => !layers.includes(band))));
  return layers;
}

function piecesOf({ bands, repeats }: Banding): number {
  return sum(bands, (band, b) => band.rows.length * repeats[b]);
}

/** The shared pitch that wastes least; `thrift` is the share of density that a piece more is worth. */
function share(bands: Lanes[], longest: number, thrift: number): { banding: Banding; score: number } | undefined {
  let best: { banding: Banding; score: number } | undefined;
  for (const { pitch: step } of bands) {
    for (let pitch = step; pitch <= longest; pitch += step) {
      const banding = { bands, repeats: bands.map((band) => Math.floor(pitch / band.pitch + 1e-6)), pitch };
      const pieces = piecesOf(banding);
      if (pieces > MOST_PIECES) break;
      const score = (pieces / pitch) * (1 - thrift * pieces);
      if (banding.repeats.every((count) => count > 0) && score > (best?.score ?? 0)) best = { banding, score };
    }
  }
  return best;
}

/** A knapsack over the width: the best `count` ways to fill `height` with two or three bands of a frontier. */
export function bestBandings(
  bands: Lanes[],
  height: number,
  longest: number,
  thrift: number,
  count: number,
): Banding[] {
  const tallest = (room: number): Lanes[] => bands.filter((band) => band.height <= room).slice(-2);
  const stacks = bands.flatMap((a, i) => [
    ...tallest(height - a.height).map((b) => [a, b]),
    ...bands.slice(i).flatMap((b) =>
      tallest(height - a.height - b.height)
        .slice(-1)
        .map((c) => [a, b, c]),
    ),
  ]);
  const rate = (stack: Lanes[]): number => sum(stack, rateOfLanes);
  const enough = 0.95 * greatest(stacks, rate);
  const shared = sortedBy(
    stacks.filter((stack) => rate(stack) >= enough),
    (stack) => -rate(stack),
  )
    .slice(0, 300)
    .flatMap((stack) => share(stack, longest, thrift) ?? []);
  return sortedBy(shared, ({ score }) => -score)
    .filter((item, i, all) => i === 0 || item.score < all[i - 1].score * (1 - 1e-9))
    .slice(0, count)
    .map(({ banding }) => banding);
}
