import type { Segment } from '../../geometry/segment';

/**
 * A node of a tree over contours: all that is below it lies within `radius` of the chord from a to b.
 * Unlike a box, a capsule stays tight when the part is turned, and hugs a smooth curve ever closer.
 * Over an open stretch of a ring, a and b are that stretch's ends; over whole rings they are one point.
 */
export interface Capsule {
  ax: number;
  ay: number;
  bx: number;
  by: number;
  radius: number;
  /** For choosing which of two capsules to open. */
  size: number;
  /** A leaf has a segment, any other node two children. */
  segment: Segment | undefined;
  left: Capsule | undefined;
  right: Capsule | undefined;
}

/** The squared distance from (x, y) to the chord from a to b. */
export function chordDistance2(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const along = (x - ax) * dx + (y - ay) * dy;
  const t = along > 0 ? Math.min(1, along / (dx * dx + dy * dy)) : 0;
  const ex = x - ax - t * dx;
  const ey = y - ay - t * dy;
  return ex * ex + ey * ey;
}

/** Whether the capsule comes within `reach` of the chord from c to d. */
export function nearChord(node: Capsule, cx: number, cy: number, dx: number, dy: number, reach: number): boolean {
  const { ax, ay, bx, by } = node;
  const limit = (node.radius + reach) ** 2;
  const crossing =
    ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * ((bx - ax) * (dy - ay) - (by - ay) * (dx - ax)) < 0 &&
    ((dx - cx) * (ay - cy) - (dy - cy) * (ax - cx)) * ((dx - cx) * (by - cy) - (dy - cy) * (bx - cx)) < 0;
  return (
    crossing ||
    chordDistance2(cx, cy, ax, ay, bx, by) <= limit ||
    chordDistance2(dx, dy, ax, ay, bx, by) <= limit ||
    chordDistance2(ax, ay, cx, cy, dx, dy) <= limit ||
    chordDistance2(bx, by, cx, cy, dx, dy) <= limit
  );
}

/** Covers rounding, so that what lies on a capsule's surface counts as inside. */
const RADIUS_ROUNDING = 1e-8;

function capsule(ax: number, ay: number, bx: number, by: number, radius: number): Capsule {
  const size = Math.sqrt((bx - ax) ** 2 + (by - ay) ** 2) + 2 * radius;
  return {
    ax,
    ay,
    bx,
    by,
    radius: radius + RADIUS_ROUNDING,
    size,
    segment: undefined,
    left: undefined,
    right: undefined,
  };
}

function leaf(segment: Segment): Capsule {
  const [[ax, ay], [bx, by]] = [segment.from, segment.to];
  const node = capsule(ax, ay, bx, by, (Math.abs(segment.bulge) * Math.hypot(bx - ax, by - ay)) / 2);
  node.segment = segment;
  return node;
}

function reachFrom(node: Capsule, ax: number, ay: number, bx: number, by: number): number {
  const ends = Math.max(
    chordDistance2(node.ax, node.ay, ax, ay, bx, by),
    chordDistance2(node.bx, node.by, ax, ay, bx, by),
  );
  return Math.sqrt(ends) + node.radius;
}

function stretchTree(leaves: Capsule[], from: number, to: number): Capsule {
  if (to - from === 1) return leaves[from];
  const { ax, ay } = leaves[from];
  const { bx, by } = leaves[to - 1];
  let radius = 0;
  for (let i = from; i < to; i++) radius = Math.max(radius, reachFrom(leaves[i], ax, ay, bx, by));
  const node = capsule(ax, ay, bx, by, radius);
  node.left = stretchTree(leaves, from, (from + to) >> 1);
  node.right = stretchTree(leaves, (from + to) >> 1, to);
  return node;
}

/** The segments must follow each other round a ring, and no arc may exceed a half circle. */
export function ringTree(segments: Segment[]): Capsule {
  return stretchTree(segments.map(leaf), 0, segments.length);
}

/** Joins the trees of one or more whole rings, near ones first. */
export function joinTrees(trees: Capsule[]): Capsule {
  if (trees.length === 1) return trees[0];
  const span = (axis: 'ax' | 'ay'): [number, number] =>
    trees.reduce(([lo, hi], tree) => [Math.min(lo, tree[axis]), Math.max(hi, tree[axis])], [Infinity, -Infinity]);
  const [[minX, maxX], [minY, maxY]] = [span('ax'), span('ay')];
  const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
  const radius = trees.reduce((max, tree) => Math.max(max, reachFrom(tree, x, y, x, y)), 0);
  const axis = maxX - minX > maxY - minY ? 'ax' : 'ay';
  const sorted = [...trees].sort((a, b) => a[axis] - b[axis]);
  const node = capsule(x, y, x, y, radius);
  node.left = joinTrees(sorted.slice(0, sorted.length >> 1));
  node.right = joinTrees(sorted.slice(sorted.length >> 1));
  return node;
}

/** One tree for a whole outline and the holes inside it, with the outline on the left. */
export function branch(outline: Capsule, holes: Capsule): Capsule {
  const node = capsule(outline.ax, outline.ay, outline.ax, outline.ay, outline.radius);
  node.left = outline;
  node.right = holes;
  return node;
}
