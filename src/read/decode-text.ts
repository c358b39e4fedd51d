import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { asBuffer } from './bytes.js';

const SAMPLE_BYTES = 16 * 1024;
const WESTERN = 'windows-1252';
const BYTE_ORDER_MARKS = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});
const CHARSET_PARAMETER = /charset\s*=\s*["']?([\w:.-]+)/i;
const CHARSET_IN_MARKUP = /<(?:meta\s[^<>]*charset|\?xml\s[^<>]*encoding)\s*=\s*["']?([\w:.-]+)/i;
const ASCII_AS_UTF16 = /(?:[\t\n\r -~]\0){3}|(?:\0[\t\n\r -~]){3}/;
const NOT_ASCII = /[^\0-~]/g;
const MISDECODED = /[\x80-\x9F\uFFFD]/;
// eslint-disable-next-line no-control-regex -- escapes and DOS end-of-file marks do occur in text
const BINARY_CHARACTER = /[\0-\x08\x0E-\x19]/g;
const MOST_BINARY_SHARE = 0.02;
/** Out of 100. Below it chardet is guessing, and a wrong multi-byte guess swallows characters. */
const LEAST_CONFIDENCE = 20;

/** Bytes to text. `contentType` is a declared Content-Type, whose charset is honoured. */
export function decodeText(content: Uint8Array, contentType = ''): string {
  const bytes = asBuffer(content);
  const declared = encodingNamed(CHARSET_PARAMETER.exec(contentType)?.[1]);
  // Clients claim UTF-8 whatever they send, so that claim is checked like no claim.
  const trusted = declared === 'utf-8' ? undefined : declared;
  const utf16 = unmarkedUtf16(bytes);
  const encoding = markedEncoding(bytes) ?? utf16 ?? trusted ?? (isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes));
  return decode(bytes, encoding);
}

/** Decodes by a Windows code page number, as Office formats give it. */
export function decodeCodePage(bytes: Buffer, codePage: number): string {
  const encoding = { 10000: 'macintosh', 65001: 'utf-8' }[codePage] ?? `cp${codePage}`;
  return iconv.decode(bytes, iconv.encodingExists(encoding) ? encoding : WESTERN);
}

/** Whether decoded bytes hold too many control characters to have been text. */
export function isBinary(text: string): boolean {
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  const count = text.slice(0, end).match(BINARY_CHARACTER)?.length ?? 0;
  return count > Math.max(1, end * MOST_BINARY_SHARE) || (end === 0 && text !== '');
}

function decode(bytes: Buffer, encoding: string): string {
  // Node 20's TextDecoder takes windows-1252 for Latin-1, so it only gets what iconv lacks.
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Digits, spaces and line ends put a zero in every other byte, whatever the language. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0) || !ASCII_AS_UTF16.test(sample.toString('latin1'))) return undefined;
  const oddLead = sample.reduce((lead, byte, index) => (byte === 0 ? lead + (index % 2 ? 1 : -1) : lead), 0);
  return oddLead > 0 ? 'utf-16le' : 'utf-16be';
}

/** As browsers read the label: `iso-8859-1` and `ascii` mean windows-1252. */
function encodingNamed(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return /^(?:cp|ibm|utf-?32)/i.test(label) && iconv.encodingExists(label) ? label : undefined;
  }
}

function legacyEncoding(bytes: Buffer): string {
  const inMarkup = encodingNamed(CHARSET_IN_MARKUP.exec(bytes.toString('latin1', 0, SAMPLE_BYTES))?.[1]);
  if (inMarkup && !inMarkup.startsWith('utf-')) return inMarkup;
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 16);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (isMostlyUtf8(sample)) return 'utf-8';
  const guesses = analyse(sample)
    .filter(({ name, confidence }) => confidence >= LEAST_CONFIDENCE && !name.startsWith('UTF'))
    .map(({ name }) => encodingNamed(name));
  return guesses.find((encoding) => encoding && fits(sample, encoding)) ?? WESTERN;
}

/** UTF-8 that was cut mid-character, or has a stray byte. */
function isMostlyUtf8(sample: Buffer): boolean {
  const characters = sample.toString().match(NOT_ASCII) ?? [];
  return characters.filter((character) => character === '\uFFFD').length * 4 < characters.length;
}

function fits(sample: Buffer, encoding: string): boolean {
  const text = decode(sample, encoding);
  return !MISDECODED.test(text.slice(0, -1)) && digitCount(text) === digitCount(sample.toString('latin1'));
}

function digitCount(text: string): number {
  return text.match(/\d/g)?.length ?? 0;
}
