import { detect } from 'chardet';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';

/** Bytes to text. `contentType` is a declared Content-Type, whose charset is honoured. */
export function decodeText(bytes: Uint8Array, contentType?: string): string {
  const declared = /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1];
  const encoding = declared ?? (isUtf8(bytes) ? 'utf8' : detect(bytes)) ?? 'latin1';
  return iconv.decode(Buffer.from(bytes), iconv.encodingExists(encoding) ? encoding : 'latin1');
}
