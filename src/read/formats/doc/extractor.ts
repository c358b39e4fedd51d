import { createRequire } from 'node:module';
import type WordExtractor from 'word-extractor';
import { markedRuns } from './marked-runs.js';

const MOST_NOTE_MARK_CHARACTERS = 3;
// eslint-disable-next-line no-control-regex -- Word starts a field with this character
const HYPERLINK_FIELD = /\x13\s*HYPERLINK +"([^"]*)"/g;

/** A stretch of the document's text, and where it lies in the WordDocument stream. */
interface Piece {
  text: string;
  startFilePos: number;
  /** Bytes per character. */
  bpc: number;
}

/** word-extractor's insides, which is why its version is pinned. */
const require = createRequire(import.meta.url);
const BufferReader = require('word-extractor/lib/buffer-reader.js') as new (bytes: Buffer) => unknown;
const OleExtractor = require('word-extractor/lib/word-ole-extractor.js') as new () => {
  _pieces: Piece[];
  extract(reader: unknown): Promise<WordExtractor.Document>;
};

/** word-extractor takes letter spacing and other formats for tracked deletions, and silently drops their text. */
class Extractor extends OleExtractor {
  writeCharacterProperties(main: Buffer, table: Buffer): void {
    const runs = markedRuns(main, table);
    for (const piece of this._pieces) {
      const indexOf = (offset: number): number => Math.max(0, (offset - piece.startFilePos) / piece.bpc);
      let text = '';
      for (const { mark, start, end } of runs) {
        const marked = piece.text.slice(Math.max(indexOf(start), text.length), indexOf(end));
        if (marked === '') continue;
        text += piece.text.slice(text.length, indexOf(start));
        // Offsets must hold, so characters are overwritten: with NUL, which word-extractor drops, or with a plain mark.
        if (mark === 'deleted') text += '\0'.repeat(marked.length);
        else text += marked.length <= MOST_NOTE_MARK_CHARACTERS ? marked.replace(/\d/g, '*') : marked;
      }
      piece.text = text + piece.text.slice(text.length);
    }
  }
}

export async function extract(bytes: Buffer): Promise<{ document: WordExtractor.Document; links: string[] }> {
  const extractor = new Extractor();
  const document = await extractor.extract(new BufferReader(bytes));
  const withFields = extractor._pieces.map(({ text }) => text).join('');
  return { document, links: [...withFields.matchAll(HYPERLINK_FIELD)].map(([, target = '']) => target) };
}
