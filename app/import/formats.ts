import type { LabelIn } from '../messages/codes';
import { msg } from '../messages/message';
import { DrawingError } from './drawing-error';
import { readDxf } from './dxf/read';
import { tagReaderFor } from './dxf/tags';
import { oversize } from './limits';
import type { ImportLog } from './log';
import type { ParsedDrawing } from './parsed-drawing';
import { readSvg } from './svg/read';
import { decodeText, signatureOf } from './text';

/** Files that people take for drawings, by their first bytes. */
const OTHER_FORMATS: [RegExp, LabelIn<'drawing.format'>][] = [
  [/^AC[12][.\d]\d/, 'dwg'],
  [/^%(PDF|!PS)/, 'pdf'],
  [/^ISO-10303/, 'step'],
  [/^(PK.[^ -~]|.\x8b|Rar!|7z\xbc)/, 'archive'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'picture'],
  [/^\xd0\xcf/, 'native'],
  [/^\s*[{[]/, 'json'],
  [/^$/, 'empty'],
];

/** Tells the format by the content, since a file's extension is often wrong. */
export function parseDrawing(bytes: Uint8Array, log: ImportLog): ParsedDrawing {
  const tooLarge = oversize(bytes.length);
  if (tooLarge) throw new DrawingError('limit', tooLarge);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(signatureOf(bytes, 16)));
  if (other) throw new DrawingError('unreadable', msg(`drawing.format.${other[1]}`));
  const isXml = /^(ï»¿)?\s*</.test(decodeText(bytes.subarray(0, 256)).text);
  return isXml ? readSvg(bytes) : readDxf(tagReaderFor(bytes), log);
}
