import { pointDistance } from '../../geometry/distance';
import { distance, makeSegment, pointAt, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { headingChange, type CurveSample } from './spline';

/** Millimetres. An arc that rises less above its chord is a line: a controller could not hold its radius. */
const MIN_SAGITTA = 5e-5;
/** Radians, just over a quarter turn, between a biarc's chord and its tangent at either end. */
const MAX_END_ANGLE = 1.6;
/** A fit is tested at more points of a chord that is longer than this share of the whole biarc's. */
const LONG_CHORD_SHARE = 1 / 32;
const PROBES = { longChord: 8, shortChord: 2 };

function arc(from: Point, to: Point, bulge: number): Segment {
  return makeSegment(from, to, (Math.abs(bulge) * distance(from, to)) / 2 < MIN_SAGITTA ? 0 : bulge);
}

/** Two arcs with equal chords, tangent to each other and to both samples. */
function biarc(from: CurveSample, to: CurveSample): Segment[] | undefined {
  const direction = Math.atan2(to.point[1] - from.point[1], to.point[0] - from.point[0]);
  const [leaving, arriving] = [headingChange(direction, from.heading), headingChange(to.heading, direction)];
  if (Math.max(Math.abs(leaving), Math.abs(arriving)) > MAX_END_ANGLE) return undefined;
  const aside = (leaving + arriving) / 4;
  const chord = distance(from.point, to.point) / (2 * Math.cos(aside));
  const joint: Point = [
    from.point[0] + chord * Math.cos(direction + aside),
    from.point[1] + chord * Math.sin(direction + aside),
  ];
  return [
    arc(from.point, joint, Math.tan((aside - leaving) / 2)),
    arc(joint, to.point, Math.tan((aside - arriving) / 2)),
  ];
}

/** The biarc from sample `from` to sample `to`, if it stays within `tolerance` of the chords between them. */
function fittingBiarc(samples: CurveSample[], from: number, to: number, tolerance: number): Segment[] | undefined {
  const arcs = biarc(samples[from], samples[to]);
  if (!arcs) return undefined;
  const longChord = distance(samples[from].point, samples[to].point) * LONG_CHORD_SHARE;
  for (let i = from; i < to; i++) {
    const chord = makeSegment(samples[i].point, samples[i + 1].point);
    const probes = distance(chord.from, chord.to) > longChord ? PROBES.longChord : PROBES.shortChord;
    for (let k = 0; k < probes; k++) {
      const point = pointAt(chord, k / probes);
      if (!arcs.some((segment) => pointDistance(segment, point) <= tolerance)) return undefined;
    }
  }
  return arcs;
}

/**
 * Tangent arcs along a smooth section of samples, each pair as long as `tolerance` allows. Where no pair spans at least
 * `minChords` chords, the chord itself is kept.
 */
export function fitArcs(samples: CurveSample[], tolerance: number, minChords = 1): Segment[] {
  const segments: Segment[] = [];
  const last = samples.length - 1;
  for (let from = 0; from < last;) {
    let [reached, best] = [from + 1, [makeSegment(samples[from].point, samples[from + 1].point)]];
    // The span doubles until a biarc fails to fit, and is then bisected.
    let [good, bad] = [from + minChords - 1, Infinity];
    while (good < last && good + 1 < bad) {
      const to = bad === Infinity ? Math.min(last, 2 * good - from + 1) : (good + bad) >> 1;
      const arcs = fittingBiarc(samples, from, to, tolerance);
      if (arcs) [good, reached, best] = [to, to, arcs];
      else bad = to;
    }
    segments.push(...best);
    from = reached;
  }
  return segments;
}
