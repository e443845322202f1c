import type { Point } from '../geometry/types';
import { coordinates } from '../messages/formats';
import { msg, type Message } from '../messages/message';
import { ComparisonBudget } from './comparison-budget';
import { drawingUnitName } from './names';
import type { DrawingUnits, DrawingWarning, Repair } from './types';

/** What the steps of one import share: the warnings and repairs so far, the drawing's units and the work left. */
export class ImportLog {
  readonly repairs: Repair[] = [];
  readonly warnings: DrawingWarning[] = [];
  readonly budget = new ComparisonBudget();
  units: DrawingUnits = { used: 'mm', scale: 1 };

  /** A position in the drawing's own units, which is what the user's CAD software shows. */
  place([x, y]: Point): string | Message {
    const { scale, used } = this.units;
    const point = coordinates([x / scale, y / scale]);
    return scale === 1 ? point : msg('drawing.position', { point, unit: drawingUnitName(used) });
  }

  /** How many places there are, and the first: the parameters of a warning about all of them. */
  tally(places: Point[]): { n: number; at: string | Message } {
    return { n: places.length, at: this.place(places[0]) };
  }

  warn(code: DrawingWarning['code'], sentences: Message | Message[], at: Point[] = []): void {
    const message = Array.isArray(sentences) ? msg('text.sentences', { items: sentences }) : sentences;
    this.warnings.push({ code, message, at });
  }

  repair(kind: Repair['kind'], at: Point, size: number): void {
    this.repairs.push({ kind, at, size });
  }
}
