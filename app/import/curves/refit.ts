import { segmentLength, type Segment } from '../../geometry/segment';
import { fitArcs } from './biarc';
import { headingChange, type CurveSample } from './spline';

/** Radians. A sharper turn is a corner of the design. */
const MIN_CORNER_ANGLE = 0.5;
/** A line this many times as long as a neighbour is a true straight edge. */
const STRAIGHT_EDGE_RATIO = 3;
/** Fewer lines than this are not worth a pair of arcs. */
const MIN_REFITTED_LINES = 3;
/** The fit is tested at a few points only, so it keeps to this share of the tolerance. */
const FIT_SHARE = 0.95;

function headingOf({ from, to }: Segment): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

/** Each heading is that of the circle through the point and its neighbours. */
function samplesOf(section: Segment[]): CurveSample[] {
  const inner = section.slice(1).map((after, i): CurveSample => {
    const [before, heading] = [segmentLength(section[i]), headingOf(section[i])];
    const share = before / (before + segmentLength(after));
    return { point: after.from, heading: heading + share * headingChange(heading, headingOf(after)) };
  });
  const mirrored = (chord: Segment, { heading }: CurveSample): number => 2 * headingOf(chord) - heading;
  const [first, last] = [section[0], section[section.length - 1]];
  return [
    { point: first.from, heading: mirrored(first, inner[0]) },
    ...inner,
    { point: last.to, heading: mirrored(last, inner[inner.length - 1]) },
  ];
}

/** A ring with its sequences of short lines replaced by arcs. Corners, long lines and true arcs stay as they are. */
export function refitRing(ring: Segment[], tolerance: number): Segment[] {
  const lengths = ring.map(segmentLength);
  const kept = ring.map(
    ({ arc }, i) =>
      !!arc || lengths[i] > STRAIGHT_EDGE_RATIO * Math.min(lengths.at(i - 1)!, lengths[(i + 1) % ring.length]),
  );
  const sections: Segment[][] = [];
  ring.forEach((segment, i) => {
    const smooth = i > 0 && Math.abs(headingChange(headingOf(ring[i - 1]), headingOf(segment))) < MIN_CORNER_ANGLE;
    if (smooth && !kept[i] && !kept[i - 1]) sections[sections.length - 1].push(segment);
    else sections.push([segment]);
  });
  return sections.flatMap((section) =>
    section.length < MIN_REFITTED_LINES
      ? section
      : fitArcs(samplesOf(section), FIT_SHARE * tolerance, MIN_REFITTED_LINES),
  );
}
