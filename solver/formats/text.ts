import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

/** Byte-order marks of files that were joined, lone zero bytes, and the Ctrl-Z that ends a DOS file. */
const PADDING = /\ufeff|\0(?!\0)|\x1a$/g;

/** The text of a file, with "\n" line ends. It is UTF-8 unless its byte-order mark says UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  return legacyHookDecode(bytes)
    .replace(PADDING, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}
