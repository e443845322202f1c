import { flattenPath } from './flatten';
import { joinPieces, type OffsetPiece } from './offset-join';
import {
  distance,
  makeSegment,
  pathSegments,
  pointAt,
  ringSegments,
  segmentBox,
  segmentLength,
  tangentAt,
  TAU,
  type Segment,
} from './segment';
import { SegmentIndex } from './segment-index';
import { pieceOf, stretchesClear } from './stretches';
import type { Point, Ring } from './types';

export interface Offset {
  /** They run the way the ring does. There is none where the ring is too narrow, and several where it has necks. */
  loops: Ring[];
  /** The ring's segments of which the offset leaves out all, or a length of more than half its distance. */
  trimmed: Segment[];
  /** Whether offsetting each segment and joining neighbours gives the same, which is all that a controller does. */
  regular: boolean;
}

/** A piece lies exactly the offset from its own segment, so only what is nearer by this much trims it. */
const SLACK = 1e-6;
/** Radians of turn from which a corner is a cusp: a spike or a slit. */
const CUSP = Math.PI - 0.06;
/** A shorter segment is a doubled vertex. */
const MIN_SEGMENT_LENGTH = 1e-5;
/** An arc flatter than this has a centre too far away to compute with, or to give to a controller. */
const MAX_RADIUS = 1e7;
/** How far the chords that replace such an arc may be from it. */
const FLAT_ARC_SAG = 1e-3;
/** The bulge of a half circle, with room for rounding. */
const MAX_BULGE = 1 + 1e-9;
/** A smaller offset leaves the ring as it is. */
const MIN_OFFSET = 10 * SLACK;

/** The ring's segments without doubled vertices, and with no arc over half a turn. */
export function tidySegments(ring: Ring): Segment[] {
  return ringSegments(ring).flatMap((segment): Segment[] => {
    const { from, to, bulge, arc } = segment;
    if (arc && Math.abs(bulge) > MAX_BULGE) return [pieceOf(segment, [0, 0.5]), pieceOf(segment, [0.5, 1])];
    if (distance(from, to) < MIN_SEGMENT_LENGTH) return [];
    return arc && arc.radius > MAX_RADIUS ? pathSegments(flattenPath([[...from, bulge], to], FLAT_ARC_SAG)) : [segment];
  });
}

/** The point at fraction `t` of the segment, moved `by` to the left of travel. */
export function pointBeside(segment: Segment, point: Point, t: number, by: number): Point {
  const tangent = tangentAt(segment, t);
  return [point[0] - by * tangent[1], point[1] + by * tangent[0]];
}

/**
 * The curves at distance `by` to the left of a ring that does not cross itself. Arcs stay arcs.
 * Every segment and outer corner is offset alone, whatever comes nearer than `by` to any segment is taken out, and
 * the rest is joined. So nothing that is kept can be too near, however the ring folds.
 */
export function offsetRing(ring: Ring, by: number): Offset {
  const segments = tidySegments(ring);
  if (segments.length < 2) return { loops: [], trimmed: segments, regular: false };
  if (by < MIN_OFFSET) {
    return { loops: [segments.map(({ from, bulge }) => [...from, bulge])], trimmed: [], regular: true };
  }
  const index = new SegmentIndex(segments);
  const pieces: OffsetPiece[] = [];
  const trimmed: Segment[] = [];
  let regular = true;

  /** Keeps what is clear of the raw piece, and gives the number of pieces and the share that was taken out. */
  const keep = (raw: Segment | undefined, sources: number[], corner: boolean): { count: number; lost: number } => {
    if (!raw || distance(raw.from, raw.to) < SLACK) return { count: 0, lost: 1 };
    const others = index.near(segmentBox(raw), by).filter((i) => !sources.includes(i));
    const clear = stretchesClear(
      raw,
      others.map((i) => segments[i]),
      by - SLACK,
    );
    for (const stretch of clear) pieces.push({ segment: pieceOf(raw, stretch), corner });
    return { count: clear.length, lost: clear.reduce((rest, stretch) => rest - (stretch[1] - stretch[0]), 1) };
  };

  segments.forEach((segment, i) => {
    const side = keep(offsetSegment(segment, by), [i], false);
    if (side.count === 0 || side.lost * segmentLength(segment) > by / 2) trimmed.push(segment);
    const next = segments[(i + 1) % segments.length];
    const turn = turnBetween(segment, next);
    const arc = cornerArc(segment, next, turn, by);
    const corner = arc && keep(arc, [], true);
    if (side.count !== 1 || (corner && corner.lost > 0) || Math.abs(turn) >= CUSP) regular = false;
  });
  const loops = joinPieces(pieces);
  return { loops, trimmed, regular: regular && loops.length === 1 };
}

/** Undefined for an arc that shrinks to nothing. */
function offsetSegment(segment: Segment, by: number): Segment | undefined {
  const { from, to, bulge, arc } = segment;
  if (arc && arc.sweep > 0 && arc.radius <= by + SLACK) return undefined;
  return makeSegment(pointBeside(segment, from, 0, by), pointBeside(segment, to, 1, by), bulge);
}

/** Radians to the left. */
function turnBetween(before: Segment, after: Segment): number {
  const u = tangentAt(before, 1);
  const v = tangentAt(after, 0);
  const turn = Math.atan2(u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
  if (Math.abs(turn) < CUSP) return turn;
  // At a cusp the tangents agree, and only the way that the two sides part tells a spike from a slit.
  const along = Math.min(segmentLength(before), segmentLength(after)) / 2;
  const [ax, ay] = pointAt(before, 1 - along / segmentLength(before));
  const [bx, by] = pointAt(after, along / segmentLength(after));
  const [x, y] = before.to;
  const left = (x - ax) * (by - y) - (y - ay) * (bx - x) > 0;
  return left === turn > 0 ? turn : turn - Math.sign(turn) * TAU;
}

/** The arc about a corner that turns right, away from the offset. */
function cornerArc(before: Segment, after: Segment, turn: number, by: number): Segment | undefined {
  if (turn * by > -2 * SLACK) return undefined;
  return makeSegment(pointBeside(before, before.to, 1, by), pointBeside(after, before.to, 0, by), Math.tan(turn / 4));
}
