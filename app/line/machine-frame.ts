import { placeContour } from '../geometry/transform';
import type { Position } from '../geometry/types';
import type { Line } from '../model/line';
import type { Cut } from './operations';

/**
 * Takes the window's frame to the machine's coordinates, for a strip of this width.
 * It mirrors only where the machine's axes are left-handed seen from above, so the steel is never mirrored.
 */
export function machineFrame(line: Line, width: number): Position {
  // The strip moves towards the window's x = 0, so the other flow turns the window's frame by half a turn.
  const turn = line.flow === 'right-to-left' ? 1 : -1;
  const axis = (originAtFarSide: boolean, size: number): { sign: number; shift: number } => {
    const sign = line.axes === 'inward' && originAtFarSide ? -turn : turn;
    return { sign, shift: originAtFarSide === turn > 0 ? -sign * size : 0 };
  };
  const x = axis(line.origin.endsWith('right'), line.window);
  const y = axis(line.origin.startsWith('back'), width);
  return { x: x.shift, y: y.shift, angle: y.sign < 0 ? 180 : 0, mirror: x.sign !== y.sign };
}

/** The cut in machine coordinates. A frame that mirrors swaps the sense of arcs and the side of compensation. */
export function machineCut(cut: Cut, frame: Position): Cut {
  const path = placeContour(cut.path, frame);
  return cut.side && frame.mirror ? { ...cut, path, side: cut.side === 'left' ? 'right' : 'left' } : { ...cut, path };
}
