import { decodeAs, signatureOf, utf16Of } from '../../text';

/** How much of a file is searched for its first tags. */
const HEAD_BYTES = 4096;

const MARKUP =
  /^\s*<(\?xml|!doctype|!--|(\w+:)?workbook|html|head|meta|body|style|title|table|div|center|h\d|p|link|script|form)(?![a-z])/i;

export function headOf(bytes: Uint8Array): string {
  return decodeAs(bytes.subarray(0, HEAD_BYTES), utf16Of(bytes) ?? 'utf-8').replace(/^\uFEFF+/, '');
}

/** Told by the content, since ERP systems name all of them .xls. Undefined for plain text. */
export function workbookKind(bytes: Uint8Array): 'archive' | 'binary' | 'markup' | 'webArchive' | undefined {
  const signature = signatureOf(bytes, 4);
  if (signature === 'PK\x03\x04') return 'archive';
  const isBareStream =
    bytes[0] === 0x09 && [0, 2, 4, 8].includes(bytes[1]) && [4, 6, 8, 16].includes(bytes[2]) && bytes[3] === 0;
  if (signature === '\xd0\xcf\x11\xe0' || isBareStream) return 'binary';
  const head = headOf(bytes);
  return MARKUP.test(head) ? 'markup' : /^MIME-Version:/i.test(head) ? 'webArchive' : undefined;
}
