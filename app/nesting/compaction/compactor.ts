import { greatest, smallest, wrap } from '../../common/lists';
import { loadBody, type Body } from '../kernel/body';
import { loadKernel, type Kernel } from '../kernel/kernel';
import { MAX_PIECES } from '../limits';
import { copiesOf, SYMMETRIES, type Candidate, type Compacted } from '../pattern/candidate';
import type { Piece } from '../pattern/pattern';
import { nearestListed } from '../problem/poses';
import type { Problem } from '../problem/problem';
import { COMPACTION } from '../tuning/compaction';

/** In the open plane a candidate also repeats across the coil: every `height`, moved along by `shear`. */
export interface PlaneCell {
  height: number;
  shear: number;
}

export interface CompactorMode {
  /** If given, overlap is measured exactly on the polygons' edges, with this much added to the gap. */
  exactGap?: number;
  /** In place of the strip and its edges. */
  plane?: PlaneCell;
}

/**
 * Shortens candidates by pressure along the coil. Contacts act as springs, and the kernel finds the nearest state in
 * which they bear the pressure. It holds one candidate at a time.
 */
export class Compactor {
  readonly kernel: Kernel = loadKernel();
  private readonly bodies: (Body | undefined)[] = [];

  constructor(readonly problem: Problem) {}

  /** The part's model in the kernel, built at first use. */
  body(part: number): Body {
    const { items, strips } = this.problem;
    return (this.bodies[part] ??= loadBody(this.kernel, items[part], {
      min: smallest(strips, ({ gap }) => gap),
      max: greatest(strips, ({ gap }) => gap) + 2 * greatest(items, ({ pad }) => pad),
    }));
  }

  /** Sets the kernel's piece `i`, with the range of angles that it may rotate in. */
  setPiece(i: number, { part, x, y, angle, mirror }: Piece): void {
    const { angles, tolerance } = this.problem.items[part].poses;
    const middle = angles && tolerance > 0 ? nearestListed(angles, angle) : angle;
    const play = angles ? tolerance : Infinity;
    this.kernel.setPiece(i, this.body(part).address, x, y, angle, mirror ? -1 : 1, middle - play, middle + play);
  }

  /** Where the kernel has moved piece `i`. */
  readPiece(i: number, { part, mirror }: Piece): Piece {
    const { kernel } = this;
    return { part, x: kernel.pieceX(i), y: kernel.pieceY(i), angle: kernel.pieceAngle(i), mirror };
  }

  load({ strip, symmetry, pitch, pieces }: Candidate, { exactGap, plane }: CompactorMode = {}): void {
    const { width, gap } = this.problem.strips[strip];
    const exact = exactGap !== undefined;
    this.kernel.setCylinder(plane?.height ?? width, gap + (exactGap ?? 0), pitch, SYMMETRIES.indexOf(symmetry), exact);
    if (plane) this.kernel.usePlane(plane.shear);
    if (pieces.length >= MAX_PIECES) throw new RangeError(`The kernel cannot hold ${pieces.length} pieces.`);
    this.kernel.setCount(pieces.length);
    for (let i = 0; i < pieces.length; i++) this.setPiece(i, pieces[i]);
  }

  /** The loaded candidate as it now lies. */
  read({ strip, symmetry, pieces }: Candidate): Candidate {
    const pitch = this.kernel.pitch();
    const moved = pieces.map((piece, i) => this.readPiece(i, piece));
    if (symmetry !== 'aperiodic') for (const piece of moved) piece.x = wrap(piece.x, pitch);
    return { strip, symmetry, pitch, pieces: moved };
  }

  /** The force along the coil for a pressure per millimetre of width. Images bear half of it. */
  private force({ strip, symmetry }: Candidate, pressure: number): number {
    return (pressure * this.problem.strips[strip].width) / copiesOf(symmetry);
  }

  /** A compacted candidate's `softRatio` at another softness. */
  softRatioOf(candidate: Compacted, softness: number): number {
    this.load(candidate);
    const force = this.force(candidate, softness * COMPACTION.softPressure);
    const tolerance = COMPACTION.softTolerance * candidate.pitch;
    return this.kernel.relax(force, COMPACTION.softRatioSteps, tolerance, Infinity, 0) / candidate.estimatedPitch;
  }

  /**
   * Applies soft pressure, which lets pieces slip past each other, and then firm pressure. It gives up as soon as the
   * estimated pitch is unlikely to come under `maxPitch`. The `softRatio` of a similar candidate lets it tell that in
   * the soft stage. `softness` multiplies the soft pressure.
   */
  compact(candidate: Candidate, maxPitch = Infinity, softRatio = 1, softness = 1): Compacted | undefined {
    const { kernel } = this;
    const { softPressure, firmPressure, softTolerance, firmTolerance, patience } = COMPACTION;
    const steps = COMPACTION.steps + COMPACTION.stepsPerPiece * candidate.pieces.length;
    const maxSoftPitch = maxPitch * Math.min(1, Math.max(COMPACTION.minSoftRatio, softRatio) + COMPACTION.softSlack);
    const [soft, firm] = [this.force(candidate, softness * softPressure), this.force(candidate, firmPressure)];
    this.load(candidate);
    const softPitch = kernel.relax(soft, steps, softTolerance * candidate.pitch, maxSoftPitch, patience);
    if (!(softPitch <= maxSoftPitch)) return undefined;
    kernel.relax(firm, steps, firmTolerance * candidate.pitch, maxPitch, patience);
    // Springs that store energy E under force F lengthen by 2E / F when it is taken off.
    const estimatedPitch = kernel.pitch() + (2 * kernel.energy()) / firm;
    if (!(estimatedPitch <= maxPitch)) return undefined;
    return { ...this.read(candidate), estimatedPitch, softRatio: softPitch / estimatedPitch };
  }
}
