import { sum } from '../common/lists';
import type { Path } from '../geometry/types';
import { msg, type Message } from '../messages/message';
import type { Matrix, Vector } from './curves/matrix';
import type { Spline } from './curves/spline';
import { DrawingError } from './drawing-error';
import { MAX_SEGMENTS } from './limits';
import type { FileUnit } from './types';

export type Curve = { kind: 'path'; path: Path } | { kind: 'points'; points: Vector[] } | Spline;

export interface EntityStyle {
  layer: string;
  colour: string;
  swatch?: string;
  lineType: string;
  dashed: boolean;
  /** The layer is switched off or frozen. */
  hidden: boolean;
  /** The blocks, or an SVG's named groups, around the entity, the outermost first. */
  blocks?: string[];
}

/** One entity where it is placed. Its curves follow each other end to end. */
export interface PlacedEntity {
  curves: Curve[];
  matrix: Matrix;
  style: EntityStyle;
  /** Why it cannot be read, which matters only if it is to be cut. */
  problem?: Message;
  /** The kind of entity, where it may hold an outline that this reader cannot see. */
  unread?: string | Message;
  /** A spline that the file gives by fit points alone. */
  fromFitPoints?: boolean;
  /** An arc that ends at the angle where it starts, and what that is taken for. Its curves are the whole circle. */
  equalAngles?: 'circle' | 'point';
  /** A clip path or a mask may hide some of it. */
  clipped?: boolean;
}

/** What a DXF or an SVG file holds, in its own units. */
export interface ParsedDrawing {
  entities: PlacedEntity[];
  /** Where text stands; a title block is known by it. */
  textPoints: Vector[];
  declared?: FileUnit;
  /** The unit to take where none is declared, if not millimetres. */
  assumed?: FileUnit;
  /** Whether the drawing is set up as metric or as imperial, whatever unit it declares. Absent if it does not say. */
  metric?: boolean;
  /** What else is in the file, as a remedy for when it has no outline. */
  hint?: Message;
  /** A warning of damage that was passed over. */
  damage?: Message;
}

export function segmentCount(curves: Curve[]): number {
  return sum(curves, (curve) => (curve.kind === 'path' ? curve.path : curve.points).length - 1);
}

export function refuseTooManySegments(segments: number): void {
  if (segments <= MAX_SEGMENTS) return;
  throw new DrawingError('limit', msg('drawing.limit.segments', { limit: MAX_SEGMENTS }));
}
