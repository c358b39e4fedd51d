import { PartColumns, type Part } from './columns/in-parts.js';
import { layOut, MAX_LINE_PARTS, startsLine, type LaidOut } from './countries/lay-out.js';
import { Totals } from './countries/totals.js';
import { Whereabouts } from './countries/whereabouts.js';
import { search } from './index.js';
import type { Listener } from './listener.js';
import type { FindOptions } from './match.js';
import { mayHoldDigits } from './text/sections.js';

/** How much of a source is seen at once. What came before still counts, through its totals. */
const BATCH = { characters: 256 * 1024, parts: 2048 };

export type { Part };

/**
 * Searches a source's parts with the evidence of the whole. They wait in a batch, since what tells about a number may
 * come after it: the rest of its column, a later cell of its row, a footer, or the text of a logo.
 */
export class SourceSearch<P extends Part> {
  private readonly totals = new Totals();
  private readonly columns = new PartColumns();
  private parts: P[] = [];
  private characters = 0;

  constructor(
    private readonly options: FindOptions,
    private readonly listenerFor: (part: P) => Listener,
  ) {}

  add(part: P): void {
    const { parts } = this;
    const isFull = this.characters + part.text.length > BATCH.characters || parts.length > BATCH.parts;
    if (isFull && (parts.length > BATCH.parts + MAX_LINE_PARTS || startsLine(part, parts.slice(-MAX_LINE_PARTS)))) {
      this.searchBatch(this.totals, this.listenerFor, true);
      this.clear();
    }
    this.parts.push(part);
    this.characters += part.text.length;
  }

  /** Searches the parts that still wait. */
  finish(): void {
    this.searchBatch(this.totals, this.listenerFor, false);
    this.clear();
  }

  /** Tells other listeners what `finish` would find now. The parts go on waiting. */
  preview(listenerFor: (part: P) => Listener): void {
    this.searchBatch(this.totals.copy(), listenerFor, false);
  }

  private searchBatch(totals: Totals, listenerFor: (part: P) => Listener, isMoreToCome: boolean): void {
    const { parts, columns } = this;
    if (parts.length === 0) return;
    const { country, abroad, minConfidence } = this.options;
    // Only a question about countries needs the parts as one text.
    let laidOut: LaidOut | undefined;
    const whereabouts = new Whereabouts(this.options, () => (laidOut ??= layOut(parts)).text, totals);
    columns.startBatch(parts);
    parts.forEach((part, index) => {
      if (!mayHoldDigits(part.text)) return;
      search(part.text, { country, abroad, minConfidence, heading: part.heading }, listenerFor(part), {
        whereabouts,
        offset: () => (laidOut ??= layOut(parts)).offsets[index]!,
        column: () => columns.columnOf(part),
      });
    });
    // A batch without numbers may still say where the source is from.
    if (isMoreToCome && abroad) whereabouts.survey();
  }

  private clear(): void {
    this.parts = [];
    this.characters = 0;
  }
}
