import { ACadVersion, CRC8StreamHandler } from '@node-projects/acad-ts';

const CRC_SEED = 0xc0c1;
export const CRC_BYTES = 2;
/** From this version on, every kind of checksum has been confirmed on files that a CAD program saved. */
const FIRST_CONFIRMED = ACadVersion.AC1027;

export type ChecksumKind = 'map page' | 'data page' | 'header' | 'classes' | 'object map' | 'object';

/** Whether the bytes are followed by their checksum. The library checks none, and a changed bit is a changed size. */
export function isIntact(bytes: Uint8Array, start: number, end: number, littleEndian = true): boolean {
  if (!(start >= 0 && end >= start && end + CRC_BYTES <= bytes.length)) return false;
  const stated = littleEndian ? bytes[end] | (bytes[end + 1] << 8) : (bytes[end] << 8) | bytes[end + 1];
  return CRC8StreamHandler.getCRCValue(CRC_SEED, bytes, start, end - start) === stated;
}

/**
 * The checksums of one file. In an older version, one that does not match may be ours to blame. So it proves damage
 * only where another of its kind in the same file does match.
 */
export class Checksums {
  private readonly matched = new Set<ChecksumKind>();
  private readonly failed = new Set<ChecksumKind>();

  constructor(private readonly version: ACadVersion) {}

  /** Whether one has failed without proving damage. */
  get inDoubt(): boolean {
    return this.failed.size > 0;
  }

  /** Throws once damage is proved. */
  note(kind: ChecksumKind, matches: boolean): void {
    (matches ? this.matched : this.failed).add(kind);
    const confirmed = this.version >= FIRST_CONFIRMED || this.matched.has(kind);
    if (confirmed && this.failed.has(kind)) throw new Error('Wrong checksum');
  }
}
