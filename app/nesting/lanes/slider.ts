import { greatest, leastBy, range, sum } from '../../common/lists';
import { slideHeight } from '../../geometry/slide';
import type { Point } from '../../geometry/types';
import type { Piece } from '../pattern/pattern';
import type { RadianPose } from '../problem/poses';
import { EPSILON, ROW_FIT_TOLERANCE } from '../tolerances';
import { SLIDE, SWEEP } from '../tuning/lanes';
import { laneRate, type RowLayout, type LaneRow } from './layout';
import { silhouetteOf, type Silhouette } from './silhouette';

/** The lowest point of `heightAt` near `start`, by steps that halve each time. */
function lowestNear(start: number, step: number, halvings: number, heightAt: (x: number) => number): Point {
  let [x, y] = [start, heightAt(start)];
  for (let k = 0; k < halvings && y > 0; k++, step /= 2) {
    for (const other of [x - step, x + step]) {
      const height = heightAt(other);
      if (height < y - EPSILON) [x, y] = [other, height];
    }
  }
  return [x, y];
}

/** Makes lane layouts exact by sliding collision on the outline, which the sweep only sampled. */
export class LaneSlider {
  private readonly silhouettes = new Map<string, Silhouette>();
  /** Results of `drop`, since many strips ask about the same layout. */
  private readonly dropped = new Map<RowLayout, Map<string, RowLayout>>();

  /** `outline` is the part's, grown by half the gap. */
  constructor(
    private readonly outline: Point[],
    private readonly part: number,
    private readonly gap: number,
  ) {}

  private silhouette(pose: RadianPose): Silhouette {
    const key = `${pose.angle} ${pose.mirror}`;
    const known = this.silhouettes.get(key) ?? silhouetteOf(this.outline, pose);
    this.silhouettes.set(key, known);
    return known;
  }

  /**
   * The same rows at this pitch, or at the shortest that they allow, each dropped onto those before it. With
   * `halvings`, each is also shifted along the coil to where it lies lowest.
   */
  drop(layout: RowLayout, pitch: number, halvings = 0): RowLayout {
    const known = this.dropped.get(layout) ?? new Map<string, RowLayout>();
    const key = `${pitch} ${halvings}`;
    const result = known.get(key) ?? this.dropRows(layout, pitch, halvings);
    this.dropped.set(layout, known.set(key, result));
    return result;
  }

  private dropRows(layout: RowLayout, wantedPitch: number, halvings: number): RowLayout {
    const shapes = layout.rows.map(({ pose }) => this.silhouette(pose));
    const pitch = Math.max(wantedPitch, ...shapes.map(({ minPitch }) => minPitch));
    const rows: LaneRow[] = [];
    // peaks[i] is the top of rows 0 to i.
    const peaks: number[] = [];
    layout.rows.forEach((row, j) => {
      // Where row j comes to rest on every repeat of the rows below it.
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
      const start = j === 0 ? row.x : rows[j - 1].x + ((row.x - layout.rows[j - 1].x) * pitch) / layout.pitch;
      const [x, y] = lowestNear(start, (SLIDE.firstShift * shapes[j].length) / SWEEP.samples, halvings, heightAt);
      rows.push({ pose: row.pose, x, y });
      peaks.push(Math.max(peaks[j - 1] ?? 0, y + shapes[j].height));
    });
    return { pitch, height: peaks[peaks.length - 1], rows, exact: true };
  }

  /** The exact form of the layout that takes the least area. */
  tighten(layout: RowLayout): RowLayout {
    const forms = SLIDE.tightenPitches.map((factor) => this.drop(layout, factor * layout.pitch, SLIDE.tightenHalvings));
    return leastBy(forms, ({ pitch, height }) => pitch * height) as RowLayout;
  }

  /** The exact form with the best rate within `height`, less any rows that do not fit, if it beats `minRate`. */
  fit(layout: RowLayout, height: number, minRate: number): RowLayout | undefined {
    const top = (row: LaneRow): number => row.y + this.silhouette(row.pose).height;
    let best: RowLayout | undefined;
    for (const factor of SLIDE.fitPitches) {
      const rate = best ? laneRate(best) : minRate;
      const pitch = factor * layout.pitch;
      if (layout.rows.length / pitch <= rate) continue;
      let dropped = this.drop(layout, pitch);
      const mayShift = SLIDE.shiftPitches.includes(factor) && layout.rows.length <= SLIDE.maxShiftedRows;
      if (mayShift && dropped.height > height + ROW_FIT_TOLERANCE)
        dropped = this.drop(layout, pitch, SLIDE.fitHalvings);
      const rows = dropped.rows.filter((row) => top(row) <= height + ROW_FIT_TOLERANCE);
      if (rows.length / dropped.pitch > rate) best = { pitch: dropped.pitch, height: greatest(rows, top), rows };
    }
    return best;
  }

  /** The pieces of bands that lie one above the other, each spread evenly over `pitch` as often as `repeats` says. */
  pieces(bands: RowLayout[], pitch: number, repeats: number[] = [1]): Piece[] {
    return bands.flatMap((band, b) => {
      const base = sum(bands.slice(0, b), ({ height }) => height) - this.gap / 2;
      return band.rows.flatMap(({ pose, x, y }) => {
        const [dx, dy] = this.silhouette(pose).centre;
        const step = pitch / repeats[b];
        return range(repeats[b]).map((k) => ({
          part: this.part,
          x: (x * step) / band.pitch + dx + k * step,
          y: base + y + dy,
          angle: pose.angle,
          mirror: pose.mirror,
        }));
      });
    });
  }
}
