import { fileTypeFromBuffer } from 'file-type';
import { isUtf8 } from 'node:buffer';

export type Unwrapped = { text: string } | { bytes: Uint8Array };

const DATA_URL_START = /^\s*data:[^,]*;base64,/i;
const NOT_BASE64 = /[^\w+/=\r\n-]/;
const CONTROL_CHARACTER = /(?![\t\r\n])\p{Cc}/u;

/** What `text` holds if it is wholly base64 or a `data:` URL of clean text or a known file type. */
export async function unwrapBase64(text: string): Promise<Unwrapped | undefined> {
  const payload = text.replace(DATA_URL_START, '').trim();
  if (NOT_BASE64.test(payload) || !/[a-z]/i.test(payload)) return undefined;
  const bytes = Buffer.from(payload, 'base64');
  if (await fileTypeFromBuffer(bytes)) return { bytes };
  return isUtf8(bytes) && !CONTROL_CHARACTER.test(bytes.toString()) ? { text: bytes.toString() } : undefined;
}
