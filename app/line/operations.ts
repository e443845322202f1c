import type { Path, Point } from '../geometry/types';
import type { Message } from '../messages/message';
import type { Cutting } from '../model/line';

/** One pierce and all that is cut until the beam goes off, in the window's frame. */
export interface Cut {
  kind: 'mark' | 'hole' | 'outline' | 'scrap';
  /** The placement that it belongs to; absent for scrap cuts. */
  placement?: number;
  /** From the pierce on, with the leads: the beam's centre, or the nominal contour where `side` is set. */
  path: Path;
  /** How many segments at each end of `path` are leads. */
  leadIn: number;
  leadOut: number;
  /**
   * Where the controller compensates the kerf: the side of the path that the beam keeps to. Compensation comes on
   * over the first segment, and goes off over the last if that is a lead, or else after the cut. Both are straight.
   */
  side?: 'left' | 'right';
}

export interface PickedPart {
  placement: number;
  /** Cup centres in the window's frame. */
  cups: Point[];
  /** Index into the run's pallets. */
  pallet: number;
  /** Degrees counter-clockwise that align the part with its stack. */
  turn: number;
}

/** One grab of the stacker. */
export interface GripperPick {
  parts: PickedPart[];
  /** The gripper's centre, in the window's frame and in the stacker's. */
  centre: Point;
  station: Point;
  /** Kilograms; absent without a thickness. */
  mass?: number;
}

export interface Pallet {
  part: string;
  mirror: boolean;
  /** The angle at which the parts lie on the stack. */
  angle: number;
  count: number;
  /** Parts in a full stack; absent without a thickness or a stack height. */
  capacity?: number;
  /** Of the tallest stack; absent without a thickness. */
  height?: number;
  changes: number;
}

/** What happens between two feeds. */
export interface CycleOperations {
  cuts: Cut[];
  /** The x of each line across the strip at which the skeleton is severed, by scrap cuts and the parts' own cuts. */
  scrapLines: number[];
  picks: GripperPick[];
  /** Placements that drop into the bin. */
  dropped: number[];
}

/** Lengths in millimetres, times in seconds; all but the last three are for one full cycle. */
export interface Timing {
  cutLength: number;
  rapidLength: number;
  pierces: number;
  feedTime: number;
  cutTime: number;
  pickTime: number;
  cycleTime: number;
  bottleneck: 'leveller' | 'cutter' | 'stacker';
  runTime: number;
  partsPerHour: number;
}

/** All that the three stations do in one run. */
export interface RunOperations {
  cutting: Cutting;
  /** Every cycle but the last; in a run of one cycle, the same as `last`. */
  cycle: CycleOperations;
  /** The last cycle: trimmed to the order, with the cut-off where scrap cuts are on. */
  last: CycleOperations;
  pallets: Pallet[];
  timing: Timing;
  warnings: Message[];
}
