import type { Point } from '../../geometry/types';
import type { Run } from '../../model/plan';
import type { Violation } from '../../model/violation';
import { figure, quoted } from '../../model/wording';

export type LayoutCode =
  | 'unknown-part'
  | 'unknown-coil'
  | 'number'
  | 'last-cycle'
  | 'unit'
  | 'pitches'
  | 'rotation'
  | 'mirror'
  | 'edge'
  | 'lead'
  | 'window'
  | 'cup'
  | 'gap'
  | 'overlap'
  | 'hole'
  | 'length'
  | 'sheet'
  | 'coil-width'
  | 'coil-length'
  | 'feed'
  | 'part-types'
  | 'pallets'
  | 'runs'
  | 'demand'
  | 'surplus'
  | 'utilization';

export interface Fault extends Violation {
  code: LayoutCode;
}

export function fault(code: LayoutCode, message: string, placements?: number[], at?: Point): Fault {
  return { code, message, ...(placements && { placements }), ...(at && { at }) };
}

export function mm(length: number): string {
  return `${figure(length)} mm`;
}

export function nameOf(run: Run, placement: number): string {
  return `placement ${placement + 1} (${quoted(run.placements[placement].part)})`;
}
