import { slideHeight } from '../../geometry/slide';
import type { Point } from '../../geometry/types';
import { greatest, leastBy, sum } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import { TUNING } from '../tuning';
import type { Turn } from '../../geometry/polygon';
import { silhouetteOf, type Silhouette } from './silhouette';
import type { Lanes, Row } from './sweep';

/** Pitches tried about the sweep's, whose columns are coarse. */
const STRETCHES = [1, 0.99, 0.98, 1.005, 1.01, 1.02, 1.04, 1.08];
const TIGHTENINGS = [0.98, 0.99, 1, 1.01, 1.025];
const NUDGED = [1, 1.02];
const MOST_NUDGED = 24;
const NUDGES = 14;
/** Rounding must not cost a row that fits exactly. */
const EXACT = 1e-4;

/** The lowest point near `start`, by steps that halve each time. */
function lowestNear(start: number, step: number, halvings: number, heightAt: (x: number) => number): Point {
  let [x, y] = [start, heightAt(start)];
  for (let k = 0; k < halvings && y > 0; k++, step /= 2) {
    for (const other of [x - step, x + step]) {
      const height = heightAt(other);
      if (height < y - 1e-9) [x, y] = [other, height];
    }
  }
  return [x, y];
}

/** Makes lanes exact by sliding collision on the grown outline, where the sweep only sampled it. */
export class Settler {
  private readonly silhouettes = new Map<string, Silhouette>();
  /** Many widths ask about the same lanes. */
  private readonly drops = new Map<Lanes, Map<string, Lanes>>();

  constructor(
    private readonly outline: Point[],
    private readonly part: number,
    private readonly gap: number,
  ) {}

  private silhouette(turn: Turn): Silhouette {
    const key = `${turn.angle} ${turn.mirror}`;
    const known = this.silhouettes.get(key) ?? silhouetteOf(this.outline, turn);
    this.silhouettes.set(key, known);
    return known;
  }

  /** The same rows at this pitch, or the shortest possible, each let down onto those before it and nudged sideways. */
  drop(lanes: Lanes, wanted: number, nudges = 0): Lanes {
    const known = this.drops.get(lanes) ?? new Map<string, Lanes>();
    const key = `${wanted} ${nudges}`;
    const dropped = known.get(key) ?? this.dropAfresh(lanes, wanted, nudges);
    this.drops.set(lanes, known.set(key, dropped));
    return dropped;
  }

  private dropAfresh(lanes: Lanes, wanted: number, nudges: number): Lanes {
    const shapes = lanes.rows.map(({ turn }) => this.silhouette(turn));
    const pitch = Math.max(
      wanted,
      greatest(shapes, ({ leastPitch }) => leastPitch),
    );
    const rows: Row[] = [];
    const peaks: number[] = [];
    lanes.rows.forEach((row, j) => {
      const heightAt = (x: number): number => {
        let y = 0;
        for (let i = j - 1; i >= 0 && peaks[i] > y; i--) {
          const dx = x - rows[i].x;
          for (let at = dx - pitch * Math.floor((dx + shapes[j].length) / pitch); at < shapes[i].length; at += pitch) {
            y = Math.max(y, rows[i].y + slideHeight(shapes[i].top, shapes[j].bottom, at));
          }
        }
        return y;
      };
      const start = j === 0 ? row.x : rows[j - 1].x + ((row.x - lanes.rows[j - 1].x) * pitch) / lanes.pitch;
      const [x, y] = lowestNear(start, (0.7 * shapes[j].length) / TUNING.columns, nudges, heightAt);
      rows.push({ turn: row.turn, x, y });
      peaks.push(Math.max(peaks[j - 1] ?? 0, y + shapes[j].height));
    });
    return { pitch, height: peaks[peaks.length - 1], rows, exact: true };
  }

  /** The exact form of the lanes that takes the least area. */
  tighten(lanes: Lanes): Lanes {
    const forms = TIGHTENINGS.map((stretch) => this.drop(lanes, stretch * lanes.pitch, NUDGES / 2));
    return leastBy(forms, ({ pitch, height }) => pitch * height) as Lanes;
  }

  /** The densest exact form of the lanes within `height`, leaving out rows that do not fit, if its rate passes `bar`. */
  fit(lanes: Lanes, height: number, bar: number): Lanes | undefined {
    let best: Lanes | undefined;
    for (const stretch of STRETCHES) {
      const rate = best ? best.rows.length / best.pitch : bar;
      if (lanes.rows.length / (stretch * lanes.pitch) <= rate) continue;
      let dropped = this.drop(lanes, stretch * lanes.pitch);
      if (dropped.height > height + EXACT && NUDGED.includes(stretch) && lanes.rows.length <= MOST_NUDGED)
        dropped = this.drop(lanes, stretch * lanes.pitch, NUDGES);
      const top = (row: Row): number => row.y + this.silhouette(row.turn).height;
      const rows = dropped.rows.filter((row) => top(row) <= height + EXACT);
      if (rows.length / dropped.pitch > rate) best = { pitch: dropped.pitch, height: greatest(rows, top), rows };
    }
    return best;
  }

  /** Bands, one above the other, each repeated as often as it fits in `pitch`. */
  pieces(bands: Lanes[], pitch: number, repeats: number[] = [1]): Piece[] {
    return bands.flatMap((band, b) => {
      const base = sum(bands.slice(0, b), ({ height }) => height) - this.gap / 2;
      return band.rows.flatMap(({ turn, x, y }) => {
        const [dx, dy] = this.silhouette(turn).centre;
        const step = pitch / repeats[b];
        return Array.from({ length: repeats[b] }, (_, k) => ({
          part: this.part,
          x: (x * step) / band.pitch + dx + k * step,
          y: base + y + dy,
          angle: turn.angle,
          mirror: turn.mirror,
        }));
      });
    });
  }
}
