import type { Listener } from './listener.js';
import { Totals } from './countries/totals.js';
import { Whereabouts } from './countries/whereabouts.js';
import { search } from './index.js';
import type { FindOptions } from './match.js';
import { anyWordOf } from './text/patterns.js';
import { COUNTRY_WORDS } from './words/local.js';

/** How much of a source is seen at once. What came before still counts, through its totals. */
const BATCH = { characters: 256 * 1024, parts: 2048 };
const NAMES_COUNTRY = new RegExp(String.raw`(?:^|[\s_/])${anyWordOf(COUNTRY_WORDS)}(?![a-z])`, 'i');
const MAX_LINE_PARTS = 256;

/** A stretch of a source that is searched on its own. */
export interface Part {
  text: string;
  heading?: string;
  /** In A1 notation. */
  location: { cell?: string };
}

/**
 * Searches a source's parts with the evidence of the whole. They wait in a batch, since what tells a number's country may
 * come after it: a later cell of its row, a footer, or the text of a logo.
 */
export class SourceSearch<P extends Part> {
  private readonly totals = new Totals();
  private parts: P[] = [];
  /** What stands before each part when all are laid out as one text, with a table's row on one line. */
  private joints: string[] = [];
  private characters = 0;
  private row: string | undefined;
  private headings: string[] = [];

  constructor(
    private readonly options: FindOptions,
    private readonly listenerFor: (part: P) => Listener,
  ) {}

  add(part: P): void {
    const startsLine = this.startsLine(part);
    if (startsLine && (this.characters + part.text.length > BATCH.characters || this.parts.length > BATCH.parts)) {
      this.searchBatch(this.totals, this.listenerFor, true);
      this.clear();
    }
    const key = part.heading !== undefined && NAMES_COUNTRY.test(part.heading) ? 'country: ' : '';
    this.joints.push(startsLine ? `\n${key}` : `\t${key}`);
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

  /** Where cells have no addresses, a row ends when a heading comes round again. */
  private startsLine({ heading, location: { cell } }: P): boolean {
    const row = cell?.replace(/^\D+/, '');
    const isNew = row === undefined ? heading === undefined || this.headings.includes(heading) : row !== this.row;
    const starts = isNew || this.headings.length === MAX_LINE_PARTS;
    if (starts) this.headings = [];
    this.headings.push(heading ?? '');
    this.row = row;
    return starts;
  }

  private searchBatch(totals: Totals, listenerFor: (part: P) => Listener, isMoreToCome: boolean): void {
    const { parts, joints } = this;
    if (parts.length === 0) return;
    const { country, abroad, minConfidence } = this.options;
    const whereabouts = new Whereabouts(this.options, () => layOut(parts, joints), totals);
    let offset = 0;
    parts.forEach((part, index) => {
      if (parts.length > 1) offset += joints[index]!.length;
      search(part.text, { country, abroad, minConfidence, heading: part.heading }, listenerFor(part), {
        whereabouts,
        offset,
      });
      offset += part.text.length;
    });
    // A batch without numbers may still say where the source is from.
    if (isMoreToCome && abroad) whereabouts.survey();
  }

  private clear(): void {
    this.parts = [];
    this.joints = [];
    this.characters = 0;
  }
}

/** A lone part may be a whole file, and is not copied. */
function layOut(parts: Part[], joints: string[]): string {
  return parts.length === 1 ? parts[0]!.text : parts.map(({ text }, index) => joints[index] + text).join('');
}
