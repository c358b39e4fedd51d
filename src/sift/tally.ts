import { findMatches } from '../find/index.js';
import { isAtLeast, type Confidence, type FindOptions, type Match } from '../find/match.js';
import type { Passage } from '../read/passage.js';
import { DistinctLines } from './distinct-lines.js';
import { OccurrenceLocator, type Occurrence } from './occurrence.js';

const MAX_OCCURRENCES = 20;

export interface TallyOptions extends FindOptions {
  /** Off for a plain list, which then costs far less time and memory. */
  keepsDetails: boolean;
}

export interface Details {
  confidence: Confidence;
  count: number;
  occurrences: Occurrence[];
}

/** Finds the numbers in passage after passage, and merges the duplicates. */
export class Tally {
  readonly lines = new DistinctLines();
  /** By E.164, in order of first appearance. */
  readonly details = new Map<string, Details>();

  constructor(private readonly options: TallyOptions) {}

  add(passage: Passage, source: number): void {
    const { country, minConfidence, keepsDetails } = this.options;
    let locator: OccurrenceLocator | undefined;
    for (const match of findMatches(passage.text, { country, minConfidence, heading: passage.heading })) {
      const confidence = isUnsure(match, passage) ? 'low' : match.confidence;
      if (!isAtLeast(confidence, minConfidence)) continue;
      this.lines.add(match);
      if (keepsDetails) this.note(match, confidence, (locator ??= new OccurrenceLocator(passage, source)));
    }
  }

  private note(match: Match, confidence: Confidence, locator: OccurrenceLocator): void {
    let details = this.details.get(match.e164);
    if (!details) this.details.set(match.e164, (details = { confidence, count: 0, occurrences: [] }));
    if (!isAtLeast(details.confidence, confidence)) details.confidence = confidence;
    if (++details.count <= MAX_OCCURRENCES) details.occurrences.push(locator.locate(match));
  }
}

function isUnsure({ start, end }: Match, { layout }: Passage): boolean {
  return layout?.unsure.some((offset) => offset >= start && offset < end) ?? false;
}
