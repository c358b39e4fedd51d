import { readListLine } from './list-line.js';
import type { Span } from './span.js';

/** One known town among single words makes it likely that the others are towns too. */
const WEIGHTS = { label: 1, place: 4 };

interface Counts {
  names: number;
  against: number;
}

/** Follows lines of `Name - number`. One alone could be anything, so their names hold only once they make a list. */
export class ListWatch {
  private counts: Counts = { names: 0, against: 0 };

  /** The span's name changes as the list goes on, so ask for it as late as possible. */
  add(text: string, start: number, end: number): Span | undefined {
    const line = readListLine(text);
    if (!line) return void (this.counts = { names: 0, against: 0 });
    if (line.kind !== 'name') return void (this.counts.against += WEIGHTS[line.kind]);
    this.counts.names++;
    return new Entry(start, end, line, this.counts);
  }
}

class Entry implements Span {
  constructor(
    readonly start: number,
    readonly end: number,
    private readonly line: { name: string; followsColon: boolean },
    private readonly list: Counts,
  ) {}

  /** A single word, most of all before a colon, may be a label that we do not know. */
  get name(): string | undefined {
    const { name, followsColon } = this.line;
    const { names, against } = this.list;
    const isList = name.includes(' ') ? names >= 2 : names >= (followsColon ? 3 : 2) && names > against;
    return isList ? name : undefined;
  }
}
