import { msg, type Message } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { decodeAs, decodeStrictly, decodeText, signatureOf, utf16Of } from '../text';
import { holdsGeometry, isNeverCut } from './record-types';

export type DxfValue = string | number;

/** A DXF file as a stream of group codes with their values. */
export interface DxfTagReader {
  code: number;
  value: DxfValue;
  /** The value of $DWGCODEPAGE, once the header has given it. */
  codePage?: string;
  /** The line of the current tag, or its byte in a binary file, or its entity's handle in a DWG file. */
  position: number;
  readonly positionUnit: 'line' | 'byte' | 'handle';
  /** False at the end of the file. */
  next(): boolean;
  /** Where damage was first passed over, since it loses nothing to be cut. */
  firstDamage?: Message;
}

/** Such as "line 120". */
export function positionOf({ positionUnit, position }: Pick<DxfTagReader, 'positionUnit' | 'position'>): Message {
  if (positionUnit === 'handle') return msg('dwg.handle', { handle: position.toString(16).toUpperCase() });
  return msg(`drawing.dxf.${positionUnit}`, { n: position });
}

/** How much of a text file is searched for its kind of line end. */
const LINE_END_SAMPLE = 4096;
/** Bytes of a binary file's text value that are kept. */
const MAX_VALUE_LENGTH = 1024;
/** In a file with one-byte group codes, this says that a two-byte code follows. */
const WIDE_CODE_ESCAPE = 255;
/** A file may start with a comment, whose group code 999 has this first byte. */
const COMMENT_LOW_BYTE = 0xe7;

const RECORD_TYPE = /^(3D)?[A-Z][A-Z\d_]+$/i;

const BINARY_SIGNATURE = 'AutoCAD Binary DXF\r\n\x1a\0';

const CODE_PAGES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gb18030'],
  ['2312', 'gb18030'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['5', 'big5'],
  ['866', 'ibm866'],
  ['874', 'windows-874'],
]);

export function decodeName(bytes: Uint8Array, codePage = ''): string {
  const number = /\d*$/.exec(codePage)![0];
  // 1252 is what exporters write when they do not know, so it is left to the guess.
  const encoding = CODE_PAGES.get(number) ?? (/^125[013-8]$/.test(number) ? `windows-${number}` : undefined);
  return (encoding && decodeStrictly(bytes, encoding)) ?? decodeText(bytes).text;
}

/** Whether the group holds the name of a block, a line type or a layer. No other text is used. */
function isName(code: number): boolean {
  return code === 2 || code === 6 || code === 8;
}

/** Whether the group holds free text, in which some programs leave line breaks. */
function isFreeText(code: number): boolean {
  return [1, 3, 4, 999, 1000].includes(code) || (code >= 300 && code < 310);
}

class TextTagReader implements DxfTagReader {
  code = 0;
  value = '';
  codePage?: string;
  position = -1;
  readonly positionUnit = 'line';
  private readonly text: string;
  /** In a legacy code page, `text` has one letter for each byte, and names are decoded one by one. */
  private readonly legacy: boolean;
  private readonly lineEnd: string;
  firstDamage?: Message;
  private offset = 0;
  /** The record being read, and the offset and the line at which its tags start. */
  private record = { type: '', offset: 0, position: 0 };

  constructor(private readonly bytes: Uint8Array) {
    const utf16 = utf16Of(bytes);
    const unicode = utf16 ? decodeAs(bytes, utf16) : decodeStrictly(bytes, 'utf-8');
    this.legacy = unicode === undefined;
    this.text = unicode ?? decodeAs(bytes, 'windows-1252');
    this.lineEnd = this.text.slice(0, LINE_END_SAMPLE).trim().includes('\n') ? '\n' : '\r';
    if (this.text.startsWith('ï»¿')) this.offset = 3;
  }

  private line(): string | undefined {
    if (this.offset >= this.text.length) return undefined;
    const [start, found] = [this.offset, this.text.indexOf(this.lineEnd, this.offset)];
    const end = found < 0 ? this.text.length : found;
    this.offset = end + 1;
    return this.text.slice(start, end).trim();
  }

  /** Goes on to the next record, unless what is passed over may be the remains of a line or a curve. */
  private skipRecord(): boolean {
    ({ offset: this.offset, position: this.position } = this.record);
    for (let before = { line: '', offset: 0 }; this.offset < this.text.length; this.position++) {
      const [offset, line] = [this.offset, this.line()!];
      if (before.line === '0' && RECORD_TYPE.test(line)) {
        [this.offset, this.position] = [before.offset, this.position - 1];
        return true;
      }
      if (holdsGeometry(line)) return false;
      before = { line, offset };
    }
    return false;
  }

  next(): boolean {
    this.position += 2;
    let code = this.line();
    const uncut = isNeverCut(this.record.type);
    // After a value of 0, the reader may be out of step and the next line the type of a record.
    const runsOn = !uncut && isFreeText(this.code) && this.value !== '0';
    for (; code === '' || (runsOn && code && !Number.isInteger(Number(code))); this.position++) {
      if (code && holdsGeometry(code)) break;
      if (code) this.firstDamage ??= positionOf(this);
      code = this.line();
    }
    const start = this.offset;
    const value = this.line();
    if (value === undefined) return false;
    this.code = Number(code);
    if (!Number.isInteger(this.code) || (uncut && this.code === 0 && !RECORD_TYPE.test(value))) {
      const position = positionOf(this);
      this.firstDamage ??= position;
      if (uncut && this.skipRecord()) return this.next();
      throw new DrawingError('unreadable', msg('drawing.dxf.notAGroupCode', { position, value: code! }));
    }
    if (this.code === 0) this.record = { type: value.toUpperCase(), offset: this.offset, position: this.position };
    const foreign = this.legacy && isName(this.code) && /[^ -~]/.test(value);
    this.value = foreign ? decodeName(this.bytes.subarray(start, this.offset - 1), this.codePage).trim() : value;
    return true;
  }
}

/** A number is the bytes of an integer. */
type BinaryKind = 'text' | 'double' | 'chunk' | 1 | 2 | 4 | 8;

/** The last group code of each range, and how its values are stored. */
// prettier-ignore
const BINARY_KINDS: [number, BinaryKind][] = [
  [9, 'text'], [59, 'double'], [79, 2], [99, 4], [109, 'text'], [149, 'double'], [169, 8], [179, 2], [239, 'double'],
  [289, 2], [299, 1], [309, 'text'], [319, 'chunk'], [369, 'text'], [389, 2], [399, 'text'], [409, 2], [419, 'text'],
  [429, 4], [439, 'text'], [459, 4], [469, 'double'], [1003, 'text'], [1004, 'chunk'], [1009, 'text'],
  [1059, 'double'], [1070, 2], [1071, 4],
];

class BinaryTagReader implements DxfTagReader {
  code = 0;
  value: DxfValue = '';
  codePage?: string;
  position = 0;
  readonly positionUnit = 'byte';
  private readonly view: DataView;
  /** A group code takes one byte in Release 12, and two in later ones. */
  private readonly wide: boolean;
  private offset = BINARY_SIGNATURE.length;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.wide = bytes[this.offset + 1] === 0 || bytes[this.offset] === COMMENT_LOW_BYTE;
  }

  /** The offset of the next `size` bytes, which are then passed. */
  private take(size: number): number {
    return (this.offset += size) - size;
  }

  private read(kind: BinaryKind): DxfValue {
    const { view, bytes } = this;
    if (kind === 'double') return view.getFloat64(this.take(8), true);
    if (kind === 1) return view.getUint8(this.take(1));
    if (kind === 2) return view.getInt16(this.take(2), true);
    if (kind === 4 || kind === 8) return view.getInt32(this.take(kind), true);
    if (kind === 'chunk') return this.take(view.getUint8(this.take(1)));
    const start = this.offset;
    while (view.getUint8(this.take(1)) !== 0);
    const raw = bytes.subarray(start, this.offset - 1);
    if (!isName(this.code) || raw.every((byte) => byte < 0x80)) return signatureOf(raw, MAX_VALUE_LENGTH).trim();
    return decodeStrictly(raw, 'utf-8') ?? decodeName(raw, this.codePage);
  }

  next(): boolean {
    this.position = this.offset;
    try {
      const short = this.wide ? WIDE_CODE_ESCAPE : this.view.getUint8(this.take(1));
      this.code = short === WIDE_CODE_ESCAPE ? this.view.getUint16(this.take(2), true) : short;
      const kind = BINARY_KINDS.find(([last]) => this.code <= last)?.[1];
      if (!kind) throw new DrawingError('unreadable', msg('drawing.dxf.damaged', { position: positionOf(this) }));
      this.value = this.read(kind);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }
}

export function tagReaderFor(bytes: Uint8Array): DxfTagReader {
  return signatureOf(bytes, BINARY_SIGNATURE.length) === BINARY_SIGNATURE
    ? new BinaryTagReader(bytes)
    : new TextTagReader(bytes);
}
