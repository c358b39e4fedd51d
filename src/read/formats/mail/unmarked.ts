import { decodeText } from '../../decode-text.js';

const BYTE_ORDER_MARK = /^(?:efbbbf|fffe|feff)/;

/** A mail file as it was before an editor saved it with a byte-order mark, perhaps as UTF-16. */
export function unmarked(bytes: Buffer): Buffer {
  return BYTE_ORDER_MARK.test(bytes.toString('hex', 0, 3)) ? Buffer.from(decodeText(bytes)) : bytes;
}
