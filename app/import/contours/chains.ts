import type { Segment } from '../../geometry/segment';
import type { Point } from '../../geometry/types';

/** Millimetres. Points this near are one point that was rounded twice. */
export const POINT_TOLERANCE = 1e-4;

/** What one entity draws. */
export interface EntityPath {
  segments: Segment[];
  layer: string;
  blocks?: string[];
}

export interface EntitySegment {
  segment: Segment;
  entity: EntityPath;
}

/** A closed contour, of one entity or chained from several. */
export interface ClosedLoop {
  segments: Segment[];
  /** Those of its first segment. */
  layer: string;
  blocks?: string[];
  /** Lines across it from vertex to vertex, such as solid bend lines. */
  crossLines: Segment[][];
  /** Where it touches another loop that one of its entities also runs through: that entity crosses itself. */
  selfContact?: Point;
}

/** Lines that follow each other but close no contour. */
export interface OpenChain {
  segments: Segment[];
  /** Whether nothing joins its start, and its end. */
  loose: [boolean, boolean];
  /** The loop on whose vertex it ends. */
  loop?: ClosedLoop;
}
