import type { LabelIn } from '../messages/codes';
import { msg } from '../messages/message';
import { DrawingError } from './drawing-error';
import { readDwg, type DecodedDwg } from './dwg/read';
import { isReadableDwg, otherDwgVersion } from './dwg/version';
import { readDxf } from './dxf/read';
import { tagReaderFor } from './dxf/tags';
import { oversize } from './limits';
import type { ImportLog } from './log';
import type { ParsedDrawing } from './parsed-drawing';
import { readSvg } from './svg/read';
import { decodeText, signatureOf } from './text';

/** Files that people take for drawings, by their first bytes. */
const OTHER_FORMATS: [RegExp, LabelIn<'drawing.format'>][] = [
  [/^%(PDF|!PS)/, 'pdf'],
  [/^ISO-10303/, 'step'],
  [/^(PK.[^ -~]|.\x8b|Rar!|7z\xbc)/, 'archive'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'picture'],
  [/^\xd0\xcf/, 'native'],
  [/^\s*[{[]/, 'json'],
  [/^$/, 'empty'],
];

/** A file's bytes. A DWG file is decoded first, on a thread where its time and memory can be capped. */
export type DrawingContent = Uint8Array | DecodedDwg;

/** Tells the format by the content, since a file's extension is often wrong. */
function parseBytes(bytes: Uint8Array, log: ImportLog): ParsedDrawing {
  const tooLarge = oversize(bytes.length);
  if (tooLarge) throw new DrawingError('limit', tooLarge);
  if (isReadableDwg(bytes)) throw new Error('A DWG file must be decoded first.');
  const otherVersion = otherDwgVersion(bytes);
  if (otherVersion) throw new DrawingError('unreadable', otherVersion);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(signatureOf(bytes, 16)));
  if (other) throw new DrawingError('unreadable', msg(`drawing.format.${other[1]}`));
  const isXml = /^(ï»¿)?\s*</.test(decodeText(bytes.subarray(0, 256)).text);
  return isXml ? readSvg(bytes) : readDxf(tagReaderFor(bytes), log);
}

export function parseDrawing(content: DrawingContent, log: ImportLog): ParsedDrawing {
  return 'length' in content ? parseBytes(content, log) : readDwg(content, log);
}
