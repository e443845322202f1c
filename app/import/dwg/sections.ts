import {
  ACadVersion,
  CadHeader,
  CRC8StreamHandler,
  DwgClassesReader,
  DwgFileHeaderAC18,
  DwgHeaderReader,
  DwgReader,
  DwgSectionDefinition,
  DwgStreamReaderBase,
  type DwgFileHeaderAC15,
  type IDwgStreamReader,
} from '@node-projects/acad-ts';
import { sum } from '../../common/lists';
import { msg } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { MAX_FILE_BYTES, MEGABYTE } from '../limits';
import { guardStreams } from './streams';

const CRC_SEED = 0xc0c1;
const CRC_BYTES = 2;
/** A fixed mark before the header variables and before the classes. */
const SENTINEL_BYTES = 16;
/** The library takes padding after the last class for one more class, whose three names may be of any length. */
const SECTION_SLACK_BYTES = 2 ** 18;
/** Lower numbers are the types that every file has. */
const FIRST_CLASS_NUMBER = 500;
/** Up to 2000: where the file's header counts its sections, and the bytes that it gives to each. */
const LOCATORS = { countAt: 0x15, bytesEach: 9 };
/** The bit of the security flags for a drawing that has a password. */
const ENCRYPTED = 1;

/** What a DWG file holds besides its objects, and where those are. */
export interface DwgSections {
  version: ACadVersion;
  /** As in `$DWGCODEPAGE`. */
  codePage: string;
  /** `$INSUNITS`, which R14 does not have. */
  units?: number;
  measurement?: number;
  /** The handles of the two blocks. */
  modelSpace: number;
  paperSpace: number;
  /** The DXF names of the types of object that the file defines, by their numbers. */
  classes: Map<number, string>;
  objects: Uint8Array;
  /** Where each object starts in `objects`, by its handle. */
  offsets: Map<number, number>;
}

/** Whether the bytes are followed by their checksum. The library checks none, and a changed bit is a changed size. */
export function isIntact(bytes: Uint8Array, start: number, end: number, littleEndian = true): boolean {
  if (!(start >= 0 && end >= start && end + CRC_BYTES <= bytes.length)) return false;
  const stated = littleEndian ? bytes[end] | (bytes[end + 1] << 8) : (bytes[end] << 8) | bytes[end + 1];
  return CRC8StreamHandler.getCRCValue(CRC_SEED, bytes, start, end - start) === stated;
}

function uint32At(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset, true);
}

function checkFileHeader(bytes: Uint8Array, header: DwgFileHeaderAC15): void {
  if (!(header instanceof DwgFileHeaderAC18)) {
    const end = LOCATORS.countAt + 4 + LOCATORS.bytesEach * uint32At(bytes, LOCATORS.countAt);
    if (!isIntact(bytes, 0, end)) throw new Error('Wrong checksum');
    const template = header.records.get(DwgSectionDefinition.getSectionLocatorByName(DwgSectionDefinition.template)!);
    if (template && template.seeker + template.size > bytes.length) throw new RangeError('No more data');
    return;
  }
  if (header.securityType & ENCRYPTED) throw new DrawingError('unreadable', msg('dwg.password'));
  for (const name of ['header', 'classes', 'handles', 'template', 'acDbObjects'] as const) {
    const { localSections = [], decompressedSize = 0 } = header.descriptors.get(DwgSectionDefinition[name]) ?? {};
    const unpacked = sum(localSections, (page) => Math.max(page.decompressedSize, decompressedSize));
    if (localSections.some((page) => page.compressedSize > bytes.length)) throw new RangeError('No more data');
    if (unpacked <= MAX_FILE_BYTES) continue;
    throw new DrawingError('limit', [
      msg('dwg.limit.unpacked', { limit: MAX_FILE_BYTES / MEGABYTE }),
      msg('dwg.split'),
    ]);
  }
}

/** The header variables or the classes. Their size takes four bytes, or eight in later versions. */
function checked({ stream }: DwgStreamReaderBase, version: ACadVersion): IDwgStreamReader {
  const end = SENTINEL_BYTES + uint32At(stream, SENTINEL_BYTES);
  if (![4, 8].some((sizeBytes) => isIntact(stream, SENTINEL_BYTES, end + sizeBytes))) throw new Error('Wrong checksum');
  const padded = new Uint8Array(stream.length + SECTION_SLACK_BYTES);
  padded.set(stream);
  return DwgStreamReaderBase.getStreamHandler(version, padded);
}

/** The map comes in pieces, each with its size and its checksum. An empty piece ends it. */
function offsetsIn(map: DwgStreamReaderBase): Map<number, number> {
  const offsets = new Map<number, number>();
  for (;;) {
    const end = map.position + map.readShortBigEndian();
    if (end === map.position) return offsets;
    if (end < map.position || !isIntact(map.stream, map.position - 2, end, false)) throw new Error('Wrong checksum');
    for (let [handle, offset] = [0, 0]; map.position < end;) {
      handle += map.readModularChar();
      offset += map.readSignedModularChar();
      offsets.set(handle, offset);
    }
    map.position = end + CRC_BYTES;
  }
}

/** `$MEASUREMENT` has a section of its own, after a description that is nearly always empty. */
function measurementIn(template: DwgStreamReaderBase | null, version: ACadVersion): number | undefined {
  if (!template) return undefined;
  // A page that holds only zeros is not stored.
  if (template.stream.length < 2) return version >= ACadVersion.AC1018 ? 0 : undefined;
  const letters = template.readShort();
  const value = template.stream[template.position + (version >= ACadVersion.AC1021 ? 2 * letters : letters)];
  return value === 0 || value === 1 ? value : undefined;
}

/** 2007 has maps of its own kind, each stored several times. The library believes whatever sizes they are given. */
function readerOf(bytes: Uint8Array<ArrayBuffer>): DwgReader {
  const reader = new DwgReader(bytes.buffer);
  const unpackMap = reader['_getPageBuffer'].bind(reader);
  reader['_getPageBuffer'] = (
    at: number,
    packed: number,
    size: number,
    copies: number,
    ...rest: never[]
  ): Uint8Array => {
    if (packed * copies > bytes.length || size > MAX_FILE_BYTES) throw new RangeError('No map is this large');
    return unpackMap(at, packed, size, copies, ...rest);
  };
  return reader;
}

/** Throws a `DrawingError` where it can say more than that the file is damaged, and otherwise any error. */
export function readSections(file: Uint8Array): DwgSections {
  guardStreams();
  const bytes = new Uint8Array(file);
  const reader = readerOf(bytes);
  const header = reader.readFileHeader() as DwgFileHeaderAC15;
  checkFileHeader(bytes, header);
  // The library's own `read` builds every object of a drawing, and passes over those that it cannot.
  reader['_fileHeader'] = header;
  const section = (name: string): DwgStreamReaderBase => reader['_getSectionStream'](name);
  const version = header.acadVersion;
  const variables = new CadHeader();
  const { objectPointers } = new DwgHeaderReader(
    version,
    checked(section(DwgSectionDefinition.header), version),
    variables,
  ).read(header.acadMaintenanceVersion);
  const classes = new DwgClassesReader(version, checked(section(DwgSectionDefinition.classes), version), header).read();
  const defined = [...classes].filter(({ classNumber }) => classNumber >= FIRST_CLASS_NUMBER);
  return {
    version,
    codePage: String(header.drawingCodePage),
    units: version >= ACadVersion.AC1015 ? variables.insUnits : undefined,
    measurement: measurementIn(section(DwgSectionDefinition.template), version),
    modelSpace: objectPointers.model_space ?? 0,
    paperSpace: objectPointers.paper_space ?? 0,
    classes: new Map(defined.map(({ classNumber, dxfName }) => [classNumber, dxfName])),
    objects: version >= ACadVersion.AC1018 ? section(DwgSectionDefinition.acDbObjects).stream : bytes,
    offsets: offsetsIn(section(DwgSectionDefinition.handles)),
  };
}
