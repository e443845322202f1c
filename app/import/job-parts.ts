import { boxSize } from '../geometry/box-measure';
import type { Shape } from '../geometry/types';
import { msg, type Message } from '../messages/message';
import { InputError } from '../model/errors';
import { shapeProblem } from '../model/shape-check';
import type { Drawing, MarkedShape } from './types';

export interface OrderedShape extends MarkedShape {
  id: string;
  quantity: number;
}

/** How a job file answers the frame query. */
const FRAME_SETTING = '"import": {"frame": "ignore"}';

function checkShape(shape: Shape, part: number, file: string): void {
  const problem = shapeProblem(shape, (ring) =>
    ring === 0 ? msg('drawing.parts.outline', { part }) : msg('drawing.parts.hole', { part, index: ring - 1 }),
  );
  if (problem) throw new InputError(msg('file.at', { place: file, problem }));
}

/**
 * What an order for `quantity` of a drawing asks for. A drawing of several different parts is a set: each is made
 * `quantity` times for every time it is drawn. Throws on a fault, and on a frame query that needs an answer.
 */
export function orderedShapes(
  drawing: Drawing,
  { id, quantity, index }: { id: string; quantity: number; index?: number },
): { shapes: OrderedShape[]; warnings: Message[] } {
  const { name, fault, frame, parts } = drawing;
  const inFile = (problem: Message): Message => msg('file.at', { place: name, problem });
  if (fault) throw new InputError(fault.message);
  if (frame && !frame.answered && !frame.optional) {
    throw new InputError(inFile(msg('drawing.frame.unanswered', { size: boxSize(frame.box), setting: FRAME_SETTING })));
  }
  if (index !== undefined && index > parts.length) {
    throw new InputError(msg('drawing.parts.badIndex', { file: name, n: parts.length, index }));
  }
  const chosen = index === undefined ? parts : [parts[index - 1]];
  const shapes = chosen.map(({ outline, holes, marks, count }, i): OrderedShape => {
    checkShape({ outline, holes }, index ?? i + 1, name);
    const own = chosen.length === 1 ? { id, quantity } : { id: `${id}-${i + 1}`, quantity: quantity * count };
    return { ...own, outline, holes, marks };
  });
  const warnings = drawing.warnings.map(({ message }) => message);
  if (chosen.length > 1) warnings.push(msg('drawing.parts.sets', { n: chosen.length, quantity }));
  else if (index === undefined && chosen[0].count > 1) {
    warnings.push(msg('drawing.parts.copies', { n: chosen[0].count, quantity }));
  }
  return { shapes, warnings: warnings.map(inFile) };
}
