import { nearestFraction, pointDistance } from '../../geometry/distance';
import { makeSegment, segmentLength, type Segment } from '../../geometry/segment';
import { pieceOf } from '../../geometry/stretches';
import type { Point } from '../../geometry/types';
import { pathOf, roundFrom, type Contour, type Entry } from './contour';
import type { ContourStep } from './cut-order';
import type { Lead } from './leads';
import type { Cut } from '../operations';

function backwards(segments: Segment[]): Segment[] {
  return segments.map(({ from, to, bulge }) => makeSegment(to, from, -bulge)).reverse();
}

/** A cut in its part's frame, for any placement. */
export type Course = Pick<Cut, 'path' | 'leadIn' | 'leadOut' | 'side'>;

/** `inward` and `outward` both run from the contour outwards. */
function courseOf(along: Segment[], inward: Segment[], outward: Segment[]): Course {
  return { path: pathOf(backwards(inward).concat(along, outward)), leadIn: inward.length, leadOut: outward.length };
}

export function placeCourse({ placed, contour }: ContourStep, { path, leadIn, leadOut, side }: Course): Cut {
  const cut: Cut = {
    kind: contour.kind,
    placement: placed.placement,
    path: placed.instance.pathToWorld(path),
    leadIn,
    leadOut,
  };
  if (side) cut.side = side;
  return cut;
}

/** A cut whose path is the beam's centre. */
export function beamCourse(along: Segment[], leadIn?: Lead, leadOut?: Lead): Course {
  return courseOf(along, leadIn ? [leadIn.segment] : [], leadOut ? [leadOut.segment] : []);
}

/** A cut along the nominal contour, for G41; undefined where a controller could not offset it or start on it. */
export function controlledCourse(
  { nominal }: Contour,
  entry: Entry,
  halfKerf: number,
  leadIn?: Lead,
  leadOut?: Lead,
): Course | undefined {
  if (!nominal || !leadIn) return undefined;
  const distances = nominal.map((segment) => pointDistance(segment, entry.point));
  const index = distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
  const t = nearestFraction(nominal[index], entry.point);
  if (Math.min(t, 1 - t) * segmentLength(nominal[index]) < 4 * halfKerf) return undefined;

  const along = roundFrom(nominal, { index, t });
  const start = along[0].from;
  const straight = (lead: Lead): boolean => !lead.segment.arc;
  // A controller rounds the corner after a straight lead-in, and joins the contour half a kerf late.
  if (straight(leadIn)) along.push(pieceOf(along[0], [0, halfKerf / segmentLength(along[0])]));
  const outwards = (lead: Lead | undefined, from: Point): Segment[] => {
    if (!lead) return [];
    const { segment, hub, size } = lead;
    if (straight(lead)) return [makeSegment(from, hub)];
    const grown = (size + halfKerf) / size;
    const tip: Point = [hub[0] + grown * (segment.to[0] - hub[0]), hub[1] + grown * (segment.to[1] - hub[1])];
    return [makeSegment(from, tip, segment.bulge), makeSegment(tip, hub)];
  };
  return {
    ...courseOf(along, outwards(leadIn, start), outwards(leadOut, along[along.length - 1].to)),
    side: 'left',
  };
}
