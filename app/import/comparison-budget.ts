import { msg } from '../messages/message';
import { DrawingError } from './drawing-error';
import { MAX_COMPARISONS } from './limits';

/** What each kind of work counts as. The unit is looking at one result of a search in a spatial index. */
export const COMPARISON_COST = { gapCandidate: 10, graphNode: 10, markSegment: 10, overlapTest: 15, contact: 20 };

/** Bounds the work that grows with the square of the lines in one spot, so that no drawing takes for ever. */
export class ComparisonBudget {
  private left = MAX_COMPARISONS.base;

  /** A larger drawing may take more. */
  allowFor(segments: number): void {
    this.left += MAX_COMPARISONS.perSegment * segments;
  }

  /** Throws once the budget is used up. */
  readonly charge = (comparisons: number): void => {
    this.left -= comparisons;
    if (this.left < 0) throw new DrawingError('limit', msg('drawing.limit.comparisons'));
  };
}
