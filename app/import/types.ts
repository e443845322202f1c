import type { Box, Path, Point, Shape } from '../geometry/types';
import type { LabelIn } from '../messages/codes';
import type { Message } from '../messages/message';
import type { Coil } from '../model/coil';
import type { Part } from '../model/part';
import type { Role, RoleRule } from './options';

export interface MarkedShape extends Shape {
  marks: Path[];
}

/** In the drawing's own coordinates, as millimetres. The outline runs counter-clockwise and holes clockwise. */
export interface DrawnPart extends MarkedShape {
  area: number;
  box: Box;
  /** How often it is drawn, moved or turned but not mirrored. */
  count: number;
  /** The other `count` − 1, each where it is drawn. */
  copies: Shape[];
}

/** A layer, colour, line type or block. A line takes the weakest role of those it has: ignore, then mark, then cut. */
export interface DrawingGroup extends RoleRule {
  /** Lines and curves in the group. */
  count: number;
  /** Where the role comes from. */
  reason: 'default' | 'rule' | 'name' | 'dashed' | 'hidden' | 'unpainted';
  /** The name could also mean another role. */
  doubtful?: boolean;
  /** `#rrggbb`, for a colour. */
  swatch?: string;
}

/** A line as drawn, before any repair. A closed one ends on its first point. */
export interface DrawnPath {
  path: Path;
  role: Role;
  layer: string;
  colour: string;
  lineType: string;
  /** The blocks around it, the outermost first. */
  blocks?: string[];
}

export interface Repair {
  kind: 'gap' | 'doubled' | 'zero-length' | 'speck' | 'loop' | 'mark-trimmed';
  at: Point;
  /** The width of the gap, the length removed, or the span of a speck. */
  size: number;
}

export interface DrawingWarning {
  code:
    | 'no-units'
    | 'size'
    | 'repairs'
    | 'open-lines'
    | 'stray-lines'
    | 'roles'
    | 'other-layer'
    | 'equal-angles'
    | 'clipped'
    | 'damaged'
    | 'frame'
    | 'sheet-kept'
    | 'touching'
    | 'countersink'
    | 'not-flat'
    | 'not-read'
    | 'fit-points'
    | 'incomplete';
  message: Message;
  at: Point[];
}

export interface DrawingFault {
  code: 'unreadable' | 'limit' | 'no-outline' | 'open' | 'crossing' | 'branch';
  /** Names the file, the place and the remedy. */
  message: Message;
  /** The places to mark: both ends of a gap, or a crossing. */
  at: Point[];
}

/** A rectangle around everything, which may be a drawing frame or a stock sheet. The option `frame` answers the query. */
export interface FrameQuery {
  box: Box;
  ignored: boolean;
  answered: boolean;
  /** It is most likely a part, so a job nests it without an answer, and only warns. */
  optional?: boolean;
}

/** A unit that a file may be drawn in. There are more of these than a user can choose from. */
export interface FileUnit {
  name: LabelIn<'drawing.unit'>;
  /** Millimetres in one. */
  scale: number;
}

export interface DrawingUnits {
  /** Absent where the file names none. */
  declared?: FileUnit['name'];
  used: FileUnit['name'];
  /** Millimetres in one unit of the drawing. */
  scale: number;
}

/** Plain data. All lengths and positions are millimetres, with y upwards. */
export interface Drawing {
  name: string;
  /** Largest first. Empty exactly when there is a fault. */
  parts: DrawnPart[];
  units: DrawingUnits;
  groups: DrawingGroup[];
  paths: DrawnPath[];
  repairs: Repair[];
  warnings: DrawingWarning[];
  frame?: FrameQuery;
  fault?: DrawingFault;
}

export interface OrderRow
  extends Pick<Part, 'id' | 'quantity'>, Partial<Pick<Part, 'material' | 'thickness' | 'rotations' | 'mirror'>> {
  /** The row in the table, from 1. */
  row: number;
  file?: string;
}

/** `length` is the table's own, or else worked out from the mass or the diameters. */
export interface CoilRow extends Coil {
  row: number;
  /** The row has no coil number, so its `id` is made up. */
  unnumbered?: boolean;
  heat?: string;
  location?: string;
  /** Kilograms. */
  mass?: number;
  /** The row has a length beside its mass, so the length does not hang on the density. */
  lengthGiven?: boolean;
  outerDiameter?: number;
  innerDiameter?: number;
}

export interface Table<Item> {
  rows: Item[];
  warnings: Message[];
}
