import { boxOfPoints } from '../geometry/box';
import { contacts, TOUCH_TOLERANCE } from '../geometry/contacts';
import { netArea, signedArea } from '../geometry/measure';
import { boxFinder, Region } from '../geometry/region';
import { ringSegments } from '../geometry/segment';
import type { Ring, Shape } from '../geometry/types';
import { msg, type Message, type MessageParam } from '../messages/message';
import type { FieldPath } from './field-path';

/** Millimetres. A part whose longer side is outside these has a mistake of unit. */
const MIN_PART_SIZE = 0.5;
const MAX_PART_SIZE = 100_000;
/** Further out, a double no longer resolves `TOUCH_TOLERANCE`. */
export const MAX_COORDINATE = 1e9;
/** mm² */
export const MIN_RING_AREA = 1e-6;

/** What a message calls a ring of a shape. Ring 0 is the outline, and the holes follow it. */
type RingNamer = (ring: number) => MessageParam;

/** Where a part keeps that ring. */
export function ringField(ring: number): FieldPath {
  return ring === 0 ? ['outline'] : ['holes', ring - 1];
}

function ringName(ring: number): string {
  return ring === 0 ? 'outline' : `holes[${ring - 1}]`;
}

/** The same ring without segments of no length, such as a last vertex that repeats the first. */
export function withoutRepeats(ring: Ring): Ring {
  return ring.filter(([x, y], i) => {
    const next = ring[(i + 1) % ring.length];
    return Math.hypot(next[0] - x, next[1] - y) > 2 * TOUCH_TOLERANCE;
  });
}

function vertexProblem(rings: Ring[], nameOf: RingNamer): Message | undefined {
  for (const [i, ring] of rings.entries()) {
    const far = ring.find(([x, y, bulge = 0]) => Math.max(Math.abs(x), Math.abs(y), Math.abs(bulge)) > MAX_COORDINATE);
    if (far) return msg('field.shape.outOfRange', { ring: nameOf(i), vertex: `[${far.join(', ')}]` });
    if (ring.length <= 2 && !ring.some(([, , bulge]) => bulge)) {
      return msg('field.shape.tooFewVertices', { ring: nameOf(i) });
    }
  }
  return undefined;
}

function sizeProblem({ box }: Region, nameOf: RingNamer): Message | undefined {
  const size = [box.maxX - box.minX, box.maxY - box.minY] as const;
  const longer = Math.max(...size);
  if (longer >= MIN_PART_SIZE && longer <= MAX_PART_SIZE) return undefined;
  return msg('field.shape.size', { ring: nameOf(0), size, min: MIN_PART_SIZE, max: MAX_PART_SIZE });
}

function contactProblem(regions: Region[], nameOf: RingNamer): Message | undefined {
  for (const { rings, at } of contacts(regions.map(({ segments }) => segments))) {
    const [other, own] = rings;
    const ring = nameOf(own);
    if (other === own) return msg('field.shape.crossesItself', { ring, at });
    if (other === 0) return msg('field.shape.crossesOutline', { ring, at });
    return msg('field.shape.crossesHole', { ring, other: ringName(other), at });
  }
  return undefined;
}

/** No rings may meet, so one point tells on which side a whole hole lies. */
function holeProblem([outline, ...holes]: Region[], nameOf: RingNamer): Message | undefined {
  const holesNear = boxFinder(holes.map(({ box }) => box));
  for (const [i, hole] of holes.entries()) {
    const at = hole.segments[0].from;
    const around = holesNear(boxOfPoints([at])).find((j) => j !== i && holes[j].contains(at));
    if (around !== undefined) {
      return msg('field.shape.insideHole', { ring: nameOf(i + 1), other: ringName(around + 1), at });
    }
    if (!outline.contains(at)) return msg('field.shape.outsideOutline', { ring: nameOf(i + 1), at });
  }
  return undefined;
}

function areaProblem(shape: Shape, nameOf: RingNamer): Message | undefined {
  const rings = [shape.outline, ...shape.holes];
  const empty = rings.findIndex((ring) => Math.abs(signedArea(ring)) < MIN_RING_AREA);
  if (empty < 0 && netArea(shape) >= MIN_RING_AREA) return undefined;
  const ring = Math.max(empty, 0);
  const [x, y] = rings[ring][0];
  return msg('field.shape.noArea', { ring: nameOf(ring), at: [x, y] });
}

/** Why a shape, already `withoutRepeats`, cannot be cut; nothing if it can. */
export function shapeProblem(shape: Shape, nameOf: RingNamer = ringName): Message | undefined {
  const rings = [shape.outline, ...shape.holes];
  const badVertex = vertexProblem(rings, nameOf);
  if (badVertex) return badVertex;
  const regions = rings.map((ring) => new Region(ringSegments(ring)));
  return (
    sizeProblem(regions[0], nameOf) ??
    contactProblem(regions, nameOf) ??
    holeProblem(regions, nameOf) ??
    areaProblem(shape, nameOf)
  );
}
