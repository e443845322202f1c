import { distance, pathSegments, pointAt, segmentLength } from '../../../app/geometry/segment';
import type { Path, Point } from '../../../app/geometry/types';
import type { CycleOperations, RunOperations } from '../../../app/line/operations';
import type { Line } from '../../../app/model/line';

export type PhaseName = 'feed' | 'cut' | 'pick';

export interface Phase {
  name: PhaseName;
  seconds: number;
  /** Its part of the scrubber's track. */
  share: number;
}

/** The state of the line at one place of the scrubber. */
export interface Moment {
  phase: PhaseName;
  /** Since the cycle began. */
  seconds: number;
  /** The share of the feed that is still to come. */
  unfed: number;
  /** Cuts and picks that are finished. */
  cuts: number;
  picks: number;
  /** The cutting head, while it works. */
  head?: Point;
  /** As much of the present cut as is made, while the beam is on. */
  trace?: Path;
  /** 0 to 1 within the present pick. */
  lifting?: number;
}

/** A feed takes a hundredth of the time of some cycles, and would pass unseen. */
const LEAST_SHARE = 0.15;

const pathLength = (path: Path): number => pathSegments(path).reduce((sum, segment) => sum + segmentLength(segment), 0);
const endOf = (path: Path): Point => [path[path.length - 1][0], path[path.length - 1][1]];

/** The first `length` of a path. */
function pathUpTo(path: Path, length: number): Path {
  let left = length;
  for (const [i, segment] of pathSegments(path).entries()) {
    const own = segmentLength(segment);
    if (left < own) {
      const bulge = Math.tan(Math.atan(segment.bulge) * (left / own));
      return [...path.slice(0, i), [segment.from[0], segment.from[1], bulge], pointAt(segment, left / own)];
    }
    left -= own;
  }
  return path;
}

/** One cut: the times at which the head sets out, arrives, starts to cut and ends, at the line's full speeds. */
interface Stroke {
  from: Point;
  length: number;
  times: [number, number, number, number];
}

function strokesOf({ cuts }: CycleOperations, { cutting }: RunOperations, line: Line): Stroke[] {
  let clock = 0;
  return cuts.map(({ path, kind }, i) => {
    const pierce: Point = [path[0][0], path[0][1]];
    const [from, length] = [i > 0 ? endOf(cuts[i - 1].path) : pierce, pathLength(path)];
    const [start, arrival] = [clock, clock + (60 * distance(from, pierce)) / line.rapidSpeed];
    const pierced = arrival + (kind === 'mark' ? 0 : cutting.pierceTime);
    clock = pierced + (60 * length) / cutting.speed;
    return { from, length, times: [start, arrival, pierced, clock] };
  });
}

/** One cycle as feed, cut and pick, one after another, each as long as the operations's timing says. */
export class Timeline {
  readonly phases: Phase[];
  readonly seconds: number;
  private readonly strokes: Stroke[];

  constructor(
    private readonly cycle: CycleOperations,
    operations: RunOperations,
    line: Line,
  ) {
    this.strokes = strokesOf(cycle, operations, line);
    const { feedTime, cutTime, pickTime } = operations.timing;
    const whole = strokesOf(operations.cycle, operations, line).at(-1)?.times[3];
    const timed: [PhaseName, number][] = [
      ['feed', feedTime],
      ['cut', whole ? (cutTime * this.cutSeconds) / whole : this.cutSeconds],
      ['pick', (pickTime * cycle.picks.length) / Math.max(1, operations.cycle.picks.length)],
    ];
    const phases = timed.filter(([name, seconds]) => seconds > 0 || name === 'cut');
    this.seconds = phases.reduce((sum, [, seconds]) => sum + seconds, 0);
    const free = 1 - LEAST_SHARE * phases.length;
    this.phases = phases.map(([name, seconds]) => ({
      name,
      seconds,
      share: LEAST_SHARE + (free * seconds) / this.seconds,
    }));
  }

  private get cutSeconds(): number {
    return this.strokes.at(-1)?.times[3] ?? 0;
  }

  /** `position` runs from 0 to 1 along the scrubber. */
  momentAt(position: number): Moment {
    let [left, before, i] = [position, 0, 0];
    for (; i < this.phases.length - 1 && left >= this.phases[i].share; i++) {
      left -= this.phases[i].share;
      before += this.phases[i].seconds;
    }
    const { name, seconds, share } = this.phases[i];
    const done = position >= 1 ? 1 : Math.min(1, left / share);
    const moment: Moment = { phase: name, seconds: before + done * seconds, unfed: 0, cuts: 0, picks: 0 };
    if (name === 'feed') return { ...moment, unfed: 1 - done };
    if (name === 'cut') return { ...moment, ...this.cutting(done * this.cutSeconds) };
    const picks = done * this.cycle.picks.length;
    return {
      ...moment,
      cuts: this.strokes.length,
      picks: Math.floor(picks),
      lifting: done < 1 ? picks % 1 : undefined,
    };
  }

  private cutting(time: number): Pick<Moment, 'cuts' | 'head' | 'trace'> {
    const cuts = this.strokes.findIndex(({ times }) => time < times[3]);
    if (cuts < 0) return { cuts: this.strokes.length };
    const { from, length, times } = this.strokes[cuts];
    const [start, arrival, pierced, end] = times;
    const { path } = this.cycle.cuts[cuts];
    if (time < arrival) {
      const t = (time - start) / (arrival - start);
      return { cuts, head: [from[0] + t * (path[0][0] - from[0]), from[1] + t * (path[0][1] - from[1])] };
    }
    const trace = pathUpTo(path, time > pierced ? (length * (time - pierced)) / (end - pierced) : 0);
    return { cuts, head: endOf(trace), trace };
  }
}
