// The library's bit streams and its unpacking trust the file. These take their place, and do not.
import {
  Color,
  DwgCheckSumCalculator,
  DwgLZ77AC18Decompressor,
  DwgLZ77AC21Decompressor,
  DwgStreamReaderAC12,
  DwgStreamReaderAC15,
  DwgStreamReaderAC18,
  DwgStreamReaderAC21,
  DwgStreamReaderAC24,
  registerStreamReader,
} from '@node-projects/acad-ts';
import { decodeName } from '../dxf/tags';
import { MAX_FILE_BYTES } from '../limits';
import type { Checksums } from './checksums';

/** From 2004 on a file is packed in pages. The two that are read first list the others, and are of these types. */
const MAP_PAGE = { headerBytes: 20, sizeAt: 8, checksumAt: 16, types: [0x41630e3b, 0x4163003b] };
/** The header of any other page is masked with this number and with its own place in the file. */
const DATA_PAGE = { headerBytes: 32, sizeAt: 8, checksumAt: 28, mask: 0x4164536b };
/** The instruction that ends a packed page, and more bytes than any instruction has. */
const END_OF_PAGE = { code: 0x11, bytes: 16 };

/** Up to 2000, a layer that is off may say so by a negative colour number, as in DXF. */
export class SwitchedOffColour extends Color {}

/** Past its end, the library's stream gives zeros, so a wrong count would fill the memory. */
function bounded(Stream: typeof DwgStreamReaderAC12): typeof DwgStreamReaderAC12 {
  return class extends Stream {
    private expect(bytes: number): void {
      if (!(this._position >= 0 && this._position + bytes <= this._stream.length)) throw new RangeError('No more data');
    }

    override advanceByte(): void {
      this.expect(1);
      super.advanceByte();
    }

    override readByte(): number {
      this.expect(1);
      return super.readByte();
    }

    override readBytes(length: number): Uint8Array {
      this.expect(length);
      return super.readBytes(length);
    }

    override readVariableText(): string {
      return this.isEmpty ? '' : super.readVariableText();
    }

    /** Before 2007, names are in a code page, which is heeded or guessed as in DXF. */
    override readStringEncoded(length: number, encoding: string): string {
      if (encoding === 'utf-16le') return super.readStringEncoded(length, encoding);
      const letters = this.readBytes(length).filter((byte) => byte !== 0);
      return decodeName(letters, encoding);
    }
  };
}

function withSignedColours(Stream: typeof DwgStreamReaderAC12): typeof DwgStreamReaderAC12 {
  return class extends Stream {
    override readCmColor(): Color {
      const index = this.readBitShort();
      return index < 0 ? new SwitchedOffColour(-index) : new Color(index);
    }
  };
}

function checksum(seed: number, bytes: Uint8Array, start: number, size: number): number {
  return start + size > bytes.length ? NaN : DwgCheckSumCalculator.calculate(seed, bytes, start, size);
}

/** Whether the packed bytes at `start` have the checksum that the header before them gives. Throws if there is none. */
function isIntactMapPage(file: Uint8Array, start: number): boolean {
  const header = file.slice(start - MAP_PAGE.headerBytes, start);
  const view = new DataView(header.buffer);
  const [type, size, stated] = [0, MAP_PAGE.sizeAt, MAP_PAGE.checksumAt].map((at) => view.getUint32(at, true));
  view.setUint32(MAP_PAGE.checksumAt, 0);
  const matches = checksum(checksum(0, header, 0, header.length), file, start, size) === stated;
  if (!matches && !MAP_PAGE.types.includes(type)) throw new Error('No map starts here');
  return matches;
}

function isIntactDataPage(file: Uint8Array, start: number): boolean {
  const pageStart = start - DATA_PAGE.headerBytes;
  const masked = new DataView(file.buffer, file.byteOffset + pageStart);
  const field = (at: number): number => (masked.getUint32(at, true) ^ DATA_PAGE.mask ^ pageStart) >>> 0;
  return checksum(0, file, start, field(DATA_PAGE.sizeAt)) === field(DATA_PAGE.checksumAt);
}

export function padded(bytes: Uint8Array, count: number, filler = 0): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(bytes.length + count).fill(filler, bytes.length);
  copy.set(bytes);
  return copy;
}

/** A copy for the library, which would unpack for ever a page that runs off the end of the file. */
export function terminated(file: Uint8Array): Uint8Array<ArrayBuffer> {
  return padded(file, END_OF_PAGE.bytes, END_OF_PAGE.code);
}

const { decompress } = DwgLZ77AC18Decompressor;
const { decompress: decompress2007 } = DwgLZ77AC21Decompressor;

/** Call it before each file. It holds for all later reading on this thread. */
export function guardStreams(checksums: Checksums): void {
  registerStreamReader('AC12', withSignedColours(bounded(DwgStreamReaderAC12)));
  registerStreamReader('AC15', withSignedColours(bounded(DwgStreamReaderAC15)));
  registerStreamReader('AC18', bounded(DwgStreamReaderAC18));
  registerStreamReader('AC21', bounded(DwgStreamReaderAC21));
  registerStreamReader('AC24', bounded(DwgStreamReaderAC24));
  let pages = 0;
  DwgLZ77AC18Decompressor.decompress = (file, start, size): Uint8Array => {
    if (size > MAX_FILE_BYTES) throw new RangeError('No page is this large');
    if (pages++ < MAP_PAGE.types.length) checksums.note('map page', isIntactMapPage(file, start));
    else checksums.note('data page', isIntactDataPage(file, start));
    return decompress(file, start, size);
  };
  DwgLZ77AC21Decompressor.decompress = (packed, start, length, page): void => {
    if (start + length > packed.length) throw new RangeError('No more data');
    decompress2007(packed, start, length, page);
  };
}
