// What a drawing's units, layers, colours and line types are called in the reader's language.
import { oneLine } from '../common/text';
import { quoted } from '../messages/formats';
import { msg, type Message } from '../messages/message';
import { isNamedColour, UNPAINTED } from './colours';
import type { RoleRule } from './options';
import type { FileUnit } from './types';

/** Hidden SVG elements are given a layer of their own, named with this ending. */
export const HIDDEN_LAYER_SUFFIX = ' (hidden)';

export function drawingUnitName(unit: FileUnit['name']): Message {
  return msg(`drawing.unit.${unit}`);
}

export function inQuotes(name: string | Message): string | Message {
  return typeof name === 'string' ? quoted(name) : msg('drawing.inQuotes', { name });
}

/** A name that Coilnest gave is translated. One that comes from the file stays as it is. */
export function groupName({ by, name }: Pick<RoleRule, 'by' | 'name'>): string | Message {
  if (by === 'colour' && isNamedColour(name)) return msg(`drawing.colour.${name}`);
  if (by === 'colour' && name === UNPAINTED) return msg('drawing.unpainted');
  if (by === 'lineType' && (name === 'Continuous' || name === 'Dashed')) return msg(`drawing.lineType.${name}`);
  if (by !== 'layer' || !name.endsWith(HIDDEN_LAYER_SUFFIX)) return name;
  return msg('drawing.hiddenOnLayer', { layer: oneLine(name.slice(0, -HIDDEN_LAYER_SUFFIX.length)) });
}
