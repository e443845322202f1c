import { TAU } from '../../geometry/segment';
import type { Point } from '../../geometry/types';
import type { Piece } from '../pattern/pattern';
import type { Turn } from '../../geometry/polygon';
import { nearestAllowed, randomTurn } from '../problem/poses';
import type { Random } from '../random';
import { TUNING } from '../tuning';
import type { Draft } from '../pattern/candidate';
import type { Press } from './compactor';

const SITES = 3;
const SLIDES = 6;

export interface Void {
  at: Point;
  room: number;
}

function locateAll(press: Press, draft: Draft): void {
  press.load(draft);
  for (let i = 0; i < draft.pieces.length; i++) press.kernel.locate(i);
}

/** The roomiest of some random points, moved a little towards more room. The draft must be located. */
function sampleVoid({ kernel, problem }: Press, draft: Draft, samples: number, random: Random): Void {
  const { width } = problem.strips[draft.strip];
  let [x, y, room] = [0, 0, -Infinity];
  for (let k = 0; k < samples + 6; k++) {
    const near = k >= samples;
    const tryX = near ? x + 0.6 * room * random.normal() : random.next() * draft.pitch;
    const tryY = near ? y + 0.6 * room * random.normal() : random.next() * width;
    const own = kernel.clearance(tryX, tryY, room);
    if (own > room) [x, y, room] = [tryX, tryY, own];
  }
  return { at: [x, y], room };
}

function voidSamples({ pieces }: Draft): number {
  return TUNING.voidSamples + pieces.length;
}

export function findVoid(press: Press, draft: Draft, random: Random): Void {
  locateAll(press, draft);
  return sampleVoid(press, draft, 3 * voidSamples(draft), random);
}

/** Good poses tend to repeat, or to lay an edge along the coil. */
export function likelyTurn(press: Press, { pieces }: Draft, part: number, random: Random): Turn {
  const { turns, edgeAngles } = press.problem.blanks[part];
  const turn = randomTurn(turns, random);
  if (turns.angles && turns.tolerance === 0) return turn;
  const model = pieces.length > 0 ? random.pick(pieces) : undefined;
  if (model?.part === part && random.chance(0.4)) {
    return { angle: nearestAllowed(turns, model.angle + Math.PI * random.below(2)), mirror: model.mirror };
  }
  if (edgeAngles.length > 0 && random.chance(0.25)) {
    turn.angle = nearestAllowed(turns, (turn.mirror ? -1 : 1) * random.pick(edgeAngles) + Math.PI * random.below(2));
  }
  return turn;
}

function isAlike(a: Piece, b: Piece, reach: number, pitch: number): boolean {
  const alike = a.part === b.part && a.mirror === b.mirror && Math.cos(a.angle - b.angle) > 0.9;
  return alike && Math.hypot((pitch / TAU) * Math.sin((TAU * (a.x - b.x)) / pitch), a.y - b.y) < reach;
}

export interface Wish {
  /** Put the piece about here, and not in whichever void suits it. */
  near?: Point;
  /** Do not put it back like this. */
  unlike?: Piece;
}

/** The draft with one more piece, at the least overlapped of some sampled places. */
export function insert(press: Press, draft: Draft, part: number, random: Random, { near, unlike }: Wish = {}): Draft {
  const { kernel } = press;
  const { poles } = press.body(part);
  const { radius } = press.problem.blanks[part];
  const last = draft.pieces.length;
  locateAll(press, draft);
  const sites: Point[] = [];
  while (sites.length < SITES) sites.push(near ?? sampleVoid(press, draft, voidSamples(draft), random).at);
  kernel.setCount(last + 1);

  let best: Piece | undefined;
  let least = Infinity;
  for (const [siteX, siteY] of sites) {
    let choice: Piece | undefined;
    let lowest = Infinity;
    for (let k = 0; k < TUNING.poseSamples || !choice; k++) {
      const { angle, mirror } = likelyTurn(press, draft, part, random);
      // A void takes one of the part's poles; a place that was a piece's centre takes its centre.
      const [poleX, poleY] = near
        ? [0.15 * radius * random.normal(), 0.15 * radius * random.normal()]
        : random.pick(poles);
      const [cos, sin, handX] = [Math.cos(angle), Math.sin(angle), mirror ? -poleX : poleX];
      const piece = { part, x: siteX - handX * cos + poleY * sin, y: siteY - handX * sin - poleY * cos, angle, mirror };
      if (unlike && k < TUNING.poseSamples && isAlike(piece, unlike, radius, draft.pitch)) continue;
      press.put(last, piece);
      const energy = kernel.measurePiece(last, lowest);
      if (energy < lowest || !choice) [choice, lowest] = [piece, energy];
    }
    press.put(last, choice);
    const energy = kernel.relaxPiece(last, SLIDES);
    if (energy < least || !best) [best, least] = [press.take(last, choice), energy];
  }
  return { strip: draft.strip, repeat: draft.repeat, pitch: draft.pitch, pieces: [...draft.pieces, best as Piece] };
}
