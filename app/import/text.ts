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

/** Stands for bytes that are no character. */
const REPLACEMENT = '\uFFFD';
const CHINESE = /[\u3000-\u9fff]+/g;
const BEYOND_ASCII = /[\x80-\ufffc]+/g;
/** Many pairs of bytes are GBK by chance, so damaged GBK needs this many sound characters for each that is not. */
const MIN_SOUND_GBK = 8;

export interface DecodedText {
  text: string;
  /** The encoding that was assumed, where the file marks none and is not sound UTF-8. */
  guessed?: 'UTF-8' | 'GBK' | 'Windows-1252';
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
    // Two within a word, as in "Größe", are letters too.
    const inWord = /[A-Za-z][a-z]/.test(String.fromCharCode(bytes[i - 1], bytes[i + 2]));
    if (bytes[++i] >= 0x80 && !inWord) paired++;
    else alone++;
  }
  return paired > 2 * alone;
}

/** Whether `sound` matches more than `times` as many characters as could not be decoded. */
function isMostly(text: string, sound: RegExp, times: number): boolean {
  const count = (removed: string): number => text.length - removed.length;
  return count(text.replace(sound, '')) > times * count(text.replaceAll(REPLACEMENT, ''));
}

/** A few broken characters, as where a program cut a field in the middle of one, do not change the encoding. */
function guessText(bytes: Uint8Array): DecodedText {
  const utf8 = decodeAs(bytes, 'utf-8');
  // GBK often passes for the short characters of UTF-8, but seldom for its Chinese ones.
  if (isMostly(utf8, CHINESE, 2)) return { text: utf8, guessed: 'UTF-8' };
  const gbk = looksChinese(bytes) ? decodeAs(bytes, 'gb18030') : REPLACEMENT;
  if (!gbk.includes(REPLACEMENT)) return { text: gbk, guessed: 'GBK' };
  if (isMostly(utf8, BEYOND_ASCII, 1)) return { text: utf8, guessed: 'UTF-8' };
  if (isMostly(gbk, CHINESE, MIN_SOUND_GBK)) return { text: gbk, guessed: 'GBK' };
  return { text: decodeAs(bytes, 'windows-1252'), guessed: 'Windows-1252' };
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Of(bytes);
  const text = utf16 ? decodeAs(bytes, utf16) : decodeStrictly(bytes, 'utf-8');
  const decoded = text === undefined ? guessText(bytes) : { text };
  return { ...decoded, text: decoded.text.replace(/^\uFEFF+/, '') };
}

/** Decodes a file. Where the code page is a guess, the warning shows a word or a line by which to check it. */
export function readText(bytes: Uint8Array, file: InputSource, warn?: Warn): string {
  const { text, guessed } = decodeText(bytes);
  const broken = guessed ? text.indexOf(REPLACEMENT) : -1;
  if (broken >= 0) {
    const line = text.slice(0, broken).split(/\r\n?|\n/).length;
    warn?.(msg('file.brokenCharacters', { file, encoding: guessed!, line }));
  } else if (guessed) {
    const sample = /\w{0,12}[^\0-\x7f]{1,12}\w{0,12}/.exec(text)?.[0] ?? '';
    warn?.(msg('file.encoding', { file, encoding: guessed, sample }));
  }
  return text;
}
