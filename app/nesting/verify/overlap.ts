import { pointAt, tangentAt, type Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { buries, encloses } from './shape-tree';
import type { Capsule } from './capsule';
import { uncovered } from './cover';
import { invert, movePoint, moveSegment, type Motion } from './motion';
import { forNearSegments } from './near';
import { TOLERANCE } from './tolerance';

/** Far enough behind an edge to be well inside another part that shares that edge from the same side. */
const INSET = 3 * TOLERANCE;

/** For each segment of one part, the segments of the other that it may touch. */
type Contacts = Map<Segment, Segment[]>;

function note(contacts: Contacts, segment: Segment, other: Segment): void {
  const known = contacts.get(segment);
  if (known) known.push(other);
  else contacts.set(segment, [other]);
}

function firstVertex(tree: Capsule): Point {
  return tree.segment ? tree.segment.from : firstVertex(tree.left!);
}

/**
 * A point of `guest` that is over `depth` inside `host`, in the host's frame. Between two places where the
 * guest's contour comes within `depth` of the host's, it is all inside or all outside, so one probe decides.
 */
function intrusion(host: Capsule, guest: Capsule, m: Motion, contacts: Contacts, depth: number): Point | undefined {
  for (const [own, others] of contacts) {
    const segment = moveSegment(m, own);
    for (const [from, to] of uncovered(segment, others, depth)) {
      const probe = pointAt(segment, (from + to) / 2);
      if (buries(host, probe, depth)) return probe;
    }
    // Two contours can coincide with the material of both on the same side.
    const [[x, y], [tx, ty]] = [pointAt(own, 0.5), tangentAt(own, 0.5)];
    const behind: Point = [x - INSET * ty, y + INSET * tx];
    const probe = movePoint(m, behind);
    if (buries(host, probe, depth) && encloses(guest, behind)) return probe;
  }
  return buriedVertex(host, guest, m, depth);
}

function buriedVertex(host: Capsule, guest: Capsule, m: Motion, depth: number): Point | undefined {
  const vertex = movePoint(m, firstVertex(guest));
  return buries(host, vertex, depth) ? vertex : undefined;
}

/** A point, in the frame of `a`, of one part that lies over `depth` inside the other. `m` moves `b` to that frame. */
export function findOverlap(a: Capsule, b: Capsule, m: Motion, depth: number): Point | undefined {
  const [ofA, ofB]: Contacts[] = [new Map(), new Map()];
  forNearSegments(a, b, m, depth, (p, q) => {
    note(ofA, p, q);
    note(ofB, q, p);
    return depth;
  });
  const inA = intrusion(a, b, m, ofB, depth);
  if (inA) return inA;
  const inB = intrusion(b, a, invert(m), ofA, depth);
  return inB && movePoint(m, inB);
}

/** As `findOverlap`, and quicker, for parts whose contours are known not to meet. */
export function findContainment(a: Capsule, b: Capsule, m: Motion): Point | undefined {
  const inA = buriedVertex(a, b, m, 0);
  if (inA) return inA;
  const inB = buriedVertex(b, a, invert(m), 0);
  return inB && movePoint(m, inB);
}
