import { ringBox } from '../../app/geometry/measure';
import type { Shape } from '../../app/geometry/types';
import type { Sheet } from '../../app/model/coil';
import { format, formatSize } from '../foundation/units';

export function sizeText({ outline }: Shape): string {
  const { minX, minY, maxX, maxY } = ringBox(outline);
  return formatSize(maxX - minX, maxY - minY);
}

export function sheetText({ material, thickness }: Sheet): string {
  return dotted(material, thickness && format('thickness', thickness));
}

export function dotted(...texts: (string | false | 0 | undefined)[]): string {
  return texts.filter(Boolean).join(' · ');
}
