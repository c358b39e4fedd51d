import { matchesAt } from '../patterns.js';
import { FLOAT_ZERO } from '../run.js';
import type { Cue } from './cue.js';
import { cueOfHeading } from './heading.js';

const DELIMITERS = ',;\t|';
/** Columns that are lined up with runs of spaces. */
const ALIGNED = ' ';
const CELL_EDGES = new Set([...DELIMITERS, ALIGNED, '\n']);
const MAX_ROW_CHARACTERS = 4000;
const MAX_PADDING = 40;
const QUOTE = '"'.charCodeAt(0);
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
    const after = this.edge(
      this.text[end] === '.' && matchesAt(FLOAT_ZERO, this.text, end) ? FLOAT_ZERO.lastIndex : end,
      1,
    );
    if (!CELL_EDGES.has(before) || !CELL_EDGES.has(after)) return undefined;
    const delimiter = before === '\n' || (before === ALIGNED && after !== '\n') ? after : before;
    return delimiter === '\n' ? undefined : delimiter;
  }

  /** The first character from `offset` on that is no padding. The text's ends count as line breaks. */
  private edge(offset: number, step: number): string {
    const { text } = this;
    let spaces = 0;
    for (; offset >= 0 && offset < text.length && spaces < MAX_PADDING; offset += step) {
      const character = text[offset]!;
      if (character === ' ') spaces++;
      else if (character === '\n' || character === '\r') return '\n';
      else if (character !== '"') return spaces > 1 && !DELIMITERS.includes(character) ? ALIGNED : character;
    }
    return spaces < MAX_PADDING ? '\n' : ALIGNED;
  }

  /** Climbs from the row at `offset` while the rows have as many cells. The top one may be a header. */
  private moveToRow(offset: number, delimiter: string): void {
    const { text, rowEnd: readTo } = this;
    this.rowStart = text.lastIndexOf('\n', offset) + 1;
    this.rowEnd = text.indexOf('\n', offset);
    if (this.rowEnd < 0) this.rowEnd = text.length;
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
    this.header =
      (top < this.rowStart ? this.readHeader(top, delimiter) : undefined) ?? (isSameShape ? this.header : undefined);
  }

  private readHeader(start: number, delimiter: string): Header | undefined {
    const line = this.text.slice(start, this.text.indexOf('\n', start));
    if (line.length > MAX_ROW_CHARACTERS || LOOKS_LIKE_DATA.test(line)) return undefined;
    const cues: Header['cues'] = [];
    let cellStart = start;
    const readCell = (end: number): void => {
      cues.push(cueOfHeading(this.text.slice(cellStart, end).replaceAll('"', '').trim()));
      cellStart = end + 1;
    };
    this.countCells(start, start + line.length, delimiter, readCell);
    readCell(start + line.length);
    return cues.some(Boolean) ? { delimiter, cues } : undefined;
  }

  private countCells(start: number, end: number, delimiter: string, onDelimiter?: (offset: number) => void): number {
    const { text } = this;
    const code = delimiter.charCodeAt(0);
    let cells = 1;
    let isQuoted = false;
    for (let offset = start; offset < end; offset++) {
      const current = text.charCodeAt(offset);
      if (current === QUOTE) isQuoted = !isQuoted;
      if (current !== code || isQuoted) continue;
      if (delimiter === ALIGNED && (offset === start || text[offset - 1] === ' ' || text[offset + 1] !== ' ')) continue;
      onDelimiter?.(offset);
      cells++;
    }
    return cells;
  }
}
