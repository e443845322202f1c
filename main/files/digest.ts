import { createHash } from 'node:crypto';

/** SHA-256 in hexadecimal. Text counts as its UTF-8 bytes. */
export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
