import type { CountryCode } from 'libphonenumber-js/max';
import { findMatches } from '../find/index.js';
import { isAtLeast, type Confidence, type Match } from '../find/match.js';
import type { Passage } from '../read/passage.js';
import { OccurrenceLocator, type Occurrence } from './occurrence.js';

const MAX_OCCURRENCES = 20;

export interface TallyOptions {
  country: CountryCode;
  minConfidence: Confidence;
  /** Off for a plain list, which then costs far less memory. */
  keepsOccurrences: boolean;
}

export interface TalliedNumber {
  confidence: Confidence;
  count: number;
  occurrences: Occurrence[];
}

/** Finds the numbers in passage after passage, and merges the duplicates. */
export class Tally {
  /** By E.164, in order of first appearance. */
  readonly numbers = new Map<string, TalliedNumber>();
  /** Each way to dial, in order of first appearance: `+14165550199` or `+14165550199;12`. */
  readonly lines = new Set<string>();

  constructor(private readonly options: TallyOptions) {}

  add(passage: Passage, source: number): void {
    const { country, minConfidence, keepsOccurrences } = this.options;
    let locator: OccurrenceLocator | undefined;
    for (const match of findMatches(passage.text, { country, heading: passage.heading })) {
      const confidence = isUnsure(match, passage) ? 'low' : match.confidence;
      if (!isAtLeast(confidence, minConfidence)) continue;
      const number = this.count(match, confidence);
      if (keepsOccurrences && number.occurrences.length < MAX_OCCURRENCES) {
        locator ??= new OccurrenceLocator(passage, source);
        number.occurrences.push(locator.locate(match));
      }
    }
  }

  private count({ e164, extension }: Match, confidence: Confidence): TalliedNumber {
    let number = this.numbers.get(e164);
    if (!number) this.numbers.set(e164, (number = { confidence, count: 0, occurrences: [] }));
    if (!isAtLeast(number.confidence, confidence)) number.confidence = confidence;
    number.count++;
    this.lines.add(extension ? `${e164};${extension}` : e164);
    return number;
  }
}

function isUnsure({ start, end }: Match, { layout }: Passage): boolean {
  return layout?.unsure.some((offset) => offset >= start && offset < end) ?? false;
}
