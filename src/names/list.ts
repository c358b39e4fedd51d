import { readListLine } from './list-line.js';
import type { Span } from './span.js';

/** One known town among single words makes it likely that the others are towns too. */
const WEIGHTS = { label: 1, place: 3 };

interface Counts {
  names: number;
  fullNames: number;
  against: number;
}

const NONE: Counts = { names: 0, fullNames: 0, against: 0 };

/** Follows lines of `Name - number`. One alone could be anything, so their names hold only once they make a list. */
export class ListWatch {
  private counts: Counts = { ...NONE };

  /** The span's name changes as the list goes on, so ask for it as late as possible. */
  add(text: string, start: number, end: number): Span | undefined {
    const line = readListLine(text);
    if (!line) return void (this.counts = { ...NONE });
    if (line.kind !== 'name') return void (this.counts.against += WEIGHTS[line.kind]);
    this.counts.names++;
    if (line.name.includes(' ')) this.counts.fullNames++;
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

  /** A single word, most of all before a colon or among full names, may be a label that we do not know. */
  get name(): string | undefined {
    const { name, followsColon } = this.line;
    const { names, fullNames, against } = this.list;
    if (name.includes(' ')) return names >= 2 ? name : undefined;
    const singleWords = names - fullNames;
    return names >= (followsColon ? 3 : 2) && singleWords > against && singleWords >= fullNames ? name : undefined;
  }
}
