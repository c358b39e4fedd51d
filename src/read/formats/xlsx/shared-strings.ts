import { MB } from '../../../settings/limits.js';
import type { Archive } from '../../containers/archive.js';
import { parseXmlPart } from '../../containers/xml-part.js';
import { tooLargeToRead } from '../../refusals.js';

const MOST_TEXT_BYTES = 48 * MB;
const MOST_STRINGS = 4_000_000;
/** Readings that Japanese programs attach to a text. */
export const PHONETIC_RUN = 'rPh';

/** A workbook's table of texts. It is kept as UTF-8 in one buffer, at a fraction of the memory of strings. */
export async function readSharedStrings(
  archive: Archive,
  path: string | undefined,
): Promise<(index: number) => string> {
  if (path === undefined) return () => '';
  const bytes = Buffer.allocUnsafe(Math.min(2 * archive.sizeOf(path), MOST_TEXT_BYTES));
  const ends: number[] = [];
  let length = 0;
  let isInText = false;
  await parseXmlPart(archive, path, {
    skip: new Set([PHONETIC_RUN]),
    open: (name) => (isInText = name === 't'),
    close(name) {
      isInText = false;
      if (name === 'si' && ends.push(length) > MOST_STRINGS) throw tooLargeToRead('The workbook has millions of texts');
    },
    text(text) {
      if (!isInText) return;
      if (length + Buffer.byteLength(text) > bytes.length) {
        throw tooLargeToRead(`The workbook has over ${MOST_TEXT_BYTES / MB} MB of text`);
      }
      length += bytes.write(text, length);
    },
  });
  return (index) => bytes.toString('utf8', ends[index - 1] ?? 0, ends[index] ?? 0);
}
