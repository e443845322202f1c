// The container of Excel 97 workbooks ([MS-CFB]). SheetJS's own reader follows a damaged chain of sectors for ever.
import { decodeAs } from '../../text';

const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, end: 512 };
const ENTRY = { nameLength: 64, start: 116, size: 120, end: 128 };
const SECTOR_SIZES = [512, 4096];
const MINI_SECTOR_SIZE = 64;
/** Shorter streams lie in mini sectors, within the stream of the first entry. */
const MIN_FULL_STREAM = 4096;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function integersOf(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(4 * i, true));
}

/** The sectors from `start` on, joined. `table` gives the next of each, and a negative number at the end. */
function chainOf(body: Uint8Array, sectorSize: number, table: number[], start: number, size = 0): Uint8Array {
  const sectors: Uint8Array[] = [];
  for (let at = start; at >= 0; at = table[at]) {
    if (sectors.length * sectorSize > body.length) throw new RangeError('The chain of sectors is a loop.');
    sectors.push(body.subarray(at * sectorSize, (at + 1) * sectorSize));
  }
  const joined = new Uint8Array(sectors.length * sectorSize);
  const length = sectors.reduce((end, sector) => (joined.set(sector, end), end + sector.length), 0);
  if (length < size) throw new RangeError('The stream is cut short.');
  return joined.subarray(0, size || length);
}

/** What reads each stream, by its name in lower case. Damage throws a RangeError. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const sectorSize = 2 ** header.getUint16(HEADER.sectorShift, true);
  if (!SECTOR_SIZES.includes(sectorSize)) throw new RangeError('The size of a sector is unknown.');
  const body = bytes.subarray(sectorSize);
  const sector = (at: number): number[] => integersOf(body.subarray(at * sectorSize, (at + 1) * sectorSize));

  const needed = Math.ceil(body.length / sectorSize / (sectorSize / 4));
  const tableSectors = integersOf(bytes.subarray(HEADER.tables, HEADER.end));
  for (let at = header.getInt32(HEADER.moreTables, true); at >= 0 && tableSectors.length < needed;) {
    const more = sector(at);
    at = more.length > 1 ? more.pop()! : -1;
    tableSectors.push(...more);
  }
  const table = tableSectors.slice(0, needed).flatMap((at) => (at >= 0 ? sector(at) : []));
  const full = (start: number, size?: number): Uint8Array => chainOf(body, sectorSize, table, start, size);

  const directory = full(header.getInt32(HEADER.directory, true));
  const entries = viewOf(directory);
  const mini = (start: number, size: number): Uint8Array => {
    const miniTable = integersOf(full(header.getInt32(HEADER.miniTable, true)));
    return chainOf(full(entries.getInt32(ENTRY.start, true)), MINI_SECTOR_SIZE, miniTable, start, size);
  };
  const streams = new Map<string, () => Uint8Array>();
  for (let at = ENTRY.end; at + ENTRY.end <= directory.length; at += ENTRY.end) {
    const name = decodeAs(directory.subarray(at, at + ENTRY.nameLength), 'utf-16le')
      .split('\0')[0]
      .toLowerCase();
    const [start, size] = [entries.getInt32(at + ENTRY.start, true), entries.getUint32(at + ENTRY.size, true)];
    // A later one of the same name belongs to an embedded object.
    if (!streams.has(name)) streams.set(name, () => (size < MIN_FULL_STREAM ? mini : full)(start, size));
  }
  return streams;
}
