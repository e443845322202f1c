import type { Point } from '../geometry/types';
import type { Message } from '../messages/message';
import type { DrawingFault } from './types';

/** Ends the reading of a drawing. `readDrawing` turns it into the drawing's fault. */
export class DrawingError extends Error {
  /** What is wrong, and then what to do about it. */
  readonly sentences: Message[];

  constructor(
    readonly code: DrawingFault['code'],
    sentences: Message | Message[],
    readonly at: Point[] = [],
  ) {
    super(code);
    this.sentences = [sentences].flat();
  }
}

/** The result of a trial, or nothing where the drawing has a fault. */
export function unlessFaulty<T>(trial: () => T): T | undefined {
  try {
    return trial();
  } catch (error) {
    if (error instanceof DrawingError) return undefined;
    throw error;
  }
}
