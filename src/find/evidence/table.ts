import { cellsOf, countCells, delimiterAround, lineEnd, MAX_ROW_CHARACTERS } from './cells.js';
import type { Cue } from './cue.js';
import { cueOfHeading } from './heading.js';

const MAX_HEADER_ROWS = 6;
const LOOKS_LIKE_DATA = /\d{3}|@|[:{}]/;

interface Header {
  delimiter: string;
  cues: (Cue | undefined)[];
}

/** Finds the header over a number that fills a cell of a table in plain text. Ask in text order: each line is read once. */
export class Tables {
  private header: Header | undefined;
  private rowStart = 0;
  private rowEnd = -1;

  constructor(private readonly text: string) {}

  /** `null` if the number stands under a header that says nothing, undefined if under none. */
  cueOver(start: number, end: number): Cue | null | undefined {
    const delimiter = delimiterAround(this.text, start, end);
    if (!delimiter || delimiter === '\n') return undefined;
    if (start > this.rowEnd) this.moveToRow(start, delimiter);
    const { header, rowStart } = this;
    if (header?.delimiter !== delimiter || start - rowStart > MAX_ROW_CHARACTERS) return undefined;
    return header.cues[countCells(this.text, rowStart, start, delimiter) - 1] ?? null;
  }

  /** The index of the column that is headed as phones, in the table that was last asked about. */
  get phoneColumn(): number {
    return this.header?.cues.findIndex((cue) => cue?.says === 'phone') ?? -1;
  }

  /** Climbs from the row at `offset` while the rows have as many cells. The top one may be a header. */
  private moveToRow(offset: number, delimiter: string): void {
    const { text, rowEnd: readTo } = this;
    this.rowEnd = lineEnd(text, readTo + 1);
    this.rowStart = this.rowEnd > offset ? readTo + 1 : text.lastIndexOf('\n', offset) + 1;
    if (this.rowEnd < offset) this.rowEnd = lineEnd(text, offset);
    if (this.rowStart === readTo + 1 && this.header?.delimiter === delimiter) return;

    const cells = countCells(this.text, this.rowStart, this.rowEnd, delimiter);
    let top = this.rowStart;
    while (top > readTo + 1) {
      const above = top < 2 ? 0 : text.lastIndexOf('\n', top - 2) + 1;
      if (countCells(this.text, above, top - 1, delimiter) !== cells) break;
      top = above;
    }
    if (top === readTo + 1 && readTo >= 0) return;
    const isSameShape = this.header?.delimiter === delimiter && this.header.cues.length === cells;
    this.header = this.readHeader(top, delimiter) ?? (isSameShape ? this.header : undefined);
  }

  /** The rows of words from `start` down to the first data, less any titles. A second tier fills the first's gaps. */
  private readHeader(start: number, delimiter: string): Header | undefined {
    const cues: Header['cues'] = [];
    for (let rows = 0; rows < MAX_HEADER_ROWS && start < this.rowStart; rows++) {
      const end = lineEnd(this.text, start);
      const cells = end - start > MAX_ROW_CHARACTERS ? [] : cellsOf(this.text, start, end, delimiter);
      start = end + 1;
      if (cells.filter(Boolean).length < 2) continue;
      if (cells.some((cell) => LOOKS_LIKE_DATA.test(cell))) break;
      cells.forEach((cell, column) => (cues[column] ??= cueOfHeading(cell)));
    }
    return cues.some(Boolean) ? { delimiter, cues } : undefined;
  }
}
