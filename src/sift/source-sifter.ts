import { search } from '../find/index.js';
import { SourceSearch } from '../find/source.js';
import { Names } from '../names/index.js';
import type { NameAt } from '../names/span.js';
import type { Passage } from '../read/passage.js';
import { Tally, type TallyOptions } from './tally.js';

/** With a named country, passages wait only to explain what is left out, which is not worth slowing a large table for. */
const MOST_WAITING_TO_EXPLAIN = 2000;

interface Waiting extends Passage {
  passage: Passage;
  tally: Tally;
  nameAt: NameAt | undefined;
}

/** Searches one source's passages, each into its tally. They wait for each other only if countries must be worked out. */
export class SourceSifter {
  private waiting: SourceSearch<Waiting> | undefined;
  private readonly names: Names | undefined;
  private passages = 0;

  constructor(
    private readonly source: number,
    private readonly options: TallyOptions,
  ) {
    if (options.keepsDetails) this.names = new Names();
    const needsWholeSource = options.abroad !== undefined || options.listsLeftOut;
    if (needsWholeSource)
      this.waiting = new SourceSearch(options, ({ passage, tally, nameAt }) =>
        tally.listenerFor(passage, source, nameAt),
      );
  }

  add(passage: Passage, tally: Tally): void {
    const { text, heading, location } = passage;
    const nameAt = this.names?.read(passage);
    if (!this.options.abroad && this.passages++ === MOST_WAITING_TO_EXPLAIN) this.finish();
    if (this.waiting) return this.waiting.add({ text, heading, location, passage, tally, nameAt });
    const { country, minConfidence } = this.options;
    search(text, { country, minConfidence, heading }, tally.listenerFor(passage, this.source, nameAt));
  }

  finish(): void {
    this.waiting?.finish();
    this.waiting = undefined;
  }

  /** For each tally that passages wait for, what they would add to it now. The tally itself is left as it is. */
  preview(): Map<Tally, Tally> {
    const additions = new Map<Tally, Tally>();
    this.waiting?.preview(({ passage, tally, nameAt }) => {
      if (!additions.has(tally)) additions.set(tally, new Tally(this.options));
      return additions.get(tally)!.listenerFor(passage, this.source, nameAt);
    });
    return additions;
  }
}
