import {
  ACadVersion,
  CadHeader,
  CadUtils,
  DwgClassesReader,
  DwgFileHeaderAC18,
  DwgHeaderReader,
  DwgReader,
  DwgSectionDefinition,
  DwgStreamReaderBase,
  type IDwgStreamReader,
} from '@node-projects/acad-ts';
import { sum } from '../../common/lists';
import { msg } from '../../messages/message';
import { DrawingError } from '../drawing-error';
import { MAX_FILE_BYTES, MEGABYTE } from '../limits';
import { Checksums, CRC_BYTES, isIntact } from './checksums';
import { guardStreams, padded, terminated } from './streams';
import { versionCodeOf } from './version';

/** A fixed mark before the header variables and before the classes. */
const SENTINEL_BYTES = 16;
/** The library takes padding after the last class for one more class, whose three names may be of any length. */
const SECTION_SLACK_BYTES = 2 ** 18;
/** Lower numbers are the types that every file has. */
const FIRST_CLASS_NUMBER = 500;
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
  checksums: Checksums;
}

function uint32At(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset, true);
}

/** From 2004 on, the file's header tells of a password and of the size of each page. */
function checkFileHeader(bytes: Uint8Array, header: DwgFileHeaderAC18): void {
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

/** For the header variables or the classes. Their size takes four bytes, or eight in later versions. */
function isIntactSection(bytes: Uint8Array): boolean {
  const end = SENTINEL_BYTES + uint32At(bytes, SENTINEL_BYTES);
  return [4, 8].some((sizeBytes) => isIntact(bytes, SENTINEL_BYTES, end + sizeBytes));
}

/** The map comes in pieces, each with its size and its checksum. An empty piece ends it. */
function offsetsIn(map: DwgStreamReaderBase, checksums: Checksums): Map<number, number> {
  const offsets = new Map<number, number>();
  for (;;) {
    const end = map.position + map.readShortBigEndian();
    if (end === map.position) return offsets;
    if (end < map.position) throw new RangeError('No piece is this small');
    checksums.note('object map', isIntact(map.stream, map.position - 2, end, false));
    for (let [handle, offset] = [0, 0]; map.position < end;) {
      const step = map.readModularChar();
      handle += step;
      offset += map.readSignedModularChar();
      if (step > 0) offsets.set(handle, offset);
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
  const version = CadUtils.getVersionFromName(versionCodeOf(file));
  const checksums = new Checksums(version);
  guardStreams(checksums);
  const bytes = terminated(file);
  const reader = readerOf(bytes);
  const header = reader.readFileHeader();
  if (header instanceof DwgFileHeaderAC18) checkFileHeader(bytes, header);
  // The library's own `read` builds every object of a drawing, and passes over those that it cannot.
  reader['_fileHeader'] = header;
  const section = (name: string): DwgStreamReaderBase => reader['_getSectionStream'](name);
  const checked = (name: 'header' | 'classes'): IDwgStreamReader => {
    const { stream } = section(DwgSectionDefinition[name]);
    checksums.note(name, isIntactSection(stream));
    return DwgStreamReaderBase.getStreamHandler(version, padded(stream, SECTION_SLACK_BYTES));
  };
  const variables = new CadHeader();
  const { objectPointers } = new DwgHeaderReader(version, checked('header'), variables).read(
    header.acadMaintenanceVersion,
  );
  const classes = new DwgClassesReader(version, checked('classes'), header).read();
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
    offsets: offsetsIn(section(DwgSectionDefinition.handles), checksums),
    checksums,
  };
}
