import type { Message } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { GROUP } from '../dxf/groups';
import { readDxf } from '../dxf/read';
import type { DxfTagReader, DxfValue } from '../dxf/tags';
import type { ImportLog } from '../log';
import type { ParsedDrawing } from '../parsed-drawing';

/** A DWG file as the tags that its DXF twin would hold, or why it is refused. It passes between threads. */
export type DecodedDwg =
  { codes: number[]; values: DxfValue[]; warnings: Message[] } | { refusal: Pick<DrawingError, 'code' | 'sentences'> };

class DwgTagReader implements DxfTagReader {
  code = 0;
  value: DxfValue = '';
  position = NaN;
  readonly positionUnit = 'handle';
  private index = -1;

  constructor(
    private readonly codes: number[],
    private readonly values: DxfValue[],
  ) {}

  next(): boolean {
    const i = ++this.index;
    [this.code, this.value] = [this.codes[i], this.values[i]];
    // An entity's handle is its first tag. Nothing else has a position.
    if (this.code === 0) this.position = this.codes[i + 1] === GROUP.handle ? Number(this.values[i + 1]) : NaN;
    return i < this.codes.length;
  }
}

/** The model space of a DWG file, with every block placed. */
export function readDwg(decoded: DecodedDwg, log: ImportLog): ParsedDrawing {
  if ('refusal' in decoded) throw new DrawingError(decoded.refusal.code, decoded.refusal.sentences);
  for (const warning of decoded.warnings) log.warn('not-read', warning);
  return readDxf(new DwgTagReader(decoded.codes, decoded.values), log);
}
