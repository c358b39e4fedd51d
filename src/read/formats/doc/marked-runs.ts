/** Where the WordDocument stream's header names the list of pages of character formats ([MS-DOC] 2.5.6). */
const PAGE_LIST = { offset: 0xfa, length: 0xfe };
const PAGE_BYTES = 512;
const DELETED_PROPERTY = 0x0800;
const POSITION_PROPERTY = 0x2a48;
const SUPERSCRIPT = 1;
/** By a property's top three bits. 0 means that its first byte tells. */
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
const MOST_NOTE_MARK_CHARACTERS = 3;

export type Mark = 'deleted' | 'raised' | 'rowEnd';

/** By offsets into the WordDocument stream. */
export interface MarkedRun {
  mark: Mark;
  start: number;
  end: number;
}

/** A stretch of the document's text, and where it lies in the WordDocument stream. The names are word-extractor's. */
export interface Piece {
  text: string;
  startFilePos: number;
  /** Bytes per character. */
  bpc: number;
}

/** How the formats of runs are stored in pages, and what to make of one. */
export interface FormatPages {
  numbers: number[];
  /** The size of each run's entry, which starts with the place of its format. */
  entryBytes: number;
  /** `format` starts with its length. */
  markOf: (format: Buffer) => Mark | undefined;
}

/** The runs of text that are tracked deletions or superscripts, in the order in which they are stored. */
export function markedRuns(main: Buffer, table: Buffer): MarkedRun[] {
  const list = table.subarray(main.readUInt32LE(PAGE_LIST.offset)).subarray(0, main.readUInt32LE(PAGE_LIST.length));
  return runsIn(main, { numbers: pageNumbers(list, 4), entryBytes: 1, markOf });
}

/** The list holds n + 1 offsets and then n page numbers. */
export function pageNumbers(list: Buffer, numberBytes: number): number[] {
  const length = Math.floor((list.length - 4) / (4 + numberBytes));
  const at = (index: number): number => list.readUIntLE((length + 1) * 4 + index * numberBytes, numberBytes);
  return [...new Set(Array.from({ length }, (_, index) => at(index)))];
}

/** A page holds m + 1 offsets and then m entries. */
export function runsIn(main: Buffer, { numbers, entryBytes, markOf }: FormatPages): MarkedRun[] {
  const runs: MarkedRun[] = [];
  for (const number of numbers) {
    const page = main.subarray(number * PAGE_BYTES, (number + 1) * PAGE_BYTES);
    const count = page.readUInt8(PAGE_BYTES - 1);
    for (let run = 0; run < count; run++) {
      const place = 2 * page.readUInt8((count + 1) * 4 + run * entryBytes);
      const mark = place > 0 && markOf(page.subarray(place));
      if (mark) runs.push({ mark, start: page.readUInt32LE(run * 4), end: page.readUInt32LE((run + 1) * 4) });
    }
  }
  return runs;
}

/** Offsets must hold, so characters are overwritten: with NUL, which is dropped later, or with a plain mark. */
const OVERWRITE: Record<Mark, (text: string) => string> = {
  deleted: (text) => '\0'.repeat(text.length),
  raised: (text) => (text.length <= MOST_NOTE_MARK_CHARACTERS ? text.replace(/\d/g, '*') : text),
  rowEnd: (text) => text.replaceAll('\x07', '\n'),
};

export function applyMarks(piece: Piece, runs: MarkedRun[]): void {
  const indexOf = (offset: number): number => Math.max(0, (offset - piece.startFilePos) / piece.bpc);
  let text = '';
  for (const { mark, start, end } of runs) {
    const marked = piece.text.slice(Math.max(indexOf(start), text.length), indexOf(end));
    if (marked !== '') text += piece.text.slice(text.length, indexOf(start)) + OVERWRITE[mark](marked);
  }
  piece.text = text + piece.text.slice(text.length);
}

function markOf(format: Buffer): Mark | undefined {
  const properties = format.subarray(1, 1 + format.readUInt8(0));
  let mark: Mark | undefined;
  for (let offset = 0; offset + 2 < properties.length;) {
    const property = properties.readUInt16LE(offset);
    const operand = properties.readUInt8(offset + 2);
    if (property === DELETED_PROPERTY && operand % 2 === 1) return 'deleted';
    if (property === POSITION_PROPERTY && operand === SUPERSCRIPT) mark = 'raised';
    offset += 2 + (OPERAND_BYTES[property >> 13] || operand + 1);
  }
  return mark;
}
