import type { CountryCode } from 'libphonenumber-js/max';
import type { Match } from './match.js';
import { PlainText } from './normalize.js';
import { homeOf } from './numbering/home.js';
import { Search } from './search.js';

export interface FindOptions {
  /** Where numbers without a country code are from. */
  country: CountryCode;
  /** What stands over or beside the text and says what it is, such as a column's header. */
  heading?: string;
}

/** Every occurrence of a valid number, in text order, those of `low` confidence included. */
export function findMatches(text: string, { country, heading }: FindOptions): Match[] {
  const plain = new PlainText(text);
  const matches = new Search(plain.text, homeOf(country), heading).findAll();
  if (plain.text.length === text.length) return matches;
  return matches.map((match) => ({
    ...match,
    start: plain.originalStart(match.start),
    end: plain.originalEnd(match.end),
  }));
}
