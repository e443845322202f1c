import Flatbush from 'flatbush';
import type { Box, Point } from '../../geometry/types';
import { msg } from '../../messages/message';
import type { Run } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { violation, nameOf } from './violations';
import { compose, invert, movePoint, type RigidMotion } from './motion';
import { closestApproach } from './near';
import { findContainment, findOverlap } from './overlap';
import type { VerifiedPlacement } from './placed';
import { DISTANCE_TOLERANCE } from './tolerance';

/** Parts that lie in a heap give a violation for every pair, so the list stops here. */
const MAX_VIOLATIONS = 200;
/** Pairs whose relative positions differ by less than this are checked as one. */
const ROUNDING = 1e-6;

/** How two parts relate, unless they lie side by side with the gap kept. `at` is in the first part's frame. */
type PairRelation =
  | { kind: 'overlap'; at: Point }
  | { kind: 'gap'; at: Point; distance: number }
  | { kind: 'second-in-hole' | 'first-in-hole'; at: Point };

/** Placement `j`, cut `later` cycles after placement `i`. */
interface PlacementPair {
  i: number;
  j: number;
  later: number;
}

/** Whether `inner`, moved along the strip by `shift`, lies within `outer`. */
function boxWithin(outer: Box, inner: Box, shift: number): boolean {
  return (
    inner.minX + shift >= outer.minX - DISTANCE_TOLERANCE &&
    inner.maxX + shift <= outer.maxX + DISTANCE_TOLERANCE &&
    inner.minY >= outer.minY - DISTANCE_TOLERANCE &&
    inner.maxY <= outer.maxY + DISTANCE_TOLERANCE
  );
}

function spacingConflict(
  a: VerifiedPlacement,
  b: VerifiedPlacement,
  m: RigidMotion,
  gap: number,
): PairRelation | undefined {
  const [p, q] = [a.shape.tree, b.shape.tree];
  const least = gap - DISTANCE_TOLERANCE;
  if (least <= ROUNDING) {
    const at = findOverlap(p, q, m, Math.max(-least, ROUNDING));
    return at && { kind: 'overlap', at };
  }
  const approach = closestApproach(p, q, m, least);
  const at = approach ? findOverlap(p, q, m, DISTANCE_TOLERANCE) : findContainment(p, q, m);
  return at ? { kind: 'overlap', at } : approach && { kind: 'gap', ...approach };
}

function relationOf(a: VerifiedPlacement, b: VerifiedPlacement, shift: number, gap: number): PairRelation | undefined {
  const m = compose(invert(a.motion), { ...b.motion, x: b.motion.x + shift });
  const conflict = spacingConflict(a, b, m, gap);
  if (conflict) return conflict;
  const second = a.part.holes.length > 0 && boxWithin(a.box, b.box, shift);
  if (!second && !(b.part.holes.length > 0 && boxWithin(b.box, a.box, -shift))) return undefined;
  // Parts that are clear of each other, but would overlap without their holes, lie one in a hole of the other.
  const at = findOverlap(a.shape.outline, b.shape.outline, m, DISTANCE_TOLERANCE);
  return at && { kind: second ? 'second-in-hole' : 'first-in-hole', at };
}

/**
 * Every pair on the endless strip whose boxes come within `reach`, once. Boxes are indexed modulo the feed, and each
 * round looks one feed further on, so that one index serves the cycle and all its seams.
 */
function* nearPairs(placed: VerifiedPlacement[], feed: number, reach: number): Generator<PlacementPair> {
  const feeds = placed.map(({ box }) => Math.floor(box.minX / feed));
  const index = new Flatbush(placed.length);
  placed.forEach(({ box }, i) => index.add(box.minX - feeds[i] * feed, box.minY, box.maxX - feeds[i] * feed, box.maxY));
  index.finish();
  for (let round = 0; ; round++) {
    let reached = false;
    for (let i = 0; i < placed.length; i++) {
      const { minX, minY, maxX, maxY } = placed[i].box;
      const shift = (feeds[i] + round) * feed;
      if (maxX - shift + reach < index.minX) continue;
      reached = true;
      for (const j of index.search(minX - shift - reach, minY - reach, maxX - shift + reach, maxY + reach)) {
        if (round === 0 && j <= i) continue;
        const later = feeds[i] + round - feeds[j];
        yield later < 0 || (later === 0 && j < i) ? { i: j, j: i, later: Math.abs(later) } : { i, j, later };
      }
    }
    if (!reached) return;
  }
}

function violationOf(
  run: Run,
  placed: VerifiedPlacement[],
  { i, j, later }: PlacementPair,
  relation: PairRelation,
  gap: number,
): Violation | undefined {
  const first = nameOf(run, i);
  const second = nameOf(run, j, later);
  const where = [i === j ? [i] : [i, j], movePoint(placed[i].motion, relation.at)] as [number[], Point];
  if (relation.kind === 'overlap')
    return violation('overlap', msg('violation.spacing.overlap', { first, second }), ...where);
  if (relation.kind === 'gap') {
    const message = msg('violation.spacing.gap', { first, second, distance: relation.distance, gap });
    return violation('gap', message, ...where);
  }
  const secondInside = relation.kind === 'second-in-hole';
  const names = secondInside ? { inner: second, outer: first } : { inner: first, outer: second };
  if (!placed[secondInside ? i : j].part.useHoles)
    return violation('hole', msg('violation.spacing.holeForbidden', names), ...where);
  if (secondInside && later > 0) return violation('hole', msg('violation.spacing.holeLoose', names), ...where);
  return undefined;
}

/** Gaps, overlaps and the use of holes, within a cycle and across the seams to all cycles that reach it. */
export function checkSpacing(run: Run, placed: VerifiedPlacement[], gap: number): Violation[] {
  const violations: Violation[] = [];
  // A repeating layout has few relative positions, however many parts it has.
  const relations = new Map<string, PairRelation | undefined>();
  for (const pair of nearPairs(placed, run.feed, gap)) {
    const [a, b, shift] = [placed[pair.i], placed[pair.j], pair.later * run.feed];
    const dx = Math.round((b.motion.x + shift - a.motion.x) / ROUNDING);
    const key = `${a.pose} ${b.pose} ${dx} ${Math.round((b.motion.y - a.motion.y) / ROUNDING)}`;
    if (!relations.has(key)) relations.set(key, relationOf(a, b, shift, gap));
    const relation = relations.get(key);
    const found = relation && violationOf(run, placed, pair, relation, gap);
    if (found && violations.push(found) === MAX_VIOLATIONS) break;
  }
  return violations;
}
