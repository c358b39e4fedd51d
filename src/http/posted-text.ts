import { parse as parseForm } from 'node:querystring';
import { SiftError } from '../errors.js';
import { limitError, type Limits } from '../settings/limits.js';
import { unwrapBase64 } from '../read/base64.js';
import { decodeText, isBinary } from '../read/decode-text.js';
import { signatureOf } from '../read/detect/signatures.js';
import { readForm, readRaw, type Exchange } from './body.js';
import type { Submission } from './inputs.js';
import type { Fields } from '../settings/options.js';

/** JSON and percent-encoding can make a text about three times longer on the wire. */
const ESCAPING_FACTOR = 3;
const TEXT_FIELD = /(?:^|&)text=/;

export async function postedText(exchange: Exchange): Promise<Submission> {
  const fields = await readFields(exchange);
  if (Buffer.isBuffer(fields)) return { input: { sources: [{ name: 'body', bytes: fields }] } };
  const { text } = fields;
  if (text === undefined) {
    throw new SiftError('missing_input', 'No "text" field came. Add one, or send files to the /file route.');
  }
  if (typeof text !== 'string') throw new SiftError('bad_request', 'The "text" field must be one string.');
  const unwrapped = (await unwrapBase64(text)) ?? { text };
  return { input: 'text' in unwrapped ? unwrapped : { sources: [{ name: 'text', ...unwrapped }] }, fields };
}

/** A file posted here by mistake comes back as bytes: read as text, it would give a false "none found". */
async function readFields(exchange: Exchange): Promise<Fields | Buffer> {
  const { request, config } = exchange;
  if (request.is('multipart')) return (await readForm(exchange)).fields;
  const { textBytes } = config.limits;
  const type = request.is(['json', '+json', 'urlencoded']);
  const bytes = await readRaw(exchange, 'textBytes', type ? textBytes * ESCAPING_FACTOR : textBytes);
  if (bytes.length === 0) return { text: '' };
  const body = decodeText(bytes, request.get('content-type'));
  // `curl -d 'ring +44…'` is typed as a form, but is no form: decoding it would eat the plus.
  if (!type || (type === 'urlencoded' && !TEXT_FIELD.test(body))) {
    checkSize(bytes.length, config.limits);
    return signatureOf(bytes) || isBinary(body) ? bytes : { text: body };
  }
  const fields = type === 'urlencoded' ? parseForm(body) : parseJsonObject(body);
  if (typeof fields.text === 'string') checkSize(Buffer.byteLength(fields.text), config.limits);
  return fields;
}

function checkSize(bytes: number, limits: Limits): void {
  if (bytes > limits.textBytes) throw limitError('textBytes', limits, 'The text');
}

function parseJsonObject(body: string): Fields {
  try {
    return Object(JSON.parse(body)) as Fields;
  } catch (error) {
    throw new SiftError('bad_request', `The body is not valid JSON (${(error as Error).message}). Send {"text": "…"}.`);
  }
}
