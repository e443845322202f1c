import { msg, type Message } from '../../messages/message';
import { signatureOf } from '../text';

const SIGNATURE = /^(AC1\d{3}|AC[12]\.\d|MC0\.0)/;
const SIGNATURE_LENGTH = 6;

/** R14, 2000, 2004, 2007, 2010, 2013 and 2018, by a file's first bytes. */
const READ = ['AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'];
const OLD_RELEASES: Record<string, string | undefined> = {
  AC1002: 'R2.5',
  AC1003: 'R2.6',
  AC1004: 'R9',
  AC1006: 'R10',
  AC1009: 'R11/R12',
  AC1012: 'R13',
};

/** Such as `AC1032`. */
export function versionCodeOf(bytes: Uint8Array): string {
  return signatureOf(bytes, SIGNATURE_LENGTH);
}

/** Whether it is a DWG file of a version that is read. */
export function isReadableDwg(bytes: Uint8Array): boolean {
  return READ.includes(versionCodeOf(bytes));
}

/** Why a DWG file of any other version is refused. */
export function otherDwgVersion(bytes: Uint8Array): Message | undefined {
  const code = SIGNATURE.exec(versionCodeOf(bytes))?.[0];
  if (!code || READ.includes(code)) return undefined;
  const release = OLD_RELEASES[code];
  if (release) return msg('dwg.version.old', { release, code });
  const isNewer = code.startsWith('AC1') && code > READ[READ.length - 1];
  return msg(isNewer ? 'dwg.version.new' : 'dwg.version.other', { code });
}
