import { english } from '../messages/word';
import { sketchDxf } from './dxf/sketch';
import { oversize } from './limits';
import { Refusal, type Report } from './report';
import type { Sketch } from './sketch';
import { sketchSvg } from './svg/sketch';
import { decodeText, signatureOf } from './text';

/** Files that people take for drawings, by their first bytes. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^AC[12][.\d]\d/, 'it is a DWG file, which Coilnest does not read. Open it in a CAD program and save it as DXF.'],
  [/^%(PDF|!PS)/, 'it is a PDF or PostScript file. Export the part from the CAD program as DXF.'],
  [/^ISO-10303/, 'it is a STEP model. Export its flat pattern as DXF.'],
  [/^(PK.[^ -~]|.\x8b|Rar!|7z\xbc)/, 'it is a compressed archive. Unpack it, and open the DXF or SVG file inside.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'it is a picture. Export the part from the CAD program as DXF.'],
  [/^\xd0\xcf/, "it is in another program's own format. Export the flat pattern from there as DXF."],
  [/^\s*[{[]/, 'it is JSON, not a drawing. Name a DXF or SVG file.'],
  [/^$/, 'the file is empty. Copy or save it again.'],
];

/** Goes by the content, since extensions lie. */
export function sketchOf(bytes: Uint8Array, report: Report): Sketch {
  const tooLarge = oversize(bytes.length);
  if (tooLarge) throw new Refusal('limit', english(tooLarge));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(signatureOf(bytes, 16)));
  if (other) throw new Refusal('unreadable', other[1]);
  const isXml = /^(ï»¿)?\s*</.test(decodeText(bytes.subarray(0, 256)).text);
  return isXml ? sketchSvg(bytes) : sketchDxf(bytes, report);
}
