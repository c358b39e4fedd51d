import { matchesAt } from '../text/patterns.js';
import { FLOAT_ZERO } from '../runs/run.js';
import type { Cue } from './cue.js';
import { cueOfHeading } from './heading.js';

const DELIMITERS = ',;\t|';
/** Columns that are lined up with runs of spaces. */
const ALIGNED = ' ';
/** A cell and the delimiter after it. */
const CELLS = new Map([
  ...Array.from(
    DELIMITERS,
    (mark) => [mark, new RegExp(`(?: *"[^"\\n]*(?:""[^"\\n]*){0,40}"|(?! *"))[^${mark}\\n]*[${mark}]`, 'y')] as const,
  ),
  [ALIGNED, / *(?:[^ \n]{1,200} ){1,40} +/y],
]);
const MAX_ROW_CHARACTERS = 4000;
const MAX_HEADER_ROWS = 6;
const MAX_PADDING = 40;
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
    const delimiter = this.delimiterAround(start, end);
    if (!delimiter) return undefined;
    if (start > this.rowEnd) this.moveToRow(start, delimiter);
    const { header, rowStart } = this;
    if (header?.delimiter !== delimiter || start - rowStart > MAX_ROW_CHARACTERS) return undefined;
    return header.cues[this.countCells(rowStart, start, delimiter) - 1] ?? null;
  }

  private delimiterAround(start: number, end: number): string | undefined {
    const before = this.edge(start - 1, -1);
    if (!before) return undefined;
    const after = this.edge(
      this.text[end] === '.' && matchesAt(FLOAT_ZERO, this.text, end) ? FLOAT_ZERO.lastIndex : end,
      1,
    );
    if (!after) return undefined;
    const delimiter = before === '\n' || (before === ALIGNED && after !== '\n') ? after : before;
    return delimiter === '\n' ? undefined : delimiter;
  }

  /** The delimiter or line break that comes next from `offset` on, past any padding. The text's ends count as breaks. */
  private edge(offset: number, step: number): string | undefined {
    const { text } = this;
    for (let spaces = 0; spaces < MAX_PADDING; offset += step) {
      if (offset < 0 || offset >= text.length) return '\n';
      const character = text[offset];
      if (character === ',' || character === '\t' || character === ';' || character === '|') return character;
      if (character === '\n' || character === '\r') return '\n';
      if (character === ' ') spaces++;
      else if (character !== '"') return spaces > 1 ? ALIGNED : undefined;
    }
    return ALIGNED;
  }

  /** Climbs from the row at `offset` while the rows have as many cells. The top one may be a header. */
  private moveToRow(offset: number, delimiter: string): void {
    const { text, rowEnd: readTo } = this;
    this.rowEnd = lineEnd(text, readTo + 1);
    this.rowStart = this.rowEnd > offset ? readTo + 1 : text.lastIndexOf('\n', offset) + 1;
    if (this.rowEnd < offset) this.rowEnd = lineEnd(text, offset);
    if (this.rowStart === readTo + 1 && this.header?.delimiter === delimiter) return;

    const cells = this.countCells(this.rowStart, this.rowEnd, delimiter);
    let top = this.rowStart;
    while (top > readTo + 1) {
      const above = top < 2 ? 0 : text.lastIndexOf('\n', top - 2) + 1;
      if (this.countCells(above, top - 1, delimiter) !== cells) break;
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
      const cells = end - start > MAX_ROW_CHARACTERS ? [] : this.cellsOf(start, end, delimiter);
      start = end + 1;
      if (cells.filter(Boolean).length < 2) continue;
      if (cells.some((cell) => LOOKS_LIKE_DATA.test(cell))) break;
      cells.forEach((cell, column) => (cues[column] ??= cueOfHeading(cell)));
    }
    return cues.some(Boolean) ? { delimiter, cues } : undefined;
  }

  private cellsOf(start: number, end: number, delimiter: string): string[] {
    const ends: number[] = [];
    this.countCells(start, end, delimiter, (offset) => ends.push(offset));
    return [...ends, end].map((to, index) =>
      this.text
        .slice((ends[index - 1] ?? start - 1) + 1, to)
        .replaceAll('"', '')
        .trim(),
    );
  }

  /** The cells that start from `start` to `end`. Delimiters within quotes do not count. */
  private countCells(start: number, end: number, delimiter: string, onDelimiter?: (offset: number) => void): number {
    const cell = CELLS.get(delimiter)!;
    let cells = 1;
    for (let offset = start; offset < end && matchesAt(cell, this.text, offset) && cell.lastIndex <= end; cells++) {
      offset = cell.lastIndex;
      onDelimiter?.(offset - 1);
    }
    return cells;
  }
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}
