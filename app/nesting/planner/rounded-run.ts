import { FIT } from '../pattern/make-pattern';
import { greatest, leastBy } from '../../common/lists';
import type { LaidPiece } from '../pattern/pattern';
import type { Unrolled } from '../pattern/seam';
import type { Column } from './column';

/** A run in whole cycles. Slot s of a cycle is piece s mod n, in pitch ⌊s / n⌋. */
export class Cycles {
  /** One pitch, starting at x = 0. */
  pieces: LaidPiece[];
  /** Pitches in a cycle. */
  readonly pitches: number;
  cycles: number;
  /** The slots that the last cycle cuts, by rising far end. */
  last: number[];

  /** `total` pitches in all. */
  constructor(
    readonly column: Column,
    start: Unrolled,
    total: number,
    maxFeed: number,
  ) {
    const { pitch } = column.pattern;
    const inWindow = 1 + Math.floor((column.strip.span + FIT - start.span) / pitch);
    const most = Math.min(inWindow, column.mostPitches);
    this.pieces = start.pieces;
    this.pitches = total <= most ? total : Math.max(1, Math.min(most, Math.floor((maxFeed + 1e-9) / pitch)));
    this.cycles = Math.ceil(total / this.pitches);
    this.last = this.slots(total - (this.cycles - 1) * this.pitches);
  }

  get feed(): number {
    return this.pitches * this.column.pattern.pitch;
  }

  pieceAt(slot: number): LaidPiece {
    return this.pieces[slot % this.pieces.length];
  }

  /** How far along the cycle the slot's pitch starts. */
  offsetOf(slot: number): number {
    return Math.floor(slot / this.pieces.length) * this.column.pattern.pitch;
  }

  endOf(slot: number): number {
    return this.offsetOf(slot) + this.pieceAt(slot).right;
  }

  /** The coil consumed. */
  get length(): number {
    const { pitch } = this.column.pattern;
    const lastEnd = this.endOf(this.last[this.last.length - 1]);
    const previousEnd = this.cycles > 1 ? greatest(this.pieces, ({ right }) => right) - pitch : 0;
    return this.column.strip.lead + (this.cycles - 1) * this.feed + Math.max(lastEnd, previousEnd);
  }

  /** How often each piece is cut. */
  cuts(): number[] {
    const cuts = this.pieces.map(() => (this.cycles - 1) * this.pitches);
    for (const slot of this.last) cuts[slot % cuts.length]++;
    return cuts;
  }

  private slots(pitches: number): number[] {
    const ends = Float64Array.from({ length: pitches * this.pieces.length }, (_, slot) => this.endOf(slot));
    return Array.from(ends.keys()).sort((a, b) => ends[a] - ends[b]);
  }

  /** Takes surplus parts off the far end, up to the first that is needed. The run may end up empty. */
  shorten(surplus: number[]): void {
    while (this.cycles > 0) {
      const { part } = this.pieceAt(this.last[this.last.length - 1]);
      if (surplus[part] < 1) return;
      surplus[part]--;
      this.last.pop();
      if (this.last.length === 0 && --this.cycles > 0) this.last = this.slots(this.pitches);
    }
  }

  /** Leaves out the pieces that are surplus in every pitch, and then what else is surplus in the last cycle. */
  thin(surplus: number[]): void {
    const n = this.pieces.length;
    const needed = this.pieceAt(this.last[this.last.length - 1]);
    const cut = this.cuts();
    const places = this.pieces.map(() => -1);
    const kept: LaidPiece[] = [];
    this.pieces.forEach((piece, i) => {
      if (piece !== needed && surplus[piece.part] >= cut[i]) surplus[piece.part] -= cut[i];
      else places[i] = kept.push(piece) - 1;
    });
    const spare = (slot: number, rank: number): boolean =>
      rank > 0 && surplus[this.pieceAt(slot).part] >= 1 && surplus[this.pieceAt(slot).part]-- > 0;
    this.last = this.last
      .filter((slot) => places[slot % n] >= 0)
      .reverse()
      .filter((slot, rank) => !spare(slot, rank))
      .reverse()
      .map((slot) => Math.floor(slot / n) * kept.length + places[slot % n]);
    this.pieces = kept;
  }
}

/** Long runs start where the window holds most; for short ones, each start is tried for the shortest strip. */
export function startCycles(column: Column, total: number, maxFeed: number, surplus: number[]): Cycles {
  const starts = total * column.pattern.pieces.length > 400 ? column.starts.slice(0, 1) : column.starts;
  const best = leastBy(starts, (start) => {
    if (starts.length === 1) return 0;
    const trial = new Cycles(column, start, total, maxFeed);
    trial.shorten([...surplus]);
    return trial.cycles > 0 ? trial.length : 0;
  });
  return new Cycles(column, best as Unrolled, total, maxFeed);
}
