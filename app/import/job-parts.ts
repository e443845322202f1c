import { msg, verbatim, type Message } from '../messages/message';
import { InputError } from '../model/errors';
import { shapeProblem } from '../model/shape-check';
import { counted, figure } from '../model/wording';
import type { Drawing, MarkedShape } from './types';

export interface OrderedShape extends MarkedShape {
  id: string;
  quantity: number;
}

/**
 * What an order for `quantity` of a drawing asks for. A drawing of several different parts is a set: each is made
 * `quantity` times for every time it is drawn. Throws on a fault, and on a frame query that has no answer.
 */
export function orderedShapes(
  drawing: Drawing,
  { id, quantity, index }: { id: string; quantity: number; index?: number },
): { shapes: OrderedShape[]; warnings: Message[] } {
  const { name, fault, frame, parts } = drawing;
  if (fault) throw new InputError(fault.message);
  if (frame && !frame.answered) {
    const size = `${figure(frame.box.maxX - frame.box.minX)} × ${figure(frame.box.maxY - frame.box.minY)} mm`;
    throw new InputError(
      `${name}: is the ${size} rectangle around everything a drawing frame, or a part? Answer with --frame ignore ` +
        `or --frame keep, or in a job with "import": {"frame": "ignore"}.`,
    );
  }
  if (index !== undefined && index > parts.length) {
    throw new InputError(`${name} holds ${counted(parts.length, 'part')}, so "index" cannot be ${index}. Lower it.`);
  }
  const chosen = index === undefined ? parts : [parts[index - 1]];
  const shapes = chosen.map(({ outline, holes, marks, count }, i): OrderedShape => {
    const found = shapeProblem(
      { outline, holes },
      (ring) => `the ${ring ? `holes[${ring - 1}]` : 'outline'} of part ${index ?? i + 1}`,
    );
    if (found) throw new InputError(msg('file.at', { place: name, problem: found }));
    const own = chosen.length === 1 ? { id, quantity } : { id: `${id}-${i + 1}`, quantity: quantity * count };
    return { ...own, outline, holes, marks };
  });
  const warnings = drawing.warnings.map(({ message }) => msg('file.at', { place: name, problem: message }));
  if (chosen.length > 1) {
    warnings.push(
      verbatim(
        `${name}: it holds ${chosen.length} different parts, so ${counted(quantity, 'set')} of them will be made.`,
      ),
    );
  } else if (index === undefined && chosen[0].count > 1) {
    warnings.push(verbatim(`${name}: the part is drawn ${chosen[0].count} times; ${quantity} in all will be made.`));
  }
  return { shapes, warnings };
}
