import Flatbush from 'flatbush';
import { distance, type Segment } from './segment';
import { totalLength } from './segment-list';
import { vertex } from './transform';
import type { Point, Ring } from './types';

/** What is left of a segment's or a corner's offset. */
export interface OffsetPiece {
  segment: Segment;
  corner: boolean;
}

/** Trimmed pieces overshoot their crossing by far less than this. No move of the result is shorter. */
const MIN_MOVE_LENGTH = 0.004;
/** How far a mitre may stand off the corner arc that it replaces, or a chord off its tiny arc. */
const MITRE_TOLERANCE = 0.002;
/** Only an arc shorter than this is replaced by its chord. */
const MAX_STRAIGHTENED_CHORD = 0.05;
/** Lines that end further than this from a corner's arc have been trimmed. */
const TANGENT_GAP = 1e-9;

/** Joins pieces, which are in the order of their ring, into closed loops. */
export function joinPieces(pieces: OffsetPiece[]): Ring[] {
  const chains = chainsOf(pieces).filter(
    (chain) => totalLength(chain.map(({ segment }) => segment)) > MIN_MOVE_LENGTH / 2,
  );
  if (chains.length === 0) return [];
  const starts = new Flatbush(chains.length);
  for (const [{ segment }] of chains) starts.add(...segment.from);
  starts.finish();

  const entered = new Set<number>();
  const loops: Ring[] = [];
  chains.forEach((_, first) => {
    const loop: OffsetPiece[][] = [];
    for (let next = first; !entered.has(next);) {
      entered.add(next);
      loop.push(chains[next]);
      const [x, y] = chains[next].at(-1)!.segment.to;
      [next] = starts.neighbors(x, y, 1, Infinity, (i) => i === first || !entered.has(i));
    }
    const ring = ringOf(mitred(loop.flat()));
    if (ring.length >= 2) loops.push(ring);
  });
  return loops;
}

/** A chain ends where the ring runs through a neck or a fold, and the offset goes on elsewhere. */
function chainsOf(pieces: OffsetPiece[]): OffsetPiece[][] {
  const follows = (a: OffsetPiece, b: OffsetPiece): boolean => distance(a.segment.to, b.segment.from) < MIN_MOVE_LENGTH;
  const chains: OffsetPiece[][] = [];
  pieces.forEach((piece, i) => {
    if (i > 0 && follows(pieces[i - 1], piece)) chains.at(-1)!.push(piece);
    else chains.push([piece]);
  });
  if (chains.length > 1 && follows(pieces.at(-1)!, pieces[0])) chains[0] = [...chains.pop()!, ...chains[0]];
  return chains;
}

/** Lets two lines meet where the corner between them is slight, which halves the moves of a dense polyline. */
function mitred(loop: OffsetPiece[]): Segment[] {
  const mitres = loop.map(({ segment, corner }, i) =>
    corner ? mitre(loop.at(i - 1)!.segment, segment, loop[(i + 1) % loop.length].segment) : undefined,
  );
  return loop.flatMap(({ segment }, i) => (mitres[i] ? [] : { ...segment, from: mitres.at(i - 1) ?? segment.from }));
}

function mitre(before: Segment, { from, to, arc }: Segment, after: Segment): Point | undefined {
  if (!arc || before.arc || after.arc) return undefined;
  // Lines that were trimmed at this corner are not tangent to its arc.
  if (distance(before.to, from) + distance(to, after.from) > TANGENT_GAP) return undefined;
  const cosine = Math.cos(arc.sweep / 2);
  if (arc.radius * (1 - cosine) > MITRE_TOLERANCE * cosine) return undefined;
  const beyond = (k: 0 | 1): number => arc.centre[k] + ((from[k] + to[k]) / 2 - arc.centre[k]) / cosine ** 2;
  return [beyond(0), beyond(1)];
}

/** A vertex at the start of each segment, without moves that a controller would round to nothing. */
function ringOf(segments: Segment[]): Ring {
  const ring: Ring = [];
  let last: Point | undefined;
  for (const { from, to, bulge } of segments) {
    const chord = distance(from, to);
    const kept = chord < MAX_STRAIGHTENED_CHORD && (Math.abs(bulge) * chord) / 2 < MITRE_TOLERANCE ? 0 : bulge;
    if (last && distance(last, from) < MIN_MOVE_LENGTH) ring.pop();
    else last = from;
    ring.push(vertex(last[0], last[1], kept));
  }
  if (last && ring.length > 1 && distance(last, segments[0].from) < MIN_MOVE_LENGTH) ring.pop();
  return ring;
}
