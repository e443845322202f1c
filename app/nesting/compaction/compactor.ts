import { loadBody, type Body } from '../kernel/body';
import { loadKernel, REPEATS, type Kernel } from '../kernel/kernel';
import { greatest, smallest, wrap } from '../../common/lists';
import type { Piece } from '../pattern/pattern';
import type { Problem } from '../problem/problem';
import { nearestListed } from '../problem/poses';
import { TUNING } from '../tuning';
import { copiesOf, type Draft, type Settled } from '../pattern/candidate';

/** As in assembly/cylinder.ts. */
const MOST_PIECES = 1024;

/** A draft that seems to give more than this is jammed, and no guide to others. */
const LEAST_GIVE = 0.9;

export interface Hold {
  /** Measure on the fine polygons, with this much added to the gap. */
  exact?: number;
  /** In place of the strip, the plane: the draft also repeats every `height`, moved along by `shear`. */
  plane?: { height: number; shear: number };
}

/** Holds one draft at a time in the kernel, and presses it together. */
export class Press {
  readonly kernel: Kernel = loadKernel();
  private readonly bodies: (Body | undefined)[] = [];

  constructor(readonly problem: Problem) {}

  body(part: number): Body {
    const { blanks, strips } = this.problem;
    return (this.bodies[part] ??= loadBody(this.kernel, blanks[part], {
      least: smallest(strips, ({ gap }) => gap),
      most: greatest(strips, ({ gap }) => gap) + 2 * greatest(blanks, ({ pad }) => pad),
    }));
  }

  put(i: number, { part, x, y, angle, mirror }: Piece): void {
    const { angles, tolerance } = this.problem.blanks[part].turns;
    const fixed = angles && tolerance === 0;
    const middle = angles && !fixed ? nearestListed(angles, angle) : angle;
    const play = fixed ? 0 : angles ? tolerance : Infinity;
    this.kernel.setPiece(i, this.body(part).address, x, y, angle, mirror ? -1 : 1, middle - play, middle + play);
  }

  load({ strip, repeat, pitch, pieces }: Draft, { exact, plane }: Hold = {}): void {
    const { width, gap } = this.problem.strips[strip];
    this.kernel.setCylinder(
      plane?.height ?? width,
      gap + (exact ?? 0),
      pitch,
      REPEATS.indexOf(repeat),
      exact !== undefined,
    );
    if (plane) this.kernel.openPlane(plane.shear);
    if (pieces.length >= MOST_PIECES) throw new RangeError(`The kernel holds no draft of ${pieces.length} pieces.`);
    this.kernel.setCount(pieces.length);
    for (let i = 0; i < pieces.length; i++) this.put(i, pieces[i]);
  }

  /** Where the kernel has moved piece `i`. */
  take(i: number, { part, mirror }: Piece): Piece {
    const { kernel } = this;
    return { part, x: kernel.pieceX(i), y: kernel.pieceY(i), angle: kernel.pieceAngle(i), mirror };
  }

  /** The loaded draft as it now lies. */
  read({ strip, repeat, pieces }: Draft): Draft {
    const pitch = this.kernel.pitch();
    const taken = pieces.map((piece, i) => this.take(i, piece));
    if (repeat !== 'once') for (const piece of taken) piece.x = wrap(piece.x, pitch);
    return { strip, repeat, pitch, pieces: taken };
  }

  /** The force along the coil for a pressure per millimetre of width; twins bear half of it. */
  force({ strip, repeat }: Draft, pressure: number): number {
    return (pressure * this.problem.strips[strip].width) / copiesOf(repeat);
  }

  /** With contacts that act as springs, the pitch at no pressure follows from the energy stored in them. */
  unloadedPitch(force: number): number {
    return this.kernel.pitch() + (2 * this.kernel.energy()) / force;
  }

  /** What a settled draft's length seems to be under soft pressure, as a share of the true one. */
  giveOf(draft: Settled, softness: number): number {
    this.load(draft);
    const force = this.force(draft, softness * TUNING.softPressure);
    return this.kernel.relax(force, 60, TUNING.softTolerance * draft.pitch, Infinity, 0) / draft.length;
  }

  /**
   * Presses softly, which lets pieces slip past each other, then firmly. Gives up as soon as the length
   * is not likely to come under `goal`, judged by the `give` of a similar draft.
   */
  settle(draft: Draft, goal = Infinity, give = 1, softness = 1): Settled | undefined {
    const { kernel } = this;
    const steps = 100 + 4 * draft.pieces.length;
    const softGoal = goal * Math.min(1, Math.max(LEAST_GIVE, give) + TUNING.softSlack);
    const [soft, firm] = [this.force(draft, softness * TUNING.softPressure), this.force(draft, TUNING.firmPressure)];
    this.load(draft);
    const softLength = kernel.relax(soft, steps, TUNING.softTolerance * draft.pitch, softGoal, TUNING.patience);
    if (!(softLength <= softGoal)) return undefined;
    kernel.relax(firm, steps, TUNING.firmTolerance * draft.pitch, goal, TUNING.patience);
    const length = this.unloadedPitch(firm);
    return length <= goal ? { ...this.read(draft), length, give: softLength / length } : undefined;
  }
}
