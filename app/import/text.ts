import { msg } from '../messages/message';
import type { InputSource, Warn } from '../model/parse-with';

/** Every JavaScript runtime has it, but the language's own types leave it out. */
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** How much of a file is searched for the zero bytes of UTF-16. */
const UTF16_SAMPLE_BYTES = 2000;
/** In UTF-16, at least this share of the bytes are zeros that stand at only even, or only odd, offsets. */
const MIN_ZERO_SHARE = 1 / 16;
/** Zeros at the other offsets, as a share of those. */
const MAX_STRAY_ZERO_SHARE = 1 / 4;

export interface DecodedText {
  text: string;
  /** The code page that was assumed, where the file marks none and is not UTF-8. */
  guessed?: 'GBK' | 'Windows-1252';
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Some releases of Node take Windows-1252 for Latin-1 unless they are streaming.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
}

/** Undefined where the bytes are not valid in the encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The first bytes as letters, to tell a format by. */
export function signatureOf(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

/** Told by the byte-order mark, or by the zero bytes of ASCII letters. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [regular, stray] = [Math.max(...zeros), Math.min(...zeros)];
  if (regular < head.length * MIN_ZERO_SHARE || stray > regular * MAX_STRAY_ZERO_SHARE) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Common Chinese has both bytes of a character high; an accented letter stands alone among ASCII. */
function looksChinese(bytes: Uint8Array): boolean {
  let [paired, alone] = [0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 0x80) continue;
    if (bytes[++i] >= 0x80) paired++;
    else alone++;
  }
  return paired > 2 * alone;
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Of(bytes);
  const text = utf16 ? decodeAs(bytes, utf16) : decodeStrictly(bytes, 'utf-8');
  if (text !== undefined) return { text: text.replace(/^\uFEFF+/, '') };
  const chinese = looksChinese(bytes) ? decodeStrictly(bytes, 'gb18030') : undefined;
  if (chinese !== undefined) return { text: chinese.replace(/^\uFEFF/, ''), guessed: 'GBK' };
  return { text: decodeAs(bytes, 'windows-1252'), guessed: 'Windows-1252' };
}

/** Decodes a file. Where the code page is a guess, the warning shows a word by which to check it. */
export function readText(bytes: Uint8Array, file: InputSource, warn?: Warn): string {
  const { text, guessed } = decodeText(bytes);
  if (guessed) {
    const sample = /\w{0,12}[^\0-\x7f]{1,12}\w{0,12}/.exec(text)?.[0] ?? '';
    warn?.(msg('file.encoding', { file, encoding: guessed, sample }));
  }
  return text;
}
