// A part as the kernel sees it: a distance field for others to be tested against, and probes to test against others.
// All of it is in the part's own frame, with the origin at its centre.
import { FAR } from './limits';

/** A block of four discs, one in each f32 element. A disc's x, y and radius are therefore 16 bytes apart. */
@unmanaged
export class Discs {
  x: v128;
  y: v128;
  radius: v128;
}

/** A bounding-volume tree of two levels. */
@unmanaged
export class DiscTree {
  /** An array of `Discs`. */
  leaves: usize;
  /** An array of `Discs` too: its disc i encloses block i of the leaves. */
  bounds: usize;
  /** Of leaves. */
  blocks: i32;
  /** Discs added so far. */
  count: i32;
}

/**
 * From (x, y) along the unit vector (ux, uy), with material on its left. A side is +1 where that end is a convex
 * corner, and −1 where it is concave: the sign of the distance for a point that is nearest to that corner.
 */
@unmanaged
export class BodyEdge {
  x: f64;
  y: f64;
  ux: f64;
  uy: f64;
  length: f64;
  startSide: f64;
  endSide: f64;
}

@unmanaged
export class Body {
  /** f32 signed distances, row after row from (left, bottom), `cell` apart. */
  field: usize;
  /** The field's size in cells, along its axes u and v. */
  sizeU: i32;
  sizeV: i32;
  left: f32;
  bottom: f32;
  cell: f32;
  /** 1 / cell. */
  perCell: f64;
  /** How far the field reaches past the part. */
  margin: f32;
  /** An array of `BodyEdge`. */
  edges: usize;
  /** Disc i encloses edge i. */
  edgeDiscs: DiscTree;
  /** The probes for measuring in the field, and for exact measuring. */
  coarse: DiscTree;
  fine: DiscTree;
  /** How far the true contour may stand out of the edges. */
  pad: f64;
  /** Millimetres that a typical contact moves for a radian. */
  arm: f64;
}

export function discsAt(start: usize, block: i32): Discs {
  return changetype<Discs>(start + <usize>block * offsetof<Discs>());
}

export function edgeAt(body: Body, i: i32): BodyEdge {
  return changetype<BodyEdge>(body.edges + <usize>i * offsetof<BodyEdge>());
}

/** Where disc `i` of an array of `Discs` has its x. Its y is at offset 16, and its radius at 32. */
export function discAddress(start: usize, i: i32): usize {
  return start + <usize>(i >> 2) * offsetof<Discs>() + <usize>(i & 3) * 4;
}

/** Unused elements have a radius so negative that they touch nothing. */
function emptyBlocks(blocks: i32): usize {
  const start = heap.alloc(<usize>blocks * offsetof<Discs>());
  for (let i = 0; i < blocks * 4; i++) storeDisc(start, i, 0, 0, -FAR);
  return start;
}

function storeDisc(start: usize, i: i32, x: f32, y: f32, radius: f32): void {
  const at = discAddress(start, i);
  store<f32>(at, x);
  store<f32>(at, y, 16);
  store<f32>(at, radius, 32);
}

/** An empty tree with room for `capacity` discs. */
export function newDiscTree(capacity: i32): DiscTree {
  const tree = changetype<DiscTree>(heap.alloc(offsetof<DiscTree>()));
  tree.count = 0;
  tree.blocks = (capacity + 3) >> 2;
  tree.leaves = emptyBlocks(tree.blocks);
  tree.bounds = emptyBlocks((tree.blocks + 3) >> 2);
  return tree;
}

/** Appends a disc, and refits its block's bound. Bounds are tight only if consecutive discs lie near each other. */
export function addDisc(tree: DiscTree, x: f32, y: f32, radius: f32): void {
  storeDisc(tree.leaves, tree.count++, x, y, radius);
  const first = (tree.count - 1) & ~3;
  let minX = FAR,
    minY = FAR,
    maxX = -FAR,
    maxY = -FAR;
  for (let i = first; i < tree.count; i++) {
    const at = discAddress(tree.leaves, i);
    const r = max(load<f32>(at, 32), 0);
    minX = min(minX, load<f32>(at) - r);
    maxX = max(maxX, load<f32>(at) + r);
    minY = min(minY, load<f32>(at, 16) - r);
    maxY = max(maxY, load<f32>(at, 16) + r);
  }
  const cx = (minX + maxX) / 2,
    cy = (minY + maxY) / 2;
  let reach: f32 = 0;
  for (let i = first; i < tree.count; i++) {
    const at = discAddress(tree.leaves, i);
    reach = max(reach, Mathf.hypot(load<f32>(at) - cx, load<f32>(at, 16) - cy) + load<f32>(at, 32));
  }
  storeDisc(tree.bounds, first >> 2, cx, cy, reach);
}

/** It is ready once `addEdge` has been called `edges` times, then `fillField`, then `setProbes`. */
export function newBody(edges: i32, pad: f64, arm: f64): Body {
  const body = changetype<Body>(heap.alloc(offsetof<Body>()));
  body.edges = heap.alloc(<usize>edges * offsetof<BodyEdge>());
  body.edgeDiscs = newDiscTree(edges);
  body.pad = pad;
  body.arm = arm;
  return body;
}

/** The edge must have a length, and the edges together must form closed rings. */
export function addEdge(body: Body, x: f64, y: f64, toX: f64, toY: f64, startSide: f64, endSide: f64): void {
  const edge = edgeAt(body, body.edgeDiscs.count);
  edge.x = x;
  edge.y = y;
  edge.length = Math.hypot(toX - x, toY - y);
  edge.ux = (toX - x) / edge.length;
  edge.uy = (toY - y) / edge.length;
  edge.startSide = startSide;
  edge.endSide = endSide;
  addDisc(body.edgeDiscs, <f32>((x + toX) / 2), <f32>((y + toY) / 2), <f32>(edge.length / 2));
}

export function setProbes(body: Body, coarse: DiscTree, fine: DiscTree): void {
  body.coarse = coarse;
  body.fine = fine;
}
