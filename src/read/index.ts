import { fileTypeFromBuffer } from 'file-type';
import { SiftError } from '../errors.js';
import { decodeText } from './decode-text.js';
import type { Reading } from './reading.js';
import type { Source } from './source.js';

/** Hands the source's passages to `reading`, in reading order. Fails only with a `SiftError`. */
export async function readSource({ bytes, contentType }: Source, reading: Reading): Promise<void> {
  if (bytes.length === 0) throw new SiftError('empty_file', 'The file is empty.');
  const type = (await fileTypeFromBuffer(bytes))?.ext ?? 'txt';
  reading.onType(type);
  if (type !== 'txt') throw new SiftError('unsupported_type', `Files of type ${type} are not supported.`);
  reading.onPassage({ text: decodeText(bytes, contentType), location: { line: 1 } });
}
