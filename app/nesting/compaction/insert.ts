// Puts pieces into a candidate where they overlap least. Compaction then removes the overlap that is left.
import { sortedBy } from '../../common/lists';
import { TAU } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import { withPieces, type Candidate } from '../pattern/candidate';
import type { Piece } from '../pattern/pattern';
import type { NestItem } from '../problem/item';
import { hasFixedAngles, nearestAllowed, randomPose, type RadianPose } from '../problem/poses';
import type { Random } from '../random';
import { INSERTION } from '../tuning/moves';
import type { Compactor } from './compactor';

/** A free spot between the pieces or in a hole. */
export interface Void {
  at: Point;
  /** The distance to the nearest piece or edge. */
  clearance: number;
}

export interface InsertOptions {
  /** Put the piece's centre about here, and not in a void. */
  near?: Point;
  /** Avoid this place and pose. */
  unlike?: Piece;
}

function loadAndLocate(compactor: Compactor, candidate: Candidate): void {
  compactor.load(candidate);
  for (let i = 0; i < candidate.pieces.length; i++) compactor.kernel.locate(i);
}

/** The clearest of some random points, moved a little towards more clearance. The candidate must be located. */
function sampleVoid({ kernel, problem }: Compactor, candidate: Candidate, samples: number, random: Random): Void {
  const { width } = problem.strips[candidate.strip];
  const { refineSamples, refineSpread } = INSERTION;
  let [x, y, clearance] = [0, 0, -Infinity];
  for (let k = 0; k < samples + refineSamples; k++) {
    const refining = k >= samples;
    const tryX = refining ? x + refineSpread * clearance * random.normal() : random.next() * candidate.pitch;
    const tryY = refining ? y + refineSpread * clearance * random.normal() : random.next() * width;
    const found = kernel.clearance(tryX, tryY, clearance);
    if (found > clearance) [x, y, clearance] = [tryX, tryY, found];
  }
  return { at: [x, y], clearance };
}

function voidSamples({ pieces }: Candidate): number {
  return INSERTION.voidSamples + pieces.length;
}

/** One of the largest voids. */
export function findVoid(compactor: Compactor, candidate: Candidate, random: Random): Void {
  loadAndLocate(compactor, candidate);
  return sampleVoid(compactor, candidate, INSERTION.largestVoidFactor * voidSamples(candidate), random);
}

/**
 * A random allowed pose. Good poses tend to repeat, or to lay an edge along the coil, so those are drawn more often.
 */
export function samplePose({ poses, edgeAngles }: NestItem, part: number, pieces: Piece[], random: Random): RadianPose {
  const pose = randomPose(poses, random);
  if (hasFixedAngles(poses)) return pose;
  const other = pieces.length > 0 ? random.pick(pieces) : undefined;
  if (other?.part === part && random.chance(INSERTION.copyAngleChance)) {
    return { angle: nearestAllowed(poses, other.angle + Math.PI * random.below(2)), mirror: other.mirror };
  }
  if (edgeAngles.length > 0 && random.chance(INSERTION.alignEdgeChance)) {
    pose.angle = nearestAllowed(poses, (pose.mirror ? -1 : 1) * random.pick(edgeAngles) + Math.PI * random.below(2));
  }
  return pose;
}

/** Whether two pieces have about the same pose and lie within `reach` of each other. */
function isAlike(a: Piece, b: Piece, reach: number, pitch: number): boolean {
  const samePose = a.part === b.part && a.mirror === b.mirror && Math.cos(a.angle - b.angle) > INSERTION.samePoseCosine;
  // The sine is a distance along the coil that repeats with the pitch.
  return samePose && Math.hypot((pitch / TAU) * Math.sin((TAU * (a.x - b.x)) / pitch), a.y - b.y) < reach;
}

/** The candidate with one more piece, at the least overlapped of some sampled places and poses. */
export function insert(
  compactor: Compactor,
  candidate: Candidate,
  part: number,
  random: Random,
  { near, unlike }: InsertOptions = {},
): Candidate {
  const { kernel } = compactor;
  const { poles } = compactor.body(part);
  const item = compactor.problem.items[part];
  const spread = INSERTION.nearSpread * item.radius;
  const index = candidate.pieces.length;
  loadAndLocate(compactor, candidate);
  const sites: Point[] = [];
  while (sites.length < INSERTION.sites) {
    sites.push(near ?? sampleVoid(compactor, candidate, voidSamples(candidate), random).at);
  }
  kernel.setCount(index + 1);

  let best: Piece | undefined;
  let bestEnergy = Infinity;
  for (const [siteX, siteY] of sites) {
    let sample: Piece | undefined;
    let sampleEnergy = Infinity;
    for (let k = 0; k < INSERTION.poseSamples || !sample; k++) {
      const { angle, mirror } = samplePose(item, part, candidate.pieces, random);
      // The point of the part that goes on the site: a pole for a void, or about its centre for a given place.
      const [anchorX, anchorY] = near ? [spread * random.normal(), spread * random.normal()] : random.pick(poles);
      const [cos, sin, handX] = [Math.cos(angle), Math.sin(angle), mirror ? -anchorX : anchorX];
      const x = siteX - handX * cos + anchorY * sin;
      const y = siteY - handX * sin - anchorY * cos;
      const piece = { part, x, y, angle, mirror };
      if (unlike && k < INSERTION.poseSamples && isAlike(piece, unlike, item.radius, candidate.pitch)) continue;
      compactor.setPiece(index, piece);
      const energy = kernel.measurePiece(index, sampleEnergy);
      if (energy < sampleEnergy || !sample) [sample, sampleEnergy] = [piece, energy];
    }
    compactor.setPiece(index, sample);
    const energy = kernel.relaxPiece(index, INSERTION.slides);
    if (energy < bestEnergy || !best) [best, bestEnergy] = [compactor.readPiece(index, sample), energy];
  }
  return withPieces(candidate, [...candidate.pieces, best as Piece]);
}

/** Inserts a piece of each of these parts, roughly the largest first. */
export function insertAll(compactor: Compactor, candidate: Candidate, parts: number[], random: Random): Candidate {
  const { items } = compactor.problem;
  const ordered = sortedBy(parts, (part) => -items[part].area * random.within(INSERTION.orderNoise));
  return ordered.reduce((grown, part) => insert(compactor, grown, part, random), candidate);
}
