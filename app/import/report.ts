import type { Point } from '../geometry/types';
import { verbatim } from '../messages/message';
import { coordinates } from '../model/wording';
import { MAX_COMPARISONS } from './limits';
import type { DrawingFault, DrawingUnits, DrawingWarning, Repair } from './types';

/** Ends the reading of a drawing. `readDrawing` turns it into the drawing's fault. */
export class Refusal extends Error {
  constructor(
    readonly code: DrawingFault['code'],
    message: string,
    readonly at: Point[] = [],
  ) {
    super(message);
  }
}

/** What the steps of one import have to tell the user. */
export class Report {
  readonly repairs: Repair[] = [];
  readonly warnings: DrawingWarning[] = [];
  units: DrawingUnits = { used: 'mm', scale: 1 };
  private allowance = MAX_COMPARISONS.base;

  /** A position in the drawing's own units, which is what the user's CAD program shows. */
  place([x, y]: Point): string {
    const { scale, used } = this.units;
    return scale === 1 ? coordinates([x, y]) : `${coordinates([x / scale, y / scale])} ${used}`;
  }

  warn(code: DrawingWarning['code'], message: string, at: Point[] = []): void {
    this.warnings.push({ code, message: verbatim(message), at });
  }

  repair(kind: Repair['kind'], at: Point, size: number): void {
    this.repairs.push({ kind, at, size });
  }

  /** Each line or arc of the drawing earns its share of work. */
  allow(pieces: number): void {
    this.allowance += MAX_COMPARISONS.perPiece * pieces;
  }

  /** Counts work that grows with the square of the lines in one spot, so that no drawing takes for ever. */
  readonly spend = (comparisons: number): void => {
    this.allowance -= comparisons;
    if (this.allowance >= 0) return;
    throw new Refusal('limit', 'too many lines lie over one another. Remove exploded hatching and stacked copies.');
  };
}
